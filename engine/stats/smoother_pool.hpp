#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "stats/band.hpp"

namespace whenabouts {

/// Exponential smoothing of a series' square roots: one view of how the series behaves.
struct Smoother {
  double gain = 1;         ///< The share of each surprise that lasts.
  double priorWeight = 1;  ///< Its say in the pool before any evidence.
  double fallCarried = 0;  ///< The share of the last fall that is expected again.
  double widthBelow = 1;   ///< Its spreads, as multiples of its past surprises.
  double widthAbove = 1;
  /// Positive numbers, one a period, that the roots are taken to rise and fall with. It must cover
  /// the known periods, and says nothing of those past its end. Empty for no guide.
  std::span<const double> guide;
};

struct PoolSettings {
  double offset = 0;  ///< Added to a value before its root is taken.
  double freedom = 1;
  /// A variance, counted as one more surprise, that keeps a flat series' band open.
  double leastVariance = 0;
  /// The most that the centre lies under the level, in spreads. A mean is pulled up by bursts, so
  /// the burstier a series is, the further below its level the typical period lies.
  double mostLean = 0;
  /// The part of a surprise's variance that counting alone gives. That is no burst, so no lean.
  double countingVariance = 0;
  /// The share of the way that an unguided level goes back to the mean of the last year's periods.
  double returning = 0;
};

/// Several smoothers run over one series, each trusted as far as its recent misses deserve.
class SmootherPool {
 public:
  /// There must be a value and a smoother. The guides must outlive the pool.
  SmootherPool(std::span<const double> values, std::span<const Smoother> smoothers,
               PoolSettings settings);

  /// The period `ahead` after the last value, from 1.
  [[nodiscard]] Band band(int ahead) const;

  /// The share of a surprise that lasts, which ties the coming periods together.
  [[nodiscard]] double gain() const;

  /// The smoothers' shares of the forecast, in their order.
  [[nodiscard]] std::vector<double> weights() const;

 private:
  struct Member {
    Smoother smoother;
    double level = 0;
    double guideLevel = 1;
    double lastSurprise = 0;
    // Sums in which older periods count for less.
    double surprises = 0;
    double squaredSurprises = 0;
    double misses = 0;

    double spread = 0;
    double weight = 0;

    [[nodiscard]] double levelAt(std::size_t period) const;
    [[nodiscard]] double centreAt(std::size_t period) const;
    void observe(std::size_t period, double root, std::size_t seen);
  };

  void weigh(std::size_t forecasts);

  PoolSettings settings_;
  std::size_t known_;
  double usualLevel_ = 0;
  std::vector<Member> members_;
};

}  // namespace whenabouts
