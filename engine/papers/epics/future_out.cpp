#include "papers/epics/future_out.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <memory>
#include <utility>

#include "papers/epics/on_time_block.hpp"
#include "stats/psis.hpp"
#include "stats/summary.hpp"

namespace whenabouts::epics {
namespace {

constexpr std::size_t kLeastEpics = 40;
constexpr std::size_t kMostScored = 500;
constexpr int kFirstDays = 730;
constexpr std::array kForms{Form::full, Form::constantPhi, Form::constantBeta};

/// A block's posterior, and the way to make the same block of other rows.
struct BlockFit {
  Posterior posterior;
  std::function<std::unique_ptr<Block>(const Table&)> blockOf;
};

struct Scores {
  Vector byEpic;
  int refits = 0;
};

double logWeightedMeanExp(std::span<const double> logs, std::span<const double> weights) {
  const double largest = std::ranges::max(logs);
  double total = 0;
  for (std::size_t index = 0; index < logs.size(); ++index) {
    total += weights[index] * std::exp(logs[index] - largest);
  }
  return largest + std::log(total);
}

/// Scores one epic's rows, and then adds them to each draw's log ratio.
double scoreAndLearn(BlockFit& fit, const Table& next) {
  Posterior& posterior = fit.posterior;
  const auto block = fit.blockOf(next);
  Matrix likelihoods(next.overruns.size(), posterior.draws.size());
  for (std::size_t draw = 0; draw < posterior.draws.size(); ++draw) {
    const Vector values = block->rowLikelihoods(posterior.draws[draw]);
    for (std::size_t row = 0; row < values.size(); ++row) {
      likelihoods[row][draw] = values[row];
    }
    posterior.logRatios[draw] += next.weight * sum(values);
  }
  double score = 0;
  for (std::size_t row = 0; row < likelihoods.rows(); ++row) {
    score += next.weight * logWeightedMeanExp(likelihoods[row], posterior.weights);
  }
  return score;
}

/// Walks through the epics in the order in which they finished.
class Walk {
 public:
  Walk(const History& history, DesignOptions options)
      : epics_(byResolvedDate(history.finished())),
        first_(firstCount(epics_)),
        design_(history, firstEpics(first_), options) {}

  /// With `lateOnly`, an epic that was on time scores 0 and teaches nothing.
  Scores run(const std::function<BlockFit(const Table&)>& fitTo, bool lateOnly,
             const ShareDone& onShare) const {
    const std::size_t end = std::min(epics_.size(), first_ + kMostScored);
    Scores scores{.byEpic = Vector(end - first_)};
    BlockFit fit = fitTo(design_.tableOf(firstEpics(first_)));
    for (std::size_t next = first_; next < end; ++next) {
      if (lateOnly && epics_[next]->overrun() == 0) {
        continue;
      }
      onShare(static_cast<double>(next - first_) / static_cast<double>(end - first_));
      scores.byEpic[next - first_] = scoreAndLearn(fit, design_.tableOf({epics_[next]}));
      ImportanceWeights smoothed = smoothImportance(fit.posterior.logRatios);
      if (isReliable(smoothed.paretoK)) {
        fit.posterior.weights = std::move(smoothed.weights);
      } else if (next + 1 < end) {
        fit = fitTo(design_.tableOf(firstEpics(next + 1)));
        ++scores.refits;
      }
    }
    return scores;
  }

 private:
  static Epics byResolvedDate(Epics epics) {
    std::ranges::stable_sort(epics, {}, &Epic::resolved);
    return epics;
  }

  static std::size_t firstCount(const Epics& epics) {
    const Day cut = *epics.front()->resolved + kFirstDays;
    const auto early =
        std::ranges::count_if(epics, [&](const Epic* epic) { return epic->isFinishedBy(cut); });
    return std::clamp(static_cast<std::size_t>(early), kEnoughHistory, epics.size() / 2);
  }

  [[nodiscard]] Epics firstEpics(std::size_t count) const {
    return {epics_.begin(), epics_.begin() + static_cast<std::ptrdiff_t>(count)};
  }

  Epics epics_;
  std::size_t first_;
  Design design_;
};

}  // namespace

std::vector<FutureScore> leaveFutureOut(const History& history, DesignOptions options,
                                        Fitter fitter, const ShareDone& onShare) {
  if (history.finished().size() < kLeastEpics) {
    return {};
  }
  const Walk walk(history, options);
  std::vector<FutureScore> results;
  const auto shareOfPart = [&](double part) {
    return [&onShare, part](double share) { onShare((part + share) / (1 + kForms.size())); };
  };

  // The forms differ only in the overrun's block, so they share the other's scores.
  const auto fitOnTime = [&](const Table& table) {
    return BlockFit{.posterior = fitter.fitOnTime(table), .blockOf = [](const Table& rows) {
                      return std::make_unique<OnTimeBlock>(rows);
                    }};
  };
  const Scores onTime = walk.run(fitOnTime, false, shareOfPart(0));

  Vector fullScores;
  for (const Form form : kForms) {
    const auto fitOverrun = [&](const Table& table) {
      OverrunFit fit = fitter.fitOverrun(table, form);
      return BlockFit{.posterior = std::move(fit.posterior),
                      .blockOf = [fitted = fit.form](const Table& rows) {
                        return std::make_unique<OverrunBlock>(rows, fitted);
                      }};
    };
    const Scores overrun = walk.run(fitOverrun, true, shareOfPart(1.0 + results.size()));
    if (form == Form::full) {
      fullScores = overrun.byEpic;
    }
    const Vector differences = stepFrom(overrun.byEpic, fullScores, -1);
    results.push_back({.model = form,
                       .elpd = sum(onTime.byEpic) + sum(overrun.byEpic),
                       .difference = sum(differences),
                       .se = std::sqrt(differences.size() * variance(differences)),
                       .refits = onTime.refits + overrun.refits});
  }
  return results;
}

}  // namespace whenabouts::epics
