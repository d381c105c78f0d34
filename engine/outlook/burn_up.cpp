#include "outlook/burn_up.hpp"

#include <algorithm>
#include <cmath>

namespace whenabouts::outlook {
namespace {

constexpr int kConePoints = 24;
/// How far the cone reaches where the work has no end in sight.
constexpr double kOpenConePeriods = 13;
constexpr double kLongestConePeriods = 104;

double coneLength(const Inputs& inputs, const PerRun& finish, double leastDays) {
  const double period = inputs.ahead.usualLength();
  double length = kOpenConePeriods * period;
  if (!finish.empty()) {
    const Distribution days = Distribution::fromSamples(finish);
    if (days.at(90) != kNever) {
      length = days.at(90);
    } else if (days.at(50) != kNever) {
      length = std::max(length, 2 * days.at(50));
    }
  }
  length = std::max({length, period, leastDays});
  return std::min(length, kLongestConePeriods * period);
}

}  // namespace

std::vector<AmountAhead> amountsAhead(const Inputs& inputs, const WorkRuns& work) {
  const auto& dates = inputs.ahead.dates();
  std::vector<AmountAhead> amounts;
  std::vector<double> times;
  for (const int weeks : {4, 8, 12}) {
    AmountAhead& one = amounts.emplace_back();
    double workingDays = weeks / inputs.weeksEach() * inputs.ahead.usualLength();
    if (inputs.timed) {
      one.weeks = weeks;
    }
    if (dates) {
      one.date = dates->from + weeks * kDaysPerWeek - 1;
      workingDays = dates->workingDaysUntil(*one.date);
    }
    one.sprints = inputs.ahead.sprintsIn(workingDays);
    times.push_back(workingDays);
  }
  const std::vector<PerRun> done = work.deliveredWithin(times);
  for (std::size_t i = 0; i < amounts.size(); ++i) {
    amounts[i].amount = Distribution::fromSamples(done[i]);
  }
  return amounts;
}

std::vector<ConePoint> coneAhead(const Inputs& inputs, const WorkRuns& work, const PerRun& finish,
                                 double leastDays) {
  const auto& dates = inputs.ahead.dates();
  const double step = coneLength(inputs, finish, leastDays) / kConePoints;
  std::vector<double> times;
  for (int point = 1; point <= kConePoints; ++point) {
    times.push_back(dates ? std::ceil(point * step) : point * step);
  }
  times.erase(std::ranges::unique(times).begin(), times.end());

  const std::vector<PerRun> progress = work.progressWithin(times);
  std::vector<ConePoint> cone;
  cone.reserve(times.size());
  for (std::size_t i = 0; i < times.size(); ++i) {
    const TimeAhead when{.sprints = inputs.ahead.sprintsIn(times[i]),
                         .date = dates ? std::optional(dates->dayAfter(times[i])) : std::nullopt};
    const Distribution done = Distribution::fromSamples(progress[i]);
    cone.push_back({when, done.at(10), done.at(50), done.at(90)});
  }
  return cone;
}

}  // namespace whenabouts::outlook
