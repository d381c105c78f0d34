#include "papers/epics/predictive_checks.hpp"

#include <algorithm>

#include "papers/epics/priors.hpp"
#include "stats/spaced.hpp"

namespace whenabouts::epics {
namespace {

constexpr std::size_t kMostRows = 500;
constexpr std::size_t kReplicates = 50;
constexpr std::size_t kBins = std::tuple_size_v<Histogram> - 1;

std::size_t lateBin(double share) {
  return 1 + std::min(kBins - 1, static_cast<std::size_t>(share * kBins));
}

double drawBeta(const RowModel& model, Random& random) {
  const double part = random.gamma(model.a);
  const double whole = part + random.gamma(model.b);
  if (whole > 0) {
    return part / whole;
  }
  // Tiny shapes make both draws 0. Such a Beta lies at one end or the other.
  return random.uniform() * (model.a + model.b) < model.a ? 1 : 0;
}

Histogram simulate(const Coefficients& coefficients, std::span<const Vector> rows, Random& random) {
  Histogram counts{};
  for (const Vector& row : rows) {
    const RowModel model(coefficients, row);
    ++counts[random.uniform() < model.onTime ? 0 : lateBin(drawBeta(model, random))];
  }
  return counts;
}

Coefficients drawFromPrior(const OverrunLayout& layout, Random& random) {
  return {.mu = kLogitPrior.draw(layout.muSize, random),
          .phi = kPhiPrior.draw(layout.phiSize, random),
          .alpha = kLogitPrior.draw(layout.columns, random)};
}

}  // namespace

PredictiveChecks checkPredictions(const Model& model, const Epics& training, Random random) {
  std::vector<std::pair<const Epic*, int>> places;
  for (const Epic* epic : training) {
    for (int milestone = 1; milestone <= model.design().rowsLearnt(*epic); ++milestone) {
      places.emplace_back(epic, milestone);
    }
  }
  PredictiveChecks checks;
  std::vector<Vector> rows;
  for (const auto& [epic, milestone] : evenlySpaced(places, kMostRows)) {
    rows.push_back(model.design().rowOf(*epic, milestone));
    const double overrun = epic->overrun();
    ++checks.observed[overrun > 0 ? lateBin(overrun / (1 + overrun)) : 0];
  }
  for (const Coefficients& draw : model.fit().draws(kReplicates)) {
    checks.prior.push_back(
        simulate(drawFromPrior(model.fit().overrun.layout, random), rows, random));
    checks.posterior.push_back(simulate(draw, rows, random));
  }
  return checks;
}

}  // namespace whenabouts::epics
