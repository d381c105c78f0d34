#include "plan/spread.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "delivery/steps.hpp"
#include "stats/summary.hpp"

namespace whenabouts::plan {
namespace {

/// A few runs show as much as many.
constexpr std::size_t kMostRuns = 400;

/// The logs of a value in each run, less their mean.
std::vector<double> centredLogs(std::size_t runs, const auto& valueIn) {
  std::vector<double> logs(runs);
  for (std::size_t run = 0; run < runs; ++run) {
    logs[run] = std::log1p(valueIn(run));
  }
  const double centre = mean(logs);
  for (double& value : logs) {
    value -= centre;
  }
  return logs;
}

/// Takes from `left` what a straight line in `cause` explains, and gives the squares taken.
double explain(std::vector<double>& left, const std::vector<double>& cause) {
  double products = 0;
  double squares = 0;
  for (std::size_t run = 0; run < left.size(); ++run) {
    products += left[run] * cause[run];
    squares += cause[run] * cause[run];
  }
  const double slope = squares > 1e-9 ? products / squares : 0;
  for (std::size_t run = 0; run < left.size(); ++run) {
    left[run] -= slope * cause[run];
  }
  return slope * products;
}

}  // namespace

std::optional<Spread> explainSpread(const delivery::Futures& futures,
                                    std::span<const double> finishes,
                                    delivery::OpenScopeIndex index) {
  const Distribution days = Distribution::fromSamples(finishes);
  if (days.at(50) == kNever) {
    return std::nullopt;
  }
  const double daysPerWeek = futures.ahead().calendar->weekdaysPerWeek();
  const double horizon = futures.settings.weeks * daysPerWeek;
  const double width = (std::min(days.at(95), horizon) - days.at(5)) * kDaysPerWeek / daysPerWeek;
  const std::size_t runs = std::min(finishes.size(), kMostRuns);

  std::vector<double> left =
      centredLogs(runs, [&](std::size_t run) { return std::min(finishes[run], horizon); });
  const double all = variance(left) * (runs - 1);
  double unexplained = all;
  const auto daysLostBy = [&](double squares) {
    const double kept = std::clamp(1 - ratioOrZero(squares, all), 0.0, 1.0);
    return std::round(width * (1 - std::sqrt(kept)));
  };
  const auto daysLostIfKnown = [&](const auto& valueIn) {
    const double squares = explain(left, centredLogs(runs, valueIn));
    unexplained -= squares;
    return daysLostBy(squares);
  };

  const delivery::ScopeFutures* scope = index ? &futures.scopes[index] : nullptr;
  const auto& tickets = index ? futures.agenda.scopes()[index].tickets : futures.work.tickets;
  const auto open = static_cast<double>(tickets.size());
  const std::size_t stepsToFinish = delivery::stepsUpTo(days.at(50) / daysPerWeek);
  const auto capacities =
      index ? std::span(&futures.capacities[futures.agenda.scopes()[index].team], 1)
            : std::span<const delivery::Capacity>(futures.capacities);
  Spread spread;
  spread.pace = daysLostIfKnown([&](std::size_t run) {
    double done = 0;
    for (const delivery::Capacity& capacity : capacities) {
      for (std::size_t step = 0; step < stepsToFinish; ++step) {
        done += capacity.rateIn(static_cast<int>(run), step) * delivery::kSteps[step].length();
      }
    }
    return done;
  });
  spread.size = daysLostIfKnown([&](std::size_t run) {
    return futures.stretch[run] * (open + (scope != nullptr ? scope->drawnSize[run] : 0));
  });
  if (scope != nullptr) {
    spread.closing = daysLostIfKnown([&](std::size_t run) {
      return std::min(scope->closing[run], days.at(95) == kNever ? horizon : days.at(95));
    });
    spread.growth = daysLostIfKnown([&](std::size_t run) { return open + scope->added[run]; });
    spread.waiting =
        daysLostIfKnown([&](std::size_t run) { return std::min(scope->unblocked[run], horizon); });
  }
  // The rest is which items the team happens to pick.
  spread.share = daysLostBy(unexplained);
  return spread;
}

}  // namespace whenabouts::plan
