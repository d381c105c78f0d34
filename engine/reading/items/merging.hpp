#pragma once

#include "reading/items/linking.hpp"
#include "reading/row_warnings.hpp"

namespace whenabouts::reading {

/// Where there is nothing else, the requests are what the user counts, and they stay.
void skipPullRequests(UnmergedItems& unmerged, ReadingLog& log, RowWarnings& warnings);

/// Of the rows for one item, keeps the one updated last, else the later one. The rest are
/// `repeated`. A project's card is joined to its issue instead.
ItemIndexes mergeItems(UnmergedItems& unmerged, ReadingLog& log);

}  // namespace whenabouts::reading
