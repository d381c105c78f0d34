#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "delivery/overruns.hpp"
#include "flow/context.hpp"
#include "flow/snapshot.hpp"
#include "stats/matrix.hpp"

namespace whenabouts::epics {

inline constexpr int kMilestones = 10;
/// With fewer finished epics, a history counts as short.
inline constexpr std::size_t kEnoughHistory = 20;
inline constexpr double kMissing = std::numeric_limits<double>::quiet_NaN();

struct ChildCount {
  int total = 0;
  int done = 0;

  [[nodiscard]] int left() const { return total - done; }
  [[nodiscard]] bool allDone() const { return total > 0 && done == total; }
};

/// An epic as it is known on its `today`.
struct Epic {
  std::string id;
  std::string team;
  Day start;
  std::optional<Day> due;
  std::optional<Day> resolved;  ///< Empty while it is open.
  Day today;

  const Item* item = nullptr;  ///< Null in a panel.
  Items children;

  /// One row for each milestone reached, and at least one: the delayed story points, and then
  /// each predictor. An epic with no due date has none.
  Matrix rows;

  [[nodiscard]] bool isFinishedBy(Day day) const { return resolved && *resolved <= day; }
  [[nodiscard]] ChildCount childrenOn(Day day) const;

  /// These need a due date.
  [[nodiscard]] delivery::EpicDates dates() const;
  [[nodiscard]] int plannedDays() const { return *due - start; }
  [[nodiscard]] Day dayOf(int milestone) const;
  /// The last milestone reached by then, or 0.
  [[nodiscard]] int milestoneOn(Day day) const;
  /// The days past the due date as a share of the plan; 0 before it.
  [[nodiscard]] double overrunOn(Day day) const { return dates().overrunOn(day); }
  [[nodiscard]] double overrun() const { return overrunOn(*resolved); }

  [[nodiscard]] int lastRow() const { return static_cast<int>(rows.rows()); }
  /// Milestone 0 reads the first row.
  [[nodiscard]] std::span<const double> row(int milestone) const;
  [[nodiscard]] double dsp(int milestone) const { return row(milestone).front(); }
};

using Epics = std::vector<const Epic*>;

enum class SkipReason : std::uint8_t { noDueDate, badDates, dropped, outlier };
enum class DspRule : std::uint8_t { sprint, pace, given };

struct Skipped {
  std::string id;
  SkipReason reason = SkipReason::badDates;
};

struct History {
  std::vector<Epic> epics;  ///< By start, then by id.
  std::vector<std::string> predictors;
  DspRule dspRule = DspRule::given;
  std::vector<Skipped> skipped;
  std::optional<Day> asOf;
  std::optional<Snapshot> known;  ///< Holds the epics' items. Empty for a panel.

  /// Of those with a due date, the latest due first.
  [[nodiscard]] std::vector<delivery::EpicDates> dates() const;
  /// Those with a due date that were finished by then.
  [[nodiscard]] Epics finishedBy(Day day) const;
  [[nodiscard]] Epics finished() const { return asOf ? finishedBy(*asOf) : Epics{}; }
};

/// "E-9" comes before "E-10". It settles ties, so that the order of the file's rows never does.
inline bool comesBefore(std::string_view id, std::string_view other) {
  return std::pair(id.size(), id) < std::pair(other.size(), other);
}

inline std::optional<Day> dayOf(const std::optional<Stamp>& stamp) {
  return stamp ? std::optional(stamp->day) : std::nullopt;
}

}  // namespace whenabouts::epics
