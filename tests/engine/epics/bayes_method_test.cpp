#include <algorithm>
#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_floating_point.hpp>
#include <cmath>
#include <string>

#include "papers/epics/bayes_method.hpp"
#include "papers/epics/on_time_block.hpp"
#include "papers/epics/scores.hpp"
#include "stats/summary.hpp"
#include "support/oracle.hpp"

namespace whenabouts::epics {
namespace {

using Catch::Matchers::WithinAbs;
using Golden = nlohmann::json;
using Numbers = std::span<const double>;

const Golden& golden(const std::string& key) {
  static const Golden oracle = loadOracle("epic_delay");
  return oracle.at(key);
}

void checkClose(Numbers actual, Numbers expected, double tolerance) {
  REQUIRE(actual.size() == expected.size());
  for (std::size_t index = 0; index < actual.size(); ++index) {
    CAPTURE(index);
    CHECK_THAT(actual[index], WithinAbs(expected[index], tolerance));
  }
}

/// An epic of 100 planned days, with a column of rows for each list.
Epic finishedEpic(double overrun, const std::vector<Vector>& columns) {
  Epic epic{.due = Day{100},
            .resolved = Day{100 + static_cast<int>(std::lround(100 * overrun))},
            .rows = Matrix(columns.front().size(), columns.size())};
  for (std::size_t column = 0; column < columns.size(); ++column) {
    for (std::size_t row = 0; row < epic.rows.rows(); ++row) {
      epic.rows[row][column] = columns[column][row];
    }
  }
  return epic;
}

History modelHistory() {
  const Golden& model = golden("model");
  History history{.predictors = {"dev_workload"}, .asOf = Day{10'000}};
  for (std::size_t index = 0; index < model["overrun"].size(); ++index) {
    history.epics.push_back(finishedEpic(
        model["overrun"][index],
        {model["dsp"][index].get<Vector>(), model["dev_workload"][index].get<Vector>()}));
  }
  return history;
}

/// The golden vectors hold the eight coefficients of mu and phi, and then the four of alpha.
struct GoldenModel {
  History history = modelHistory();
  Design design{history, history.finished(), {.patterns = false}};
  Table table = design.tableOf(history.finished());
  OverrunBlock overrun{table, Form::full};
  OnTimeBlock onTime{table};

  [[nodiscard]] Vector of(const Block* block, const Golden& vector) const {
    const auto values = vector.get<Vector>();
    return block == &overrun ? Vector(values.begin(), values.begin() + 8)
                             : Vector(values.begin() + 8, values.end());
  }
  [[nodiscard]] std::array<const Block*, 2> blocks() const { return {&overrun, &onTime}; }
};

Coefficients coefficientsOf(const Vector& all) {
  const auto part = [&](std::ptrdiff_t from) {
    return Vector(all.begin() + from, all.begin() + from + 4);
  };
  return {.mu = part(0), .phi = part(4), .alpha = part(8)};
}

TEST_CASE("the clustering has its golden values") {
  const Golden& clustering = golden("clustering");
  History history{.asOf = Day{1000}};
  for (const auto& series : clustering["dsp"]) {
    history.epics.push_back(finishedEpic(0, {series.get<Vector>()}));
  }
  const Patterns patterns(history.finished());
  REQUIRE(patterns.count() == clustering["k"].get<std::size_t>());
  checkClose(patterns.elbow(), clustering["wss"].get<Vector>(), 1e-8);
  for (std::size_t pattern = 0; pattern < patterns.count(); ++pattern) {
    checkClose(patterns.centroid(pattern), clustering["centroids"][pattern].get<Vector>(), 1e-8);
    for (const Epic* member : patterns.members()[pattern]) {
      CHECK(clustering["labels"][member - history.epics.data()].get<std::size_t>() == pattern + 1);
    }
  }
  for (const auto& partial : clustering["partial"]) {
    const Epic epic = finishedEpic(0, {partial["dsp"].get<Vector>()});
    CHECK(patterns.of(epic, epic.lastRow()) == partial["pattern"].get<std::size_t>() - 1);
    CHECK_FALSE(patterns.of(epic, 2));
  }
}

TEST_CASE_METHOD(GoldenModel, "the columns are standardised by the training rows") {
  for (std::size_t index = 0; index < 3; ++index) {
    const DesignColumn& column = design.columns().at(index);
    CHECK(column.name == golden("model")["columns"][index].get<std::string>());
    CHECK_THAT(column.mean, WithinAbs(golden("model")["columnMeans"][index], 1e-8));
    CHECK_THAT(column.deviation, WithinAbs(golden("model")["columnSds"][index], 1e-8));
  }
}

TEST_CASE_METHOD(GoldenModel,
                 "a row to forecast is clamped to the training range, and a gap is 0") {
  const Vector high = design.rowOf(finishedEpic(0, {{kMissing}, {1e9}}), 1);
  CHECK(high[2] == 0);
  CHECK(high[3] == std::ranges::max(table.rows.column(3)));
}

TEST_CASE_METHOD(GoldenModel, "the density and its derivatives have their golden values") {
  const Golden& model = golden("model");
  double value = 0;
  std::size_t row = 0;
  for (const Block* block : blocks()) {
    const Curvature curvature = block->curvatureAt(of(block, model["theta"]));
    value += curvature.value;
    checkClose(curvature.gradient, of(block, model["gradient"]), 1e-8);
    for (std::size_t index = 0; index < curvature.hessian.rows(); ++index) {
      checkClose(curvature.hessian[index], of(block, model["hessian"][row++]), 1e-8);
    }
  }
  CHECK_THAT(value, WithinAbs(model["logDensity"], 1e-8));
}

TEST_CASE_METHOD(GoldenModel, "the samplers' single precision agrees with double") {
  for (const Block* block : blocks()) {
    const Vector point = of(block, golden("model")["theta"]);
    const Curvature exact = block->curvatureAt(point);
    CHECK_THAT(block->slopeAt(point).value, WithinAbs(exact.value, 1e-3));
    checkClose(block->slopeAt(point).gradient, exact.gradient, 1e-3);
    checkClose(block->valuesAt(std::vector(40, point)), Vector(40, exact.value), 1e-3);
  }
}

TEST_CASE_METHOD(GoldenModel, "the rows' likelihoods add up to the density, less its prior") {
  const Table empty{.rows = Matrix(0, table.rows.columns())};
  const OverrunBlock overrunPrior(empty, Form::full);
  const OnTimeBlock onTimePrior(empty);
  for (const Block* block : blocks()) {
    const Vector point = of(block, golden("model")["theta"]);
    const double prior = block == &overrun ? overrunPrior.curvatureAt(point).value
                                           : onTimePrior.curvatureAt(point).value;
    CHECK_THAT(prior + (table.weight * sum(block->rowLikelihoods(point))),
               WithinAbs(block->curvatureAt(point).value, 1e-9));
  }
}

TEST_CASE_METHOD(GoldenModel, "the peak and its spread have their golden values") {
  double value = 0;
  for (const Block* block : blocks()) {
    const auto peak = findPeak([&](auto point) { return block->curvatureAt(point); },
                               block == &overrun ? overrun.start() : onTime.start(),
                               [](auto /*point*/) { return false; });
    REQUIRE(peak);
    value += block->curvatureAt(peak->point).value;
    checkClose(peak->point, of(block, golden("model")["mode"]), 1e-4);
    Vector deviations;
    for (std::size_t row = 0; row < peak->root.rows(); ++row) {
      deviations.push_back(std::sqrt(dot(peak->root[row], peak->root[row])));
    }
    checkClose(deviations, of(block, golden("model")["laplaceSd"]), 1e-4);
  }
  CHECK_THAT(value, WithinAbs(golden("model")["logDensityAtMode"], 1e-8));
}

TEST_CASE("predictions have their golden values, before the due date and after") {
  const Golden& prediction = golden("prediction");
  std::vector<Coefficients> draws;
  for (const auto& draw : prediction["draws"]) {
    draws.push_back(coefficientsOf(draw.get<Vector>()));
  }
  auto row = prediction["x"].get<Vector>();
  row.insert(row.begin(), 1);
  const auto dayAt = [](const Golden& text) { return *parseIsoDay(text.get<std::string>()); };
  const Epic epic{.start = dayAt(prediction["start"]), .due = dayAt(prediction["due"])};
  for (const auto& expected : prediction["cases"]) {
    const Odds odds = Prediction(draws, row, epic.overrunOn(dayAt(expected["asOf"]))).odds();
    CHECK_THAT(odds.onTime, WithinAbs(expected["onTime"], 1e-6));
    for (int level = 5; level < 100; level += 5) {
      CHECK_THAT(odds.bre().at(level), WithinAbs(expected["bre"][std::to_string(level)], 1e-6));
      CHECK(odds.finishDate(epic, Calendar({true, true, true, true, true, true, true})).at(level) ==
            dayAt(expected["finishDate"][std::to_string(level)]).number);
    }
  }
}

TEST_CASE("an overrun that the model gives no chance is stretched instead") {
  const std::vector<Coefficients> draws{{.mu = {-3}, .phi = {8}, .alpha = {0}}};
  const Prediction prediction(draws, Vector{1}, 2);
  CHECK(prediction.isBeyondHistory());
  CHECK_THAT(prediction.quantile(0.75), WithinAbs(8, 1e-12));
}

TEST_CASE("odds are read off the percentiles, with a tail past the last") {
  const Odds odds{
      .earliest = -0.5, .onTime = 0.25, .overrun = Distribution::fromQuantiles([](double share) {
                                          return std::lerp(-0.5, 1.5, share);
                                        })};
  CHECK(odds.bre().at(20) == 0);
  CHECK_THAT(odds.chanceWithin(0), WithinAbs(0.25, 1e-12));
  CHECK_THAT(odds.chanceWithin(0.55), WithinAbs(0.525, 1e-12));
  CHECK(odds.chanceWithin(-0.6) == 0);
  CHECK(odds.chanceWithin(10) > 0.999);
}

TEST_CASE("the scores and the paired test have their golden values") {
  const Golden& scores = golden("scores");
  const Tested tested{.actuals = scores["actual"],
                      .lows = scores["q5"],
                      .medians = scores["q50"],
                      .highs = scores["q95"]};
  CHECK_THAT(tested.meanError(), WithinAbs(scores["mae"], 1e-8));
  CHECK_THAT(*tested.standardisedAccuracy(), WithinAbs(scores["sa"], 1e-8));
  CHECK_THAT(mean(tested.relativeWidths()), WithinAbs(scores["rwidth90"], 1e-8));
  CHECK_FALSE(Tested{.actuals = {0, 0}, .medians = {0, 1}}.standardisedAccuracy());

  const Golden& tests = golden("tests");
  const Contrast result =
      contrast(tests["ourErrors"].get<Vector>(), tests["rivalErrors"].get<Vector>());
  CHECK_THAT(result.p, WithinAbs(tests["signedRank"]["p"], 1e-8));
  CHECK_THAT(result.a12, WithinAbs(tests["a12"], 1e-8));
}

}  // namespace
}  // namespace whenabouts::epics
