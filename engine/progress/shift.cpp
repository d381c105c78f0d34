#include "progress/shift.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>
#include <vector>

#include "stats/summary.hpp"

namespace whenabouts::progress {
namespace {

constexpr int kWeeksSearched = 52;
constexpr std::size_t kFewestBefore = 8;
constexpr std::size_t kFewestAfter = 4;
/// Student's t that the best split of steady weeks passes about one time in a hundred. A short
/// series needs more, as its spread is unsure too.
constexpr double kLeastT = 3.5;
constexpr double kExtraTForShortSeries = 10;
constexpr double kMostCorrelation = 0.8;
/// Keeps a series with no noise at all from dividing by zero.
constexpr double kLeastVariance = 1e-6;
/// A smaller change is one that teams drift through all the time.
constexpr double kLeastRatio = 1.5;

/// The difference between the two sides' means, over its standard error. Weeks that resemble their
/// neighbours count as fewer.
double tOfSplit(std::span<const double> values, std::size_t at) {
  const double before = mean(values.first(at));
  const double after = mean(values.subspan(at));
  double squares = 0;
  double products = 0;
  double previous = 0;
  for (std::size_t index = 0; index < values.size(); ++index) {
    const double residual = values[index] - (index < at ? before : after);
    squares += residual * residual;
    products += residual * previous;
    previous = residual;
  }
  const auto count = static_cast<double>(values.size());
  const double correlation = std::clamp(ratioOrZero(products, squares), 0.0, kMostCorrelation);
  const double noise =
      std::max(squares / (count - 2), kLeastVariance) * (1 + correlation) / (1 - correlation);
  return std::abs(after - before) / std::sqrt(noise * ((1.0 / at) + (1 / (count - at))));
}

/// One figure for each of some weeks, oldest first.
struct WeeklySeries {
  Measure measure = Measure::pace;
  std::vector<int> weeksAgo;
  std::vector<double> values;  ///< On a scale where their spread does not depend on their level.
  std::function<double(std::span<const double>)> levelOf;  ///< In the measure's own unit.
};

WeeklySeries paceSeries(const Throughput& throughput, int weeksBack) {
  WeeklySeries series{.measure = Measure::pace, .levelOf = [](std::span<const double> roots) {
                        double items = 0;
                        for (const double root : roots) {
                          items += root * root;
                        }
                        return items / static_cast<double>(roots.size());
                      }};
  const auto weeks = lastOf(throughput.weeks, static_cast<std::size_t>(weeksBack));
  for (std::size_t index = 0; index < weeks.size(); ++index) {
    series.weeksAgo.push_back(static_cast<int>(weeks.size() - 1 - index));
    series.values.push_back(std::sqrt(weeks[index]));
  }
  return series;
}

WeeklySeries cycleTimeSeries(const Snapshot& snapshot, std::span<const Spell> spells,
                             int weeksBack) {
  const std::vector<Day>& bulkDays = snapshot.throughput().bulkDays;
  std::map<int, std::vector<double>, std::greater<>> logsByWeek;
  for (const Spell& spell : spells) {
    if (spell.delivered && !std::ranges::binary_search(bulkDays, *spell.end)) {
      if (const int week = snapshot.throughput().worked.weeksAgo(*spell.end); week < weeksBack) {
        logsByWeek[week].push_back(std::log(spell.daysUntil(*spell.end)));
      }
    }
  }
  WeeklySeries series{.measure = Measure::cycleTime,
                      .levelOf = [](std::span<const double> logs) { return std::exp(mean(logs)); }};
  for (const auto& [week, logs] : logsByWeek) {
    series.weeksAgo.push_back(week);
    series.values.push_back(mean(logs));
  }
  return series;
}

/// At the start of a history only the quick items have had time to finish, so it is left out.
int weeksToSearch(const Snapshot& snapshot, std::span<const Spell> spells) {
  const std::vector<double> days = deliveredDays(spells, snapshot.day());
  if (days.empty()) {
    return kWeeksSearched;
  }
  const Day settled = spells.front().start + static_cast<int>(quantile(days, 0.85));
  return std::min(kWeeksSearched, snapshot.throughput().worked.weeksAgo(settled));
}

Day firstDayOf(int week, const Snapshot& snapshot) {
  Day before = snapshot.day();
  while (snapshot.throughput().worked.weeksAgo(before) <= week) {
    before = before - 1;
  }
  return snapshot.calendar().workingDayAfter(before, 1);
}

}  // namespace

std::optional<Step> stepIn(std::span<const double> values) {
  Step best;
  for (std::size_t at = kFewestBefore; at + kFewestAfter <= values.size(); ++at) {
    const double leastT = kLeastT + (kExtraTForShortSeries / static_cast<double>(values.size()));
    if (const double strength = tOfSplit(values, at) / leastT; strength > best.strength) {
      best = {.at = at, .strength = strength};
    }
  }
  const double latest = mean(lastOf(values, kFewestAfter));
  const bool lasts = std::abs(latest - mean(values.subspan(best.at))) <
                     std::abs(latest - mean(values.first(best.at)));
  return best.strength > 1 && lasts ? std::optional(best) : std::nullopt;
}

std::optional<Shift> shiftOf(const Snapshot& snapshot, std::span<const Spell> spells) {
  const int weeksBack = weeksToSearch(snapshot, spells);
  std::optional<Shift> clearest;
  double strongest = 0;
  for (const WeeklySeries& series : {paceSeries(snapshot.throughput(), weeksBack),
                                     cycleTimeSeries(snapshot, spells, weeksBack)}) {
    const std::optional<Step> step = stepIn(series.values);
    if (!step || step->strength < strongest) {
      continue;
    }
    const double before = series.levelOf(std::span(series.values).first(step->at));
    const double after = series.levelOf(std::span(series.values).subspan(step->at));
    if (std::max(before, after) >= kLeastRatio * std::min(before, after)) {
      strongest = step->strength;
      clearest = {.measure = series.measure,
                  .date = firstDayOf(series.weeksAgo[step->at], snapshot),
                  .before = before,
                  .after = after};
    }
  }
  return clearest;
}

}  // namespace whenabouts::progress
