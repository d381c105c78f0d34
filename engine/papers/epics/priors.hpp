#pragma once

#include <cstddef>

#include "core/random.hpp"
#include "stats/matrix.hpp"

namespace whenabouts::epics {

/// The priors of one linear predictor's coefficients: a normal intercept, and slopes of scale 1.
struct Prior {
  double interceptMean = 0;
  double interceptDeviation = 1;
  bool cauchySlopes = false;

  /// The log density of one coefficient, less its constant, and its two derivatives.
  struct Term {
    double value = 0;
    double first = 0;
    double second = 0;
  };

  [[nodiscard]] Term termAt(std::size_t index, double coefficient) const;
  [[nodiscard]] Vector draw(std::size_t size, Random& random) const;
};

inline constexpr Prior kLogitPrior{.interceptMean = 0, .interceptDeviation = 2.5};
inline constexpr Prior kPhiPrior{
    .interceptMean = 2, .interceptDeviation = 1.5, .cauchySlopes = true};

}  // namespace whenabouts::epics
