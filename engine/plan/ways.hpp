#pragma once

#include <vector>

#include "plan/goal.hpp"

namespace whenabouts::plan {

/// Up to four reasonable ways to make a goal 85% likely, the cheapest first.
std::vector<Way> waysBack(const Goal& goal);

}  // namespace whenabouts::plan
