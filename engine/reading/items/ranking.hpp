#pragma once

#include "reading/items/unmerged_items.hpp"

namespace whenabouts::reading {

/// Sets each item's `rank`: by the rank column, else priority, else the files' order.
/// True if a rank column gave it.
bool rankItems(UnmergedItems& unmerged);

}  // namespace whenabouts::reading
