#include "reading/columns/values.hpp"

#include <array>
#include <set>

#include "reading/columns/value_words.hpp"
#include "reading/text/dates.hpp"
#include "reading/text/numbers.hpp"
#include "reading/text/words.hpp"

namespace whenabouts::reading {

Values valuesOf(const Table& table, std::size_t column) {
  Values values;
  for (const Row& row : table.sample) {
    if (const std::string_view cell = row.view(column); !cell.empty() && !isPlaceholder(cell)) {
      values.push_back(cell);
    }
  }
  return values;
}

bool valuesSuit(const Table& table, std::size_t column, Role role) {
  // With dates, a column "Blocked" is a stage.
  if (role == Role::flagged) {
    return !mostly(valuesOf(table, column), looksLikeDate);
  }
  const ValueKind kind = role == Role::period ? ValueKind::text : infoOf(role).kind;
  if (kind == ValueKind::text) {
    return true;
  }
  const Values values = valuesOf(table, column);
  if (kind == ValueKind::number) {
    return !mostly(values, looksLikeDate) && !mostly(values, meaningOfStatus);
  }
  const auto isDate = [](std::string_view cell) { return parseDate(cell).has_value(); };
  return std::ranges::any_of(values, isDate) || !mostly(values, [](std::string_view cell) {
           return parseNumber(cell) || meaningOfStatus(cell);
         });
}

bool holdsNames(const Table& table, std::size_t column, Role role) {
  using enum Role;
  if (std::ranges::contains(std::array{id, parent, epicId, blockedBy, blocks}, role)) {
    return !std::ranges::all_of(valuesOf(table, column), looksLikeId);
  }
  return std::ranges::contains(std::array{ignore, title, assignee, workLog, url}, role);
}

bool holdsStatuses(const Table& table, std::size_t column) {
  const Values values = valuesOf(table, column);
  std::string name = fold(table.header[column]);
  name.erase(0, name.starts_with("is") ? 2 : 0);
  // "Yes" and "No" are a status only under a header such as "Done".
  if (!name.empty() && meaningOfStatus(name) == StatusMeaning::delivered) {
    return mostly(values, meaningOfStatus);
  }
  const auto isFinal = [](std::string_view cell) {
    const std::string word = fold(cell);
    return meaningOfStatus(cell) == StatusMeaning::delivered && word != "yes" && word != "true";
  };
  if (name.ends_with("status") || name.ends_with("state")) {
    const auto isKnown = [](std::string_view cell) { return meaningOfStatus(cell).has_value(); };
    return mostly(values, isKnown) ||
           (mostlyRepeats(table, column) && std::ranges::any_of(values, isKnown));
  }
  return mostly(values, meaningOfStatus) && std::ranges::any_of(values, isFinal);
}

bool holdsNumbers(const Table& table, std::size_t column) {
  const Values values = valuesOf(table, column);
  return values.empty() || mostly(values, parseNumber);
}

bool mostlyRepeats(const Table& table, std::size_t column) {
  const Values values = valuesOf(table, column);
  return 2 * std::set(values.begin(), values.end()).size() < values.size();
}

WorkLogCell splitWorkLog(std::string_view cell) {
  const auto takeLast = [&cell] {
    const std::size_t mark = cell.rfind(';');
    const std::string_view last = cell.substr(mark + 1);
    cell = cell.substr(0, mark == std::string_view::npos ? 0 : mark);
    return trim(last);
  };
  const std::string_view seconds = takeLast();
  takeLast();
  return {.date = takeLast(), .seconds = seconds};
}

}  // namespace whenabouts::reading
