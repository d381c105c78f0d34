#include "effort/history.hpp"

#include <algorithm>
#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_floating_point.hpp>
#include <functional>

#include "core/random.hpp"

namespace whenabouts::effort {
namespace {

using Catch::Matchers::WithinAbs;

TEST_CASE("an export's hours are all counted once, whatever the period") {
  Random random(2);
  const Day start = parseIsoDay("2024-01-10").value();
  Records records;
  for (int item = 0; item < 50; ++item) {
    const Day created = start + static_cast<int>(random.index(300));
    records.items.push_back({.state = State::delivered,
                             .hours = 6,
                             .created = Stamp{created},
                             .resolved = Stamp{created + static_cast<int>(random.index(90))}});
  }
  const Context context{.records = &records, .asOf = latestKnownDay(records)};
  for (const Period period : {Period::week, Period::month, Period::quarter}) {
    const Project own = readHistory(context, period, {}).own();
    CHECK_THAT(std::ranges::fold_left(own.values, own.soFar.value_or(0), std::plus{}),
               WithinAbs(300, 1e-9));
  }
}

}  // namespace
}  // namespace whenabouts::effort
