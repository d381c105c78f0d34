#include "stats/cox.hpp"

#include <algorithm>
#include <cmath>

namespace whenabouts {
namespace {

constexpr int kMostNewtonSteps = 20;
constexpr double kLongestMove = 1.5;
constexpr double kSettledMove = 0.05;

/// Of the log posterior, in the effects that are not held.
class Slopes {
 public:
  Slopes(std::span<const Prior> priors, std::span<const double> effects)
      : priors_(priors),
        effects_(effects),
        gradient_(priors.size()),
        curvature_(priors.size(), priors.size()) {
    for (std::size_t i = 0; i < priors.size(); ++i) {
      curvature_[i][i] = isFree(i) ? 1 / (priors[i].sd * priors[i].sd) : 1;
      gradient_[i] = curvature_[i][i] * (priors[i].mean - effects[i]);
    }
  }

  void add(const RiskSets& stratum, const RiskSets::Set& set);

  [[nodiscard]] const Vector& gradient() const { return gradient_; }
  /// L, where L L' is the covariance.
  [[nodiscard]] std::optional<Matrix> covarianceRoot() {
    for (std::size_t i = 0; i < curvature_.rows(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        curvature_[j][i] = curvature_[i][j];
      }
    }
    return inverseRoot(curvature_);
  }

 private:
  [[nodiscard]] bool isFree(std::size_t index) const { return priors_[index].sd > 0; }

  std::span<const Prior> priors_;
  std::span<const double> effects_;
  Vector gradient_;
  Matrix curvature_;  ///< Only its lower triangle is added to.
  Vector risks_;
};

void Slopes::add(const RiskSets& stratum, const RiskSets::Set& set) {
  const auto subjects = stratum.subjectsOf(set);
  double events = 0;
  for (const RiskSets::Subject& subject : subjects) {
    events += set.weight * subject.events;
  }
  if (events == 0) {
    return;
  }
  risks_.clear();
  double total = 0;
  for (const RiskSets::Subject& subject : subjects) {
    total += risks_.emplace_back(stratum.riskOf(subject, effects_));
  }

  Vector expected(gradient_.size());
  for (std::size_t n = 0; n < subjects.size(); ++n) {
    const double due = events * risks_[n] / total;
    const auto covariates = stratum.covariatesOf(subjects[n]);
    for (std::size_t i = 0; i < covariates.size(); ++i) {
      const auto [index, value] = covariates[i];
      if (!isFree(index)) {
        continue;
      }
      expected[index] += due * value;
      gradient_[index] += ((set.weight * subjects[n].events) - due) * value;
      const std::span<double> row = curvature_[index];
      for (const RiskSets::Covariate& other : covariates.first(i + 1)) {
        row[other.index] += isFree(other.index) ? due * value * other.value : 0;
      }
    }
  }
  for (std::size_t i = 0; i < expected.size(); ++i) {
    for (std::size_t j = 0; j <= i && expected[i] != 0; ++j) {
      curvature_[i][j] -= expected[i] * expected[j] / events;
    }
  }
}

}  // namespace

void RiskSets::startSet(double weight) {
  sets_.push_back(
      {.firstSubject = subjects_.size(), .endSubject = subjects_.size(), .weight = weight});
}

void RiskSets::addSubject(double exposure, double events) {
  const auto end = static_cast<std::uint32_t>(covariates_.size());
  subjects_.push_back({.firstCovariate = end,
                       .endCovariate = end,
                       .exposure = static_cast<float>(exposure),
                       .events = static_cast<float>(events)});
  ++sets_.back().endSubject;
}

void RiskSets::addCovariate(std::size_t index, double value) {
  if (value != 0) {
    covariates_.push_back(
        {.index = static_cast<std::uint32_t>(index), .value = static_cast<float>(value)});
    ++subjects_.back().endCovariate;
  }
}

double RiskSets::riskOf(const Subject& subject, std::span<const double> effects) const {
  double logHazard = 0;
  for (const Covariate& covariate : covariatesOf(subject)) {
    logHazard += effects[covariate.index] * covariate.value;
  }
  return subject.exposure * std::exp(logHazard);
}

std::vector<Prior> fitCox(std::span<const RiskSets> strata, std::span<const Prior> priors) {
  std::vector<Prior> posterior(priors.begin(), priors.end());
  Vector effects = meansOf(priors);
  double longestMove = kLongestMove;
  Vector lastMove(effects.size());
  for (int step = 0; step < kMostNewtonSteps; ++step) {
    Slopes slopes(priors, effects);
    for (const RiskSets& stratum : strata) {
      for (const RiskSets::Set& set : stratum.sets()) {
        slopes.add(stratum, set);
      }
    }
    const std::optional<Matrix> root = slopes.covarianceRoot();
    if (!root) {
      break;
    }
    const Vector move = root->times(root->transposedTimes(slopes.gradient()));
    // A move that turns back has overshot.
    longestMove *= dot(move, lastMove) < 0 ? 0.5 : 1;
    const auto size = [](double value) { return std::abs(value); };
    const double longest = size(std::ranges::max(move, {}, size));
    effects = stepFrom(effects, move, longest > longestMove ? longestMove / longest : 1);
    for (std::size_t i = 0; i < effects.size(); ++i) {
      posterior[i] = {.mean = effects[i],
                      .sd = priors[i].sd > 0 ? std::sqrt(dot((*root)[i], (*root)[i])) : 0};
    }
    lastMove = move;
    if (longest < kSettledMove) {
      break;
    }
  }
  return posterior;
}

Vector meansOf(std::span<const Prior> effects) {
  Vector means(effects.size());
  std::ranges::transform(effects, means.begin(), &Prior::mean);
  return means;
}

}  // namespace whenabouts
