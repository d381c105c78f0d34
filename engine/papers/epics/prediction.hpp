#pragma once

#include <span>

#include "epics/odds.hpp"
#include "papers/epics/fit.hpp"
#include "stats/beta_mixture.hpp"

namespace whenabouts::epics {

/// The model's distribution for one row, under one value of the coefficients.
struct RowModel {
  RowModel(const Coefficients& coefficients, std::span<const double> row);

  double onTime;
  double a;  ///< The shapes of the Beta that y follows if the epic is late.
  double b;
};

/// The overrun of one row, averaged over draws of the coefficients.
class Prediction {
 public:
  /// `reached` is the overrun of an overdue epic so far, and otherwise 0.
  Prediction(std::span<const Coefficients> draws, std::span<const double> row, double reached = 0);

  [[nodiscard]] double quantile(double share) const;
  [[nodiscard]] Odds odds() const;
  /// The epic has overrun by so much that the model gives that no chance.
  [[nodiscard]] bool isBeyondHistory() const;

 private:
  BetaMixture late_;
  double reached_;
  double stillOpen_;  ///< The chance of overrunning by more than `reached_`.
};

}  // namespace whenabouts::epics
