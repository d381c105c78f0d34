#include "delivery/futures.hpp"

#include <catch2/catch_approx.hpp>
#include <catch2/catch_test_macros.hpp>

#include "delivery/readings.hpp"
#include "flow/pace_run.hpp"
#include "stats/summary.hpp"
#include "support/made_up_team.hpp"

using Catch::Approx;
using namespace whenabouts;
using namespace whenabouts::delivery;
using testing::MadeUpTeam;

namespace {

std::vector<double> finishOfWork(const Futures& futures) {
  return timesToClose(futures, futures.work.tickets);
}

/// It does ten items a week, and nothing new ever arrives.
MadeUpTeam teamWithTwoEpics() {
  MadeUpTeam team;
  team.workSteadily(30);
  team.addEpic("A", 20);
  team.addEpic("B", 20);
  return team;
}

const std::vector<double>& finishOf(const Futures& futures, std::string_view id) {
  return testing::scopeOf(futures, id).finish;
}

}  // namespace

TEST_CASE("the pace is spent once: all the work takes as long as so many items do") {
  const MadeUpTeam team = teamWithTwoEpics();
  const Futures futures = team.simulate({.moveOut = false, .scopeGrowth = false});
  const Workstream pace{.pace = futures.model->habitsOf(TeamIndex(0)).pace, .wholeItems = true};
  PaceRun atWholePace(pace);
  std::vector<double> weeks;
  for (int run = 0; run < futures.runs(); ++run) {
    atWholePace.restart(1, run);
    weeks.push_back(atWholePace.timeFor(40));
  }
  CHECK(median(finishOfWork(futures)) == Approx(5 * median(weeks)).epsilon(0.03));
  CHECK(median(weeks) == Approx(4).epsilon(0.05));
}

TEST_CASE("epics taken in order end one after the other, and side by side they end together") {
  const MadeUpTeam team = teamWithTwoEpics();
  WhatIfs whatIfs{.focus = 1, .epicOrder = {"B", "A"}, .moveOut = false, .scopeGrowth = false};
  const Futures inTurn = team.simulate(whatIfs);
  CHECK(median(finishOf(inTurn, "B")) == Approx(10).epsilon(0.08));
  CHECK(median(finishOf(inTurn, "A")) == Approx(20).epsilon(0.08));
  whatIfs.epicsAtOnce = 2;
  CHECK(median(finishOf(team.simulate(whatIfs), "B")) > 17);
}

TEST_CASE("blocked work waits in every run") {
  const MadeUpTeam team = teamWithTwoEpics();
  const Futures futures = team.simulate({.dependencies = {{.id = "A", .after = "B"}}});
  const OpenScopeIndex blocked = futures.agenda.findScope("A");
  const auto blockers = futures.links.blockersOfWhole(blocked);
  REQUIRE(blockers.size() == 1);
  CHECK(futures.agenda.idOf(blockers.front()) == "B");
  int early = 0;
  for (int run = 0; run < futures.runs(); ++run) {
    for (const TicketIndex ticket : futures.agenda.scopes()[blocked].tickets) {
      const double closing = futures.closingsOf(ticket)[run];
      early += closing >= 0 && closing < finishOf(futures, "B")[run] - 1e-3 ? 1 : 0;
    }
  }
  CHECK(early == 0);
}

TEST_CASE("a cycle is left out, even one through an item's own epic") {
  const MadeUpTeam team = teamWithTwoEpics();
  const Futures futures =
      team.simulate({.dependencies = {{.id = "T-301", .after = "A"}, {.id = "B", .after = "A"}}});
  REQUIRE(futures.warnings().size() == 1);
  CHECK(futures.warnings()[0].code == "link-cycle");
  CHECK(median(finishOf(futures, "A")) < median(finishOf(futures, "B")));
  CHECK(median(finishOf(futures, "B")) < 60);
}

TEST_CASE("an item's day does not depend on those after it in a list") {
  const MadeUpTeam team = teamWithTwoEpics();
  const Futures shorter = team.simulate({}, 5);
  const Futures longer = team.simulate({}, 25);
  const std::vector<double> inLonger = timesToClose(longer, shorter.work.tickets);
  const std::vector<double> inShorter = finishOfWork(shorter);
  for (int run = 0; run < shorter.runs(); ++run) {
    REQUIRE(inLonger[run] == Approx(inShorter[run]));
  }
}

TEST_CASE("twice the work takes twice as long, and twice the pace undoes that") {
  const MadeUpTeam team = teamWithTwoEpics();
  WhatIfs whatIfs{.moveOut = false, .scopeGrowth = false};
  const double plain = median(finishOfWork(team.simulate(whatIfs)));
  whatIfs.split = {.low = 2, .high = 2};
  CHECK(median(finishOfWork(team.simulate(whatIfs))) == Approx(2 * plain).epsilon(0.05));
  whatIfs.paceFactor.factor = 2;
  CHECK(median(finishOfWork(team.simulate(whatIfs))) == Approx(plain).epsilon(0.05));
}
