#include <catch2/catch_approx.hpp>
#include <catch2/catch_test_macros.hpp>

#include "stats/summary.hpp"
#include "support/made_up_team.hpp"
#include "support/plain_run.hpp"

using Catch::Approx;
using namespace whenabouts;
using namespace whenabouts::delivery;

namespace {

/// It works in fits and starts on two versions and on loose items, and drops a few.
testing::MadeUpTeam untidyTeam() {
  testing::MadeUpTeam team;
  const auto oddsOf = [&](const Item& item) {
    return 1 / (7.0 + (team.today - item.created->day));
  };
  int day = 0;
  team.live(40, [&] {
    const int version = (++day / 60) + static_cast<int>(team.random.index(2));
    Item& item = team.add("Story");
    if (team.random.uniform() < 0.6) {
      item.versions = {std::to_string(version) + ".0"};
    }
    if (team.random.uniform() < (day / 5 % 3 == 0 ? 0.2 : 1)) {
      team.pick(oddsOf);
    }
    if (Item& old = team.records.items[team.random.index(day)]; !old.resolved && day % 3 == 0) {
      team.close(old, State::dropped);
    }
  });
  return team;
}

}  // namespace

TEST_CASE("the fast run agrees in distribution with the plain one") {
  constexpr int kRuns = 768;
  const testing::MadeUpTeam team = untidyTeam();
  const Futures fast(modelFor(team.context()), {}, {},
                     {.from = team.today + 1, .runs = kRuns, .weeks = 26});
  const Board board(fast, wholeLineup(fast));
  std::vector<testing::PlainRun> plain;
  plain.reserve(kRuns);
  for (int run = 0; run < kRuns; ++run) {
    plain.emplace_back(board, run);
  }
  const auto meanOf = [&](const auto& valueOf) {
    return mean(plain | std::views::transform(valueOf) | std::ranges::to<Vector>());
  };

  REQUIRE(board.scopes.size() >= 3);
  for (const int weeks : {4, 13, 25}) {
    for (const BoardScope& scope : board.scopes) {
      CAPTURE(weeks, scope.known->id);
      const BoardQueueIndex queue = scope.queues.front();
      const auto hasEnded = [&](const auto& run) { return run.queues[queue].finish <= weeks; };
      const auto delivered = [&](const auto& run) {
        return std::ranges::count_if(run.tickets, [&](const auto& ticket) {
          return ticket.slot && ticket.queue == queue && ticket.delivered <= weeks;
        });
      };
      CHECK(shareAtMost(fast.scopes[scope.open].finish, 5 * weeks) ==
            Approx(meanOf(hasEnded)).margin(0.06));
      CHECK(mean(deliveredWithin(fast, scope.known->tickets, 5 * weeks)) ==
            Approx(meanOf(delivered)).epsilon(0.08).margin(0.15));
    }
  }
}
