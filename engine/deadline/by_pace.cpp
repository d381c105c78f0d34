#include "deadline/by_pace.hpp"

#include <algorithm>
#include <map>
#include <ranges>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "deadline/ordered_runs.hpp"
#include "deadline/pull_replay.hpp"
#include "deadline/streams.hpp"
#include "delivery/readings.hpp"
#include "flow/workstream.hpp"

namespace whenabouts::deadline {
namespace {

using delivery::TeamIndex;

constexpr std::size_t kFewestWeeks = 6;
constexpr int kStalledWeeks = 3;

/// A simulation cannot prove a date certain or impossible, so it stops half a run short of both.
double chanceWithin(std::span<const double> days, double limit) {
  const double halfARun = 0.5 / static_cast<double>(days.size());
  return limit > 0 ? std::clamp(shareAtMost(days, limit + kTolerance), halfARun, 1 - halfARun) : 0;
}

StoriesByConfidence fitOf(const std::vector<double>& done) {
  return byConfidence(fitOfRuns({done.begin(), done.end()}));
}

DateDistribution datesOf(const DaysAhead& ahead, std::span<const double> days) {
  return {Distribution::fromSamples(days).map(
      [&](double some) { return ahead.dayAfter(some).number; })};
}

/// One team's part of the list.
struct TeamList {
  TeamPull pull;
  OrderedRuns runs;
  std::size_t listed = 0;  ///< How many of its stories have had their figures.
};

struct BacklogRuns {
  std::map<TeamIndex, TeamList> teams;
  std::vector<double> daysForAll;
};

TeamIndex teamOf(const Story& story, const Backlog& backlog) {
  const delivery::Model* model = backlog.model.get();
  return model == nullptr ? TeamIndex()
                          : model->tracker()
                                .tickets[model->openTicketAt(model->snapshot().rowOf(*story.item))]
                                .team;
}

BacklogRuns runsOfTyped(const PaceQuestion& question, const Context& context,
                        const Options& options) {
  const std::size_t stories = question.backlog->stories.size();
  const TeamList everyone{
      .pull = {.deadline = question.deadlineOf(""),
               .stories = stories,
               .itemsPerWeek = meanPace(paceOfWeeks(question.history->throughput().weeks)),
               .share = options.whatIfs.focus},
      .runs =
          runsOfAnyStories(*question.history, options.whatIfs.focus, *context.from, context.seed)};
  return {.teams = {{TeamIndex(), everyone}}, .daysForAll = everyone.runs.daysForFirst(stories)};
}

/// `top` is a decision to take those stories next. Without it, "all of them" is the plan's own
/// answer, in which the teams go on choosing as they have.
BacklogRuns runsOfOpen(const PaceQuestion& question, const Context& context, const Options& options,
                       Warnings& warnings) {
  const auto& model = question.backlog->model;
  const delivery::WhatIfs whatIfs = options.whatIfs.on(*model);
  const delivery::RunSettings settings = delivery::runSettingsOf(context, options.runs);
  BacklogRuns runs;
  delivery::Tickets tickets;
  for (const Story& story : question.backlog->stories) {
    tickets.push_back(model->openTicketAt(model->snapshot().rowOf(*story.item)));
    TeamPull& own = runs.teams[teamOf(story, *question.backlog)].pull;
    ++own.stories;
    own.inSprint += model->sprints().runningWith(*story.item) != nullptr ? 1 : 0;
  }
  Day latest = *context.from;
  for (auto& [team, list] : runs.teams) {
    const std::string& name = model->tracker().teams[team].name;
    const delivery::Habits& habits = model->habitsOf(team);
    list.pull.team = name.empty() ? std::nullopt : std::optional(name);
    list.pull.deadline = question.deadlineOf(name);
    list.pull.itemsPerWeek = meanPace(habits.pace) / habits.usualAmount;
    list.pull.share = whatIfs.focus.value_or(1 - habits.turnsUpShare);
    latest = std::max(latest, list.pull.deadline);
  }
  if (!options.top) {
    delivery::Work work = delivery::selectWork(*model, context.filter, {}, whatIfs.exclude);
    runs.daysForAll = delivery::finishOfWork({model, std::move(work), whatIfs, settings});
    const int days = context.calendar.workingDays(*context.from, latest);
    tickets = withinReach(*model, std::move(tickets), days, kMostListed);
  }
  const delivery::Futures futures = simulateList(model, tickets, whatIfs, settings);
  warnings.append_range(futures.warnings());
  for (auto& [team, own] : runsByTeam(futures)) {
    runs.teams[team].runs = std::move(own);
  }
  if (options.top) {
    runs.daysForAll = delivery::timesToClose(futures, tickets);
  }
  return runs;
}

/// Each story has the odds of itself and all of its team's above it.
std::vector<PlannedStory> entriesOf(const Backlog& backlog, BacklogRuns& runs,
                                    const DaysAhead& ahead) {
  std::vector<PlannedStory> entries;
  for (const Story& story : backlog.listed | std::views::take(kMostListed)) {
    PlannedStory& entry = entries.emplace_back(listingOf(story));
    if (!backlog.model) {
      continue;
    }
    const TeamIndex team = teamOf(story, backlog);
    const std::string& name = backlog.model->tracker().teams[team].name;
    entry.team = name.empty() ? std::nullopt : std::optional(name);
    entry.inSprint = backlog.model->sprints().runningWith(*story.item) != nullptr;
    if (!story.excluded) {
      TeamList& list = runs.teams.at(team);
      const std::vector<double> days = list.runs.daysForFirst(++list.listed);
      entry.probability = chanceWithin(days, ahead.workingDaysUntil(list.pull.deadline));
      if (const double safe = Distribution::fromSamples(days).at(85); safe != kNever) {
        entry.date85 = ahead.dayAfter(safe);
      }
    }
  }
  return entries;
}

/// Gives each run's count of stories done, which is never more than there are.
std::vector<double> addPull(TeamPull& team, const OrderedRuns& runs, const DaysAhead& ahead) {
  std::vector<double> done = runs.doneWithin(ahead.workingDaysUntil(team.deadline));
  for (double& count : done) {
    count = std::min<double>(count, team.stories);
  }
  team.pull = fitOf(done);
  constexpr double kWorthListing = 0.01;
  while (team.odds.size() < std::min(team.stories, kMostListed) &&
         (team.odds.empty() || team.odds.back() >= kWorthListing)) {
    team.odds.push_back(1 - shareAtMost(done, static_cast<double>(team.odds.size())));
  }
  return done;
}

bool isRough(const Throughput& team) {
  return team.delivered.size() < kEnoughDelivered || team.weeks.size() < kFewestWeeks;
}

Warnings paceWarnings(const Snapshot& team) {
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
  return warnings;
}

}  // namespace

PlanOdds oddsFromPace(const PaceQuestion& question, const Context& context, const Options& options,
                      Warnings& warnings) {
  const Backlog& backlog = *question.backlog;
  const Snapshot& history = *question.history;
  const DaysAhead ahead{.calendar = &context.calendar, .from = *context.from};
  BacklogRuns runs = backlog.model ? runsOfOpen(question, context, options, warnings)
                                   : runsOfTyped(question, context, options);
  PlanOdds odds{.deadline = question.deadlineOf(""),
                .finishDate = datesOf(ahead, runs.daysForAll),
                .backlog = entriesOf(backlog, runs, ahead),
                .rough = isRough(history.throughput())};
  odds.workingDays = ahead.workingDaysUntil(odds.deadline);
  odds.probability = chanceWithin(runs.daysForAll, odds.workingDays);
  if (Curve curve = ahead.curveOfDates(runs.daysForAll); !curve.mass.empty()) {
    odds.finishDate.curve = std::move(curve);
  }
  std::vector<double> total;
  for (auto& [team, list] : runs.teams) {
    const std::vector<double> done = addPull(list.pull, list.runs, ahead);
    total.resize(done.size());
    std::ranges::transform(total, done, total.begin(), std::plus());
    odds.teams.push_back(list.pull);
  }
  std::ranges::sort(odds.teams, {},
                    [](const TeamPull& own) { return std::pair(!own.team, own.team); });
  odds.storiesThatFit = total.empty() ? byConfidence({}) : fitOf(total);

  warnings.append_range(paceWarnings(history));
  if (odds.finishDate.at(95) == kNever && (options.top || options.backlog)) {
    warnings.push_back({.code = "beyond-horizon",
                        .message = "In some runs these stories are never all done, so the latest "
                                   "percentiles have no value. Ask about the first few."});
  }
  if (context.trackRecord && odds.workingDays > 0) {
    // Without created dates, there is no telling which stories were open on a past day.
    const bool anyStories = !backlog.model || !history.throughput().delivered.back()->created;
    odds.trackRecord = replayPull(context, history, odds.deadline - *context.from + 1, anyStories);
  }
  return odds;
}

}  // namespace whenabouts::deadline
