#include "reading/tables/tables.hpp"

#include <algorithm>
#include <compare>
#include <functional>
#include <optional>
#include <string>

#include "reading/text/dates.hpp"
#include "reading/text/words.hpp"

namespace whenabouts::reading {
namespace {

/// What a sprint's row says about its place in time.
struct Clues {
  std::optional<Day> day;
  std::string words;            ///< Its name, less the numbers.
  std::vector<double> numbers;  ///< "2025.3 Sprint 4" has three.
};

Clues cluesOf(const Sprint& sprint, DateOrder order) {
  Clues clues{.day = sprint.start ? sprint.start : sprint.end};
  const auto named = parseDate(sprint.id);
  if (!clues.day && named && !named->isNumber) {
    clues.day = named->day(order);
  }
  bool isInNumber = false;
  for (const char byte : narrowed(sprint.id)) {
    if (!isDigit(byte)) {
      clues.words += byte;
    } else if (isInNumber) {
      clues.numbers.back() = (10 * clues.numbers.back()) + (byte - '0');
    } else {
      clues.numbers.push_back(byte - '0');
    }
    isInNumber = isDigit(byte);
  }
  return clues;
}

std::partial_ordering compare(const Clues& first, const Clues& second) {
  if (first.day && second.day) {
    return *first.day <=> *second.day;
  }
  return first.numbers.empty() || second.numbers.empty() ? std::partial_ordering::unordered
                                                         : first.numbers <=> second.numbers;
}

DateOrder orderOfNames(const std::vector<SheetSprint>& sprints) {
  const bool isMonthFirst = std::ranges::any_of(sprints, [](const SheetSprint& row) {
    const auto date = parseDate(row.sprint.id);
    return date && !date->day(DateOrder::dayFirst);
  });
  return isMonthFirst ? DateOrder::monthFirst : DateOrder::dayFirst;
}

/// "Sprint 1, Sprint 10, Sprint 2", as a spreadsheet sorts them, either way round.
bool isSortedAsText(const std::vector<SheetSprint>& sprints, const std::vector<Clues>& clues) {
  const auto idOf = [](const SheetSprint& row) { return row.sprint.id; };
  const auto isLikeFirst = [&](const Clues& one) {
    return !one.day && one.words == clues.front().words && !one.numbers.empty();
  };
  return std::ranges::all_of(clues, isLikeFirst) &&
         (std::ranges::adjacent_find(sprints, std::greater_equal(), idOf) == sprints.end() ||
          std::ranges::adjacent_find(sprints, std::less_equal(), idOf) == sprints.end());
}

}  // namespace

bool putOldestFirst(std::vector<SheetSprint>& sprints) {
  const DateOrder order = orderOfNames(sprints);
  std::vector<Clues> clues;
  clues.reserve(sprints.size());
  for (const SheetSprint& row : sprints) {
    clues.push_back(cluesOf(row.sprint, order));
  }
  if (isSortedAsText(sprints, clues)) {
    std::ranges::sort(sprints, {},
                      [&](const SheetSprint& row) { return cluesOf(row.sprint, order).numbers; });
    return !std::ranges::is_sorted(clues, {}, &Clues::numbers);
  }
  // Numbers start again with a new year, so it is the most steps that tell, not all.
  std::size_t backwards = 0;
  std::size_t forwards = 0;
  for (std::size_t next = 1; next < clues.size(); ++next) {
    const std::partial_ordering step = compare(clues[next - 1], clues[next]);
    backwards += std::is_gt(step) ? 1U : 0U;
    forwards += std::is_lt(step) ? 1U : 0U;
  }
  if (backwards > forwards) {
    std::ranges::reverse(sprints);
  }
  return backwards > forwards;
}

}  // namespace whenabouts::reading
