#pragma once

#include <optional>
#include <string>
#include <vector>

#include "outlook/work_runs.hpp"
#include "release/result.hpp"

namespace whenabouts::release {

/// The ids of the epics that hold some of the work.
std::vector<std::string> epicsByRank(const Inputs& inputs);

/// The items by rank; or the epics that the options name, and then the rest by rank.
Order orderOf(const Inputs& inputs, const outlook::WorkRuns& work, OrderBy by,
              const std::optional<Needed>& needed);

}  // namespace whenabouts::release
