#pragma once

#include <optional>
#include <span>

#include "stats/matrix.hpp"

/// The paper's measures of a set of forecasts.
namespace whenabouts::epics {

/// One entry in each for every epic tested at a milestone.
struct Tested {
  Vector actuals;
  Vector lows;  ///< The 5th, 50th and 95th percentiles. A tree has only the middle.
  Vector medians;
  Vector highs;

  [[nodiscard]] Vector errors() const;
  [[nodiscard]] double meanError() const;
  /// The percentage by which it beats guessing another epic's outcome (Langdon et al. 2016).
  [[nodiscard]] std::optional<double> standardisedAccuracy() const;
  /// The width of each 90% band, over the forecast length of its epic.
  [[nodiscard]] Vector relativeWidths() const;
  [[nodiscard]] double shareHeld() const;
};

/// Wilcoxon's signed-rank test of paired values, and how often the rival's is the larger.
struct Contrast {
  double p = 1;
  double a12 = 0.5;
};

Contrast contrast(std::span<const double> ours, std::span<const double> rivals);

}  // namespace whenabouts::epics
