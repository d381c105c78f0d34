#pragma once

#include <span>
#include <vector>

#include "papers/effort/methods.hpp"

namespace whenabouts::effort {

/// Three stages, and the one that followed.
struct Example {
  Window window{};
  double actual = 0;
};

/// Without zeros, and without stages over five times larger or smaller than both neighbours.
std::vector<double> withoutExtremes(std::span<const double> hours);

/// Every run of four stages, once the extremes are gone.
std::vector<Example> examplesOf(std::span<const double> hours);

Training train(std::span<const Example> examples);

}  // namespace whenabouts::effort
