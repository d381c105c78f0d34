#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "delivery/readings.hpp"
#include "fitting/fit.hpp"
#include "stats/optimiser.hpp"

namespace whenabouts::fitting {
namespace {

using namespace delivery;

constexpr int kRuns = 256;
/// Of each effect's normal prior around 0. The intercepts are hardly held by it.
constexpr double kPriorSd = 1;
/// No outcome is taken to be impossible because none of the runs had it.
constexpr double kStrayRuns = 0.02;

/// The chance that a scope is still open at some time, apart from its closing.
struct Survival {
  double weeksOfWork = 0;
  double unfinished = 0;
};

/// A scope on one past day. It was open at `before`, and had ended by `after`.
struct Observed {
  std::string id;
  ClosingFacts facts;
  Survival before;
  Survival after;
  double weight = 1;
};

void observe(std::vector<Observed>& observed, const PastDay& past) {
  const Agenda agenda(*past.model, {});
  const std::vector<ScopeOutcome> outcomes = past.outcomes(agenda);
  if (outcomes.empty()) {
    return;
  }
  const Futures futures = past.simulate(kRuns, false);
  for (const auto [index, days, leftOver] : outcomes) {
    const OpenScope& scope = agenda.scopes()[index];
    const auto survivalAt = [&](double ahead) {
      const Day day = past.day() + std::clamp(static_cast<int>(ahead), 0, kYearDays - 1);
      const double weeks = futures.ahead().workingDaysUntil(day) / 5.0;
      return Survival{.weeksOfWork = futures.capacities[scope.team].weeksOfWorkBy(weeks),
                      .unfinished = 1 - ((1 - kStrayRuns) *
                                         chanceBy(futures, futures.scopes[index].finish, day))};
    };
    // The runs give no density, so the end is taken to be known to within a sixth or so.
    const bool ended = days < kYearDays;
    observed.push_back({.id = scope.id,
                        .facts = past.model->closings().factsOf(scope.scope),
                        .before = survivalAt(ended ? (0.85 * days) - 3 : days),
                        .after = ended ? survivalAt((1.15 * days) + 3) : Survival()});
  }
}

/// One scope on many days is far from as many scopes, and one tracker's scopes are alike.
void weigh(std::vector<Observed>& ofTracker) {
  ByKind<std::set<std::string>> scopes;
  ByKind<double> counts;
  for (const Observed& one : ofTracker) {
    scopes[one.facts.kind].insert(one.id);
    ++counts[one.facts.kind];
  }
  for (Observed& one : ofTracker) {
    one.weight = 5 * std::sqrt(scopes[one.facts.kind].size()) / counts[one.facts.kind];
  }
}

double logLikelihood(const std::vector<Observed>& observed, const ClosingParameters& parameters) {
  double total = 0;
  for (const Observed& one : observed) {
    const ClosingHazard hazard(one.facts, parameters);
    const auto stillOpen = [&](Survival at) {
      return at.unfinished * std::exp(-hazard.cumulative(at.weeksOfWork));
    };
    total += one.weight * std::log(std::max(1e-12, stillOpen(one.before) - stillOpen(one.after)));
  }
  return total;
}

/// By central differences.
Curvature curvatureOf(const std::function<double(const Vector&)>& density, Vector point) {
  constexpr double kStep = 1e-3;
  const auto shifted = [&](std::size_t first, double by, std::size_t second, double andBy) {
    Vector near = point;
    near[first] += by * kStep;
    near[second] += andBy * kStep;
    return density(near);
  };
  Curvature curvature{.value = density(point), .hessian = Matrix(point.size(), point.size())};
  for (std::size_t i = 0; i < point.size(); ++i) {
    curvature.gradient.push_back((shifted(i, 0.01, i, 0) - shifted(i, -0.01, i, 0)) /
                                 (0.02 * kStep));
    for (std::size_t j = 0; j <= i; ++j) {
      curvature.hessian[i][j] = curvature.hessian[j][i] =
          (shifted(i, 1, j, 1) - shifted(i, 1, j, -1) - shifted(i, -1, j, 1) +
           shifted(i, -1, j, -1)) /
          (4 * kStep * kStep);
    }
  }
  return curvature;
}

}  // namespace

Parameters fitClosingHazard(const Histories& histories, Parameters parameters,
                            const ParameterFile& file) {
  Histories real = histories;
  std::erase_if(real, [](const History* history) { return history->isOrderly(); });
  std::vector<std::vector<Observed>> byHistory(real.size());
  forEachPastDay(real, &History::replayDays, parameters,
                 [&](std::size_t place, const PastDay& past) { observe(byHistory[place], past); });
  std::ranges::for_each(byHistory, weigh);

  for (const ScopeKind kind : kScopeKinds) {
    auto observed = std::ranges::to<std::vector>(std::views::join(byHistory));
    std::erase_if(observed, [&](const Observed& one) { return one.facts.kind != kind; });
    std::vector<double*> members;
    for (const std::string& name : file.namesSetBy("likelihood")) {
      if (name.starts_with(kind == ScopeKind::epic ? "closing.epic." : "closing.version.")) {
        members.push_back(&memberNamed(parameters, name));
      }
    }
    if (observed.empty()) {
      continue;
    }
    const auto setTo = [&](const Vector& point) {
      for (std::size_t i = 0; i < members.size(); ++i) {
        *members[i] = point[i];
      }
    };
    const auto density = [&](const Vector& point) {
      setTo(point);
      return logLikelihood(observed, parameters.closing) -
             (dot(point, point) / (2 * kPriorSd * kPriorSd));
    };
    const auto peak =
        findPeak([&](auto point) { return curvatureOf(density, {point.begin(), point.end()}); },
                 Vector(members.size()), [](auto /*point*/) { return false; });
    if (!peak) {
      throw Error("no-fit", "The closing hazard has no best fit on these trackers.");
    }
    setTo(peak->point);
  }
  return parameters;
}

}  // namespace whenabouts::fitting
