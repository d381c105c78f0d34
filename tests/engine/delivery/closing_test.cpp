#include "delivery/closing.hpp"

#include <catch2/catch_approx.hpp>
#include <catch2/catch_test_macros.hpp>
#include <numbers>

#include "stats/summary.hpp"
#include "support/made_up_team.hpp"

using Catch::Approx;
using namespace whenabouts;
using namespace whenabouts::delivery;
using testing::MadeUpTeam;
using testing::scopeOf;

namespace {

/// It does ten items a week, and the version has thirty weeks of them.
MadeUpTeam teamWithLargeVersion(const std::string& name = "2.0") {
  MadeUpTeam team;
  team.workSteadily(30);
  for (int item = 0; item < 300; ++item) {
    team.add("Story").versions = {name};
  }
  return team;
}

double chanceInQuarter(const MadeUpTeam& team, const WhatIfs& whatIfs = {}) {
  return shareAtMost(team.simulate(whatIfs).scopes.front().finish, 65);
}

}  // namespace

TEST_CASE("the closing hazard is a Weibull's, with a gamma frailty") {
  // With a frailty variance of 1, that is a log-logistic distribution.
  const ClosingParameters parameters{
      .scale = 1, .version = {.intercept = std::log(0.5), .logShape = std::numbers::ln2}};
  const ClosingHazard hazard({.kind = ScopeKind::version}, parameters);
  CHECK(std::exp(-hazard.cumulative(13)) == Approx(1 / 1.5));
  CHECK(std::exp(-hazard.cumulative(26)) == Approx(1 / 3.0));
}

TEST_CASE("a version that is closed leaves over just what was not done") {
  const Futures futures = teamWithLargeVersion().simulate({.scopeGrowth = false});
  const ScopeFutures& version = scopeOf(futures, "2.0");
  REQUIRE(version.leftOver.size() == version.finish.size());
  CHECK(std::ranges::max(version.leftOver) > 200);
  for (int run = 0; run < futures.runs(); ++run) {
    const auto isLeft = [&](TicketIndex ticket) {
      return std::abs(futures.closingsOf(ticket)[run]) > version.finish[run] + 1e-3;
    };
    REQUIRE(version.leftOver[run] ==
            Approx(std::ranges::count_if(futures.agenda.tickets(), isLeft)).margin(1));
  }
}

TEST_CASE("nothing closes early with nobody working, or where every item must be done") {
  const MadeUpTeam team = teamWithLargeVersion();
  CHECK(chanceInQuarter(team) > 0.05);
  CHECK(chanceInQuarter(team, {.paceFactor = {.factor = 1e-9}}) == 0);
  CHECK(chanceInQuarter(team, {.moveOut = false}) == 0);
}

TEST_CASE("what something else waits for is not moved out") {
  MadeUpTeam team = teamWithLargeVersion();
  team.addEpic("A", 3);
  const Futures futures = team.simulate({.dependencies = {{.id = "A", .after = "2.0"}}});
  CHECK(std::ranges::max(scopeOf(futures, "2.0").leftOver) == 0);
}

TEST_CASE("a version with no number is likelier to be a bucket that is never closed") {
  CHECK(chanceInQuarter(teamWithLargeVersion("Future")) <
        chanceInQuarter(teamWithLargeVersion()) / 2);
}
