#include "flow/pace.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "stats/draws.hpp"
#include "stats/probability.hpp"
#include "stats/summary.hpp"

namespace whenabouts {
namespace {

constexpr std::size_t kPeriodsKept = 52;
constexpr int kLongestRhythm = 4;

/// What differs between a history in weeks and one in sprints.
struct PeriodKind {
  double weeks = 1;
  double discountPower = 1;  ///< How many steps of the discounts one period is.
  double riseWeight = 0;
  double levelVariance = 0;
  double shortHistory = 0;  ///< The variance that a short history adds to the level.
};

double squared(double value) { return value * value; }

/// From the first period with any work, and no further back than still matters.
std::span<const double> relevantPart(std::span<const double> amounts) {
  const auto first = std::ranges::find_if(amounts, [](double amount) { return amount > 0; });
  return lastOf({first, amounts.end()}, kPeriodsKept);
}

/// A history seen through a window of some periods.
struct Smoothed {
  int span = 1;
  std::vector<double> means;
  double roughness = 0;  ///< The mean squared relative change from one window to the next.
};

Smoothed smooth(std::span<const double> history, int span, const PaceParameters& parameters) {
  Smoothed smoothed{.span = span};
  for (std::size_t first = 0; first + span <= history.size(); ++first) {
    smoothed.means.push_back(mean(history.subspan(first, span)));
  }
  double squares = parameters.priorRoughness;
  double weight = 1;
  double recency = 1;
  for (auto i = std::ssize(smoothed.means) - 1; i >= span; --i) {
    const double now = smoothed.means[i];
    const double before = smoothed.means[i - span];
    if (now + before > 0) {
      squares += recency * 2 * squared((now - before) / (now + before));
      weight += recency;
    }
    recency *= parameters.roughnessDiscount;
  }
  smoothed.roughness = squares / weight;
  return smoothed;
}

/// A team that closes its work every few weeks looks bursty week by week, and is not.
std::optional<Smoothed> findRhythm(std::span<const double> weeks,
                                   const PaceParameters& parameters) {
  const double weekly = smooth(weeks, 1, parameters).roughness;
  for (int span = 2; span <= kLongestRhythm && 2 * span <= std::ssize(weeks); ++span) {
    Smoothed smoothed = smooth(weeks, span, parameters);
    if (span * smoothed.roughness < parameters.rhythmGain * weekly) {
      return smoothed;
    }
  }
  return std::nullopt;
}

/// 1 for an even flow, and less the more of it came in bursts.
double evennessOf(std::span<const double> amounts, const PaceParameters& parameters) {
  std::vector<double> roots;
  for (const double amount : amounts) {
    roots.push_back(std::sqrt(amount));
  }
  return squared(fadedMean(roots, parameters.evennessDiscount)) /
         fadedMean(amounts, parameters.evennessDiscount);
}

Pace fit(std::span<const double> amounts, double roughness, const PeriodKind& kind,
         const PaceParameters& parameters) {
  const double recent = fadedMean(amounts, std::pow(parameters.recentDiscount, kind.discountPower));
  const double longRun =
      fadedMean(amounts, std::pow(parameters.longRunDiscount, kind.discountPower));
  if (recent == 0) {
    return {};
  }
  const double shift = std::log(recent / longRun);
  return {.typical =
              longRun * std::exp((shift > 0 ? kind.riseWeight : parameters.recentWeight) * shift),
          .longRun = longRun,
          .sigma = std::sqrt(kind.levelVariance * roughness +
                             parameters.levelVariancePerShift * squared(shift) + kind.shortHistory),
          .noise = std::sqrt(parameters.noiseVariance * roughness),
          .drift = std::sqrt(parameters.driftVariance * kind.weeks * roughness)};
}

}  // namespace

Pace paceOfWeeks(std::span<const double> amounts, const PaceParameters& parameters) {
  const auto weeks = relevantPart(amounts);
  if (sum(weeks) == 0) {
    return {};
  }
  const std::optional<Smoothed> rhythm = findRhythm(weeks, parameters);
  const Smoothed smoothed = rhythm ? *rhythm : smooth(weeks, weeks.size() > 1 ? 2 : 1, parameters);
  const PeriodKind week{.riseWeight = parameters.riseWeight,
                        .levelVariance = parameters.levelVarianceOfWeeks,
                        .shortHistory = std::min(0.75, 3 / squared(weeks.size()))};
  Pace pace = fit(rhythm ? rhythm->means : weeks, smoothed.roughness, week, parameters);
  pace.rhythm = rhythm.transform([](const Smoothed& found) { return found.span; });

  // A history starts with a delivery, so a short one flatters the pace.
  const double firstDeliveryBias = std::min(0.2, 0.75 * week.shortHistory);
  pace.lasting = std::pow(evennessOf(smoothed.means, parameters), parameters.burstPower);
  pace.typical *= pace.lasting * std::exp(-squared(pace.noise) / 2 - firstDeliveryBias);
  return pace;
}

Pace paceOfSprints(std::span<const double> amounts, double sprintWeeks) {
  const PaceParameters& parameters = kParameters.pace;
  const auto sprints = relevantPart(amounts);
  const double weeks = std::clamp(sprintWeeks, 0.5, 6.0);
  const PeriodKind sprint{.weeks = weeks,
                          .discountPower = weeks / 2,
                          .riseWeight = parameters.recentWeight,
                          .levelVariance = parameters.levelVarianceOfSprints,
                          .shortHistory = ratioOrZero(1, squared(sprints.size()))};
  Pace pace = fit(sprints, smooth(sprints, 1, parameters).roughness, sprint, parameters);
  pace.downside = parameters.sprintDownside;
  return pace;
}

Pace guessedPace(double low, double high) {
  constexpr double kLeastSigma = 0.1;
  constexpr double kUsualNoise = 0.3;
  // On a log scale 0 is out of reach, so it is read as "very slow".
  const double slowest = std::max(low, high / 20);
  const double sigma = std::log(high / slowest) / (2 * studentQuantile(0.95, Quantile::kFreedom));
  return {.typical = std::sqrt(slowest * high) * std::exp(-squared(kUsualNoise) / 2),
          .longRun = std::sqrt(slowest * high),
          .sigma = std::max(sigma, kLeastSigma),
          .noise = kUsualNoise};
}

double weightOfData(double weeks) {
  constexpr double kWeeksToHalveGuess = 4;
  return 1 - std::exp2(-weeks / kWeeksToHalveGuess);
}

Pace blendPaces(const Pace& guess, const Pace& learned, double weeks) {
  if (learned.typical == 0) {
    return guess;
  }
  const double weight = weightOfData(weeks);
  const auto mix = [&](double Pace::* part) {
    return std::lerp(guess.*part, learned.*part, weight);
  };
  // Two sources that disagree leave more doubt than either claims.
  const double gap = std::log(learned.typical / guess.typical);
  const double variance = squared((1 - weight) * guess.sigma) + squared(weight * learned.sigma) +
                          weight * (1 - weight) * (guess.sigma * learned.sigma + squared(gap));
  Pace pace = learned;
  pace.typical = guess.typical * std::exp(weight * gap);
  pace.longRun = mix(&Pace::longRun);
  pace.sigma = std::sqrt(variance);
  pace.noise = mix(&Pace::noise);
  pace.drift = mix(&Pace::drift);
  return pace;
}

double meanPace(const Pace& pace) { return pace.typical * std::exp(squared(pace.noise) / 2); }

}  // namespace whenabouts
