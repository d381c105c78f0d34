#include "release/change.hpp"

#include <catch2/catch_test_macros.hpp>

#include "support/steady_team.hpp"

using namespace whenabouts;
using namespace whenabouts::release;

TEST_CASE("each cause moves the date by what arithmetic gives") {
  using outlook::SteadyTeam;
  const SteadyTeam team;
  constexpr Day kToday = SteadyTeam::kToday;
  // 15 and 5 to come, at 5 a week, are 28 days. The 85% date allowed twice that.
  const Baseline before{.asOf = kToday - 7,
                        .remaining = 15,
                        .pace = 5,
                        .date85 = kToday - 7 + 56,
                        .share = 1,
                        .growth = 5};
  // Five were done and two added. 12 and 8 to come, at half of 20 a week, are 14 days.
  const Baseline now{.asOf = kToday,
                     .remaining = 12,
                     .pace = 20,
                     .date85 = kToday + 42,
                     .share = 0.5,
                     .growth = 8};
  const Change change = explainChange(team.inputsFor({}), before, now);
  CHECK(change.done == 5);
  CHECK(change.added == 2);

  const Change::Causes causes = change.causes.value();
  CHECK(causes.time == 7);
  CHECK(causes.added == 6);
  CHECK(causes.done == -14);
  CHECK(causes.growth == 8);
  CHECK(causes.share == 56);
  CHECK(causes.pace == -84);
  CHECK(causes.margin == 14);
}
