#pragma once

#include <algorithm>
#include <string_view>
#include <vector>

#include "reading/columns/roles.hpp"
#include "reading/columns/table.hpp"

/// What a column's first values look like.
namespace whenabouts::reading {

using Values = std::vector<std::string_view>;

/// Those of the table's sample, less blanks and placeholders.
Values valuesOf(const Table& table, std::size_t column);

template <typename Test>
bool mostly(const Values& values, Test test) {
  const auto passing = std::ranges::count_if(values, [&](auto cell) { return !!test(cell); });
  return static_cast<std::size_t>(passing) * 2 > values.size();
}

/// How many of some rows have a cell filled.
struct FillRate {
  std::size_t rows = 0;
  std::size_t filled = 0;

  void add(bool isFilled) {
    ++rows;
    filled += isFilled ? 1 : 0;
  }
};

/// False where the values show that a name misleads, as with "Completed" over points, not dates.
bool valuesSuit(const Table& table, std::size_t column, Role role);

/// Whether the cells may be people's names or free text, such as an epic's title.
bool holdsNames(const Table& table, std::size_t column, Role role);

/// By its words, or by a header such as "latest_state" over a few words that repeat.
bool holdsStatuses(const Table& table, std::size_t column);

/// Mostly numbers, or nothing at all.
bool holdsNumbers(const Table& table, std::size_t column);
bool mostlyRepeats(const Table& table, std::size_t column);

/// The parts of Jira's `comment;date;author;seconds`, where the comment may hold semicolons.
struct WorkLogCell {
  std::string_view date;
  std::string_view seconds;
};

WorkLogCell splitWorkLog(std::string_view cell);

}  // namespace whenabouts::reading
