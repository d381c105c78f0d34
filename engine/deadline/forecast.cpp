#include "deadline/forecast.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/text.hpp"
#include "deadline/by_hours.hpp"
#include "deadline/by_pace.hpp"
#include "deadline/sprint_ahead.hpp"
#include "deadline/streams.hpp"
#include "deadline/working_hours.hpp"
#include "flow/selection.hpp"

namespace whenabouts::deadline {
namespace {

/// The team, where the method can answer from its pace and it has one.
std::optional<Snapshot> teamWithPace(const Context& context, const Options& options,
                                     const Items& items) {
  if (options.method != Method::automatic || !context.asOf) {
    return std::nullopt;
  }
  Snapshot team(*context.records, items,
                {.calendar = &context.calendar,
                 .asOf = *context.asOf,
                 .level = options.whatIfs.measure.level,
                 .keepBulkCloses = options.whatIfs.measure.keepBulkCloses});
  return team.throughput().delivered.empty() ? std::nullopt : std::optional(std::move(team));
}

/// `auto` never adds up elapsed times, which overlap, nor trusts hours that few stories have.
bool hasEnoughHours(const History& history) {
  const std::size_t logged = history.elapsed ? 0 : history.stories.size();
  return logged >= kEnoughStories && 2 * logged >= history.delivered;
}

/// Says why no story can be learned from.
Error noHistory(const Records& records, const History& history) {
  if (!history.stories.empty()) {
    return {"no-history",
            "Every past story took longer than the limit on hours. Raise it, or remove it."};
  }
  const bool hasTimes = std::ranges::any_of(records.items, [](const Item& item) {
    return item.hours || (item.started && item.resolved);
  });
  const bool allOpen =
      !records.items.empty() &&
      std::ranges::none_of(records.items,
                           [](const Item& item) { return item.state == State::delivered; }) &&
      std::ranges::any_of(records.items, [](const Item& item) { return item.created.has_value(); });
  if (hasTimes || allOpen) {
    return {"no-history",
            "There is no delivered story with usable hours to learn from. Export the finished "
            "stories too, loosen the filter, or go back less far in time."};
  }
  return {"missing-column",
          "No story says how long it took. Add a column of hours (actual_hours or Time Spent), or "
          "both started and resolved. The automatic method can also do with resolved dates alone."};
}

void checkStreams(const Options& options, int streams) {
  const auto isNoStream = [streams](int stream) { return stream >= streams; };
  if (options.assign && std::ranges::any_of(*options.assign, isNoStream)) {
    throw badOption("assign", "must hold stream numbers from 0 to " + std::to_string(streams - 1) +
                                  ". Raise streams to use more");
  }
  if (std::ssize(options.assignees) > streams) {
    throw badOption(options.assigneesOption,
                    "names more people than there are streams. Raise streams");
  }
}

HistorySummary summaryOf(const History& history, std::optional<double> maxHours) {
  HistorySummary summary;
  summary.delivered = history.delivered;
  summary.stories = withoutOutliers(history.stories, maxHours).size();
  summary.removed = history.stories.size() - summary.stories;
  if (!history.stories.empty()) {
    summary.hoursFrom = history.elapsed ? HoursFrom::elapsed : HoursFrom::logged;
  }
  return summary;
}

/// A result with the team, and all else that does not depend on the stories.
Result frameOf(const Context& context, const Options& options, const History& history,
               Basis basis) {
  Result result;
  result.method = options.method;
  result.basis = basis;

  result.history = summaryOf(history, options.maxHours);
  if (basis == Basis::hours && context.asOf) {
    result.recentTeam = recentTeamOf(history, *context.asOf, context.calendar);
  }
  const RecentTeam plain{.people = 1, .hoursPerDay = kHoursPerDay};
  const RecentTeam team = options.recentTeam ? result.recentTeam.value_or(plain) : plain;
  const int named = static_cast<int>(options.assignees.size());
  result.streams = options.streams.value_or(std::max(team.people, named));
  checkStreams(options, result.streams);
  result.hoursPerDay = options.hoursPerDay.value_or(team.hoursPerDay);
  return result;
}

/// The filter chooses whose sprint it is, and none of its stories.
bool asksOfSprints(const Context& context, const Options& options) {
  Filter others = context.filter;
  std::erase_if(others, [](const auto& entry) { return lowerCase(entry.first) == "sprint"; });
  return !options.top && teamPartOf(others) == others;
}

void addRunningSprints(Result& result, const Context& context, const Options& options,
                       const delivery::Model& model) {
  const auto futures = progress::simulateWorkInHand(context, options.whatIfs, options.runs);
  result.sprints = progress::runningSprints(
      context, {&model, futures ? &*futures : nullptr, options.sprintEnd}, result.warnings);
}

/// The sprint to plan for a team, or with no name for everyone. It is the one after the running
/// sprint, unless the filter has chosen that.
SprintAhead sprintFor(const std::string& team, const Context& context, Items items,
                      const std::vector<progress::RunningSprint>& sprints) {
  const progress::RunningSprint* running = nullptr;
  for (const progress::RunningSprint& sprint : sprints) {
    if ((team.empty() || sprint.team == team) &&
        (running == nullptr || sprint.end > running->end)) {
      running = &sprint;
    }
  }
  if (running != nullptr && running->end && teamPartOf(context.filter) != context.filter) {
    return sprintUntil(context, rhythmOf(*running));
  }
  if (!team.empty()) {
    std::erase_if(items, [&](const Item* item) { return item->team != team; });
  }
  return sprintAheadOf(context, items, team.empty() && context.filter.empty(), running);
}

/// The pace knows whole days only, and answers for the sprint unless it is given another time.
void addOddsFromPace(Result& result, const Backlog& backlog, const Context& context,
                     const Options& options, const Snapshot& history) {
  const WorkingHours time(context, result.hoursPerDay);
  std::optional<Day> given = options.deadline;
  if (const auto hours = given ? std::nullopt : time.capacityOf(options)) {
    given =
        time.dayAfter(result.hoursPerDay * std::floor((*hours / result.hoursPerDay) + kTolerance));
    if (!given) {
      throw badOption(options.days ? "days" : "capacity",
                      "reaches past the last year that has dates");
    }
  }
  const auto deadlineOf = [&](const std::string& team) {
    if (given || team.empty()) {
      return given.value_or(result.sprint->end);
    }
    const SprintAhead own = sprintFor(team, context, history.items(), result.sprints);
    return own.source == SprintSource::assumed ? result.sprint->end : own.end;
  };
  const PlanOdds& odds = result.byPlan.emplace(
      oddsFromPace({&backlog, &history, deadlineOf}, context, options, result.warnings));
  result.pull = odds.storiesThatFit;
  if (result.basis == Basis::pace) {
    result.probability = result.probabilityInclusive = odds.probability;
    result.deadline = odds.deadline;
    result.finishDate = odds.finishDate;
    result.storiesThatFit = odds.storiesThatFit;
    result.trackRecord = odds.trackRecord;
  }
}

}  // namespace

Result forecast(const Context& context, const Options& options) {
  const Items items = itemsToLearnFrom(context, options);
  const History history = historyOf(items, context.asOf, context.calendar);
  const std::optional<Snapshot> team = teamWithPace(context, options, items);
  const Basis basis = team && !hasEnoughHours(history) ? Basis::pace : Basis::hours;
  if (basis == Basis::hours && withoutOutliers(history.stories, options.maxHours).empty()) {
    throw noHistory(*context.records, history);
  }

  Result result = frameOf(context, options, history, basis);
  const Backlog backlog = backlogOf(context, options);
  result.backlogFrom = backlog.from;
  result.stories = backlog.stories.size();
  result.points = pointsOf(backlog.stories);
  result.warnings = backlog.warnings;
  if (team && backlog.model && asksOfSprints(context, options)) {
    addRunningSprints(result, context, options, *backlog.model);
  }
  if (context.asOf) {
    result.sprint = sprintFor("", context, items, result.sprints);
  }
  const WorkingHours time(context, result.hoursPerDay);
  result.capacity = time.capacityOf(options);
  if (!result.capacity && options.planSprint && result.sprint) {
    result.capacity = result.sprint->workingDays * result.hoursPerDay;
  }
  result.deadline =
      options.deadline || !result.capacity ? options.deadline : time.dayAfter(*result.capacity);

  if (basis == Basis::hours) {
    addOddsFromHours(result, backlog, context, options, history);
  }
  if (team && !backlog.listed.empty()) {
    addOddsFromPace(result, backlog, context, options, *team);
  }
  if (backlog.stories.empty()) {
    result.probability = result.probabilityInclusive = 1;
    result.storiesThatFit = byConfidence({});
    result.pull = team ? result.storiesThatFit : std::nullopt;
    result.warnings.push_back(
        {"already-done", "The backlog is empty, so there is nothing to fit."});
  } else if (!team && options.whatIfs.focus && options.method == Method::automatic) {
    result.warnings.push_back({.code = "option-ignored",
                               .message = "No delivery has a date, so there is no pace for the "
                                          "option focus to be a share of."});
  }
  if (options.deadline && options.deadline < context.from) {
    result.warnings.push_back({.code = "deadline-passed",
                               .message = "The deadline is before the work starts on " +
                                          toIso(*context.from) + ". Choose a later one."});
  }
  return result;
}

}  // namespace whenabouts::deadline
