#include "deadline/forecast.hpp"

#include <algorithm>
#include <utility>

#include "deadline/by_hours.hpp"
#include "deadline/by_pace.hpp"
#include "deadline/sprint_ahead.hpp"
#include "stats/convolution.hpp"

namespace whenabouts::deadline {
namespace {

/// The team, where the method can answer from its pace and it has one.
std::optional<Snapshot> teamWithPace(const Context& context, const Options& options,
                                     const Items& items) {
  if (!rowOf(options.method).usesPace || !context.asOf) {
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

Odds nothingToDo(const Commitment& commitment, const Options& options) {
  Odds odds = oddsOf(commitment, durationOf(TotalHours(zeroCurve(1), 0)), options);
  odds.probability = odds.probabilityInclusive = 1;
  odds.storiesThatFit = byConfidence({});
  odds.byCapacity.clear();
  odds.backlog = entriesOf(commitment.backlog, {});
  odds.warnings = {
      {.code = "already-done", .message = "The backlog is empty, so there is nothing to fit."}};
  return odds;
}

/// The pace answers for the sprint unless it is given another time.
Commitment withinSprint(Commitment commitment, const std::optional<SprintAhead>& sprint) {
  if (!commitment.capacity && sprint) {
    commitment.capacity = sprint->workingDays * commitment.time.hoursPerDay();
  }
  return commitment;
}

Result answerByMethod(const Context& context, const Options& options) {
  const Items items = itemsToLearnFrom(context, options);
  const History history = historyOf(items, context.asOf, context.calendar);
  const std::optional<Snapshot> team = teamWithPace(context, options, items);
  const Basis basis = team && !hasEnoughHours(history) ? Basis::pace : Basis::hours;
  if (basis == Basis::hours && withoutOutliers(history.stories, options.maxHours).empty()) {
    throw noHistory(*context.records, history);
  }

  Result result = frameOf(context, options, history, basis);
  if (context.asOf) {
    result.sprint = sprintAheadOf(context, items);
  }
  const WorkingHours time(context, result.hoursPerDay);
  Commitment commitment{
      .backlog = backlogOf(context, options), .time = time, .capacity = time.capacityOf(options)};
  result.backlogFrom = commitment.backlog.from;
  if (options.planSprint) {
    commitment = withinSprint(std::move(commitment), result.sprint);
  }
  const auto fromPace = [&] {
    return oddsFromPace(withinSprint(commitment, result.sprint), context, options, *team);
  };
  if (commitment.backlog.stories.empty()) {
    static_cast<Odds&>(result) = nothingToDo(commitment, options);
    result.grid = 1;
  } else if (basis == Basis::pace) {
    static_cast<Odds&>(result) = fromPace();
    result.streams = 1;
  } else {
    result = withOddsFromHours(std::move(result), commitment, context, options, history);
    if (team && !options.headlineOnly) {
      result.byPlan = fromPace();
    }
  }
  if (team) {
    result.pull = result.byPlan ? result.byPlan->storiesThatFit : result.storiesThatFit;
  } else if (options.whatIfs.focus && rowOf(options.method).usesPace) {
    result.warnings.push_back({.code = "option-ignored",
                               .message = "No delivery has a date, so there is no pace for the "
                                          "option focus to be a share of."});
  }

  const Warnings& ofBacklog = commitment.backlog.warnings;
  result.warnings.insert(result.warnings.end(), ofBacklog.begin(), ofBacklog.end());
  const bool warned = std::ranges::contains(result.warnings, "deadline-passed", &Warning::code);
  if (options.deadline && options.deadline < context.from && !warned) {
    result.warnings.push_back({.code = "deadline-passed",
                               .message = "The deadline is before the work starts on " +
                                          toIso(*context.from) + ". Choose a later one."});
  }
  return result;
}

MethodOdds headlineOf(const Result& result) {
  return {.method = result.method,
          .basis = result.basis,
          .hours50 = result.hours.at(50),
          .hours85 = result.hours.at(85),
          .hours95 = result.hours.at(95),
          .probability = result.probability};
}

/// The same stories and the same time, by each method that can answer.
std::vector<MethodOdds> methodsSideBySide(const Context& context, Options options,
                                          const Result& asked) {
  options.headlineOnly = true;
  options.capacity = asked.capacity;
  options.deadline.reset();
  options.days.reset();
  options.hoursPerDay = asked.hoursPerDay;

  std::vector<MethodOdds> methods;
  for (const MethodRow& row : kMethods) {
    options.method = row.method;
    try {
      methods.push_back(
          headlineOf(row.method == asked.method ? asked : answerByMethod(context, options)));
    } catch (const Error&) {
      // A method that lacks what it needs is left out, and must not spoil the one asked for.
      continue;
    }
  }
  return methods;
}

}  // namespace

Result forecast(const Context& context, const Options& options) {
  Result result = answerByMethod(context, options);
  if (context.trackRecord) {
    result.methods = methodsSideBySide(context, options, result);
  }
  return result;
}

}  // namespace whenabouts::deadline
