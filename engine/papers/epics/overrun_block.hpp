#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "papers/epics/block.hpp"
#include "papers/epics/design.hpp"

namespace whenabouts::epics {

/// From the full model to the simplest. Each holds more coefficients than the one before: the
/// slopes of phi at 0, then those of mu, and then the intercept of phi at `kMostLogPhi`.
enum class Form : std::uint8_t { full, constantPhi, constantBeta, fixedPhi };

/// The coefficients of mu and of phi, the held ones too, each with its intercept first.
struct OverrunCoefficients {
  Vector mu;
  Vector phi;
};

/// Where the free coefficients of a form lie in a point: those of mu, then those of phi.
struct OverrunLayout {
  OverrunLayout(Form form, std::size_t width);

  /// With `heldIntercept` for the intercept of phi if that is held, and 0 for a held slope.
  [[nodiscard]] OverrunCoefficients expand(std::span<const double> point,
                                           double heldIntercept = kMostLogPhi) const;

  std::size_t columns;
  std::size_t muSize;
  std::size_t phiSize;
};

/// The late rows, and beside each ln y, ln(1 - y) and a 1 that tells it from padding.
template <typename Lanes>
struct LateRows {
  TiledMatrix<Lanes> rows;
  TiledMatrix<Lanes> outcomes;
};

/// How late a late epic is: a Beta regression for the mean mu and the precision phi of
/// y = r / (1 + r). The table must outlive it.
class OverrunBlock final : public Block {
 public:
  OverrunBlock(const Table& table, Form form);

  [[nodiscard]] const OverrunLayout& layout() const { return layout_; }
  [[nodiscard]] Vector start() const;
  [[nodiscard]] bool hasRunAway(std::span<const double> point) const;
  [[nodiscard]] Vector rowLikelihoods(std::span<const double> point) const override;

 private:
  OverrunBlock(const Table& table, const OverrunLayout& layout);

  [[nodiscard]] Curvature likelihoodCurvature(std::span<const double> point) const override;
  [[nodiscard]] Slope likelihoodSlope(std::span<const double> point) const override;
  [[nodiscard]] Vector likelihoods(std::span<const Vector> points) const override;

  [[nodiscard]] const LateRows<Floats>& quickRows() const;

  const Table* table_;
  OverrunLayout layout_;
  std::vector<std::size_t> late_;
  LateRows<Doubles> exactRows_;
  mutable std::optional<LateRows<Floats>> quickRows_;  ///< Only a sampler needs them.
};

}  // namespace whenabouts::epics
