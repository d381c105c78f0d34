#include "papers/defects/selection.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "defects/best.hpp"
#include "stats/correlation.hpp"
#include "stats/point_errors.hpp"
#include "stats/summary.hpp"

namespace whenabouts::defects {
namespace {

using Subset = std::vector<std::size_t>;

/// Signed so that the loadings sum to 0 or more.
Column scoresOf(const PrincipalComponent& component, std::span<const Column> variables) {
  const double sign = sum(component.loadings) < 0 ? -1 : 1;
  Column scores(variables.front().size());
  for (std::size_t i = 0; i < variables.size(); ++i) {
    const Column standard = standardised(variables[i]);
    for (std::size_t week = 0; week < scores.size(); ++week) {
      scores[week] += sign * component.loadings[i] * standard[week];
    }
  }
  return scores;
}

/// By size, and then in the order of their members.
std::vector<Subset> subsetsOf(std::size_t count, std::size_t mostMembers) {
  std::vector<Subset> subsets(1);
  for (std::size_t i = 0; i < subsets.size() && subsets[i].size() < mostMembers; ++i) {
    for (std::size_t next = subsets[i].empty() ? 0 : subsets[i].back() + 1; next < count; ++next) {
      Subset larger = subsets[i];
      larger.push_back(next);
      subsets.push_back(std::move(larger));
    }
  }
  subsets.erase(subsets.begin());
  return subsets;
}

/// Scores subsets from one matrix of correlations, since a replay tries tens of thousands.
class Scorer {
 public:
  Scorer(const Sample& training, Sample own)
      : correlations_(withDefectsLast(training)),
        target_(training.variables.size()),
        weeks_(static_cast<double>(training.defects.size())),
        level_(mean(training.defects)),
        own_(std::move(own)) {
    const double spread = standardDeviation(training.defects);
    for (std::size_t i = 0; i < target_; ++i) {
      const double centre = mean(training.variables[i]);
      const double scale = spread / standardDeviation(training.variables[i]);
      for (double& value : own_.variables[i]) {
        value = (value - centre) * scale;
      }
    }
  }

  /// Empty if the variables are collinear.
  [[nodiscard]] std::optional<Candidate> score(Subset subset) const {
    constexpr double kLeastEigenvalue = 0.001;
    const auto slopes = correlations_.slopes(target_, subset, kLeastEigenvalue);
    if (!slopes) {
      return std::nullopt;
    }
    double r2 = 0;
    Column fitted(own_.defects.size(), level_);
    for (std::size_t i = 0; i < subset.size(); ++i) {
      r2 += (*slopes)[i] * correlations_.at(subset[i], target_);
      for (std::size_t week = 0; week < fitted.size(); ++week) {
        fitted[week] += (*slopes)[i] * own_.variables[subset[i]][week];
      }
    }
    for (double& value : fitted) {
      value = std::max(0.0, value);
    }
    r2 = std::min(r2, 1.0);
    const double freedom = weeks_ - static_cast<double>(subset.size()) - 1;
    return Candidate{.variables = std::move(subset),
                     .r2 = r2,
                     .adjustedR2 = 1 - ((1 - r2) * (weeks_ - 1) / freedom),
                     .mmre = meanRelativeGap(own_.defects, fitted)};
  }

 private:
  static CorrelationMatrix withDefectsLast(Sample sample) {
    sample.variables.push_back(std::move(sample.defects));
    return CorrelationMatrix(sample.variables);
  }

  CorrelationMatrix correlations_;
  std::size_t target_;
  double weeks_;
  double level_;
  Sample own_;  ///< Its variables are scaled so that a standardised slope gives defects.
};

}  // namespace

Sample Sample::keeping(std::span<const std::size_t> kept) const {
  Sample sample{.defects = defects};
  for (const std::size_t index : kept) {
    sample.variables.push_back(variables[index]);
  }
  return sample;
}

Pool poolOf(const Sample& sample) {
  constexpr double kEnoughVariance = 0.9 - 1e-9;
  constexpr std::size_t kMostComponents = 7;
  Subset varying;
  for (std::size_t i = 0; i < sample.variables.size(); ++i) {
    if (!isConstant(sample.variables[i])) {
      varying.push_back(i);
    }
  }
  if (varying.empty() || isConstant(sample.defects)) {
    return {};
  }

  const std::vector<Column> variables = sample.keeping(varying).variables;
  const auto components = CorrelationMatrix(variables).principalComponents();
  Pool pool{.firstComponent = scoresOf(components.front(), variables)};
  while (pool.explained < kEnoughVariance && pool.variables.size() < kMostComponents) {
    const PrincipalComponent& component = components[pool.variables.size()];
    std::vector<double> sizes;
    for (std::size_t i = 0; i < varying.size(); ++i) {
      const bool pooled = std::ranges::contains(pool.variables, varying[i]);
      sizes.push_back(pooled ? -1 : std::abs(component.loadings[i]));
    }
    pool.variables.push_back(varying[firstBest(sizes)]);
    pool.explained += component.share;
  }

  constexpr std::size_t kLatestDefects = 0;
  if (varying.front() == kLatestDefects && !std::ranges::contains(pool.variables, kLatestDefects)) {
    pool.variables.push_back(kLatestDefects);
  }
  std::ranges::sort(pool.variables);
  return pool;
}

Candidate chooseVariables(const Sample& training, const Sample& own) {
  constexpr std::size_t kWeeksPerVariable = 5;
  if (training.variables.empty()) {
    const Column fitted(own.defects.size(), mean(training.defects));
    return {.mmre = meanRelativeGap(own.defects, fitted)};
  }
  const Scorer scorer(training, own);
  const std::size_t most = std::max<std::size_t>(1, training.defects.size() / kWeeksPerVariable);
  std::vector<Candidate> candidates;
  for (Subset& subset : subsetsOf(training.variables.size(), most)) {
    if (std::optional<Candidate> candidate = scorer.score(std::move(subset))) {
      candidates.push_back(std::move(*candidate));
    }
  }
  if (std::ranges::any_of(candidates, &Candidate::accepted)) {
    std::erase_if(candidates, [](const Candidate& candidate) { return !candidate.accepted(); });
  }
  std::vector<double> scores;
  scores.reserve(candidates.size());
  for (const Candidate& candidate : candidates) {
    scores.push_back(candidate.adjustedR2);
  }
  return candidates[firstBest(scores)];
}

}  // namespace whenabouts::defects
