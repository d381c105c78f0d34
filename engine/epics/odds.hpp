#pragma once

#include <string>
#include <vector>

#include "epics/history.hpp"
#include "stats/distribution.hpp"

namespace whenabouts::epics {

/// What any method says of an epic with a due date. An overrun is a share of the planned days;
/// here it is negative for an early finish, where the method can tell.
struct Odds {
  double earliest = 0;  ///< The least overrun that is still possible.
  double onTime = 0;
  Distribution overrun;

  /// Read off the percentiles, with an exponential tail past the last.
  [[nodiscard]] double chanceWithin(double limit) const;
  [[nodiscard]] double chanceBy(const Epic& epic, Day day) const {
    return chanceWithin(static_cast<double>(day - *epic.due) / epic.plannedDays());
  }
  /// The paper's balanced relative error: the overrun, with early counted as 0.
  [[nodiscard]] Distribution bre() const;
  /// Whole days past the due date, with early counted as 0.
  [[nodiscard]] Distribution daysLate(const Epic& epic) const;
  /// Working days, each on the same side of the due date as its percentile.
  [[nodiscard]] DateDistribution finishDate(const Epic& epic, const Calendar& calendar) const;
};

/// From how late other epics were.
Odds oddsOf(const delivery::Lateness& lateness, const Epic& epic);

/// A `Day::number`, or `kNever` past the last year that a date can have.
double dateOrNever(double dayNumber);

/// Something that moves an epic's finish, and by how many days.
struct Driver {
  std::string name;
  double value = kMissing;
  double days = 0;
};

/// The five largest in size, the largest first. Those with no effect are left out.
std::vector<Driver> largestDrivers(std::vector<Driver> drivers);

}  // namespace whenabouts::epics
