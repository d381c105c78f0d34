#include "release/cautions.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/text.hpp"
#include "release/plan_simulation.hpp"
#include "release/regression.hpp"
#include "stats/summary.hpp"

namespace whenabouts::release {
namespace {

constexpr int kAdvisedSprints = 12;
constexpr int kStalledWeeks = 3;
constexpr int kStalledSprints = 2;
constexpr std::size_t kRecentWeeks = 8;
constexpr std::size_t kRecentSprints = 4;
constexpr double kSlowedShare = 0.5;
constexpr double kTestedWeeks = 26;

void requireItemHistory(const Inputs& inputs) {
  const Items& team = inputs.team.items();
  if (!inputs.history.sprints.empty()) {
    if (inputs.unit != Unit::items && inputs.knownSizes.empty()) {
      throw Error("missing-column",
                  "No item has an estimate, so points cannot be counted. Export the story points "
                  "column, or set the unit to items.");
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
    throw Error("missing-column",
                "A release forecast needs a velocity column, or items with a resolved date.");
  }
  if (inputs.history.sprints.empty()) {
    throw Error(
        "no-history",
        "No sprint has finished with a velocity. Add one, or move the forecast's date later.");
  }
}

void warnOfShortHistory(const Inputs& inputs, const Result& result, const Options& options,
                        Warnings& warnings) {
  const bool isAuto = inputs.needs.modelsPace;
  const bool inSprints = inputs.source == Source::sprints;
  const int periods = result.basis.periods;
  const std::string history = counted(periods, inSprints ? "sprint" : "week");
  if (inputs.source == Source::guess) {
    warnings.push_back({"guessed-pace",
                        "The pace is a guess, and the forecast is no better than it. Load finished "
                        "items or sprints to replace it."});
  } else if (result.basis.guessWeight) {
    const std::string percent = formatNumber(std::round(100 * *result.basis.guessWeight));
    warnings.push_back({"guessed-pace", "The guessed pace counts for " + percent + "%, and the " +
                                            history +
                                            " of history for the rest. The guess "
                                            "counts for less with each week of data."});
  } else if (isAuto ? result.basis.rough : std::cmp_less(periods, kFewestSprintsToFit)) {
    std::string items;
    if (result.bulkCloses && !options.whatIfs.measure.keepBulkCloses) {
      items = " once the bulk close is left out";
    } else if (!inSprints) {
      items = ", with " + counted(result.basis.items->delivered, "item") + " done";
    }
    warnings.push_back({"low-data", "The history is only " + history + items +
                                        ", so the range is wide and rough. Add more if you can."});
  } else if (periods < kAdvisedSprints) {
    warnings.push_back(
        {"short-history",
         "The history is only " + history + ", so " +
             (isAuto ? "the range is wider than a longer one would give."
                     : "the range may be too narrow. This method wants at least 12.")});
  }
}

void warnOfLostPace(const Inputs& inputs, const Result& result, Warnings& warnings) {
  const bool inSprints = inputs.source == Source::sprints;
  const std::string period = inSprints ? "sprint" : "week";
  const int stalledAfter =
      inSprints ? kStalledSprints : std::max(kStalledWeeks, result.basis.rhythm.value_or(0));
  if (result.basis.quietPeriods >= stalledAfter) {
    warnings.push_back(
        {"stalled", "Nothing was delivered in the last " +
                        counted(result.basis.quietPeriods, period) +
                        ", and that slows the forecast. If work was only paused, mark those "
                        "days as days off."});
    return;
  }
  const std::vector<double> amounts = inputs.history.amounts(false);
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

void warnOfDistance(const Inputs& inputs, const Result& result, Warnings& warnings) {
  const Basis& basis = result.basis;
  const Distribution& sprints = *result.sprints;
  const bool outgrows =
      inputs.source == Source::items && basis.growth > 0 &&
      (*basis.growth >= basis.pace * basis.share.value_or(1) ||
       (sprints.at(50) == kNever && result.ifFrozen && result.ifFrozen->sprints->at(50) != kNever));
  if (outgrows) {
    warnings.push_back({"may-never-finish",
                        "Work has been arriving at least as fast as it gets done, so this may "
                        "never finish. Freeze the scope to see a date."});
  }
  if (sprints.at(95) == kNever) {
    const std::string horizon = counted(inputs.ahead.lengths().size(),
                                        inputs.source == Source::sprints ? "sprint" : "week");
    warnings.push_back({"beyond-horizon", "In some runs the work is still unfinished after " +
                                              horizon +
                                              ", so the latest percentiles have no value. Ask "
                                              "about less work, or a narrower scope."});
  }
  const bool isFar = sprints.at(50) != kNever && sprints.at(50) * inputs.weeksEach() > kTestedWeeks;
  if (inputs.needs.modelsPace && isFar) {
    warnings.push_back({"untested-horizon",
                        "This is more than half a year of work, which is farther than the method "
                        "has been tested. Forecast again as the work goes on."});
  }
}

void warnOfOptions(const Inputs& inputs, const Result& result, const Options& options,
                   Warnings& warnings) {
  if (options.deadline && !inputs.deadlineDays) {
    warnings.push_back({"option-ignored",
                        "The history has no dates, so the deadline cannot be placed. Add start "
                        "and end dates to the sprints."});
  } else if (inputs.deadlineDays == 0) {
    warnings.push_back({"deadline-passed", "No working day is left before the deadline."});
  }
  if (options.whatIfs.paceFactor.from && !inputs.ahead.dates()) {
    warnings.push_back({"option-ignored",
                        "The history has no dates, so the change of pace holds from the start."});
  }
  if (inputs.source == Source::sprints && !inputs.context->filter.empty()) {
    warnings.push_back({"option-ignored",
                        "The filter chooses among items. The sprints' pace is the whole team's."});
  }
  if (inputs.needs.modelsPace && !options.whatIfs.people.empty() && !isInPlan(inputs, options) &&
      !(result.basis.teamSize && inputs.ahead.dates())) {
    warnings.push_back(
        {"option-ignored", "People who join or leave need dates, and the size of the team today."});
  }
  if (options.source == Source::guess && !options.whatIfs.guess) {
    warnings.push_back({"option-ignored", "No pace was guessed, so the history is used."});
  }
  if (options.previous && !result.change) {
    warnings.push_back({"option-ignored",
                        "The earlier forecast cannot be compared: it needs the same unit, an "
                        "earlier date, and known work."});
  }
}

}  // namespace

void requireAnswerable(const Inputs& inputs) {
  if (inputs.source == Source::items) {
    requireItemHistory(inputs);
  } else if (inputs.source == Source::sprints) {
    requireSprintHistory(inputs);
  }
  const bool autoCanStall = inputs.needs.modelsPace && inputs.source == Source::items;
  if (inputs.source != Source::guess && !autoCanStall && !inputs.hasProgress()) {
    throw Error("no-progress",
                "No sprint finished more than was added to it, so there is no pace to learn. "
                "Check the velocities, or stop expecting the scope to grow.");
  }
  const bool givesAmounts =
      inputs.needs.modelsPace && (inputs.source != Source::sprints || inputs.deadlineDays);
  if (inputs.work.from == WorkFrom::unknown && !givesAmounts) {
    throw badOption(
        "remaining",
        R"(is needed, as the files do not say how much work is left. Give it, or "totalScope")");
  }
}

Warnings cautionsFor(const Inputs& inputs, const Options& options, const Outcomes& outcomes,
                     const Result& result) {
  Warnings warnings;
  if (inputs.source == Source::sprints) {
    warnings = checkSprints(inputs.history, inputs.context->asOf, inputs.subtractsScope);
  }
  warnOfShortHistory(inputs, result, options, warnings);
  warnings.insert(warnings.end(), outcomes.warnings.begin(), outcomes.warnings.end());
  if (inputs.needs.modelsPace && inputs.source != Source::guess) {
    warnOfLostPace(inputs, result, warnings);
  }
  if (result.sprints && outcomes.workingDays.empty()) {
    warnings.push_back({"already-done", "No work is left."});
  } else if (result.sprints) {
    warnOfDistance(inputs, result, warnings);
  }
  warnOfOptions(inputs, result, options, warnings);
  return warnings;
}

}  // namespace whenabouts::release
