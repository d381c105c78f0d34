#include "papers/epics/prediction.hpp"

#include <algorithm>
#include <cmath>

namespace whenabouts::epics {
namespace {

constexpr double kLeastChance = 1e-12;

double boundedExp(const Vector& coefficients, std::span<const double> row) {
  return std::exp(std::clamp(dot(coefficients, row), -kLargestPredictor, kLargestPredictor));
}

BetaMixture lateMixture(std::span<const Coefficients> draws, std::span<const double> row) {
  std::vector<BetaPart> parts;
  parts.reserve(draws.size());
  for (const Coefficients& draw : draws) {
    const RowModel model(draw, row);
    const double weight = (1 - model.onTime) / static_cast<double>(draws.size());
    parts.push_back({.weight = weight, .a = model.a, .b = model.b});
  }
  return BetaMixture(parts);
}

}  // namespace

RowModel::RowModel(const Coefficients& coefficients, std::span<const double> row)
    : onTime(1 - (1 / (1 + boundedExp(coefficients.alpha, row)))) {
  const double odds = boundedExp(coefficients.mu, row);
  b = boundedExp(coefficients.phi, row) / (1 + odds);
  a = odds * b;
}

Prediction::Prediction(std::span<const Coefficients> draws, std::span<const double> row,
                       double reached)
    : late_(lateMixture(draws, row)), reached_(reached), stillOpen_(late_.beyond(reached)) {}

bool Prediction::isBeyondHistory() const { return reached_ > 0 && stillOpen_ < kLeastChance; }

double Prediction::quantile(double share) const {
  if (isBeyondHistory()) {
    return reached_ / (1 - share);
  }
  const double beyond = (1 - share) * (reached_ > 0 ? stillOpen_ : 1);
  if (beyond >= stillOpen_) {
    return 0;
  }
  return late_.oddsWithBeyond(beyond, {.least = reached_, .most = delivery::overrunCap(reached_)});
}

Odds Prediction::odds() const {
  return {.earliest = reached_,
          .onTime = reached_ > 0 ? 0 : 1 - stillOpen_,
          .overrun = Distribution::fromQuantiles([&](double share) { return quantile(share); })};
}

}  // namespace whenabouts::epics
