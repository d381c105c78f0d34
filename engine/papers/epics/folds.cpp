#include "papers/epics/folds.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "papers/epics/bayes_method.hpp"
#include "stats/spaced.hpp"

namespace whenabouts::epics {
namespace {

constexpr std::size_t kFolds = 10;
constexpr std::size_t kMostTested = 50;

}  // namespace

std::vector<Fold> foldsOf(const Epics& finished) {
  const auto startOf = [&](std::size_t fold) {
    return finished.begin() +
           static_cast<std::ptrdiff_t>(((fold * finished.size()) + kFolds - 1) / kFolds);
  };
  std::vector<Fold> folds;
  for (std::size_t index = 1; index < kFolds; ++index) {
    Fold fold{.tested = evenlySpaced(Epics(startOf(index), startOf(index + 1)), kMostTested)};
    if (fold.tested.empty()) {
      continue;
    }
    std::copy_if(finished.begin(), startOf(index), std::back_inserter(fold.training),
                 [&](const Epic* epic) { return epic->isFinishedBy(fold.tested.front()->start); });
    if (fold.training.size() >= kLeastToRefit) {
      folds.push_back(std::move(fold));
    }
  }
  return folds;
}

Trial runTrial(std::span<const Fold> folds, const Learner& learn, const ShareDone& onShare) {
  Trial trial;
  for (std::size_t index = 0; index < folds.size(); ++index) {
    onShare(static_cast<double>(index) / static_cast<double>(folds.size()));
    const MilestoneForecaster forecast = learn(folds[index].training);
    for (const Epic* epic : folds[index].tested) {
      for (int milestone = 1; milestone <= epic->lastRow(); ++milestone) {
        const MedianInRange band = forecast(*epic, milestone);
        Tested& tested = trial[static_cast<std::size_t>(milestone - 1)];
        tested.actuals.push_back(epic->overrun());
        tested.lows.push_back(band.low);
        tested.medians.push_back(band.median);
        tested.highs.push_back(band.high);
      }
    }
  }
  return trial;
}

}  // namespace whenabouts::epics
