#include "papers/release/regression.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

#include "stats/probability.hpp"
#include "stats/summary.hpp"

namespace whenabouts::release {
namespace {

constexpr double kScreeningTolerance = 1e-8;
constexpr std::size_t kDefaultPredictors = 3;
constexpr std::size_t kAdvisedSprintsPerCoefficient = 3;

double dot(std::span<const double> first, std::span<const double> second) {
  return std::inner_product(first.begin(), first.end(), second.begin(), 0.0);
}

/// Blanks take the mean of the rest. Empty if more than half are blank.
std::optional<Column> filledColumn(const Metric* metric) {
  if (metric == nullptr || 2 * metric->known().size() < metric->values.size()) {
    return std::nullopt;
  }
  Column column = metric->values;
  std::ranges::replace_if(
      column, [](double value) { return std::isnan(value); }, mean(metric->known()));
  return column;
}

/// Empty if the column may join the others.
std::string reasonToDrop(const std::optional<Column>& column, std::span<const Column> others,
                         std::size_t mostColumns) {
  if (!column) {
    return "missing";
  }
  const double tiny = kScreeningTolerance * std::sqrt(dot(*column, *column));
  if (std::sqrt(variance(*column) * (column->size() - 1)) <= tiny) {
    return "constant";
  }
  if (others.size() >= mostColumns) {
    return "too-few-sprints";
  }
  return std::sqrt(fitLeastSquares(others, *column).residualSquares) <= tiny ? "collinear" : "";
}

void estimate(Regression& regression, const Metrics& metrics) {
  const std::vector<double>& rate = metrics.rate();
  const double count = rate.size();
  const double width = regression.columns.size();
  regression.fit = fitLeastSquares(regression.columns, rate);
  regression.freedom = count - width;
  regression.sprintsPerCoefficient = count / width;

  const double squares = regression.fit.residualSquares;
  const bool isPerfect = isNegligible(std::sqrt(squares / regression.freedom), metrics);
  const double residualVariance = isPerfect ? 0 : squares / regression.freedom;
  regression.residualSd = std::sqrt(residualVariance);

  const auto& root = regression.fit.inverseRoot;
  for (std::size_t i = 0; i < root.size(); ++i) {
    std::vector<double>& row = regression.covariance.emplace_back();
    for (const auto& other : root) {
      row.push_back(residualVariance * dot(root[i], other));
    }
    Coefficient& coefficient = regression.coefficients[i];
    coefficient.estimate = regression.fit.coefficients[i];
    coefficient.standardError = std::sqrt(row[i]);
    if (!isPerfect) {
      const double size = std::abs(coefficient.estimate) / coefficient.standardError;
      coefficient.pValue = 2 * studentCdf(-size, regression.freedom);
    }
  }
  if (!isPerfect) {
    const double deviance = count * (std::log(2 * std::numbers::pi * squares / count) + 1);
    regression.adjustedR2 = 1 - residualVariance / variance(rate);
    regression.aic = deviance + 2 * width;
    regression.bic = deviance + width * std::log(count);
  }
}

Regression screenAndFit(const Metrics& metrics, std::span<const std::string> predictors,
                        std::size_t mostColumns) {
  Regression regression{.coefficients = {{.name = "intercept"}},
                        .columns = {Column(metrics.rate().size(), 1)}};
  for (const std::string& name : predictors) {
    const std::optional<Column> column = filledColumn(metrics.find(name));
    const std::string reason = reasonToDrop(column, regression.columns, mostColumns);
    if (reason.empty()) {
      regression.coefficients.push_back({.name = name});
      regression.columns.push_back(*column);
    } else {
      regression.dropped.push_back({.name = name, .reason = reason});
    }
  }
  estimate(regression, metrics);
  return regression;
}

}  // namespace

const std::vector<std::string>& predictorNames() {
  static const std::vector<std::string> names{"prevRate", "unplannedShare", "bugShare",
                                              "workload", "burnout",        "rollingCv"};
  return names;
}

bool isNegligible(double spread, const Metrics& metrics) {
  return spread <= 1e-9 * mean(metrics.rate());
}

Regression regress(const Metrics& metrics, const Options& options) {
  const std::size_t count = metrics.rate().size();
  if (options.predictors) {
    return screenAndFit(metrics, *options.predictors, count - 2);
  }
  const bool isCapped = options.mode == Mode::calibrated;
  return screenAndFit(metrics, std::span(predictorNames()).first(kDefaultPredictors),
                      isCapped ? count / kAdvisedSprintsPerCoefficient : count - 2);
}

std::vector<ComparedSet> comparePredictors(const Metrics& metrics) {
  const std::vector<std::pair<std::string, std::vector<std::string>>> sets{
      {"baseline", {"prevRate", "unplannedShare", "bugShare"}},
      {"minimal", {"prevRate", "unplannedShare"}},
      {"workload", {"prevRate", "unplannedShare", "bugShare", "workload"}},
      {"burnout", {"prevRate", "unplannedShare", "bugShare", "burnout"}},
      {"all", predictorNames()},
  };
  std::vector<ComparedSet> compared;
  for (const auto& [name, predictors] : sets) {
    Regression regression = screenAndFit(metrics, predictors, metrics.rate().size() - 2);
    if (regression.dropped.empty()) {
      compared.push_back({.name = name, .regression = std::move(regression)});
    }
  }
  return compared;
}

RateModel fitRates(const Metrics& metrics, const Options& options) {
  const std::vector<double>& rate = metrics.rate();
  if (rate.size() < kFewestSprintsToFit) {
    const double centre = rate.back() > 0 ? rate.back() : mean(rate);
    return {.fallback = RateModel::Fallback{.rate = centre, .sigma = std::max(centre, 1.0) / 2}};
  }
  if (options.method == Method::bootstrap) {
    return {};
  }
  RateModel model{.regression = regress(metrics, options)};
  model.sigma = model.regression->residualSd;
  if (options.mode == Mode::published) {
    model.sigma *= std::sqrt(model.regression->freedom / (rate.size() - 1));
  }
  return model;
}

}  // namespace whenabouts::release
