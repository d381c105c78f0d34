#include "papers/epics/scores.hpp"

#include <algorithm>

#include "stats/point_errors.hpp"
#include "stats/rank_tests.hpp"
#include "stats/summary.hpp"

namespace whenabouts::epics {
namespace {

/// The mean gap over all ordered pairs. Each gap between neighbours lies inside a known count of
/// them.
double meanGap(Vector values) {
  std::ranges::sort(values);
  double total = 0;
  for (std::size_t below = 1; below < values.size(); ++below) {
    total += 2.0 * below * (values.size() - below) * (values[below] - values[below - 1]);
  }
  return ratioOrZero(total, static_cast<double>(values.size() * values.size()));
}

}  // namespace

Vector Tested::errors() const { return comparePoints(actuals, medians).absolute; }

double Tested::meanError() const { return mean(errors()); }

std::optional<double> Tested::standardisedAccuracy() const {
  const double guessing = meanGap(actuals);
  return guessing > 0 ? std::optional(100 * (1 - (meanError() / guessing))) : std::nullopt;
}

Vector Tested::relativeWidths() const {
  Vector widths(actuals.size());
  for (std::size_t index = 0; index < widths.size(); ++index) {
    widths[index] = (highs[index] - lows[index]) / (1 + medians[index]);
  }
  return widths;
}

double Tested::shareHeld() const {
  double held = 0;
  for (std::size_t index = 0; index < actuals.size(); ++index) {
    held += actuals[index] >= lows[index] && actuals[index] <= highs[index] ? 1 : 0;
  }
  return ratioOrZero(held, static_cast<double>(actuals.size()));
}

Contrast contrast(std::span<const double> ours, std::span<const double> rivals) {
  return {.p = signedRankTest(rivals, ours).twoSidedP(), .a12 = shareLarger(rivals, ours)};
}

}  // namespace whenabouts::epics
