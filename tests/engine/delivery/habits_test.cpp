#include "delivery/habits.hpp"

#include <catch2/catch_approx.hpp>
#include <catch2/catch_test_macros.hpp>
#include <cmath>

#include "support/made_up_team.hpp"

using Catch::Approx;
using namespace whenabouts;
using namespace whenabouts::delivery;
using testing::MadeUpTeam;

TEST_CASE("the pick model recovers a team's taste for bugs and for young items") {
  MadeUpTeam team;
  const auto oddsOf = [&](const Item& item) {
    const double weeks = (team.today - item.created->day) / 7.0;
    return (item.type == "Bug" ? 3 : 1) / (1 + weeks);
  };
  team.live(70, [&] {
    for (const char* type : {"Bug", "Bug", "Story", "Story", "Story"}) {
      team.add(type);
    }
    for (int delivery = 0; delivery < 3; ++delivery) {
      team.pick(oddsOf);
    }
  });
  const auto model = modelFor(team.context());
  const auto weightOf = [&](const std::string& type, int weeks) {
    const Tracker& tracker = model->tracker();
    const auto found = std::ranges::find_if(tracker.open, [&](TicketIndex index) {
      const Ticket& ticket = tracker.tickets[index];
      return ticket.item->type == type &&
             std::abs(tracker.today - ticket.created - (7 * weeks)) < 5;
    });
    REQUIRE(found != tracker.open.end());
    return model->picks().weightsOf(tracker.tickets[*found]).front();
  };
  CHECK(weightOf("Bug", 3) / weightOf("Story", 3) == Approx(3).epsilon(0.25));
  CHECK(weightOf("Story", 3) / weightOf("Story", 19) == Approx(5).epsilon(0.3));
  CHECK(model->weeklyPace() == Approx(15).epsilon(0.05));
}

TEST_CASE("the rate of drops is recovered, for the ages at which they happen") {
  MadeUpTeam team;
  team.live(70, [&] {
    for (int item = 0; item < 4; ++item) {
      team.add("Story");
    }
    for (Item& item : team.records.items) {
      if (!item.resolved && team.today - item.created->day > 42 && team.random.uniform() < 0.02) {
        team.close(item, State::dropped);
      }
    }
  });
  const Habits habits = modelFor(team.context())->habitsOf(TeamIndex(0));
  CHECK(habits.dropRateAt(4) < 0.001);
  CHECK(habits.dropRateAt(10) == Approx(5 * 0.02).epsilon(0.15));
}

TEST_CASE("an epic's growth, and the order within it, are recovered") {
  MadeUpTeam team;
  int epics = 0;
  team.live(70, [&] {
    for (int delivery = 0; delivery < 3; ++delivery) {
      const auto isOpen = [](const Item& item) { return !item.resolved; };
      if (std::ranges::count_if(team.records.items, isOpen) < 40) {
        team.addEpic("E-" + std::to_string(++epics), 24);
      }
      Item& oldest = *std::ranges::find_if(team.records.items, isOpen);
      team.close(oldest);
      if (team.random.uniform() < 0.25) {
        team.add("Story", std::string(oldest.parent));
      }
    }
  });
  const auto model = modelFor(team.context());
  const Habits& habits = model->habitsOf(TeamIndex(0));
  CHECK(habits.addedPerDelivery[ScopeKind::epic] == Approx(0.25).epsilon(0.3));
  CHECK(habits.firstInScope[ScopeKind::epic] > 0.8);
}
