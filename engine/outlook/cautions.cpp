#include "outlook/cautions.hpp"

#include <algorithm>
#include <cmath>

#include "core/text.hpp"
#include "flow/workstream.hpp"
#include "outlook/team_pace.hpp"
#include "stats/summary.hpp"

namespace whenabouts::outlook {
namespace {

constexpr std::size_t kFewestSprints = 3;
constexpr std::size_t kFewestWeeks = 6;
constexpr std::size_t kAdvisedPeriods = 12;
constexpr int kStalledWeeks = 3;
constexpr int kStalledSprints = 2;
constexpr std::size_t kRecentWeeks = 8;
constexpr std::size_t kRecentSprints = 4;
constexpr double kSlowedShare = 0.5;
constexpr int kTestedDays = 364;

const char* periodOf(const Inputs& inputs) {
  return inputs.source == Source::sprints ? "sprint" : "week";
}

void requireItemHistory(const Inputs& inputs) {
  const Items& team = inputs.team.items();
  if (!inputs.history.sprints.empty()) {
    if (inputs.unit != Unit::items && inputs.knownSizes.empty()) {
      throw Error("missing-column",
                  "No item has an estimate, so points cannot be counted. Export the story points "
                  "column, or set the unit to items.");
    }
    if (inputs.learner == Learner::automatic && !inputs.hasProgress()) {
      const Day last = allDelivered(inputs.team).back()->resolved->day;
      throw Error("no-history",
                  "The last delivery was on " + toIso(last) +
                      ", and none that counts is in the weeks that the pace is learned from. "
                      "Export the recently finished items too, or guess the pace: a range for a "
                      "week's work.");
    }
    return;
  }
  const auto isUndated = [](const Item* item) {
    return item->state == State::delivered && !item->resolved;
  };
  if (std::ranges::any_of(team, isUndated)) {
    throw Error("no-history",
                "The finished items have no date, so there is no pace to learn. Export the "
                "Resolved or Closed date too, or guess the pace: a range for a week's work.");
  }
  const auto isFinishedSubtask = [](const Item* item) {
    return item->state == State::delivered && item->level == Level::subtask;
  };
  const bool canCountSubtasks =
      inputs.counting().level == Level::story && std::ranges::any_of(team, isFinishedSubtask);
  throw Error("no-history",
              std::string("No item has been delivered, so there is no pace to learn. ") +
                  (canCountSubtasks ? "Count sub-tasks instead, export" : "Export") +
                  " the finished items too, or guess the pace: a range for a week's work.");
}

void requireSprintHistory(const Inputs& inputs) {
  const Records& records = *inputs.context->records;
  if (records.items.empty() && records.sprints.empty()) {
    if (records.series.empty() && records.panel.empty()) {
      throw Error("no-history",
                  "There is no history. Load an export, or guess the pace: a range for a week's "
                  "work.");
    }
    throw Error("missing-column", "A date needs a velocity column, or items with a resolved date.");
  }
  if (inputs.history.sprints.empty()) {
    throw Error(
        "no-history",
        "No sprint has finished with a velocity. Add one, or move the forecast's date later.");
  }
}

void warnOfShortHistory(const Inputs& inputs, Warnings& warnings) {
  const std::size_t periods = inputs.history.sprints.size();
  const std::string history = counted(periods, periodOf(inputs));
  if (inputs.source == Source::guess) {
    warnings.push_back({"guessed-pace",
                        "The pace is a guess, and the forecast is no better than it. Load finished "
                        "items or sprints to replace it."});
  } else if (const auto weight = guessWeight(inputs)) {
    warnings.push_back({"guessed-pace", "The guessed pace counts for " +
                                            formatNumber(std::round(100 * *weight)) +
                                            "%, and the " + history +
                                            " of history for the rest. The guess "
                                            "counts for less with each week of data."});
  } else if (isRough(inputs)) {
    const Throughput& past = inputs.team.throughput();
    const bool lacksBulk = !past.bulkDays.empty() && !inputs.counting().keepBulkCloses;
    const std::string items = lacksBulk
                                  ? " once the bulk close is left out"
                                  : ", with " + counted(past.delivered.size(), "item") + " done";
    warnings.push_back({"low-data", "The history is only " + history +
                                        (inputs.source == Source::items ? items : "") +
                                        ", so the range is wide and rough. Add more if you can."});
  } else if (periods < kAdvisedPeriods) {
    warnings.push_back({"short-history",
                        "The history is only " + history + ", so " +
                            (inputs.learner == Learner::automatic
                                 ? "the range is wider than a longer one would give."
                                 : "the range may be too narrow. This method wants at least 12.")});
  }
}

void warnOfLostPace(const Inputs& inputs, Warnings& warnings) {
  const History& history = inputs.history;
  int quiet = 0;
  for (std::size_t i = history.sprints.size(); i > 0 && history.sprints[i - 1].velocity == 0; --i) {
    quiet += history.wasBreak(i - 1) ? 0 : 1;
  }
  const bool inSprints = inputs.source == Source::sprints;
  const std::string period = periodOf(inputs);
  const int rhythm = teamPace(inputs).rhythm.value_or(0);
  if (quiet >= (inSprints ? kStalledSprints : std::max(kStalledWeeks, rhythm))) {
    warnings.push_back(
        {"stalled", "Nothing was delivered in the last " + counted(quiet, period) +
                        ", and that slows the forecast. If work was only paused, mark those "
                        "days as days off."});
    return;
  }
  const std::vector<double> amounts = history.amounts(false);
  const std::size_t lately = inSprints ? kRecentSprints : kRecentWeeks;
  const double recent = mean(lastOf(amounts, lately));
  const double overall = mean(amounts);
  if (recent < kSlowedShare * overall) {
    const auto rounded = [](double pace) { return formatNumber(std::round(10 * pace) / 10); };
    warnings.push_back({"slowed", "The pace has fallen to " + rounded(recent) + " a " + period +
                                      " over the last " + counted(lately, period) + ", from " +
                                      rounded(overall) +
                                      " over the whole history. The forecast leans on the "
                                      "recent pace."});
  }
}

void warnOfOptions(const Inputs& inputs, Warnings& warnings) {
  const Options& options = inputs.options;
  const auto ignore = [&](bool isIgnored, const char* message) {
    if (isIgnored) {
      warnings.push_back({"option-ignored", message});
    }
  };
  ignore(options.deadline && !inputs.deadlineDays,
         "The history has no dates, so the deadline cannot be placed. Add start and end dates to "
         "the sprints.");
  ignore(options.whatIfs.paceFactor.from && !inputs.ahead.dates(),
         "The history has no dates, so the change of pace holds from the start.");
  ignore(inputs.source == Source::sprints && !inputs.filter.empty(),
         "The filter chooses among items. The sprints' pace is the whole team's.");
  ignore(inputs.learner == Learner::automatic && !options.whatIfs.people.empty() &&
             !inputs.isOfTickets() && !(teamSize(inputs) && inputs.ahead.dates()),
         "People who join or leave need dates, and the size of the team today.");
  ignore(options.source == Source::guess && !options.whatIfs.guess,
         "No pace was guessed, so the history is used.");
  if (inputs.deadlineDays == 0) {
    warnings.push_back({"deadline-passed", "No working day is left before the deadline."});
  }
}

}  // namespace

void requireHistory(const Inputs& inputs) {
  if (inputs.source == Source::items) {
    requireItemHistory(inputs);
  } else if (inputs.source == Source::sprints) {
    requireSprintHistory(inputs);
  }
  if (inputs.source != Source::guess && !inputs.hasProgress()) {
    throw Error("no-progress",
                "No sprint finished more than was added to it, so there is no pace to learn. "
                "Check the velocities, or stop expecting the scope to grow.");
  }
}

bool isRough(const Inputs& inputs) {
  const std::size_t periods = inputs.history.sprints.size();
  if (inputs.source == Source::items && inputs.learner == Learner::automatic) {
    return inputs.team.throughput().delivered.size() < kEnoughDelivered || periods < kFewestWeeks;
  }
  return periods < kFewestSprints || inputs.source == Source::guess;
}

Warnings cautionsOfPace(const Inputs& inputs) {
  Warnings warnings;
  warnOfShortHistory(inputs, warnings);
  if (inputs.learner == Learner::automatic && inputs.source != Source::guess) {
    warnOfLostPace(inputs, warnings);
  }
  return warnings;
}

Warnings cautionsFor(const Inputs& inputs) {
  Warnings warnings;
  if (inputs.source == Source::sprints) {
    warnings = checkSprints(inputs.history, inputs.context->asOf, inputs.subtractsScope);
  }
  warnings.append_range(cautionsOfPace(inputs));
  warnOfOptions(inputs, warnings);
  return warnings;
}

Warnings cautionsFor(const Inputs& inputs, const Finish& finish) {
  if (finish.sprints && finish.sprints->at(95) == 0) {
    return {{"already-done", "No work is left."}};
  }
  if (finish.sprints && finish.sprints->at(95) == kNever) {
    return {{"beyond-horizon", "In some runs the work is still unfinished after " +
                                   counted(inputs.ahead.lengths().size(), periodOf(inputs)) +
                                   ", so the latest percentiles have no value. Ask about less "
                                   "work, or a narrower scope."}};
  }
  return {};
}

std::optional<Warning> untestedHorizon(const Inputs& inputs, const Finish& finish) {
  const std::optional<Day> date85 = dayAt(finish.finishDate, 85);
  if (!date85 || *date85 <= *inputs.context->from + kTestedDays) {
    return std::nullopt;
  }
  return Warning{"untested-horizon",
                 "Some dates are over a year away, which is farther than the method has been "
                 "tested."};
}

}  // namespace whenabouts::outlook
