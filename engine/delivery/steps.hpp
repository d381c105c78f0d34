#pragma once

#include <cstddef>
#include <vector>

namespace whenabouts::delivery {

/// A stretch of weeks over which tickets keep their weights. Far-off ones are longer, as ages then
/// change slowly. Deliveries happen at any time within one.
struct Step {
  double start = 0;
  double end = 0;

  [[nodiscard]] double length() const { return end - start; }
  /// How much older than today a ticket counts as. Weights go by the age at the start of a week.
  [[nodiscard]] double ageing() const { return start + (length() - 1) / 2; }
};

/// Up to the longest horizon.
extern const std::vector<Step> kSteps;

/// How many of them start before a time.
std::size_t stepsUpTo(double weeks);

}  // namespace whenabouts::delivery
