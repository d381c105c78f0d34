#include "deadline/by_pace.hpp"

#include <algorithm>
#include <map>
#include <ranges>
#include <utility>
#include <vector>

#include "deadline/ordered_runs.hpp"
#include "deadline/pull_replay.hpp"
#include "deadline/streams.hpp"
#include "delivery/readings.hpp"
#include "flow/workstream.hpp"
#include "outlook/cautions.hpp"
#include "outlook/team_pace.hpp"

namespace whenabouts::deadline {
namespace {

using delivery::TeamIndex;
using outlook::oddsWithin;

StoriesByConfidence fitOf(const std::vector<double>& done) {
  return byConfidence(fitOfRuns({done.begin(), done.end()}));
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

BacklogRuns runsOfTyped(const PaceQuestion& question, const outlook::Inputs& inputs) {
  const std::size_t stories = question.backlog->stories.size();
  const TeamList everyone{.pull = {.deadline = question.deadlineOf(""),
                                   .stories = stories,
                                   .itemsPerWeek = meanPace(teamPace(inputs)),
                                   .share = inputs.options.whatIfs.focus},
                          .runs = runsOfAnyStories(inputs)};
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
    list.pull.team = unlessEmpty(name);
    list.pull.deadline = question.deadlineOf(name);
    list.pull.itemsPerWeek = meanPace(habits.pace) / habits.usualAmount;
    list.pull.share = whatIfs.focus.value_or(1 - habits.turnsUpShare);
    latest = std::max(latest, list.pull.deadline);
  }
  if (!options.top) {
    const delivery::Futures all(model, selectWork(*model, context.filter, {}, whatIfs.exclude),
                                whatIfs, settings);
    runs.daysForAll = outlook::WorkRuns::of(all, all.work).finish();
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
    entry.team = unlessEmpty(name);
    entry.inSprint = backlog.model->sprints().runningWith(*story.item) != nullptr;
    if (!story.excluded) {
      TeamList& list = runs.teams.at(team);
      const std::vector<double> days = list.runs.daysForFirst(++list.listed);
      entry.probability = oddsWithin(days, ahead.workingDaysUntil(list.pull.deadline));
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

}  // namespace

PlanOdds oddsFromPace(const PaceQuestion& question, const Context& context, const Options& options,
                      Warnings& warnings) {
  const Backlog& backlog = *question.backlog;
  const Snapshot& history = *question.history;
  const outlook::Inputs inputs =
      inputsOf(context, history, {.runs = options.runs, .whatIfs = options.whatIfs});
  const DaysAhead& ahead = *inputs.ahead.dates();
  BacklogRuns runs = backlog.model ? runsOfOpen(question, context, options, warnings)
                                   : runsOfTyped(question, inputs);
  PlanOdds odds{.deadline = question.deadlineOf(""),
                .finishDate = *datesOf(inputs, runs.daysForAll),
                .backlog = entriesOf(backlog, runs, ahead),
                .rough = isRough(inputs)};
  odds.workingDays = ahead.workingDaysUntil(odds.deadline);
  odds.probability = oddsWithin(runs.daysForAll, odds.workingDays);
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

  warnings.append_range(cautionsOfPace(inputs));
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
