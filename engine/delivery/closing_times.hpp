#pragma once

#include <vector>

#include "delivery/capacity.hpp"

namespace whenabouts::delivery {

/// Turns a random number into the time at which a scope is closed, in weeks from the start.
class ClosingTimes {
 public:
  /// A scope that is never closed early.
  ClosingTimes() = default;
  ClosingTimes(const Model& model, ScopeIndex scope, const Capacity& capacity,
               const DaysAhead& ahead);

  /// When its cumulative hazard reaches an exponential threshold, or `kNever`.
  [[nodiscard]] double timeAt(double threshold) const;

  /// The deliveries that must come first. A due date makes a team hurry, but one that leaves
  /// nothing behind cannot close an epic until a final push would finish it.
  [[nodiscard]] double owed() const { return owed_; }

 private:
  double owed_ = 0;
  std::vector<double> cumulative_;  ///< At the end of each of a fixed list of working days.
  double daysPerWeek_ = 1;
};

}  // namespace whenabouts::delivery
