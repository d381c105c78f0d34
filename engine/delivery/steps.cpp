#include "delivery/steps.hpp"

#include <algorithm>
#include <cmath>

#include "flow/pace_run.hpp"

namespace whenabouts::delivery {

const std::vector<Step> kSteps = [] {
  constexpr double kDetailedWeeks = 52;
  std::vector<Step> made;
  double start = 0;
  while (start < PaceRun::kLongestHorizon) {
    const double length = std::max(1.0, std::floor(start / (start < kDetailedWeeks ? 4 : 2)));
    made.push_back({.start = start, .end = std::min(start + length, PaceRun::kLongestHorizon)});
    start = made.back().end;
  }
  return made;
}();

std::size_t stepsUpTo(double weeks) {
  return std::ranges::lower_bound(kSteps, weeks, {}, &Step::start) - kSteps.begin();
}

}  // namespace whenabouts::delivery
