#pragma once

#include <optional>
#include <span>

#include "core/random.hpp"
#include "stats/distribution.hpp"

/// What most tools do, and what a replay is scored against: each step ahead, a day or a sprint,
/// does as much as one of the `recent` ones, picked at random.
namespace whenabouts {

/// How many days or sprints are recent.
inline constexpr int kRivalDays = 30;
inline constexpr int kRivalSprints = 12;

/// The steps that `amount` takes, the last counted in part. Empty if more than `most`.
std::optional<double> stepsFor(double amount, int most, const auto& doneIn) {
  for (int step = 0; step < most; ++step) {
    const double done = doneIn(step);
    if (done >= amount) {
      return step + (amount > 0 ? amount / done : 0);
    }
    amount -= done;
  }
  return std::nullopt;
}

/// A run that takes over `most` steps never ends.
Distribution rivalTime(std::span<const double> recent, double amount, int most, Random random);
Distribution rivalAmount(std::span<const double> recent, int steps, Random random);

}  // namespace whenabouts
