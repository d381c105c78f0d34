#pragma once

#include <optional>

#include "plan/result.hpp"

namespace whenabouts::plan {

/// The rows that are shown, for a later forecast's `previous`. Empty if the files have no dates.
std::optional<SavedPlan> savedPlanOf(const Plan& plan);

/// Gives the result its `since`, its `ended` and each row's `change`, or else a warning that says
/// why the options' baseline cannot be used. It needs the result's `snapshot`.
void compareWithBaseline(Result& result, const Plan& plan);

}  // namespace whenabouts::plan
