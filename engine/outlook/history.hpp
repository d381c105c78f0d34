#pragma once

#include <optional>
#include <vector>

#include "core/calendar.hpp"
#include "flow/snapshot.hpp"

namespace whenabouts::outlook {

/// Finished sprints, oldest first. Each has a velocity.
struct History {
  std::vector<Sprint> sprints;
  bool dated = false;
  bool timed = false;            ///< It has dates or lengths. Otherwise a sprint counts as one day.
  std::vector<double> weekdays;  ///< Of each sprint.
  std::vector<double> days;      ///< The same, less days off.

  /// Forgets all but the last `count` sprints.
  void keepLast(std::size_t count);

  /// Whether a sprint was mostly days off and delivered nothing, which says nothing of the pace.
  [[nodiscard]] bool wasBreak(std::size_t index) const {
    return *sprints[index].velocity == 0 && 2 * days[index] < weekdays[index];
  }

  /// Each sprint's velocity, less its added scope if `net`.
  [[nodiscard]] std::vector<double> amounts(bool net) const;
};

/// The sprints that had ended by `asOf`: a sheet's if there is one, else those of an export.
History sprintHistory(const Records& records, std::optional<Day> asOf, const Calendar& calendar);

/// With those that the pace leaves out: bulk closes, and weeks before `lastWeeks`.
Items allDelivered(const Snapshot& snapshot);

/// Deliveries cut into whole weeks that end on `asOf`, each as a sprint.
History weeklyHistory(const Snapshot& snapshot);

/// What is odd about the sprints, for the user to check.
Warnings checkSprints(const History& history, std::optional<Day> asOf, bool subtractsScope);

}  // namespace whenabouts::outlook
