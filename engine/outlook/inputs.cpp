#include "outlook/inputs.hpp"

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "flow/known.hpp"
#include "flow/selection.hpp"
#include "flow/workstream.hpp"
#include "stats/summary.hpp"

namespace whenabouts::outlook {
namespace {

/// How far a forecast in sprints, or by a published method, looks ahead.
constexpr int kPeriodsAhead = 200;
constexpr double kExampleSprints = 4;

bool isSheetSprint(const Sprint& sprint) { return sprint.velocity && !sprint.derived; }

/// A sheet is used if there is one, but `auto` prefers items that have a history of their own:
/// only they can tell how much of the pace goes to what is already listed.
Source chooseSource(const Inputs& inputs) {
  const Records& records = *inputs.context->records;
  const Options& options = inputs.options;
  const bool isAuto = inputs.learner == Learner::automatic;
  if (options.source && (options.source != Source::guess || (isAuto && options.whatIfs.guess))) {
    return *options.source;
  }
  if (std::ranges::none_of(records.sprints, isSheetSprint)) {
    return records.items.empty() ? Source::sprints : Source::items;
  }
  const bool hasItemHistory = inputs.team.throughput().delivered.size() >= kEnoughDelivered;
  return isAuto && hasItemHistory ? Source::items : Source::sprints;
}

Unit defaultUnit(const Records& records, Source source) {
  if (source != Source::sprints) {
    return records.items.empty() && !records.sprints.empty() ? Unit::points : Unit::items;
  }
  const bool countsItems = std::ranges::none_of(records.sprints, isSheetSprint) &&
                           std::ranges::any_of(records.sprints, &Sprint::countsItems);
  return countsItems ? Unit::items : Unit::points;
}

void countIn(Inputs& inputs) {
  delivery::PlanWhatIfs& whatIfs = inputs.options.whatIfs;
  inputs.unit = whatIfs.unit.value_or(defaultUnit(*inputs.context->records, inputs.source));
  whatIfs.measure.inPoints = inputs.unit != Unit::items;
  whatIfs.measure.lastWeeks = inputs.options.lastSprints;
  if (inputs.unit == Unit::items) {
    return;
  }
  Counting counting = inputs.counting();
  for (const Item* item : inputs.team.items()) {
    if (item->level == counting.level && item->estimate) {
      inputs.knownSizes.push_back(*item->estimate);
    }
  }
  std::ranges::sort(inputs.knownSizes);
  counting.unestimatedSize = mean(inputs.knownSizes);
  inputs.team = inputs.team.countedAs(counting);
  inputs.scope = inputs.scope.countedAs(counting);
}

History historyOf(const Inputs& inputs, std::optional<std::size_t> sprintsKnown) {
  const Context& context = *inputs.context;
  if (inputs.source != Source::sprints) {
    // A published method learns from a scope's own deliveries, if it has enough.
    const bool hasOwn = inputs.learner == Learner::published && !inputs.scopeField.empty() &&
                        inputs.scope.throughput().delivered.size() >= kEnoughDelivered;
    return weeklyHistory(hasOwn ? inputs.scope : inputs.team);
  }
  History history = sprintHistory(*context.records, context.asOf, context.calendar);
  if (sprintsKnown && *sprintsKnown < history.sprints.size()) {
    history.sprints.resize(*sprintsKnown);
    history.weekdays.resize(*sprintsKnown);
    history.days.resize(*sprintsKnown);
  }
  return history;
}

SprintsAhead sprintsAhead(const Inputs& inputs) {
  const Context& context = *inputs.context;
  const bool inSprints = inputs.source == Source::sprints && !inputs.history.sprints.empty();
  std::optional<DaysAhead> dates;
  if (context.from && (!inSprints || inputs.history.dated)) {
    dates = DaysAhead{.calendar = &context.calendar, .from = *context.from};
  }
  if (inSprints) {
    return {lastOf(inputs.history.weekdays, inputs.options.window), dates, kPeriodsAhead};
  }
  const std::vector<double> week{static_cast<double>(context.calendar.weekdaysPerWeek())};
  const bool isAuto = inputs.learner == Learner::automatic;
  return {week, dates, isAuto ? delivery::RunSettings::kLongestWeeks : kPeriodsAhead};
}

double doneSoFar(const Inputs& inputs) {
  if (inputs.source == Source::sprints) {
    return sum(inputs.history.amounts(inputs.subtractsScope));
  }
  Items done = inputs.scope.items();
  std::erase_if(done, [&](const Item* item) {
    return item->level != inputs.counting().level || item->state != State::delivered;
  });
  return amountOf(inputs, done);
}

/// The scope's open items, cut to `top`, less those that `exclude` names or holds.
Items chosenItems(const Inputs& inputs) {
  Items open = inputs.scope.open();
  if (const auto top = inputs.options.top) {
    open.resize(std::min<std::size_t>(open.size(), *top));
  }
  std::set<std::string> excluded;
  for (const std::string& id : inputs.options.whatIfs.exclude) {
    excluded.insert(lowerCase(id));
  }
  const auto isNamed = [&](const std::string& id) { return excluded.contains(lowerCase(id)); };
  const auto isExcluded = [&](const Item* item) {
    return isNamed(item->id) ||
           std::ranges::any_of(versionsOf(*inputs.context->records, *item), isNamed) ||
           std::ranges::any_of(scopesOf(*inputs.context->records, *item, "epic"), isNamed);
  };
  if (!excluded.empty()) {
    std::erase_if(open, isExcluded);
  }
  return open;
}

/// Over the whole history, unless the pace has since halved or doubled.
double averageSprint(const History& history, int window) {
  const std::vector<double> amounts = history.amounts(false);
  const double overall = mean(amounts);
  const double recent = mean(lastOf(amounts, window));
  const bool hasChanged = recent > 0 && (recent > 2 * overall || 2 * recent < overall);
  return hasChanged ? recent : overall;
}

WorkLeft exactly(WorkFrom from, double amount) {
  return {.from = from, .amount = {.low = amount, .high = amount}};
}

WorkLeft findWork(const Inputs& inputs) {
  const Options& options = inputs.options;
  const bool canBeCounted = inputs.unit == Unit::items || !inputs.knownSizes.empty();
  if (options.remaining || options.totalScope) {
    WorkLeft typed =
        options.remaining
            ? WorkLeft{.from = WorkFrom::typed, .amount = *options.remaining}
            : exactly(WorkFrom::totalScope, std::max(0.0, *options.totalScope - doneSoFar(inputs)));
    if (inputs.isNarrowed() && canBeCounted && inputs.source != Source::sprints) {
      typed.items = chosenItems(inputs);
    }
    return typed;
  }
  // Where the files hold open items, a scope that has none is done, and not merely unknown.
  const bool isFinishedScope = !inputs.scopeField.empty() && !inputs.team.open().empty();
  if ((!inputs.scope.open().empty() || isFinishedScope) && canBeCounted) {
    Items items = chosenItems(inputs);
    WorkLeft work = exactly(WorkFrom::openItems, amountOf(inputs, items));
    work.items = std::move(items);
    return work;
  }
  if (options.example && inputs.source == Source::sprints) {
    const double amount = kExampleSprints * averageSprint(inputs.history, options.window);
    return exactly(WorkFrom::example, amount < 1 ? amount : std::round(amount));
  }
  return {};
}

/// A whole backlog that keeps growing takes in all new work, so it gets all of the pace.
bool takesAllWork(const Options& options, const std::string& scopeField) {
  return options.isOneWork && scopeField.empty() && options.scopeGrowth == true;
}

}  // namespace

double amountOf(const Inputs& inputs, const Items& items) {
  std::vector<double> amounts;
  for (const Item* item : items) {
    amounts.push_back(inputs.counting().amountOf(*item));
  }
  std::ranges::sort(amounts);
  return sum(amounts);
}

bool Inputs::isOfTickets() const {
  return learner == Learner::automatic && source != Source::sprints && context->asOf &&
         !work.items.empty() && work.amount.high > 0 && !takesAllWork(options, scopeField);
}

bool Inputs::isResized() const {
  const double listed = amountOf(*this, work.items);
  return std::max(std::abs(work.amount.low - listed), std::abs(work.amount.high - listed)) >= 0.05;
}

bool KnownItems::isNarrowed() const { return teamPartOf(filter) != filter; }

double Inputs::weeksEach() const {
  constexpr double kUsualSprintWeeks = 2;
  return timed ? ahead.usualLength() / context->calendar.weekdaysPerWeek() : kUsualSprintWeeks;
}

bool Inputs::hasProgress() const {
  const bool isLearnedFromItems = learner == Learner::automatic && source == Source::items;
  return isLearnedFromItems ? paceOfWeeks(team.throughput().weeks).typical > 0
                            : sum(history.amounts(subtractsScope)) > 0;
}

void requireMatch(const Records& records, const Filter& filter, const Items& matched,
                  std::string_view option) {
  // An epic's own row can pass where none of its stories does, as when they are another team's.
  const auto isOtherwiseEmpty = [&](const Item* item) {
    return item->level == Level::epic && std::ranges::any_of(records.items, [&](const Item& child) {
             return child.parentIndex && &records.items[*child.parentIndex] == item;
           });
  };
  if (!filter.empty() && !records.items.empty() && std::ranges::all_of(matched, isOtherwiseEmpty)) {
    throw badOption(option, "matches no item. Check its values against what was read");
  }
}

KnownItems chooseItems(const Context& context, const Filter& filter, const Options& options,
                       Learner learner) {
  const Records& records = *context.records;
  const delivery::Measure& measure = options.whatIfs.measure;
  Selection selection = selectScope(records, filter);
  requireMatch(records, filter, selection.scope, "filter");
  const Day today =
      context.asOf.value_or(*toDay({.year = limits::kLastYear, .month = 12, .day = 31}));

  // Open items are dated from the runs of the whole tracker, so all of it is their history.
  const bool isAnyWork =
      takesAllWork(options, selection.scopeField) || !context.asOf ||
      ((options.remaining || options.totalScope) && teamPartOf(filter) == filter);
  const auto isOpen = [&](const Item* item) { return isToDoOn(*item, today); };
  if (learner == Learner::automatic && !isAnyWork && std::ranges::any_of(selection.scope, isOpen)) {
    selection.team = selectItems(records, {});
  }
  const Snapshot team(records, selection.team,
                      {.calendar = &context.calendar,
                       .asOf = today,
                       .level = measure.level,
                       .keepBulkCloses = measure.keepBulkCloses,
                       .lastWeeks = options.lastSprints});
  return {.team = team,
          .scope = team.only(selection.scope),
          .scopeField = selection.scopeField,
          .filter = filter};
}

Inputs gatherInputs(const Context& context, KnownItems items, const Options& options,
                    Learner learner, std::optional<std::size_t> sprintsKnown) {
  Inputs inputs{std::move(items), &context, options, learner};
  inputs.subtractsScope =
      options.scopeGrowth.value_or(learner == Learner::published || options.totalScope.has_value());
  inputs.source = chooseSource(inputs);
  countIn(inputs);

  // All sprints count toward `totalScope`, even those that are not learned from.
  inputs.history = historyOf(inputs, sprintsKnown);
  const bool canGuess = learner == Learner::automatic && options.whatIfs.guess;
  if (canGuess && inputs.source != Source::guess && !inputs.hasProgress()) {
    Options guessed = options;
    guessed.source = Source::guess;
    return gatherInputs(context, inputs, guessed, learner);
  }
  inputs.work = findWork(inputs);
  if (options.lastSprints) {
    inputs.history.keepLast(*options.lastSprints);
  }
  inputs.timed = inputs.source != Source::sprints || inputs.history.timed;
  inputs.ahead = sprintsAhead(inputs);
  if (const auto& dates = inputs.ahead.dates(); dates && options.deadline) {
    inputs.deadlineDays = dates->workingDaysUntil(*options.deadline);
  }
  return inputs;
}

}  // namespace whenabouts::outlook
