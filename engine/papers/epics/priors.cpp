#include "papers/epics/priors.hpp"

#include <cmath>

namespace whenabouts::epics {

Prior::Term Prior::termAt(std::size_t index, double coefficient) const {
  if (index > 0 && cauchySlopes) {
    const double spread = 1 + (coefficient * coefficient);
    return {.value = -std::log(spread),
            .first = -2 * coefficient / spread,
            .second = -2 * (2 - spread) / (spread * spread)};
  }
  const double gap = index == 0 ? coefficient - interceptMean : coefficient;
  const double precision = index == 0 ? 1 / (interceptDeviation * interceptDeviation) : 1;
  return {.value = -precision * gap * gap / 2, .first = -precision * gap, .second = -precision};
}

Vector Prior::draw(std::size_t size, Random& random) const {
  Vector coefficients{interceptMean + (interceptDeviation * random.normal())};
  while (coefficients.size() < size) {
    coefficients.push_back(cauchySlopes ? random.student(1) : random.normal());
  }
  return coefficients;
}

}  // namespace whenabouts::epics
