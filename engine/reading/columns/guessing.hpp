#pragma once

#include "reading/columns/headers.hpp"
#include "reading/columns/layout.hpp"
#include "reading/columns/table.hpp"
#include "reading/corrections.hpp"

/// What a column's first values say about its role.
namespace whenabouts::reading {

/// Finishes the layout of a list of items: the unit of its times, and which dates are only plans.
/// It also finds stage dates, and the ids, statuses, types and dates that their headers did not
/// give away.
void guessItemColumns(const Table& table, const Headers& headers, const Corrections& corrections,
                      Layout& layout);

}  // namespace whenabouts::reading
