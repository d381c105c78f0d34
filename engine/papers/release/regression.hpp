#pragma once

#include <optional>
#include <string>
#include <vector>

#include "papers/release/metrics.hpp"
#include "stats/least_squares.hpp"

namespace whenabouts::release {

struct Coefficient {
  std::string name;
  double estimate = 0;
  double standardError = 0;
  std::optional<double> pValue;
};

struct DroppedPredictor {
  std::string name;
  std::string reason;
};

/// The rate on some of the other metrics. A perfect fit has no p-values or scores.
struct Regression {
  std::vector<Coefficient> coefficients;  ///< The intercept first.
  std::vector<Column> columns;            ///< One for each coefficient.
  std::vector<DroppedPredictor> dropped;
  LinearFit fit;
  double residualSd = 0;  ///< On `freedom` degrees of freedom.
  double freedom = 0;
  std::vector<std::vector<double>> covariance;
  std::optional<double> adjustedR2;
  std::optional<double> aic;
  std::optional<double> bic;
  double sprintsPerCoefficient = 0;
};

inline constexpr std::size_t kFewestSprintsToFit = 3;

/// Every metric that can be a predictor. The first three are the default.
const std::vector<std::string>& predictorNames();

/// Screens the predictors that the options name, and fits on those that pass.
Regression regress(const Metrics& metrics, const Options& options);

struct ComparedSet {
  std::string name;
  Regression regression;
};

/// The paper's five sets of predictors, less any that loses one.
std::vector<ComparedSet> comparePredictors(const Metrics& metrics);

/// Where a future sprint's rate comes from. With neither part set, it is one of the past rates.
struct RateModel {
  /// Under three sprints, a normal draw.
  struct Fallback {
    double rate = 0;
    double sigma = 0;
  };

  std::optional<Fallback> fallback;
  std::optional<Regression> regression;
  double sigma = 0;  ///< The regression's, in the mode asked for.
};

RateModel fitRates(const Metrics& metrics, const Options& options);

/// Whether a spread is nothing but rounding error.
bool isNegligible(double spread, const Metrics& metrics);

}  // namespace whenabouts::release
