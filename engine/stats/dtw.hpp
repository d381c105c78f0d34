#pragma once

#include <array>
#include <span>

#include "stats/matrix.hpp"

/// Dynamic time warping of series of one length, in which a point may move by one step.
namespace whenabouts {

/// The squares of the distances to two others, which take no longer than one.
std::array<double, 2> squaredDtw(std::span<const double> series, std::span<const double> first,
                                 std::span<const double> second);

/// The same between every two rows, as a symmetric matrix.
Matrix squaredDtwBetween(const Matrix& series);

}  // namespace whenabouts
