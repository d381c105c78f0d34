#pragma once

#include <functional>
#include <set>
#include <string>
#include <vector>

#include "reading/items/unmerged_items.hpp"
#include "reading/row_warnings.hpp"

/// The steps from the rows of all the files to one list of items, with their links and sprints.
namespace whenabouts::reading {

/// The first item that goes by each name. Its keys point into the items.
using ItemIndex = TextMap<std::uint32_t>;

struct ItemIndexes {
  ItemIndex byId;
  ItemIndex byInternalId;
};

/// Gives the new name of an item's parent or link, or nothing to keep the one it has.
using LinkNamer = std::function<SharedText(std::size_t item, const std::string& link)>;

void renameLinks(UnmergedItems& unmerged, const LinkNamer& nameOf);

/// Two projects can both have an item 12, and two groups an epic &12. The later ones become
/// "12 (2)", "12 (3)" and so on, in the links to them too.
void separateProjects(UnmergedItems& unmerged);

/// Turns the internal ids in parents and links into keys, and each "blocks" into a "blocked by".
/// Then links the parents.
Warnings resolveLinks(UnmergedItems& unmerged, const ItemIndexes& indexes);

/// Sets each item's `parentIndex`. A cycle is cut, with a warning. Throws `too-large` for a chain
/// past the limit.
Warnings linkParents(std::vector<Item>& items, const ItemIndex& byId);

/// A story under a story would count the same work twice, so one of them takes another level.
/// The parents must be linked.
void settleLevels(UnmergedItems& unmerged);

/// Where there is nothing else, the requests are what the user counts, and they stay.
void skipPullRequests(UnmergedItems& unmerged, ReadingLog& log, RowWarnings& warnings);

/// Of the rows for one item, keeps the one updated last, else the later one. The rest are
/// `repeated`. A project's card is joined to its issue instead.
ItemIndexes mergeItems(UnmergedItems& unmerged, ReadingLog& log);

/// Where no column tells teams apart, several projects are teams. Failing that, so are the folders
/// of Azure DevOps's iteration paths whose work is delivered side by side. Gives those folders.
std::set<std::string, std::less<>> findTeams(UnmergedItems& unmerged);

/// Sets each item's `rank`: by the rank column, else priority, else the files' order.
/// True if a rank column gave it.
bool rankItems(UnmergedItems& unmerged);

/// Adds the sprints that the items name, and fills in those that a sheet only dates.
/// A sheet's own figures stand. Dates are never inferred.
void deriveSprints(const std::map<std::string, SprintDates>& dates, Records& records);

}  // namespace whenabouts::reading
