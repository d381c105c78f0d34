#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "deadline/hours_model.hpp"

namespace whenabouts::deadline {

/// Stories that draw from one sample.
struct Kind {
  std::optional<double> estimate;
  std::optional<double> spent;  ///< The hours so far of a story that is started.

  auto operator<=>(const Kind&) const = default;
};

/// Stories in order, each with the hours that it may take.
struct Workload {
  std::vector<Kind> sizes;           ///< Distinct, in order of first use.
  std::vector<std::size_t> stories;  ///< Each one's index into `sizes`.
  /// By model, then by size. The first model is the whole team's.
  std::vector<std::vector<Sample>> samples;
  double sharedSpread = 0;
  double grid = 1;
  bool coarsened = false;  ///< The grid is wider than asked for, to bound the work.
};

/// Picks each size's sample and the width of the cells. There must be an estimate and a model.
/// `spent` is empty, or has an entry for each story.
Workload workloadOf(std::span<const std::optional<double>> estimates,
                    std::span<const HoursModel> models, std::optional<double> grid,
                    std::span<const std::optional<double>> spent = {});

/// The workload's grid, doubled until the total of its first stories spans no more than `cells`.
double gridWithin(const Workload& workload, std::size_t stories, double cells);

}  // namespace whenabouts::deadline
