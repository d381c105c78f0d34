#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "reading/items/unmerged_items.hpp"

/// Two teams can each have a "Cycle 1", and two projects a milestone "Beta".
namespace whenabouts::reading {

/// A name, with what would tell it from another of the same: a start, a folder or a project.
/// It takes the place of any that the name had.
std::string qualified(std::string_view name, std::string_view qualifier);

std::string_view unqualified(std::string_view name);

/// Makes each qualified name "Cycle 1 (2026-01-05)" if it has a namesake, and else "Cycle 1".
/// Sprints that differ only by the folders of teams that work side by side are one sprint.
void separateNamesakes(UnmergedItems& unmerged, std::vector<Version>& versions,
                       const std::set<std::string, std::less<>>& teamFolders);

}  // namespace whenabouts::reading
