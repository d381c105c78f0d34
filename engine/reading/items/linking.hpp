#pragma once

#include <functional>
#include <string>
#include <vector>

#include "reading/items/unmerged_items.hpp"

/// Which item a parent or a link means.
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

}  // namespace whenabouts::reading
