#include "deadline/ordered_runs.hpp"

#include <algorithm>
#include <cmath>
#include <span>
#include <utility>

#include "deadline/options.hpp"
#include "deadline/total_hours.hpp"
#include "delivery/readings.hpp"
#include "flow/pace_run.hpp"
#include "flow/runs.hpp"

namespace whenabouts::deadline {

OrderedRuns runsOfAnyStories(const Snapshot& team, std::optional<double> focus, Day from,
                             std::uint64_t seed) {
  Workstream stream = wholePace(team.throughput(), team.counting());
  stream.shares.resize(team.throughput().worked.slowMonths().empty() ? 1
                                                                     : PaceRun::kLongestHorizon);
  for (int week = 0; week < std::ssize(stream.shares); ++week) {
    stream.shares[week] =
        focus.value_or(1) * delivery::seasonFactor(team.throughput(), {&team.calendar(), from},
                                                   {week + 0.0, week + 1.0});
  }
  const double daysPerWeek = team.calendar().weekdaysPerWeek();
  const auto daysForFirst = [=](std::size_t stories) {
    std::vector<double> days = timesFor(stream, static_cast<double>(stories), {.seed = seed});
    std::ranges::transform(days, days.begin(), [=](double weeks) { return weeks * daysPerWeek; });
    return days;
  };
  const auto doneWithin = [=](double workingDays) {
    PaceRun paceRun(stream);
    std::vector<double> done(Runs::kDefault);
    for (std::size_t run = 0; run < done.size() && workingDays > 0; ++run) {
      paceRun.restart(seed, run);
      done[run] = std::floor(paceRun.doneBy(workingDays / daysPerWeek) + kTolerance);
    }
    return done;
  };
  return {.daysForFirst = daysForFirst, .doneWithin = doneWithin};
}

OrderedRuns runsOfTickets(const std::shared_ptr<const delivery::Model>& model,
                          delivery::Tickets tickets, const delivery::WhatIfs& whatIfs,
                          const delivery::RunSettings& settings) {
  const delivery::Futures futures(model, {.tickets = std::move(tickets), .takenInOrder = true},
                                  whatIfs, settings);
  // By count of stories, then by run.
  const auto days = std::make_shared<std::vector<std::vector<double>>>(
      1, std::vector<double>(static_cast<std::size_t>(futures.runs())));
  for (const delivery::TicketIndex& ticket : futures.work.tickets) {
    std::vector<double> own = delivery::timesToClose(futures, std::span(&ticket, 1));
    std::ranges::transform(own, days->back(), own.begin(), std::ranges::max);
    days->push_back(std::move(own));
  }
  const auto doneWithin = [days](double workingDays) {
    std::vector<double> done(days->front().size());
    for (std::size_t run = 0; run < done.size() && workingDays > 0; ++run) {
      const auto late = std::ranges::partition_point(
          *days, [&](const auto& ofRuns) { return ofRuns[run] <= workingDays + kTolerance; });
      done[run] = static_cast<double>(late - days->begin() - 1);
    }
    return done;
  };
  return {.daysForFirst = [days](std::size_t stories) { return days->at(stories); },
          .doneWithin = doneWithin};
}

std::size_t beyondReach(const delivery::Model& model, double workingDays) {
  constexpr double kBestOverUsual = 4;
  constexpr std::size_t kBurst = 20;
  const double weeks = workingDays / model.snapshot().calendar().weekdaysPerWeek();
  const double reach = std::min<double>(kBestOverUsual * model.weeklyPace() * weeks, kMostStories);
  return kBurst + static_cast<std::size_t>(reach);
}

}  // namespace whenabouts::deadline
