#pragma once

#include <set>
#include <string>

#include "reading/items/unmerged_items.hpp"

namespace whenabouts::reading {

/// Where no column tells teams apart, several projects are teams. Failing that, so are the folders
/// of Azure DevOps's iteration paths whose work is delivered side by side. Gives those folders.
std::set<std::string, std::less<>> findTeams(UnmergedItems& unmerged);

}  // namespace whenabouts::reading
