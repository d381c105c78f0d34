#include "epics/odds.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

#include "core/limits.hpp"

namespace whenabouts::epics {
namespace {

constexpr std::size_t kMostDrivers = 5;
constexpr double kRounding = 1e-9;
constexpr double kLastShare = 0.95;

struct Knot {
  double overrun = 0;
  double share = 0;
};

Knot knotAt(const Distribution& distribution, std::size_t index) {
  return {.overrun = distribution.percentiles[index],
          .share = Distribution::levelAt(index) / 100.0};
}

/// The fewest days past its due date on which an epic can end. It was still open at the end of the
/// day that it has reached.
double leastDaysLate(const Odds& odds, const Epic& epic) {
  return odds.earliest == 0 ? 0 : std::floor((odds.earliest * epic.plannedDays()) + 1e-6) + 1;
}

Distribution daysPastDue(const Odds& odds, const Epic& epic) {
  return odds.overrun.map([&, least = leastDaysLate(odds, epic)](double share) {
    return std::max(least, std::ceil((share * epic.plannedDays()) - kRounding));
  });
}

}  // namespace

double Odds::chanceWithin(double limit) const {
  if (limit < earliest) {
    return 0;
  }
  const auto passed = static_cast<std::size_t>(
      std::ranges::upper_bound(overrun.percentiles, limit) - overrun.percentiles.begin());
  Knot below = passed == 0 ? Knot{.overrun = earliest} : knotAt(overrun, passed - 1);
  if (limit >= 0 && below.overrun <= 0) {
    below = {.overrun = 0, .share = onTime};
  }
  if (passed == Distribution::kCount) {
    constexpr double kLeastHalving = 0.05;
    const double halving = std::max(overrun.at(95) - overrun.at(90), kLeastHalving);
    return 1 -
           ((1 - std::max(below.share, kLastShare)) * std::exp2((below.overrun - limit) / halving));
  }
  Knot above = knotAt(overrun, passed);
  if (limit < 0 && above.overrun > 0) {
    above = {.overrun = 0, .share = onTime};
  }
  return std::lerp(below.share, above.share,
                   (limit - below.overrun) / (above.overrun - below.overrun));
}

Distribution Odds::bre() const {
  return overrun.map([](double share) { return std::max(0.0, share); });
}

Distribution Odds::daysLate(const Epic& epic) const {
  return daysPastDue(*this, epic).map([](double days) { return std::max(0.0, days); });
}

DateDistribution Odds::finishDate(const Epic& epic, const Calendar& calendar) const {
  return {daysPastDue(*this, epic).map([&](double days) {
    if (dateOrNever(epic.due->number + days) == kNever) {
      return kNever;
    }
    const Day day = *epic.due + static_cast<int>(days);
    // On time, it is the last working day by then; late, the first from then.
    const Day from = days <= 0 ? std::min(day, epic.today + 1) : day;
    const int workingDays = std::max(1, calendar.workingDays(from, day));
    return dateOrNever(calendar.workingDayAfter(from - 1, workingDays).number);
  })};
}

Odds oddsOf(const delivery::Lateness& lateness, const Epic& epic) {
  return {.earliest = lateness.least() / epic.plannedDays(),
          .onTime = lateness.chanceOnTime(),
          .overrun = Distribution::fromQuantiles(
              [&](double share) { return lateness.quantile(share) / epic.plannedDays(); })};
}

double dateOrNever(double dayNumber) {
  const Day last = *toDay({.year = limits::kLastYear, .month = 12, .day = 31});
  return dayNumber > last.number ? kNever : dayNumber;
}

std::vector<Driver> largestDrivers(std::vector<Driver> drivers) {
  std::erase_if(drivers, [](const Driver& driver) { return driver.days == 0; });
  std::ranges::stable_sort(drivers, std::greater{},
                           [](const Driver& driver) { return std::abs(driver.days); });
  drivers.resize(std::min(drivers.size(), kMostDrivers));
  return drivers;
}

}  // namespace whenabouts::epics
