#pragma once

#include <boost/describe/class.hpp>
#include <boost/describe/enum.hpp>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "outlook/inputs.hpp"

namespace whenabouts::release {

enum class Method : std::uint8_t { automatic, regression, bootstrap };
enum class Mode : std::uint8_t { calibrated, published };
enum class OrderBy : std::uint8_t { items, epics };

BOOST_DESCRIBE_ENUM(Method, automatic, regression, bootstrap)
BOOST_DESCRIBE_ENUM(Mode, calibrated, published)
BOOST_DESCRIBE_ENUM(OrderBy, items, epics)

using outlook::Inputs;
using outlook::Source;
using outlook::Unit;
using outlook::WorkFrom;

/// What a later forecast needs in order to say why the date moved.
struct Baseline {
  Day asOf;
  Unit unit = Unit::items;
  double remaining = 0;
  double pace = 0;
  std::optional<Day> date85;
  std::optional<double> share;
  std::optional<double> growth;
};

BOOST_DESCRIBE_STRUCT(Baseline, (), (asOf, unit, remaining, pace, date85, share, growth))

/// bindings/options/release.ts says what each means.
struct Options {
  Method method = Method::automatic;
  outlook::Options asked;
  bool ways = true;
  bool samples = false;
  bool sensitivity = false;
  std::optional<Baseline> previous;

  Mode mode = Mode::calibrated;
  std::optional<std::vector<std::string>> predictors;

  std::optional<OrderBy> order;
  /// `epicsAtOnce` was given for a list of epics with no `epicOrder`, so they are taken as listed.
  bool takesEpicsByRank = false;
};

}  // namespace whenabouts::release
