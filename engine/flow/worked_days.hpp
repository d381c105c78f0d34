#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/calendar.hpp"

namespace whenabouts {

struct Delivery {
  Day day;
  double amount = 1;
};

/// A month of the year in which the team has done much less, every year.
struct SlowMonth {
  int month = 0;     ///< From 1.
  double share = 1;  ///< Of the usual pace.
  int years = 0;
};

/// How much of a usual working day each past day was. A day off that the team worked through
/// counts, and a day in a slow month counts for less.
class WorkedDays {
 public:
  WorkedDays() = default;
  /// `deliveries` are oldest first, and there is one. `created` has the day of each item.
  WorkedDays(std::span<const Delivery> deliveries, std::span<const Day> created,
             const Calendar& calendar, Day asOf);

  /// How many working weeks before `asOf` a day is: 0 for the last one.
  [[nodiscard]] int weeksAgo(Day day) const;
  [[nodiscard]] const std::vector<SlowMonth>& slowMonths() const { return slowMonths_; }
  /// Where an export was cut by created date, its last such date. The deliveries after that only
  /// show the export running dry.
  [[nodiscard]] std::optional<Day> cutOff() const { return cutOff_; }

 private:
  Day first_;
  int weekdays_ = 1;
  std::vector<double> workedSince_;  ///< For each day from `first_`, in the days after it.
  std::vector<SlowMonth> slowMonths_;
  std::optional<Day> cutOff_;
};

/// The mean share of the usual pace to expect from one day to another.
double seasonalShare(std::span<const SlowMonth> slowMonths, Day first, Day last);

}  // namespace whenabouts
