#include "papers/defects/profile.hpp"

#include <algorithm>
#include <cmath>

#include "defects/best.hpp"
#include "stats/proportion.hpp"
#include "stats/summary.hpp"

namespace whenabouts::defects {
namespace {

constexpr double kRoundingNoise = 1e-9;
/// From the middle of a block's first week to its own middle.
constexpr double kWeeksToMiddle = 1.5;

double positionOf(int week) { return (week + kWeeksToMiddle) / kWeeksPerBlock; }

}  // namespace

ProfileOptions profileOptions(const Options& options) {
  // Twice the size brings 75% more defects.
  const double scaleForSize = std::pow(options.sizeRatio, std::log2(1.75));
  return {.scaling = options.scaling,
          .breaks = options.breaks,
          .plannedWeeks = options.plannedWeeks,
          .scale = options.scale.value_or(scaleForSize)};
}

Profile::Profile(const ReferenceCurve& curve, std::span<const double> ownBlocks,
                 std::optional<int> designReady, const ProfileOptions& options)
    : curve_(&curve) {
  constexpr std::size_t kLeastBlocksForStretch = 3;
  if (designReady && curve.reference->designReady) {
    ownAnchor_ = positionOf(*designReady);
    referenceAnchor_ = positionOf(*curve.reference->designReady);
  }
  if (options.scaling == Scaling::leastSquares && ownBlocks.size() >= kLeastBlocksForStretch) {
    scaling_ = Scaling::leastSquares;
    stretch_ = bestStretch(ownBlocks);
  } else if (options.plannedWeeks) {
    stretch_ = static_cast<double>(curve.reference->known()) / *options.plannedWeeks;
  }
  const ProportionalFit fit = fitProportion(heightsOf(ownBlocks.size(), stretch_), ownBlocks);
  misfit_ = fit.residualSquares;
  scales_ = scaling_ == Scaling::ratio
                ? ratioScales(ownBlocks, options.scale)
                : std::vector(curve.shape.size(), fit.factor.value_or(options.scale));
}

double Profile::inWeek(int week) const { return scaledAt(positionOf(week)) / kWeeksPerBlock; }

double Profile::unscaledInWeek(int week) const {
  return read(positionOf(week), stretch_).height / kWeeksPerBlock;
}

int Profile::lastWeek() const {
  const double end = static_cast<double>(curve_->blocks.size()) + 0.5;
  const double position = ownAnchor_ + ((end - referenceAnchor_) / stretch_);
  return static_cast<int>(
      std::floor((position * kWeeksPerBlock) - kWeeksToMiddle + kRoundingNoise));
}

Profile::Reading Profile::read(double position, double stretch) const {
  const Shape& shape = curve_->shape;
  const double there = std::clamp(referenceAnchor_ + ((position - ownAnchor_) * stretch), 1.0,
                                  static_cast<double>(shape.back().to));
  const auto piece = std::ranges::partition_point(
      shape, [&](const Piece& one) { return there > one.to + kRoundingNoise; });
  // A line through 0 may miss it by a rounding, and a scale must not be fitted to that.
  const double height = piece->heightAt(there);
  return {.piece = static_cast<std::size_t>(piece - shape.begin()),
          .height = height > kRoundingNoise ? height : 0};
}

double Profile::scaledAt(double position) const {
  const auto [piece, height] = read(position, stretch_);
  return scales_[piece] * height;
}

std::vector<double> Profile::heightsOf(std::size_t blocks, double stretch) const {
  std::vector<double> heights(blocks);
  for (std::size_t i = 0; i < blocks; ++i) {
    heights[i] = read(static_cast<double>(i + 1), stretch).height;
  }
  return heights;
}

/// From half to double, in twentieths. A tie goes to the one nearest 1, and then to the lower.
double Profile::bestStretch(std::span<const double> ownBlocks) const {
  constexpr int kSteps = 20;
  std::vector<double> stretches{1};
  for (int away = 1; away <= kSteps; ++away) {
    if (away <= kSteps / 2) {
      stretches.push_back(static_cast<double>(kSteps - away) / kSteps);
    }
    stretches.push_back(static_cast<double>(kSteps + away) / kSteps);
  }
  std::vector<double> scores;
  scores.reserve(stretches.size());
  for (const double stretch : stretches) {
    scores.push_back(
        -fitProportion(heightsOf(ownBlocks.size(), stretch), ownBlocks).residualSquares);
  }
  return stretches[firstBest(scores)];
}

std::vector<double> Profile::ratioScales(std::span<const double> ownBlocks,
                                         double expertScale) const {
  const Shape& shape = curve_->shape;
  // A ratio to a height near 0 would swamp the others.
  const double floor = 0.05 * std::ranges::max(curve_->blocks);
  std::vector<std::vector<double>> ratios(shape.size());
  for (std::size_t i = 0; i < ownBlocks.size(); ++i) {
    if (const auto [piece, height] = read(static_cast<double>(i + 1), stretch_); height >= floor) {
      ratios[piece].push_back(ownBlocks[i] / height);
    }
  }

  const auto firstSeen = std::ranges::find_if(ratios, [](const auto& own) { return !own.empty(); });
  std::vector<double> scales{firstSeen == ratios.end() ? expertScale : mean(*firstSeen)};
  for (std::size_t piece = 1; piece < shape.size(); ++piece) {
    if (!ratios[piece].empty()) {
      scales.push_back(mean(ratios[piece]));
      continue;
    }
    // A piece that we have not reached starts where the one before it ends.
    const double before = shape[piece - 1].heightAt(shape[piece].from);
    const double after = shape[piece].heightAt(shape[piece].from);
    scales.push_back(scales.back() * (std::min(before, after) >= floor ? before / after : 1));
  }
  return scales;
}

}  // namespace whenabouts::defects
