#include "stats/smoother_pool.hpp"

#include <algorithm>
#include <cmath>

#include "stats/summary.hpp"

namespace whenabouts {
namespace {

/// Each miss counts this much of the next, so about twenty periods are remembered.
constexpr double kMissFade = 0.95;
/// A series' roughness changes sooner than the way it behaves.
constexpr double kSurpriseFade = 0.9;
/// The first period is often partial, so the surprise after it says little.
constexpr double kFirstSurpriseWeight = 0.2;
/// Older periods have faded to nothing.
constexpr std::size_t kMemory = 260;

/// Until a series shows otherwise, its root is taken to move by 30% a period, with the weight of
/// two surprises. This keeps a short history wide, and soon fades.
constexpr double kPriorSwing = 0.3;
constexpr double kPriorSurprises = 2;
constexpr double kPriorFade = 0.7;

/// A level that returns does so to the mean of this many periods, by a fifth of what is left in
/// each.
constexpr std::size_t kUsualPeriods = 52;
constexpr double kGapKept = 0.8;

/// No run of equal values proves that the next one is the same.
constexpr double kLeastSwing = 0.02;

}  // namespace

double SmootherPool::Member::levelAt(std::size_t period) const {
  return period < smoother.guide.size() ? level * smoother.guide[period] / guideLevel : level;
}

double SmootherPool::Member::centreAt(std::size_t period) const {
  return std::max(0.0, levelAt(period) + (smoother.fallCarried * std::min(0.0, lastSurprise)));
}

void SmootherPool::Member::observe(std::size_t period, double root, std::size_t seen) {
  if (seen > 0) {
    misses = (kMissFade * misses) + std::abs(root - centreAt(period));
    lastSurprise = root - levelAt(period);
    const double weight = seen == 1 ? kFirstSurpriseWeight : 1;
    squaredSurprises = (kSurpriseFade * squaredSurprises) + (weight * lastSurprise * lastSurprise);
    surprises = (kSurpriseFade * surprises) + weight;
  }
  // At first the level is a plain mean, so that the first value does not linger.
  const double gain = std::max(smoother.gain, 1 / static_cast<double>(seen + 1));
  level += gain * (root - level);
  if (!smoother.guide.empty()) {
    guideLevel += gain * (smoother.guide[period] - guideLevel);
  }
}

SmootherPool::SmootherPool(std::span<const double> values, std::span<const Smoother> smoothers,
                           PoolSettings settings)
    : settings_(settings), known_(values.size()) {
  for (const Smoother& smoother : smoothers) {
    members_.push_back({.smoother = smoother});
  }
  const std::size_t first = known_ - std::min(known_, kMemory);
  for (std::size_t period = first; period < known_; ++period) {
    const double root = std::sqrt(values[period] + settings.offset);
    for (Member& member : members_) {
      member.observe(period, root, period - first);
    }
  }
  const auto lately = lastOf(values, kUsualPeriods);
  for (const double value : lately) {
    usualLevel_ += std::sqrt(value + settings.offset) / static_cast<double>(lately.size());
  }
  weigh(known_ - first - 1);
}

void SmootherPool::weigh(std::size_t forecasts) {
  const auto age = static_cast<double>(forecasts);
  const double evidence = (1 - std::pow(kMissFade, age)) / (1 - kMissFade);
  const double priorSurprises = kPriorSurprises * std::pow(kPriorFade, age);
  const double leastMisses = std::ranges::min(members_, {}, &Member::misses).misses;
  constexpr double kRoundingNoise = 1e-9;
  double total = 0;
  for (Member& member : members_) {
    const double squares = member.squaredSurprises + settings_.leastVariance +
                           (priorSurprises * std::pow(kPriorSwing * member.level, 2));
    member.spread = std::max(std::sqrt(squares / (member.surprises + priorSurprises)),
                             kLeastSwing * member.level);
    // The likelihood of Laplace errors whose size is unknown.
    const double worse = (member.misses + kRoundingNoise) / (leastMisses + kRoundingNoise);
    member.weight = member.smoother.priorWeight * std::pow(worse, -evidence);
    total += member.weight;
  }
  for (Member& member : members_) {
    member.weight /= total;
  }
}

Band SmootherPool::band(int ahead) const {
  const double growth = std::sqrt(1 + ((ahead - 1) * std::pow(gain(), 2)));
  Band band{.freedom = settings_.freedom, .offset = settings_.offset};
  const double returned = settings_.returning * (1 - std::pow(kGapKept, ahead - 1));
  double spread = 0;
  for (const Member& member : members_) {
    const double share = member.weight * member.spread;
    spread += share;
    const double centre = member.centreAt(known_ + static_cast<std::size_t>(ahead) - 1);
    band.centre += member.weight *
                   std::lerp(centre, usualLevel_, member.smoother.guide.empty() ? returned : 0);
    band.spreadBelow += growth * share * member.smoother.widthBelow;
    band.spreadAbove += growth * share * member.smoother.widthAbove;
  }
  const double bursts = std::sqrt(std::max(0.0, (spread * spread) - settings_.countingVariance));
  band.centre -= bursts * std::min(settings_.mostLean, ratioOrZero(spread, band.centre));
  return band;
}

double SmootherPool::gain() const {
  double gain = 0;
  for (const Member& member : members_) {
    gain += member.weight * member.smoother.gain;
  }
  return gain;
}

std::vector<double> SmootherPool::weights() const {
  std::vector<double> weights;
  weights.reserve(members_.size());
  for (const Member& member : members_) {
    weights.push_back(member.weight);
  }
  return weights;
}

}  // namespace whenabouts
