#include "papers/effort/cross_validation.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <utility>

#include "papers/effort/training.hpp"
#include "stats/rank_tests.hpp"
#include "stats/summary.hpp"

namespace whenabouts::effort {
namespace {

constexpr std::size_t kFolds = 5;

struct Fold {
  std::vector<Example> held;
  Training training;  ///< From the other folds.
};

std::vector<Fold> foldsOf(std::vector<const Project*> projects) {
  std::ranges::sort(projects, {}, &Project::name);
  std::vector<Fold> folds(kFolds);
  std::size_t dealt = 0;
  for (const Project* project : projects) {
    if (const std::vector<Example> examples = examplesOf(project->values); !examples.empty()) {
      folds[dealt++ % kFolds].held.append_range(examples);
    }
  }
  if (dealt < kFolds) {
    return {};
  }
  for (Fold& fold : folds) {
    std::vector<Example> rest;
    for (const Fold& other : folds) {
      if (&other != &fold) {
        rest.append_range(other.held);
      }
    }
    fold.training = train(rest);
  }
  return folds;
}

PointErrors errorsOf(const Method& method, const std::vector<Fold>& folds) {
  std::vector<double> actuals;
  std::vector<double> points;
  for (const Fold& fold : folds) {
    for (const auto& [window, actual] : fold.held) {
      actuals.push_back(actual);
      points.push_back(method.next(window, fold.training));
    }
  }
  return comparePoints(actuals, points);
}

std::optional<double> improvement(std::optional<double> gv, std::optional<double> rival) {
  if (!gv || !rival || *rival == 0) {
    return std::nullopt;
  }
  return 1 - std::abs(*gv / *rival);
}

void compareWithGv(FoldedScore& score, const PointErrors& gv, const PointErrors& rival) {
  constexpr std::size_t kLeastForNormalForm = 10;
  const RankTest test = signedRankTest(gv.relative, rival.relative);
  score.improvement = Improvement{.mmre = improvement(gv.mmre, rival.mmre),
                                  .mdmre = improvement(gv.mdmre, rival.mdmre),
                                  .bias = improvement(gv.bias, rival.bias)};
  score.p.emplace(test.count >= kLeastForNormalForm ? std::optional(test.lowerP()) : std::nullopt);
}

}  // namespace

Residuals residualsOf(const PointErrors& errors) {
  Residuals residuals;
  for (const int level : {5, 10, 25, 50, 75, 90, 95}) {
    residuals[level] = quantile(errors.absolute, level / 100.0);
  }
  return residuals;
}

std::vector<FoldedScore> crossValidate(std::vector<const Project*> projects) {
  const std::vector<Fold> folds = foldsOf(std::move(projects));
  if (folds.empty()) {
    return {};
  }
  std::vector<FoldedScore> scores;
  const Method& gv = methodNamed("gv");
  const PointErrors gvErrors = errorsOf(gv, folds);
  for (const Method& method : windowMethods()) {
    const PointErrors errors = &method == &gv ? gvErrors : errorsOf(method, folds);
    scores.push_back({methodErrors(method.name, errors), residualsOf(errors)});
    if (&method != &gv) {
      compareWithGv(scores.back(), gvErrors, errors);
    }
  }
  return scores;
}

}  // namespace whenabouts::effort
