#include "flow/data_end.hpp"

#include <algorithm>
#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "core/text.hpp"

namespace whenabouts {
namespace {

constexpr std::size_t kMostStrays = 2;
constexpr std::size_t kDaysCompared = 30;
constexpr int kLeastSilence = 14;
constexpr int kTimesLongestGap = 3;

/// The days on which anything happened to an item, latest first.
std::vector<Day> activeDays(const Records& records) {
  DaySpan span;
  for (const Item& item : records.items) {
    item.forEachDay([&](Day day) { span.include(day); });
  }
  std::vector<char> isActive(span.isEmpty() ? 0 : span.last - span.first + 1);
  for (const Item& item : records.items) {
    item.forEachDay([&](Day day) { isActive[span.last - day] = 1; });
  }
  std::vector<Day> days;
  for (int ago = 0; ago < std::ssize(isActive); ++ago) {
    if (isActive[ago] != 0) {
      days.push_back(span.last - ago);
    }
  }
  return days;
}

/// Whether the first of these days follows a silence far longer than any between the others.
bool followsSilence(std::span<const Day> days) {
  int longest = 0;
  for (std::size_t index = 1; index + 1 < days.size(); ++index) {
    longest = std::max(longest, days[index] - days[index + 1]);
  }
  return days[0] - days[1] > std::max(kLeastSilence, kTimesLongestGap * longest);
}

std::vector<std::string> itemsAfter(const Records& records, Day last) {
  std::vector<std::string> names;
  for (const Item& item : records.items) {
    Day latest = last;
    item.forEachDay([&](Day day) { latest = std::max(latest, day); });
    if (latest > last) {
      names.push_back((item.id.empty() ? "an item" : item.id) + " (" + toIso(latest) + ")");
    }
  }
  return names;
}

DataEnd endOfItems(const Records& records) {
  constexpr std::size_t kDatesPerItem = 3;
  const std::vector<Day> days = activeDays(records);
  DataEnd end{.day = days.empty() ? std::nullopt : std::optional(days.front())};
  for (std::size_t index = 0;
       index < kMostStrays * kDatesPerItem && index + kDaysCompared < days.size(); ++index) {
    if (!followsSilence(std::span(days).subspan(index, kDaysCompared))) {
      continue;
    }
    const Day last = days[index + 1];
    if (const auto strays = itemsAfter(records, last); strays.size() <= kMostStrays) {
      end = {.day = last,
             .warnings = {{"stray-date", "The data is taken to end on " + toIso(last) +
                                             ", as nothing happens after that but for " +
                                             listed(strays) +
                                             ". If that is no slip, set the date of the data."}}};
    }
  }
  return end;
}

}  // namespace

DataEnd findDataEnd(const Records& records) {
  DataEnd end = endOfItems(records);
  for (const Sprint& sprint : records.sprints) {
    if (sprint.velocity && !sprint.derived && sprint.end > end.day) {
      end = {.day = sprint.end};
    }
  }
  return end;
}

}  // namespace whenabouts
