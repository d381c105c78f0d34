#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "papers/epics/priors.hpp"
#include "stats/density.hpp"
#include "stats/tiled_matrix.hpp"

namespace whenabouts::epics {

/// Past this, the precision is taken to be running away.
inline constexpr double kMostLogPhi = 10;

/// The linear predictors of mu and phi are cut off here, far beyond any fit, to stay finite.
inline constexpr double kLargestPredictor = 15;

/// One of the model's two independent halves: the posterior of some coefficients, given rows.
class Block : public Density {
 public:
  [[nodiscard]] Curvature curvatureAt(std::span<const double> point) const final;
  [[nodiscard]] Slope slopeAt(std::span<const double> point) const final;
  [[nodiscard]] Vector valuesAt(std::span<const Vector> points) const final;

  /// The log likelihood of each row that the block covers, with no weight and no prior.
  [[nodiscard]] virtual Vector rowLikelihoods(std::span<const double> point) const = 0;

 protected:
  /// The coefficients of one linear predictor. A point holds each part's in turn.
  struct Part {
    Prior prior;
    std::size_t size = 0;
  };

  Block(std::vector<Part> parts, double rowWeight);

  /// The sum of the rows' log likelihoods.
  [[nodiscard]] virtual Curvature likelihoodCurvature(std::span<const double> point) const = 0;
  [[nodiscard]] virtual Slope likelihoodSlope(std::span<const double> point) const = 0;
  [[nodiscard]] virtual Vector likelihoods(std::span<const Vector> points) const = 0;

 private:
  [[nodiscard]] std::vector<Prior::Term> priorTerms(std::span<const double> point) const;
  [[nodiscard]] Slope withPrior(Slope likelihood, std::span<const Prior::Term> terms) const;

  std::vector<Part> parts_;
  double rowWeight_;
};

/// Each register's sum over its lanes.
template <typename Lanes>
Vector totals(const std::vector<Lanes>& sums) {
  Vector result(sums.size());
  for (std::size_t index = 0; index < sums.size(); ++index) {
    result[index] = lanes::total(sums[index]);
  }
  return result;
}

/// Sums `valueOf(tile, coefficients)` over the tiles, for each point. A tile meets a batch of
/// points while it is in the cache, and the sums are kept in double precision.
template <typename ValueOf>
Vector sumOverTiles(std::size_t tiles, std::span<const Vector> points, ValueOf valueOf) {
  constexpr std::size_t kBatch = 32;
  Vector sums(points.size());
  for (std::size_t first = 0; first < points.size(); first += kBatch) {
    std::vector<std::vector<Floats>> batch;
    while (batch.size() < kBatch && first + batch.size() < points.size()) {
      batch.push_back(spread<Floats>(points[first + batch.size()]));
    }
    for (std::size_t tile = 0; tile < tiles; ++tile) {
      for (std::size_t index = 0; index < batch.size(); ++index) {
        sums[first + index] += valueOf(tile, std::span<const Floats>(batch[index]));
      }
    }
  }
  return sums;
}

}  // namespace whenabouts::epics
