#pragma once

#include <boost/describe/enum.hpp>
#include <cstdint>
#include <optional>
#include <string>

#include "core/date.hpp"

namespace whenabouts {

enum class Period : std::uint8_t { week, month, quarter };
BOOST_DESCRIBE_ENUM(Period, week, month, quarter)

/// The periods of a series, counted from 0. They have dates, or else only the user's numbers.
class Timeline {
 public:
  /// From the period that holds `day`. Weeks start on `weekday`, where 0 is Monday.
  static Timeline dated(Period period, Day day, int weekday = 0);
  static Timeline numbered(int first);

  /// Empty if the periods are numbered.
  [[nodiscard]] std::optional<Period> period() const { return period_; }
  [[nodiscard]] int numberOf(int index) const { return firstNumber_ + index; }

  // The rest need dates.

  /// The period that holds a day; negative before the first.
  [[nodiscard]] int indexOf(Day day) const;
  [[nodiscard]] Day startOf(int index) const;
  [[nodiscard]] DaySpan daysOf(int index) const {
    return {.first = startOf(index), .last = startOf(index + 1) - 1};
  }
  /// How many periods have ended once `day` is over.
  [[nodiscard]] int wholeBy(Day day) const;
  /// `YYYY-MM` for a month, else its first day.
  [[nodiscard]] std::string nameOf(int index) const;

 private:
  std::optional<Period> period_;
  Day firstDay_;
  int firstNumber_ = 1;
};

}  // namespace whenabouts
