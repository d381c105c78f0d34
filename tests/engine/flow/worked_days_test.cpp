#include "flow/worked_days.hpp"

#include <catch2/catch_approx.hpp>
#include <catch2/catch_test_macros.hpp>
#include <functional>

using Catch::Approx;
using namespace whenabouts;

namespace {

const Day kFirst = *parseIsoDay("2022-01-03");

WorkedDays workedDays(Day last, const Calendar& calendar, const std::function<int(Day)>& countOn) {
  std::vector<Delivery> deliveries;
  for (Day day = kFirst; day <= last; ++day) {
    deliveries.resize(deliveries.size() + (calendar.isWeekday(day) ? countOn(day) : 0),
                      {.day = day});
  }
  return {deliveries, {}, calendar, last};
}

}  // namespace

TEST_CASE("a past break counts as off only if the team was quiet in it") {
  const auto isInBreak = [](Day day) { return day >= kFirst + 70 && day < kFirst + 84; };
  std::vector<Day> daysOff;
  for (Day day = kFirst + 70; isInBreak(day); ++day) {
    daysOff.push_back(day);
  }
  const Calendar calendar(Calendar::kMondayToFriday, daysOff);
  const Day last = kFirst + 139;
  CHECK(workedDays(last, calendar, [](Day) { return 2; }).weeksAgo(kFirst) == 19);
  CHECK(workedDays(last, calendar, [&](Day day) {
          return isInBreak(day) ? 0 : 2;
        }).weeksAgo(kFirst) == 17);
}

TEST_CASE("a month is slow only if it has been so each year") {
  const Day last = *parseIsoDay("2024-06-28");
  const auto everyAugust = [](Day day) { return toCivil(day).month == 8 ? 1 : 4; };
  const std::vector<SlowMonth> slow = workedDays(last, {}, everyAugust).slowMonths();
  REQUIRE(slow.size() == 1);
  CHECK(slow[0].month == 8);
  CHECK(slow[0].share == Approx(0.25));

  const auto once = [&](Day day) { return toCivil(day).year == 2023 ? everyAugust(day) : 4; };
  CHECK(workedDays(last, {}, once).slowMonths().empty());
}
