#include "outlook/outlook.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "stats/order_statistics.hpp"

namespace whenabouts::outlook {
namespace {

/// The calendar days by which a percentile can be off, nineteen times in twenty, for no other
/// reason than the runs' random numbers. Empty if it has no date.
std::optional<int> noiseOf(const DaysAhead& ahead, std::span<const double> workingDays, int level) {
  constexpr double kStandardErrors = 2;
  const double share = level / 100.0;
  const std::size_t runs = workingDays.size();
  const auto reach =
      static_cast<std::size_t>(kStandardErrors * std::sqrt(runs * share * (1 - share)));
  const std::size_t rank = rankOf(level, runs);
  const std::array ranks{rank - std::min(rank, reach), rank, std::min(runs - 1, rank + reach)};
  const std::vector<double> days = orderStatistics(workingDays, ranks);
  if (days[1] == kNever) {
    return std::nullopt;
  }
  const double spread = days[2] == kNever ? days[1] - days[0] : (days[2] - days[0]) / 2;
  return static_cast<int>(std::ceil(spread * kDaysPerWeek / ahead.calendar->weekdaysPerWeek()));
}

std::optional<DateDistribution> datesOf(const Inputs& inputs, const Distribution& workingDays) {
  return inputs.ahead.dates().transform([&](const DaysAhead& ahead) {
    return DateDistribution{
        workingDays.map([&](double days) { return ahead.dayAfter(days).number; })};
  });
}

std::vector<double> sprintsOf(const Inputs& inputs, std::span<const double> workingDays) {
  std::vector<double> sprints;
  for (const double days : workingDays) {
    sprints.push_back(days == kNever ? kNever : inputs.ahead.sprintsIn(days));
  }
  return sprints;
}

}  // namespace

Outlook outlookOf(const Inputs& inputs, const WorkRuns& work, const PerRun& finish) {
  const bool isDone = work.isDone();
  Outlook outlook{isDone ? finishedAlready(inputs) : finishOf(inputs, finish), work.remaining()};
  if (outlook.finishDate) {
    outlook.mostDate = isDone ? outlook.finishDate : datesOf(inputs, work.mostDone());
    for (const int level : {50, 85}) {
      outlook.noise[level] = noiseOf(*inputs.ahead.dates(), finish, level);
    }
  }
  if (inputs.deadlineDays) {
    outlook.amountBy =
        Distribution::fromSamples(work.deliveredWithin(std::array{*inputs.deadlineDays}).front());
  }
  return outlook;
}

Finish finishOf(const Inputs& inputs, std::span<const double> workingDays) {
  if (workingDays.empty()) {
    return {};
  }
  const Distribution days = Distribution::fromSamples(workingDays);
  return {.finishDate = datesOf(inputs, days),
          .sprints = days.map([&](double some) { return inputs.ahead.sprintsIn(some); }),
          .workingDays = inputs.timed ? std::optional(days) : std::nullopt,
          .probability = inputs.deadlineDays.transform(
              [&](double limit) { return oddsWithin(workingDays, limit); })};
}

Finish finishedAlready(const Inputs& inputs) {
  Finish finish{.sprints = Distribution{},
                .workingDays = inputs.timed ? std::optional(Distribution{}) : std::nullopt,
                .probability = inputs.deadlineDays.transform([](double) { return 1.0; })};
  if (const auto& dates = inputs.ahead.dates()) {
    const Day today = inputs.context->asOf.value_or(dates->from);
    finish.finishDate = {Distribution::fromQuantiles([&](double) { return today.number; })};
  }
  return finish;
}

std::optional<DateDistribution> datesOf(const Inputs& inputs, std::span<const double> workingDays) {
  return workingDays.empty() ? std::nullopt
                             : datesOf(inputs, Distribution::fromSamples(workingDays));
}

std::optional<Day> dayAt(const std::optional<DateDistribution>& dates, int level) {
  const bool isKnown = dates && dates->at(level) != kNever;
  return isKnown ? std::optional(Day{static_cast<int>(dates->at(level))}) : std::nullopt;
}

void addCurves(Finish& finish, const Inputs& inputs, std::span<const double> workingDays) {
  if (finish.finishDate) {
    finish.finishDate->curve = inputs.ahead.dates()->curveOfDates(workingDays);
  }
  if (finish.sprints) {
    finish.sprints->curve = curveOf(sprintsOf(inputs, workingDays), false);
  }
}

double oddsWithin(std::span<const double> workingDays, double limit) {
  const double halfARun = 0.5 / workingDays.size();
  return limit > 0 ? std::clamp(shareAtMost(workingDays, limit + 1e-9), halfARun, 1 - halfARun) : 0;
}

Samples samplesOf(const Inputs& inputs, std::span<const double> workingDays) {
  Samples samples{.sprints = sprintsOf(inputs, workingDays)};
  if (inputs.timed) {
    samples.workingDays.emplace(workingDays.begin(), workingDays.end());
  }
  if (const auto& dates = inputs.ahead.dates()) {
    samples.finishDate.emplace();
    for (const double days : workingDays) {
      samples.finishDate->push_back(days == kNever ? std::nullopt
                                                   : std::optional(dates->dayAfter(days)));
    }
  }
  return samples;
}

}  // namespace whenabouts::outlook
