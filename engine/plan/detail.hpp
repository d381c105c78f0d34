#pragma once

#include "plan/result.hpp"

namespace whenabouts::plan {

/// One row, opened.
Detail detailOf(const Plan& plan, const Row& row);

/// Its finish if nothing more were added. It takes as long as the plan itself.
std::optional<DateDistribution> datesIfFrozen(const Plan& plan, const Row& row);

}  // namespace whenabouts::plan
