#include "flow/pace_run.hpp"

#include <catch2/catch_approx.hpp>
#include <catch2/catch_test_macros.hpp>
#include <cmath>

#include "stats/distribution.hpp"
#include "stats/summary.hpp"

using namespace whenabouts;
using Catch::Approx;

TEST_CASE("a pace with no doubt gives the times that arithmetic gives") {
  Workstream stream{.pace = {.typical = 10}};
  const auto timeFor = [&](double amount, PaceChange change) {
    PaceRun paceRun(stream, change);
    paceRun.restart(1, 0);
    return paceRun.timeFor(amount);
  };
  CHECK(timeFor(455, {}) == Approx(45.5));
  CHECK(timeFor(455, {.factor = 2, .from = 20.5}) == Approx(33));
  CHECK(timeFor(6000, {}) == kNever);
  stream.growth.rate = 5;
  CHECK(timeFor(100, {}) == Approx(20));
  stream = {.pace = {.typical = 10}, .shares = {1, 0.5, 0.1}};
  CHECK(timeFor(35, {}) == Approx(22));
}

TEST_CASE("a run has done just the amount by the time that it needs for it") {
  const Workstream stream{.pace = {.typical = 5, .sigma = 0.3, .noise = 0.5, .drift = 0.05}};
  PaceRun paceRun(stream);
  for (int run = 0; run < 100; ++run) {
    paceRun.restart(2, run);
    const double amount = 1 + 3 * run;
    REQUIRE(paceRun.doneBy(paceRun.timeFor(amount)) == Approx(amount));
  }
}

TEST_CASE("neither drift nor long stretches change the mean amount") {
  const Workstream stream{.pace = {.typical = 1, .noise = 0.6, .drift = 0.04}};
  PaceRun paceRun(stream);
  std::vector<double> amounts;
  while (amounts.size() < 4000) {
    paceRun.restart(1, static_cast<int>(amounts.size()));
    amounts.push_back(paceRun.doneBy(100));
  }
  const double weekly = mean(amounts) / 100;
  CHECK(weekly == Approx(std::exp(0.6 * 0.6 / 2)).epsilon(0.02));
}
