#pragma once

#include <vector>

#include "plan/result.hpp"

namespace whenabouts::plan {

/// Gives a `change` to each row that `before` has too. `then` is the plan of that day, as far as
/// today's export can tell it, or null.
void explainMoves(std::vector<ScopeRow>& rows, const Plan& now, const Plan* then,
                  const SavedPlan& before);

}  // namespace whenabouts::plan
