#pragma once

#include <array>
#include <vector>

#include "papers/epics/bayes_method.hpp"

namespace whenabouts::epics {

/// Counts of y = r / (1 + r): the zeros, then 20 equal bins.
using Histogram = std::array<int, 21>;

/// The outcomes that were seen, beside sets of outcomes simulated before and after the fit.
struct PredictiveChecks {
  Histogram observed{};
  std::vector<Histogram> prior;
  std::vector<Histogram> posterior;
};

PredictiveChecks checkPredictions(const Model& model, const Epics& training, Random random);

}  // namespace whenabouts::epics
