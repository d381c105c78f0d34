#include "outlook/history.hpp"

#include <catch2/catch_test_macros.hpp>
#include <vector>

#include "support/steady_team.hpp"

using namespace whenabouts;
using namespace whenabouts::outlook;

TEST_CASE("a day that two sprints share counts once, and a later sprint is not known") {
  constexpr Day kMonday = SteadyTeam::kMonday;
  const Records records{
      .sprints = {{.start = kMonday, .end = kMonday + 14, .velocity = 9, .scopeAdded = 12},
                  {.start = kMonday + 14, .end = kMonday + 27, .velocity = 8, .scopeAdded = 3},
                  {.start = kMonday + 28, .end = kMonday + 41, .velocity = 7}}};
  const History history = sprintHistory(records, kMonday + 40, Calendar());
  CHECK(history.days == std::vector<double>{10, 10});
  CHECK(history.amounts(true) == std::vector<double>{0, 5});
}

TEST_CASE("items are cut into whole weeks that end on the snapshot's day") {
  const SteadyTeam team;
  const Snapshot onWednesday = team.inputsFor({}).team.earlier(SteadyTeam::kMonday + 23);
  CHECK(weeklyHistory(onWednesday).amounts(false) == std::vector<double>{5, 5, 5});
}
