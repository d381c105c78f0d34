#include "stats/dtw.hpp"

#include <cstddef>
#include <limits>
#include <vector>

#include "stats/lanes.hpp"

namespace whenabouts {
namespace {

/// The band is three cells wide, so the table shrinks to three running costs: on the diagonal,
/// and with either series one step ahead. `othersAt` gives a step of two series at once.
Doubles warp(std::span<const double> series, const auto& othersAt) {
  const auto cost = [&](std::size_t own, std::size_t other) {
    const Doubles gap = lanes::all<Doubles>(series[own]) - othersAt(other);
    return gap * gap;
  };
  Doubles level = cost(0, 0);
  auto ownAhead = lanes::all<Doubles>(std::numeric_limits<double>::infinity());
  Doubles otherAhead = ownAhead;
  for (std::size_t step = 1; step < series.size(); ++step) {
    ownAhead = cost(step, step - 1) + lanes::min(ownAhead, level);
    otherAhead = cost(step - 1, step) + lanes::min(otherAhead, level);
    level = cost(step, step) + lanes::min(level, lanes::min(ownAhead, otherAhead));
  }
  return level;
}

}  // namespace

std::array<double, 2> squaredDtw(std::span<const double> series, std::span<const double> first,
                                 std::span<const double> second) {
  const Doubles both =
      warp(series, [&](std::size_t step) { return Doubles{first[step], second[step]}; });
  return {both[0], both[1]};
}

Matrix squaredDtwBetween(const Matrix& series) {
  const std::size_t count = series.rows();
  const std::size_t length = series.columns();
  std::vector<Doubles> pairs((count + 1) / 2 * length);
  for (std::size_t row = 0; row < count; ++row) {
    for (std::size_t step = 0; step < length; ++step) {
      pairs[(row / 2 * length) + step][row % 2] = series[row][step];
    }
  }

  Matrix distances(count, count);
  for (std::size_t row = 1; row < count; ++row) {
    for (std::size_t other = 0; other < row; other += 2) {
      const Doubles both =
          warp(series[row], [&](std::size_t step) { return pairs[(other / 2 * length) + step]; });
      distances[row][other] = distances[other][row] = both[0];
      distances[row][other + 1] = distances[other + 1][row] = both[1];
    }
  }
  return distances;
}

}  // namespace whenabouts
