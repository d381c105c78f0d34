#include "deadline/by_pace.hpp"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "deadline/ordered_runs.hpp"
#include "deadline/pull_replay.hpp"
#include "delivery/readings.hpp"
#include "flow/workstream.hpp"
#include "stats/summary.hpp"

namespace whenabouts::deadline {
namespace {

constexpr std::size_t kFewestWeeks = 6;
constexpr int kStalledWeeks = 3;

/// A simulation cannot prove a date certain or impossible, so it stops half a run short of both.
double chanceWithin(std::span<const double> days, double limit) {
  const double halfARun = 0.5 / static_cast<double>(days.size());
  return limit > 0 ? std::clamp(shareAtMost(days, limit + kTolerance), halfARun, 1 - halfARun) : 0;
}

Duration durationOf(std::vector<double> days, double hoursPerDay) {
  std::vector<double> hours(days.size());
  std::ranges::transform(days, hours.begin(), [=](double some) { return some * hoursPerDay; });
  Distribution distribution = Distribution::fromSamples(hours);
  if (Curve curve = curveOf(hours, false); !curve.mass.empty()) {
    distribution.curve = std::move(curve);
  }
  return {.hours = std::move(distribution),
          .chancesWithin = [days = std::move(days), hoursPerDay](double capacity) {
            const double chance = chanceWithin(days, capacity / hoursPerDay);
            return Chances{.probability = chance, .probabilityInclusive = chance};
          }};
}

/// What the runs say of a backlog.
struct BacklogRuns {
  OrderedRuns inOrder;
  std::vector<double> daysForAll;
  std::size_t listed = 0;  ///< How many first stories get figures of their own.
  PaceSummary pace;
  Warnings warnings;
};

BacklogRuns runsOfTyped(const Backlog& backlog, const Context& context, const Options& options,
                        const Snapshot& team) {
  BacklogRuns runs{
      .inOrder = runsOfAnyStories(team, options.whatIfs.focus, *context.from, context.seed),
      .pace = {.itemsPerWeek = meanPace(paceOfWeeks(team.throughput().weeks)),
               .share = options.whatIfs.focus}};
  runs.daysForAll = runs.inOrder.daysForFirst(backlog.stories.size());
  return runs;
}

/// `top` is a decision to take those stories next. Without it, "all of them" is the plan's own
/// answer, in which the team goes on choosing as it has.
BacklogRuns runsOfOpen(const Backlog& backlog, double workingDays, const Context& context,
                       const Options& options, const Snapshot& team) {
  const auto model = delivery::modelFor(context, options.whatIfs.measure);
  const delivery::WhatIfs whatIfs = options.whatIfs.on(*model);
  const delivery::RunSettings settings = delivery::runSettingsOf(context, options.runs);
  delivery::Tickets tickets;
  for (const Story& story : backlog.stories) {
    tickets.push_back(model->openTicketAt(team.rowOf(*story.item)));
  }
  BacklogRuns runs{.listed = std::min(tickets.size(), kMostListed),
                   .pace = {.itemsPerWeek = model->weeklyPace(),
                            .share = options.whatIfs.focus.value_or(
                                1 - model->shareOverTeams(&delivery::Habits::turnsUpShare))}};
  if (!options.top) {
    delivery::Work work = delivery::selectWork(*model, context.filter, {}, whatIfs.exclude);
    work.tickets = tickets;
    const delivery::Futures futures(model, std::move(work), whatIfs, settings);
    runs.daysForAll = delivery::finishOfWork(futures);
    runs.warnings = futures.warnings();
    const auto asked = static_cast<std::size_t>(options.buildUp.value_or(0));
    const std::size_t needed = std::max({kMostListed, asked, beyondReach(*model, workingDays)});
    tickets.resize(std::min(tickets.size(), needed));
  }
  runs.inOrder = runsOfTickets(model, std::move(tickets), whatIfs, settings);
  if (options.top) {
    runs.daysForAll = runs.inOrder.daysForFirst(backlog.stories.size());
  }
  return runs;
}

std::vector<RunningTotal> stepsOf(const BacklogRuns& runs, double workingDays, double hoursPerDay) {
  std::vector<RunningTotal> steps;
  while (steps.size() < runs.listed) {
    const std::vector<double> days = runs.inOrder.daysForFirst(steps.size() + 1);
    const Distribution needed = Distribution::fromSamples(days);
    steps.push_back({.hours50 = needed.at(50) * hoursPerDay,
                     .hours85 = needed.at(85) * hoursPerDay,
                     .probability = chanceWithin(days, workingDays)});
  }
  return steps;
}

bool isRough(const Throughput& team) {
  return team.delivered.size() < kEnoughDelivered || team.weeks.size() < kFewestWeeks;
}

Warnings paceWarnings(const Snapshot& team, const Odds& odds) {
  const Throughput& throughput = team.throughput();
  Warnings warnings;
  if (isRough(throughput)) {
    warnings.push_back({.code = "low-data",
                        .message = "The history is only " +
                                   counted(throughput.weeks.size(), "week") + ", with " +
                                   counted(throughput.delivered.size(), "item") +
                                   " done, so the range is wide and rough. Add more if you can."});
  }
  const int quiet = throughput.worked.weeksAgo(throughput.delivered.back()->resolved->day);
  if (quiet >= std::max(kStalledWeeks, paceOfWeeks(throughput.weeks).rhythm.value_or(0))) {
    warnings.push_back({.code = "stalled",
                        .message = "Nothing was delivered in the last " + counted(quiet, "week") +
                                   ", so little is expected of the next. If work was only paused, "
                                   "mark those days as days off."});
  }
  if (odds.hours.at(95) == kNever) {
    warnings.push_back({.code = "beyond-horizon",
                        .message = "In some runs these stories are never all done, so the latest "
                                   "percentiles have no value. Ask about the first few."});
  }
  return warnings;
}

}  // namespace

Odds oddsFromPace(Commitment commitment, const Context& context, const Options& options,
                  const Snapshot& team) {
  const Backlog& backlog = commitment.backlog;
  const std::span<const Story> stories = backlog.stories;
  const double hoursPerDay = commitment.time.hoursPerDay();
  // The pace knows whole days only.
  const double workingDays = std::floor((*commitment.capacity / hoursPerDay) + kTolerance);
  commitment.capacity = workingDays * hoursPerDay;

  const bool isTyped = backlog.from != BacklogFrom::openItems;
  const BacklogRuns runs = isTyped ? runsOfTyped(backlog, context, options, team)
                                   : runsOfOpen(backlog, workingDays, context, options, team);
  Odds odds = oddsOf(commitment, durationOf(runs.daysForAll, hoursPerDay), options);
  if (options.headlineOnly) {
    return odds;
  }

  const auto totalOfFirst = [&](std::span<const Story> some, const OrderedRuns& inOrder) {
    return totalOf(some, durationOf(inOrder.daysForFirst(some.size()), hoursPerDay), odds.capacity);
  };
  std::vector<std::size_t> done;
  for (const double count : runs.inOrder.doneWithin(workingDays)) {
    done.push_back(static_cast<std::size_t>(std::min<double>(count, stories.size())));
  }
  odds.storiesThatFit = byConfidence(fitOfRuns(std::move(done)));
  odds.backlog = entriesOf(backlog, stepsOf(runs, workingDays, hoursPerDay));
  addFirstStories(odds, options, [&](std::size_t count) {
    return totalOfFirst(stories.first(count), runs.inOrder);
  });
  if (!options.compare.empty()) {
    odds.comparison =
        totalOfFirst(storiesOf(options.compare, *context.records, "compare"),
                     runsOfAnyStories(team, options.whatIfs.focus, *context.from, context.seed));
  }
  odds.pace = runs.pace;
  odds.pace->rough = isRough(team.throughput());
  odds.warnings = paceWarnings(team, odds);
  odds.warnings.insert(odds.warnings.end(), runs.warnings.begin(), runs.warnings.end());
  if (context.trackRecord && odds.deadline && workingDays > 0) {
    // Without created dates, there is no telling which stories were open on a past day.
    const bool anyStories = isTyped || !team.throughput().delivered.back()->created;
    odds.trackRecord = replayPull(context, team, *odds.deadline - *context.from + 1, anyStories);
  }
  return odds;
}

}  // namespace whenabouts::deadline
