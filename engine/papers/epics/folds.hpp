#pragma once

#include <array>
#include <functional>
#include <span>
#include <vector>

#include "epics/history.hpp"
#include "papers/epics/scores.hpp"
#include "stats/nuts.hpp"

/// Cross-validation in time order.
namespace whenabouts::epics {

struct Fold {
  Epics training;  ///< Those of earlier folds that were resolved by this fold's first start.
  Epics tested;
};

/// Of ten folds by start, those that have enough to train on.
std::vector<Fold> foldsOf(const Epics& finished);

/// The forecasts of all folds, pooled by milestone.
using Trial = std::array<Tested, kMilestones>;

struct MedianInRange {
  double low = 0;
  double median = 0;
  double high = 0;
};

using MilestoneForecaster = std::function<MedianInRange(const Epic& epic, int milestone)>;
using Learner = std::function<MilestoneForecaster(const Epics& training)>;

/// Forecasts every row of each fold's tested epics.
Trial runTrial(std::span<const Fold> folds, const Learner& learn, const ShareDone& onShare);

}  // namespace whenabouts::epics
