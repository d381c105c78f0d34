#pragma once

#include <optional>

#include "epics/by_history.hpp"
#include "plan/plan.hpp"

/// Answers from the plan, so that an epic has the same dates whichever kind is asked.
namespace whenabouts::epics {

/// Empty where there is no pace to learn. The context must outlive it.
std::optional<plan::Plan> planOf(const Context& context, outlook::Options asked);

/// An epic that the plan has no date for is answered from `others`.
OpenEpic answerByPlan(const Request& request, const plan::Plan& plan, const ByHistory& others,
                      const Epic& epic);

}  // namespace whenabouts::epics
