#pragma once

#include <vector>

#include "delivery/plan_what_ifs.hpp"
#include "flow/series.hpp"

namespace whenabouts::effort {

struct Staffing {
  /// For each coming stage, its mean head count over today's. Empty if nobody joins or leaves.
  std::vector<double> factors;
  Warnings warnings;
};

/// A newcomer logs full hours from the first day, however little gets done, so there is no ramp.
Staffing staffingOf(const Context& context, const delivery::PlanWhatIfs& whatIfs,
                    const Series& hours, int stages);

}  // namespace whenabouts::effort
