#pragma once

#include <optional>
#include <string>
#include <vector>

#include "reading/columns/headers.hpp"
#include "reading/columns/layout.hpp"
#include "reading/columns/table.hpp"
#include "reading/corrections.hpp"

/// Which role each column has: by its name, and then by its first values.
namespace whenabouts::reading {

/// The user's corrections come first, then the dialect's names, the common ones, and the values.
Layout detectLayout(const Table& table, const Corrections& corrections);

/// Finishes the layout of a list of items: the unit of its times, and which dates are only plans.
/// It also finds stage dates, and the ids, statuses, types and dates that their headers did not
/// give away.
void guessItemColumns(const Table& table, const Headers& headers, const Corrections& corrections,
                      Layout& layout);

/// Date columns, in whatever order, may be a workflow: created, the stages of the work, then
/// resolved. If so, this gives them those roles. It leaves alone the columns that were corrected.
bool findStages(const Table& table, const std::vector<bool>& isCorrected,
                std::optional<DateOrder> givenOrder, Layout& layout);

/// The columns with no role that look like statuses, dates or links, and may matter to a forecast.
/// Each is given as in `"Deployed on" (dates)`.
std::vector<std::string> unusedColumns(const Table& table, const Layout& layout);

}  // namespace whenabouts::reading
