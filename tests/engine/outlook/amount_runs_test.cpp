#include "outlook/amount_runs.hpp"

#include <array>
#include <catch2/catch_approx.hpp>
#include <catch2/catch_test_macros.hpp>

#include "stats/summary.hpp"
#include "support/steady_team.hpp"

using namespace whenabouts;
using namespace whenabouts::outlook;
using Catch::Approx;

namespace {

PerRun daysFor(double amount, const delivery::WhatIfs& whatIfs = {}) {
  const SteadyTeam team;
  const AmountRuns runs(std::make_shared<const Inputs>(team.inputsFor(
      {.remaining = Range{.low = amount, .high = amount}, .runs = 400, .whatIfs = {whatIfs}})));
  return runs.daysFor(std::array{1.0}).front();
}

}  // namespace

TEST_CASE("an item a day takes about a day an item, and twice that at half the focus") {
  CHECK(median(daysFor(30)) == Approx(30).epsilon(0.1));
  CHECK(median(daysFor(30, {.focus = 0.5})) == Approx(60).epsilon(0.1));
}

TEST_CASE("splitting, and a risk that is certain, are the same as more work") {
  CHECK(daysFor(20, {.split = {.low = 2, .high = 2}}) == daysFor(40));
  CHECK(daysFor(20, {.risks = {{.chance = 1, .low = 20, .high = 20}}}) == daysFor(40));
}
