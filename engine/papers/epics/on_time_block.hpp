#pragma once

#include <optional>

#include "papers/epics/block.hpp"
#include "papers/epics/design.hpp"

namespace whenabouts::epics {

/// Whether an epic is on time: a logistic regression for alpha. The table must outlive it.
class OnTimeBlock final : public Block {
 public:
  explicit OnTimeBlock(const Table& table);

  [[nodiscard]] Vector start() const;
  [[nodiscard]] Vector rowLikelihoods(std::span<const double> point) const override;

 private:
  [[nodiscard]] Curvature likelihoodCurvature(std::span<const double> point) const override;
  [[nodiscard]] Slope likelihoodSlope(std::span<const double> point) const override;
  [[nodiscard]] Vector likelihoods(std::span<const Vector> points) const override;

  [[nodiscard]] const TiledMatrix<Floats>& quickRows() const;
  /// What the rows of zeros that fill the last tile add to the likelihood.
  [[nodiscard]] double padding() const;

  const Table* table_;
  TiledMatrix<Doubles> exactRows_;
  mutable std::optional<TiledMatrix<Floats>> quickRows_;  ///< Only a sampler needs them.
};

}  // namespace whenabouts::epics
