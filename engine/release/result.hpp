#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/omittable.hpp"
#include "flow/track_record.hpp"
#include "release/options.hpp"
#include "release/working.hpp"

/// bindings/types/release.ts says what each part means.
namespace whenabouts::release {

/// When some work is done. Each part is empty where the history cannot give it.
struct Finish {
  std::optional<Distribution> sprints;
  std::optional<Distribution> workingDays;
  std::optional<DateDistribution> finishDate;
  std::optional<double> probability;

  [[nodiscard]] const std::optional<Distribution>& duration() const {
    return workingDays ? workingDays : sprints;
  }
};

enum class PaceOf : std::uint8_t { whole, listed, scope, focus };

/// How a method takes the pace.
struct PaceBasis {
  PaceOf paceOf = PaceOf::whole;
  std::optional<double> share;
  std::optional<int> scopesInProgress;
  double pace = 0;
  std::optional<double> growth;
  std::optional<int> rhythm;
};

struct ItemCounts {
  int delivered = 0;
  int open = 0;
  int unestimated = 0;
  int stale = 0;
};

/// Past days off do not count against the pace.
struct DaysOff {
  int past = 0;
  double paceWithout = 0;
};

struct Basis : PaceBasis {
  Source source = Source::items;
  WorkFrom work = WorkFrom::unknown;
  int periods = 0;
  bool rough = false;
  int quietPeriods = 0;
  std::optional<ItemCounts> items;
  bool mostlySubtasks = false;
  int runs = 0;
  std::optional<double> guessWeight;
  std::optional<double> teamSize;
  std::optional<DaysOff> daysOff;
};

struct Needed {
  double cut = 0;
  std::optional<std::vector<std::string>> ids;
  std::optional<double> paceFactor;
};

struct TimeAhead {
  double sprints = 0;
  std::optional<Day> date;
};

struct AmountAhead : TimeAhead {
  std::optional<int> weeks;
  Distribution amount;
};

struct ConePoint : TimeAhead {
  double p10 = 0;
  double p50 = 0;
  double p90 = 0;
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

/// The other ways in which `auto` looks at its runs, beside the finish of the whole.
struct Views {
  std::optional<Needed> needed;
  std::vector<AmountAhead> amounts;
  std::vector<ConePoint> cone;
  std::optional<Distribution> leftOver;
  std::optional<DateDistribution> halfDate;
  std::optional<DateDistribution> mostDate;
  std::optional<Finish> topTen;
  std::optional<Finish> ifFocused;
  std::optional<Finish> ifFrozen;
  std::optional<BulkCloses> bulkCloses;
  std::vector<TeamFinish> teams;
  std::optional<Order> order;
};

/// A version, an epic or a label that the forecast could be narrowed to.
struct Scope {
  std::string field;
  std::string value;
  std::optional<std::string> title;
  int open = 0;
};

struct MethodAnswer : Finish {
  Method method = Method::automatic;
  std::optional<Mode> mode;
};

struct SensitivityRow {
  int window = 0;
  int runs = 0;
  double p50 = 0;
  double p90 = 0;
};

struct Samples {
  std::vector<double> sprints;
  std::optional<std::vector<double>> workingDays;
  std::optional<std::vector<std::optional<Day>>> finishDate;
};

struct Change {
  struct Days {
    int total = 0;
    int done = 0;
    int added = 0;
    int dropped = 0;
    int pace = 0;
  };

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
  std::optional<Days> days;
};

struct Result : Finish, Views, Working {
  Method method = Method::automatic;
  Unit unit = Unit::items;
  std::optional<double> remaining;
  Basis basis;
  std::optional<Day> deadline;
  std::optional<Distribution> amountBy;
  std::vector<Scope> scopes;
  Omittable<std::vector<SensitivityRow>> sensitivity;
  Omittable<Samples> samples;
  std::vector<MethodAnswer> methods;
  std::optional<TrackRecord> trackRecord;
  std::optional<Baseline> snapshot;
  std::optional<Change> change;
  Warnings warnings;
};

inline std::optional<std::string> titleOf(const Item& item) {
  return item.title.empty() ? std::nullopt : std::optional(item.title);
}

/// What a method makes of its inputs.
struct Outcomes {
  std::vector<double> workingDays;  ///< One a run. Empty if no work left is known.
  std::vector<double> amountBy;     ///< One a run. Empty without a deadline.
  bool inWholeItems = false;
  double growthToCome = 0;  ///< The work likely to be added before the end.
  PaceBasis basis;
  Views views;
  Warnings warnings;
};

/// A replay, or a method set beside another, needs only the runs.
enum class Detail : std::uint8_t { runsOnly, full };

}  // namespace whenabouts::release
