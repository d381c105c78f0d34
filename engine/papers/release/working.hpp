#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "core/omittable.hpp"
#include "papers/release/regression.hpp"
#include "release/result.hpp"

/// What an analyst would ask to see. bindings/types/release.ts says what each part means.
namespace whenabouts::release {

/// A map that keeps the order in which it was filled.
template <typename Value>
struct ByName : std::vector<std::pair<std::string, Value>> {
  using mapped_type = Value;  // NOLINT(readability-identifier-naming): the standard's name.
};

struct Totals {
  double velocity = 0;
  double scopeAdded = 0;
  double net = 0;
  double days = 0;
};

struct MetricSummary {
  double min = 0;
  double median = 0;
  double mean = 0;
  double max = 0;
  double sd = 0;
};

struct Shape {
  double skew = 0;
  double p75MinusP25 = 0;
  double p90MinusP10 = 0;
  double spread = 0;
};

/// A score that a perfect fit does not have is NaN.
struct FitReport {
  Omittable<ByName<double>> coefficients;
  Omittable<ByName<double>> standardErrors;
  Omittable<ByName<std::optional<double>>> pValues;
  Omittable<double> adjustedR2;
  Omittable<double> aic;
  Omittable<double> bic;
  Omittable<double> sprintsPerCoefficient;
};

struct ModelReport : FitReport {
  bool lowData = false;
  Omittable<double> sigma;
  Omittable<std::vector<std::vector<double>>> covariance;
  Omittable<ByName<std::string>> dropped;
};

struct Working {
  Totals totals;
  ByName<std::vector<double>> metrics;
  ByName<MetricSummary> summaries;
  std::vector<Flag> flagDetails;
  std::optional<Shape> shape;
  ModelReport model;
  std::optional<ByName<FitReport>> comparison;
};

Working showWorking(const Inputs& inputs, const Metrics& metrics, const RateModel& model,
                    const std::optional<Distribution>& duration);

}  // namespace whenabouts::release
