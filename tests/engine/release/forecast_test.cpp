#include "release/forecast.hpp"

#include <algorithm>
#include <catch2/catch_test_macros.hpp>

#include "core/random.hpp"
#include "papers/release/forecast.hpp"
#include "support/steady_team.hpp"

using namespace whenabouts;
using namespace whenabouts::release;
using outlook::SteadyTeam;

namespace {

constexpr Day kMonday{20'094};

/// Small, ragged histories, which reach the corners that the sanitizers should see.
Records raggedRecords(Random& random) {
  const auto upTo = [&](int most) { return static_cast<int>(random.index(most + 1)); };
  Records records;
  for (int i = upTo(1) * upTo(12); i > 0; --i) {
    const Day start = kMonday + 14 * static_cast<int>(records.sprints.size());
    records.sprints.push_back(
        {.start = start, .end = start + upTo(15), .velocity = upTo(3) * 5, .scopeAdded = upTo(6)});
  }
  for (int i = upTo(80); i > 0; --i) {
    Item& item = records.items.emplace_back();
    item.id = std::to_string(i);
    item.state = static_cast<State>(upTo(3));
    item.team = std::to_string(upTo(1));
    item.parent = "E" + std::to_string(upTo(2));
    item.rank = i;
    item.created = Stamp{kMonday + upTo(100)};
    item.estimate = upTo(2) > 0 ? std::optional<double>(upTo(5)) : std::nullopt;
    if (item.state == State::delivered || item.state == State::dropped) {
      item.resolved = Stamp{item.created->day + upTo(60)};
    }
  }
  return records;
}

}  // namespace

TEST_CASE("any ragged history gives ordered percentiles or a coded error") {
  Random random(1);
  int answered = 0;
  for (int trial = 0; trial < 150; ++trial) {
    const Records records = raggedRecords(random);
    Context context{.records = &records, .asOf = kMonday + 170, .from = kMonday + 171};
    if (trial % 4 == 0) {
      context.filter = {{"epic", {"E1"}}};
    }
    context.trackRecord = trial % 5 == 0;
    Options options{.method = static_cast<Method>(trial % 3),
                    .asked = {.deadline = kMonday + 160 + trial, .runs = 100},
                    .order = trial % 7 < 3 ? OrderBy::items : OrderBy::epics};
    options.asked.whatIfs.unit = trial % 2 == 0 ? Unit::items : Unit::points;
    try {
      const Result result = options.method == Method::automatic ? forecast(context, options)
                                                                : forecastByPaper(context, options);
      REQUIRE(std::ranges::is_sorted(result.amountBy->percentiles));
      REQUIRE(result.amountBy->at(5) >= 0);
      if (result.finishDate) {
        REQUIRE(std::ranges::is_sorted(result.finishDate->percentiles));
        ++answered;
      }
    } catch (const Error& error) {
      REQUIRE_FALSE(error.code().empty());
    }
  }
  CHECK(answered > 100);
}

TEST_CASE("the cut that is needed is the least that gives 85%") {
  const SteadyTeam team;
  const auto resultFor = [&](double amount) {
    return forecast(team.context,
                    {.asked = {.remaining = outlook::Range{.low = amount, .high = amount},
                               .deadline = SteadyTeam::kToday + 28,
                               .runs = 400}});
  };
  const double cut = resultFor(30).needed.value().cut;
  CHECK(resultFor(30 - cut).probability >= 0.85);
  CHECK(resultFor(31 - cut).probability < 0.85);
}

TEST_CASE("the epics that are named come first, and the rest follow by rank") {
  const SteadyTeam team;
  Options options{.asked = {.runs = 100}, .ways = false, .order = OrderBy::epics};
  options.asked.whatIfs.epicOrder = {"c"};
  const Order order = forecast(team.context, options).order.value();
  std::string ids;
  for (const OrderEntry& entry : order.entries) {
    ids += entry.id;
    CHECK(entry.amount == 4);
  }
  CHECK(ids == "CAB");
}

TEST_CASE("a backlog that takes all of the pace is cut where 85% of the runs get to") {
  const SteadyTeam team;
  const Result result =
      forecast(team.context,
               {.asked = {.deadline = SteadyTeam::kToday + 7, .scopeGrowth = true, .runs = 400},
                .ways = false,
                .order = OrderBy::items});
  const auto line = result.order.value().cutLine.value();
  CHECK(line.at(85) == result.amountBy.value().at(15));
  CHECK(line.at(50) == result.amountBy.value().at(50));
}

TEST_CASE("the advised items are enough to leave out, and one less is not") {
  const SteadyTeam team;
  Options options{.asked = {.deadline = SteadyTeam::kToday + 14, .runs = 400}};
  std::vector<std::string>& exclude = options.asked.whatIfs.exclude;
  exclude = forecast(team.context, options).needed.value().ids.value();
  CHECK(forecast(team.context, options).probability >= 0.85);
  REQUIRE_FALSE(exclude.empty());
  exclude.erase(exclude.begin());
  CHECK(forecast(team.context, options).probability < 0.85);
}
