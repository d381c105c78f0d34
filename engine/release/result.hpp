#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/omittable.hpp"
#include "flow/track_record.hpp"
#include "outlook/burn_up.hpp"
#include "outlook/outlook.hpp"
#include "release/options.hpp"

/// bindings/types/release.ts says what each part means.
namespace whenabouts::release {

/// A release also gives the working days of each finish.
struct Finish : outlook::Finish {
  [[nodiscard]] const std::optional<Distribution>& duration() const {
    return workingDays ? workingDays : sprints;
  }
};

enum class PaceOf : std::uint8_t { whole, listed, scope, focus };

struct ItemCounts {
  int delivered = 0;
  int open = 0;
  int unestimated = 0;
};

struct Basis {
  Source source = Source::items;
  WorkFrom work = WorkFrom::unknown;
  PaceOf paceOf = PaceOf::whole;
  std::optional<double> share;
  int periods = 0;
  double pace = 0;
  std::optional<double> growth;
  std::optional<int> rhythm;
  bool rough = false;
  std::optional<ItemCounts> items;
  int runs = 0;
  std::optional<double> guessWeight;
  std::optional<double> teamSize;
};

struct PastPeriod {
  std::string id;
  std::optional<Day> start;
  std::optional<Day> end;
  double velocity = 0;
  double scopeAdded = 0;
};

struct Needed {
  double cut = 0;
  std::optional<std::vector<std::string>> ids;
  std::optional<double> paceFactor;
};

struct BulkCloses {
  std::vector<Day> days;
  int items = 0;
  bool kept = false;
  std::optional<Finish> otherwise;
};

struct TeamFinish : Finish {
  std::optional<std::string> team;
  double remaining = 0;
  double decides = 0;
};

struct OrderEntry {
  std::string id;
  std::optional<std::string> title;
  double amount = 0;
  std::optional<Day> date50;
  std::optional<Day> date85;
  std::optional<double> probability;
};

struct Order {
  OrderBy by = OrderBy::items;
  std::vector<OrderEntry> entries;
  std::size_t total = 0;
  std::optional<std::map<int, double>> cutLine;
};

/// A version, an epic or a label that the forecast could be narrowed to.
struct Scope {
  std::string field;
  std::string value;
  std::optional<std::string> title;
  int open = 0;
};

struct SensitivityRow {
  int window = 0;
  int runs = 0;
  double p50 = 0;
  double p90 = 0;
};

struct Change {
  /// In the order in which they are worked out.
  struct Causes {
    int time = 0;
    int added = 0;
    int movedUp = 0;
    int done = 0;
    int dropped = 0;
    int growth = 0;
    int share = 0;
    int pace = 0;
    int margin = 0;
  };

  Day since;
  double done = 0;
  double added = 0;
  double dropped = 0;
  double movedUp = 0;
  double paceBefore = 0;
  double paceNow = 0;
  double shareBefore = 1;
  double shareNow = 1;
  double growthBefore = 0;
  double growthNow = 0;
  std::optional<Causes> causes;
};

struct Result : Finish {
  Method method = Method::automatic;
  Unit unit = Unit::items;
  std::optional<double> remaining;
  Basis basis;
  std::optional<Day> deadline;
  std::optional<Distribution> amountBy;
  std::optional<Needed> needed;
  std::vector<outlook::AmountAhead> amounts;
  std::vector<outlook::ConePoint> cone;
  std::optional<Distribution> leftOver;
  std::optional<DateDistribution> mostDate;
  std::optional<Finish> topTen;
  std::optional<Finish> ifFocused;
  std::optional<Finish> ifFrozen;
  std::optional<BulkCloses> bulkCloses;
  std::vector<TeamFinish> teams;
  std::optional<Order> order;
  std::vector<Scope> scopes;
  std::vector<PastPeriod> history;
  Omittable<std::vector<SensitivityRow>> sensitivity;
  Omittable<outlook::Samples> samples;
  std::optional<TrackRecord> trackRecord;
  std::optional<Baseline> snapshot;
  std::optional<Change> change;
  Warnings warnings;
};

}  // namespace whenabouts::release
