#include "outlook/sprints_ahead.hpp"

#include <catch2/catch_approx.hpp>
#include <catch2/catch_test_macros.hpp>
#include <vector>

using namespace whenabouts;
using namespace whenabouts::outlook;
using Catch::Approx;

TEST_CASE("sprints ahead keep their weekdays, and a day off shortens one") {
  constexpr Day kMonday{20'094};
  const Calendar calendar(Calendar::kMondayToFriday, {kMonday + 15});
  const SprintsAhead ahead(std::vector{10.0, 5.0}, DaysAhead{&calendar, kMonday}, 3);
  CHECK(ahead.lengths() == std::vector{10.0, 4.0, 10.0});
  CHECK(ahead.sprintsIn(12) == Approx(1.5));
  CHECK(ahead.dates()->dayAfter(12) == kMonday + 16);
}
