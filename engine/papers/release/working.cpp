#include "papers/release/working.hpp"

#include <algorithm>
#include <limits>

#include "stats/summary.hpp"

namespace whenabouts::release {
namespace {

MetricSummary summarise(const std::vector<double>& values) {
  return {.min = std::ranges::min(values),
          .median = median(values),
          .mean = mean(values),
          .max = std::ranges::max(values),
          .sd = standardDeviation(values)};
}

std::optional<Shape> shapeOf(const std::optional<Distribution>& duration) {
  if (!duration || duration->at(90) == kNever || duration->at(50) == 0) {
    return std::nullopt;
  }
  const double width = duration->at(90) - duration->at(10);
  return Shape{.skew = duration->at(90) / duration->at(50),
               .p75MinusP25 = duration->at(75) - duration->at(25),
               .p90MinusP10 = width,
               .spread = width / duration->at(50)};
}

void reportFit(FitReport& report, const Regression& regression) {
  auto& estimates = report.coefficients.emplace();
  auto& errors = report.standardErrors.emplace();
  auto& pValues = report.pValues.emplace();
  for (const Coefficient& coefficient : regression.coefficients) {
    estimates.emplace_back(coefficient.name, coefficient.estimate);
    errors.emplace_back(coefficient.name, coefficient.standardError);
    pValues.emplace_back(coefficient.name, coefficient.pValue);
  }
  constexpr double kNoScore = std::numeric_limits<double>::quiet_NaN();
  report.adjustedR2.emplace(regression.adjustedR2.value_or(kNoScore));
  report.aic.emplace(regression.aic.value_or(kNoScore));
  report.bic.emplace(regression.bic.value_or(kNoScore));
  report.sprintsPerCoefficient.emplace(regression.sprintsPerCoefficient);
}

ModelReport reportModel(const RateModel& model) {
  ModelReport report;
  report.lowData = model.fallback.has_value();
  if (model.fallback) {
    report.coefficients.emplace().emplace_back("intercept", model.fallback->rate);
    report.sigma.emplace(model.fallback->sigma);
  } else if (model.regression) {
    reportFit(report, *model.regression);
    report.sigma.emplace(model.sigma);
    report.covariance.emplace(model.regression->covariance);
    report.dropped.emplace();
    for (const DroppedPredictor& dropped : model.regression->dropped) {
      report.dropped->emplace_back(dropped.name, dropped.reason);
    }
  }
  return report;
}

Totals totalsOf(const outlook::History& history, const Metrics& metrics) {
  Totals totals{.velocity = sum(history.amounts(false)),
                .net = sum(metrics.find("net")->values),
                .days = sum(history.days)};
  for (const Sprint& sprint : history.sprints) {
    totals.scopeAdded += sprint.scopeAdded.value_or(0);
  }
  return totals;
}

}  // namespace

Working showWorking(const Inputs& inputs, const Metrics& metrics, const RateModel& model,
                    const std::optional<Distribution>& duration) {
  Working working{.totals = totalsOf(inputs.history, metrics),
                  .flagDetails = raiseFlags(metrics, inputs.options.window, inputs.unit),
                  .shape = shapeOf(duration),
                  .model = reportModel(model)};
  for (const Metric& metric : metrics.all) {
    working.metrics.emplace_back(metric.name, metric.values);
    working.summaries.emplace_back(metric.name, summarise(metric.known()));
  }
  if (model.regression) {
    working.comparison.emplace();
    for (const ComparedSet& set : comparePredictors(metrics)) {
      reportFit(working.comparison->emplace_back(set.name, FitReport{}).second, set.regression);
    }
  }
  return working;
}

}  // namespace whenabouts::release
