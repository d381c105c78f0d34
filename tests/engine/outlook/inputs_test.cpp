#include "outlook/inputs.hpp"

#include <catch2/catch_test_macros.hpp>

#include "support/steady_team.hpp"

using namespace whenabouts;
using namespace whenabouts::outlook;

TEST_CASE("the work is the top of the list, less what is excluded by its id or its epic") {
  const SteadyTeam team;
  CHECK(team.inputsFor({}).work.amount.middle() == 12);
  CHECK(team.inputsFor({.top = 6, .whatIfs = {{.exclude = {"51", "62"}}}}).work.amount.middle() ==
        5);
  CHECK(team.inputsFor({.whatIfs = {{.exclude = {"b"}}}}).work.amount.middle() == 8);
  CHECK(team.inputsFor({.totalScope = 70}).work.amount.middle() == 20);
}

TEST_CASE("a typed amount keeps the items only of a scope") {
  SteadyTeam team;
  const Options typed{.remaining = Range{.low = 9, .high = 9}};
  CHECK(team.inputsFor(typed).work.items.empty());
  team.context.filter = {{"epic", {"B"}}};
  CHECK(team.inputsFor(typed).work.items.size() == 4);
}

TEST_CASE("a guess is the source only where there is no history, or where that is asked") {
  SteadyTeam team;
  delivery::PlanWhatIfs guessed;
  guessed.guess = Range{.low = 2, .high = 4};
  CHECK(team.inputsFor({.whatIfs = guessed}).source == Source::items);
  CHECK(team.inputsFor({.source = Source::guess, .whatIfs = guessed}).source == Source::guess);
  team.context.asOf = SteadyTeam::kMonday - 1;
  CHECK(team.inputsFor({.whatIfs = guessed}).source == Source::guess);
}
