#include "delivery/tracker.hpp"

#include <catch2/catch_test_macros.hpp>

#include "support/made_up_team.hpp"

using namespace whenabouts;
using namespace whenabouts::delivery;
using testing::MadeUpTeam;

TEST_CASE("a change log gives the version that an item was in on each day") {
  MadeUpTeam team;
  const Day start = team.today;
  Item& item = team.add("Story");
  item.versions = {"2.0"};
  item.moves = {{.day = start + 5, .scope = "1.0"},
                {.day = start + 20, .scope = "1.0", .joined = false},
                {.day = start + 20, .scope = "2.0"}};
  team.today = start + 30;

  const auto versionOn = [&](Day known, Day day) {
    const Model model(team.context(), {}, known);
    const Tracker& tracker = model.tracker();
    const ScopeIndex scope =
        scopeOn(tracker, tracker.tickets.front(), ScopeKind::version, day.number);
    return scope ? tracker.scopes[scope].id : "";
  };
  CHECK(versionOn(team.today, start + 4).empty());
  CHECK(versionOn(team.today, start + 5) == "1.0");
  CHECK(versionOn(team.today, start + 20) == "2.0");
  CHECK(versionOn(start + 10, start + 25) == "1.0");
}

TEST_CASE("a team with no pace of its own counts with the largest") {
  MadeUpTeam team;
  team.workSteadily(12);
  for (Item& item : team.records.items) {
    item.team = item.rank % 3 == 0 ? "Apps" : "Web";
  }
  team.add("Story").team = "New";
  const auto model = modelFor(team.context());
  const Tracker& tracker = model->tracker();
  REQUIRE(tracker.teams.size() == 2);
  CHECK(tracker.teams[tracker.tickets.back().team].name == "Web");
  CHECK(modelFor(team.context(), {.byTeam = false})->tracker().teams.size() == 1);
}
