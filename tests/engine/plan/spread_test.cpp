#include "plan/spread.hpp"

#include <catch2/catch_test_macros.hpp>

#include "support/made_up_team.hpp"

using namespace whenabouts;

namespace {

plan::Spread spreadOfFirst(const delivery::WhatIfs& whatIfs) {
  testing::MadeUpTeam team;
  team.workSteadily(30);
  team.addEpic("A", 20);
  team.addEpic("B", 5);
  const delivery::Futures futures = team.simulate(whatIfs);
  const delivery::ScopeFutures& first = testing::scopeOf(futures, "A");
  return *plan::explainSpread(futures, first.finish, futures.agenda.findScope("A"));
}

}  // namespace

TEST_CASE("an epic of unknown size is wide because of that") {
  const plan::Spread spread = spreadOfFirst({.sizes = {{"A", {.low = 20, .high = 200}}}});
  CHECK(spread.size > 5 * (spread.pace + spread.growth + spread.waiting));
}

TEST_CASE("an epic that waits for one of unknown size is wide because it waits") {
  const plan::Spread spread = spreadOfFirst(
      {.sizes = {{"B", {.low = 20, .high = 200}}}, .dependencies = {{.id = "A", .after = "B"}}});
  CHECK(spread.waiting > 5 * (spread.pace + spread.growth + spread.size));
}
