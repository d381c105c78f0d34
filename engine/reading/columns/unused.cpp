#include "reading/columns/detection.hpp"

#include <algorithm>

#include "core/text.hpp"
#include "reading/columns/values.hpp"
#include "reading/text/dates.hpp"

namespace whenabouts::reading {
namespace {

bool isTrackers(const Layout& layout) { return !layout.dialect->signatures.empty(); }

/// With no status at all, even words that we do not know may be one.
bool mayNeedStatus(const Table& table, const Layout& layout, std::size_t column,
                   const std::string& name) {
  if (layout.has(Role::status)) {
    return !isTrackers(layout) && holdsStatuses(table, column);
  }
  return containsAny(name, "status|state|stage") && mostlyRepeats(table, column);
}

/// A tracker exports many dates of its own. They matter only in place of one that is missing.
bool mayNeedDate(const Layout& layout, const std::string& name) {
  const bool mayBeStart = containsAny(name, "start|began|progress") && !name.ends_with("startdate");
  return !isTrackers(layout) || !layout.has(Role::created) || !layout.has(Role::resolved) ||
         (mayBeStart && !layout.has(Role::started));
}

bool holdsLinks(const Table& table, const Layout& layout, const std::string& name,
                const Values& values) {
  // No such link makes one item wait for another.
  if (!layout.has(Role::id) || table.sample.empty() ||
      containsAny(name, "relat|duplic|clon|sub|child|test|caus|split|mention|refer|review")) {
    return false;
  }
  const std::string_view id = table.sample.front().view(layout.columns(Role::id).front());
  const bool isNamedSo = containsAny(name, "link|depend|blocked|predecessor|successor|parent");
  return mostly(values, [&](std::string_view cell) {
    cell = cell.substr(0, cell.find_first_of(",; "));
    const bool isLikeId =
        isKey(id) && isKey(cell) && cell.starts_with(id.substr(0, id.rfind('-') + 1));
    return isLikeId || (isNamedSo && looksLikeId(cell) && isKey(cell) == isKey(id));
  });
}

/// Empty unless the column may matter.
std::string_view contentOf(const Table& table, const Layout& layout, std::size_t column) {
  const Values values = valuesOf(table, column);
  const std::string name = fold(table.header[column]);
  if (mostly(values, looksLikeDate)) {
    return mayNeedDate(layout, name) ? " (dates)" : "";
  }
  if (mayNeedStatus(table, layout, column, name)) {
    return " (statuses)";
  }
  return !values.empty() && holdsLinks(table, layout, name, values) ? " (links)" : "";
}

}  // namespace

std::vector<std::string> unusedColumns(const Table& table, const Layout& layout) {
  std::vector<std::string> unused;
  for (std::size_t column = 0; layout.shape == Shape::items && column < table.header.size();
       ++column) {
    if (const auto content = layout.isFree(column) ? contentOf(table, layout, column) : "";
        !content.empty()) {
      unused.push_back(inQuotes(table.header[column]).append(content));
    }
  }
  // Jira repeats a column for each of its values.
  unused.erase(std::ranges::unique(unused).begin(), unused.end());
  return unused;
}

}  // namespace whenabouts::reading
