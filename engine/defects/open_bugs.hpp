#pragma once

#include <cstddef>
#include <vector>

#include "defects/fix_rates.hpp"
#include "delivery/plan_what_ifs.hpp"
#include "flow/series_model.hpp"
#include "stats/matrix.hpp"

namespace whenabouts::defects {

/// The export's bugs that pass the filter, and how many of them are open on any day.
class OpenBugs {
 public:
  /// All three must outlive it. The what-ifs hold for the forecast, and not for its replays.
  OpenBugs(const Context& context, const SeriesModel& inflow, const delivery::PlanWhatIfs& whatIfs);

  [[nodiscard]] int countOn(Day day) const;

  /// The end of a week, counted from 0 for the one in which the work ahead starts.
  [[nodiscard]] Day endOfWeek(Day today, int week) const;

  /// For each run, the count at the end of at least so many weeks, from what was known on `today`.
  [[nodiscard]] Matrix drawCounts(Day today, int weeks, int runs) const;

 private:
  struct Planned;

  /// A replay starts on its next day, and the forecast itself on the user's.
  [[nodiscard]] Day startAfter(Day today) const;
  [[nodiscard]] Planned planOf(Day today, int weeks, int runs) const;

  const Context* context_;
  const SeriesModel* inflow_;
  const delivery::PlanWhatIfs* whatIfs_;
  std::vector<std::size_t> rows_;  ///< Each bug's place in the records.
  std::vector<BugLife> lives_;
};

}  // namespace whenabouts::defects
