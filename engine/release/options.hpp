#pragma once

#include <boost/describe/class.hpp>
#include <boost/describe/enum.hpp>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/records.hpp"
#include "delivery/what_ifs.hpp"

namespace whenabouts::release {

enum class Method : std::uint8_t { automatic, regression, bootstrap };
enum class Mode : std::uint8_t { calibrated, published };
enum class Unit : std::uint8_t { items, points, personDays };
enum class Source : std::uint8_t { items, sprints, guess };
enum class OrderBy : std::uint8_t { items, epics };

BOOST_DESCRIBE_ENUM(Method, automatic, regression, bootstrap)
BOOST_DESCRIBE_ENUM(Mode, calibrated, published)
BOOST_DESCRIBE_ENUM(Unit, items, points, personDays)
BOOST_DESCRIBE_ENUM(Source, items, sprints, guess)
BOOST_DESCRIBE_ENUM(OrderBy, items, epics)

using delivery::PaceFactor;
using delivery::Range;
using delivery::Risk;

/// What a later forecast needs in order to say why the date moved.
struct Baseline {
  Day asOf;
  Unit unit = Unit::items;
  double remaining = 0;
  double pace = 0;
  std::optional<Day> date85;
  /// Release 1.0 kept neither.
  std::optional<double> share;
  std::optional<double> growth;
};

BOOST_DESCRIBE_STRUCT(Baseline, (), (asOf, unit, remaining, pace, date85, share, growth))

/// bindings/options/release.ts says what each means.
struct Options {
  Method method = Method::automatic;
  std::optional<Range> remaining;
  std::optional<double> totalScope;
  bool example = false;
  std::optional<Unit> unit;
  std::optional<Source> source;
  Level level = Level::story;
  std::optional<int> top;
  std::vector<std::string> exclude;
  std::optional<Day> deadline;
  std::optional<bool> scopeGrowth;
  bool keepBulkCloses = false;
  int window = 6;
  std::optional<int> lastSprints;
  std::optional<int> runs;
  bool samples = false;
  bool sensitivity = false;
  std::optional<Baseline> previous;

  Mode mode = Mode::calibrated;
  std::optional<std::vector<std::string>> predictors;

  std::optional<double> focus;
  std::optional<Range> pace;
  Range split{.low = 1, .high = 1};
  std::vector<Risk> risks;
  PaceFactor paceFactor;
  std::optional<bool> byTeam;
  std::optional<OrderBy> order;
  std::vector<std::string> epicOrder;
  std::optional<int> epicsAtOnce;
  std::vector<delivery::StaffChange> people;
  std::optional<double> teamSize;
  std::vector<std::string> versionOrder;
  std::map<std::string, Range> sizes;
  std::vector<delivery::Dependency> dependencies;
  double doneAt = 1;
  bool moveOut = true;
  std::optional<Day> freezeOn;

  /// An order of epics is implied by the options that shape one.
  [[nodiscard]] std::optional<OrderBy> orderBy() const {
    const bool ordersEpics = !epicOrder.empty() || epicsAtOnce;
    return !order && ordersEpics ? OrderBy::epics : order;
  }
};

}  // namespace whenabouts::release
