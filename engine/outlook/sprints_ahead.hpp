#pragma once

#include <optional>
#include <span>
#include <vector>

#include "flow/days_ahead.hpp"

namespace whenabouts::outlook {

/// The sprints ahead. Every method keeps time in working days, and this turns them into sprints.
class SprintsAhead {
 public:
  SprintsAhead() = default;
  /// The sprints cycle through `pattern`, a list of weekdays. With no dates none is a day off.
  SprintsAhead(std::span<const double> pattern, std::optional<DaysAhead> dates, int count);

  [[nodiscard]] const std::optional<DaysAhead>& dates() const { return dates_; }
  /// The working days of each sprint, up to the horizon.
  [[nodiscard]] const std::vector<double>& lengths() const { return lengths_; }
  [[nodiscard]] double usualLength() const { return usualLength_; }
  [[nodiscard]] double horizon() const { return ends_.back(); }

  /// The last sprint is counted in part.
  [[nodiscard]] double sprintsIn(double workingDays) const;

 private:
  std::optional<DaysAhead> dates_;
  double usualLength_ = 1;
  std::vector<double> lengths_;
  std::vector<double> ends_;  ///< The running sum of the lengths.
};

}  // namespace whenabouts::outlook
