#pragma once

#include <string>
#include <vector>

#include "reading/columns/layout.hpp"
#include "reading/columns/table.hpp"

namespace whenabouts::reading {

/// The columns with no role that look like statuses, dates or links, and may matter to a forecast.
/// Each is given as in `"Deployed on" (dates)`.
std::vector<std::string> unusedColumns(const Table& table, const Layout& layout);

}  // namespace whenabouts::reading
