#pragma once

#include "deadline/result.hpp"

namespace whenabouts::deadline {

/// Of sprints like one whose end is known.
Rhythm rhythmOf(const progress::RunningSprint& running);

/// The first sprint that leaves time to plan, and ends after `running` does. The context has dates.
SprintAhead sprintAheadOf(const Context& context, const Items& team, bool isEveryone,
                          const progress::RunningSprint* running);

/// The sprint that ends on a known day.
SprintAhead sprintUntil(const Context& context, const Rhythm& rhythm);

}  // namespace whenabouts::deadline
