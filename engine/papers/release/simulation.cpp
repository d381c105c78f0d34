#include "papers/release/simulation.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/random.hpp"
#include "flow/pace_run.hpp"

namespace whenabouts::release {
namespace {

using outlook::Outcomes;

constexpr double kLeastRate = 1e-6;
constexpr double kTolerance = 1e-9;
constexpr int kRunsPerReport = 1 << 16;

struct FallbackRates {
  RateModel::Fallback fallback;

  void startRun(Random& /*random*/) {}
  double draw(Random& random, double /*previous*/) const {
    return fallback.rate + fallback.sigma * random.normal();
  }
};

struct ResampledRates {
  std::span<const double> past;

  void startRun(Random& /*random*/) {}
  double draw(Random& random, double /*previous*/) const { return past[random.index(past.size())]; }
};

/// Both layers of doubt: about the coefficients once a run, and about each sprint.
/// Rows are padded to a fixed `Width`, so that their products unroll.
template <std::size_t Width>
class RegressedRates {
 public:
  RegressedRates(const RateModel& model, Mode mode)
      : regression_(&*model.regression),
        isCalibrated_(mode == Mode::calibrated),
        fittedSigma_(model.sigma),
        rows_(regression_->columns.front().size()) {
    for (std::size_t column = 0; column < regression_->columns.size(); ++column) {
      std::ranges::copy(regression_->fit.inverseRoot[column], root_[column].begin());
      fitted_[column] = regression_->fit.coefficients[column];
      if (isCalibrated_ && regression_->coefficients[column].name == "prevRate") {
        previousColumn_[column] = 1;
        continue;
      }
      for (std::size_t row = 0; row < rows_.size(); ++row) {
        rows_[row][column] = regression_->columns[column][row];
      }
    }
  }

  void startRun(Random& random) {
    const double freedom = regression_->freedom;
    const double stretch = isCalibrated_ ? std::sqrt(freedom / random.chiSquared(freedom)) : 1;
    Row noise{};
    for (std::size_t i = 0; i < regression_->columns.size(); ++i) {
      noise[i] = stretch * regression_->residualSd * random.normal();
    }
    for (std::size_t i = 0; i < Width; ++i) {
      coefficients_[i] = fitted_[i] + dot(root_[i], noise);
    }
    carried_ = dot(previousColumn_, coefficients_);
    sigma_ = stretch * fittedSigma_;
  }

  double draw(Random& random, double previous) const {
    const double expected = dot(rows_[random.index(rows_.size())], coefficients_);
    return expected + sigma_ * random.normal() + carried_ * previous;
  }

 private:
  using Row = std::array<double, Width>;

  static double dot(const Row& first, const Row& second) {
    double total = 0;
    for (std::size_t i = 0; i < Width; ++i) {
      total += first[i] * second[i];
    }
    return total;
  }

  const Regression* regression_;
  bool isCalibrated_;
  double fittedSigma_;
  std::vector<Row> rows_;
  std::array<Row, Width> root_{};
  Row fitted_{};
  Row previousColumn_{};  ///< 1 at the column that takes the run's own previous rate.

  Row coefficients_{};
  double carried_ = 0;
  double sigma_ = 0;
};

struct Walk {
  double workingDays = kNever;
  double amountBy = 0;
};

/// One run, sprint by sprint, until the work is done or `lastDay` has passed.
template <typename Rates>
Walk walk(Rates& rates, Random random, const Inputs& inputs, double rate, double lastDay) {
  const bool isKnown = inputs.work.isKnown();
  const double deadline = inputs.deadlineDays.value_or(0);
  rates.startRun(random);
  Walk walked;
  double left = isKnown ? inputs.work.amount.middle() : kNever;
  double elapsed = 0;
  for (const double length : inputs.ahead.lengths()) {
    if (length == 0) {
      continue;
    }
    rate = std::max(kLeastRate, rates.draw(random, rate));
    if (elapsed < deadline) {
      walked.amountBy += std::min(left, rate * std::min(length, deadline - elapsed));
    }
    if (rate * length >= left - kTolerance) {
      walked.workingDays = elapsed + std::min(length, left / rate);
      break;
    }
    left -= rate * length;
    elapsed += length;
    if (elapsed >= lastDay) {
      break;
    }
  }
  return walked;
}

template <typename Rates>
Outcomes walkAll(Rates rates, const Inputs& inputs, double lastRate) {
  const bool isKnown = inputs.work.isKnown();
  const double lastDay = isKnown ? kNever : inputs.deadlineDays.value_or(0);
  const int runs = inputs.options.runs.value_or(PaceRun::kDefaultRuns);
  Outcomes outcomes{.workingDays = std::vector<double>(isKnown ? runs : 0),
                    .amountBy = std::vector<double>(inputs.deadlineDays ? runs : 0)};
  for (int run = 0; run < runs; ++run) {
    if (run % kRunsPerReport == kRunsPerReport - 1) {
      inputs.context->progress("simulating", static_cast<double>(run) / runs);
    }
    const Random random(inputs.context->seed, run);
    const Walk walked = walk(rates, random, inputs, lastRate, lastDay);
    if (isKnown) {
      outcomes.workingDays[run] = walked.workingDays;
    }
    if (inputs.deadlineDays) {
      outcomes.amountBy[run] = walked.amountBy;
    }
  }
  return outcomes;
}

}  // namespace

Outcomes simulateSprints(const Inputs& inputs, const Metrics& metrics, const RateModel& model,
                         Mode mode) {
  const double lastRate = metrics.rate().back();
  if (model.fallback) {
    return walkAll(FallbackRates{*model.fallback}, inputs, lastRate);
  }
  if (!model.regression) {
    return walkAll(ResampledRates{metrics.rate()}, inputs, lastRate);
  }
  if (model.regression->columns.size() <= 4) {
    return walkAll(RegressedRates<4>(model, mode), inputs, lastRate);
  }
  return walkAll(RegressedRates<8>(model, mode), inputs, lastRate);
}

}  // namespace whenabouts::release
