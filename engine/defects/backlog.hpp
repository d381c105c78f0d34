#pragma once

#include <optional>

#include "defects/result.hpp"
#include "delivery/plan_what_ifs.hpp"
#include "flow/series_model.hpp"

namespace whenabouts::defects {

struct BacklogRequest {
  int weeks = 0;
  std::optional<int> openBelow;
  std::optional<int> runs;
  const delivery::PlanWhatIfs* whatIfs = nullptr;
};

/// The bugs that will be open: those of today that the plan has not yet fixed or dropped, and
/// those still to be reported that are not yet closed. `inflow` models an export's weeks.
Backlog forecastBacklog(const Context& context, const SeriesModel& inflow,
                        const BacklogRequest& request);

}  // namespace whenabouts::defects
