#pragma once

#include <optional>
#include <vector>

#include "core/calendar.hpp"
#include "flow/filter.hpp"
#include "flow/worked_days.hpp"

namespace whenabouts {

/// The items of one level, as known on a day, and how each is counted.
struct Counting {
  const Calendar* calendar = nullptr;
  Day asOf;
  Level level = Level::story;
  /// Set to count points: the size of an item that has no estimate. Otherwise each item is 1.
  std::optional<double> unestimatedSize;
  bool keepBulkCloses = false;
  std::optional<int> lastWeeks;

  [[nodiscard]] double amountOf(const Item& item) const {
    return unestimatedSize ? item.estimate.value_or(*unestimatedSize) : 1;
  }
};

/// What was delivered up to a day.
struct Throughput {
  Items delivered;  ///< Those that count in the pace, in the order of delivery.
  std::vector<Day> bulkDays;
  int bulkItems = 0;  ///< Delivered on those days.
  WorkedDays worked;
  /// From the first delivery on. A week is five days worked (or as many as the calendar's week
  /// has), so days off do not lower it. The last one ends on `asOf`.
  std::vector<double> weeks;
};

/// Names what was left out of the pace, or is expected of it, because of when the work was done.
Warnings notesOn(const Throughput& throughput);

Throughput measureThroughput(const Items& items, const Counting& counting);

/// The items of the counted level that are still to do, by rank.
Items openItems(const Items& items, const Counting& counting);

/// How many of the calendar's working weeks before `asOf` a day is: 0 for the last one.
int weeksAgo(Day day, const Counting& counting);

}  // namespace whenabouts
