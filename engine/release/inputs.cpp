#include "release/inputs.hpp"

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "flow/selection.hpp"
#include "flow/workstream.hpp"
#include "stats/summary.hpp"

namespace whenabouts::release {
namespace {

constexpr int kSprintsAhead = 200;
constexpr double kExampleSprints = 4;

bool isSheetSprint(const Sprint& sprint) { return sprint.velocity && !sprint.derived; }

/// A sheet is used if there is one, but `auto` prefers items that have a history of their own:
/// only they can tell how much of the pace goes to what is already listed.
Source chooseSource(const Inputs& inputs, const Options& options) {
  const Records& records = *inputs.context->records;
  const bool guesses = inputs.needs.modelsPace && options.whatIfs.guess;
  if (options.source && (options.source != Source::guess || guesses)) {
    return *options.source;
  }
  if (std::ranges::none_of(records.sprints, isSheetSprint)) {
    return records.items.empty() ? Source::sprints : Source::items;
  }
  const bool hasItemHistory = inputs.team.throughput().delivered.size() >= kEnoughDelivered;
  return inputs.needs.modelsPace && hasItemHistory ? Source::items : Source::sprints;
}

Unit defaultUnit(const Records& records, Source source) {
  if (source != Source::sprints) {
    return records.items.empty() && !records.sprints.empty() ? Unit::points : Unit::items;
  }
  const bool countsItems = std::ranges::none_of(records.sprints, isSheetSprint) &&
                           std::ranges::any_of(records.sprints, &Sprint::countsItems);
  return countsItems ? Unit::items : Unit::points;
}

std::vector<double> estimatesOf(const Snapshot& snapshot) {
  std::vector<double> sizes;
  for (const Item* item : snapshot.items()) {
    if (item->level == snapshot.counting().level && item->estimate) {
      sizes.push_back(*item->estimate);
    }
  }
  std::ranges::sort(sizes);
  return sizes;
}

/// A scope with too little done has no history of its own.
const Snapshot& itemsWithHistory(const KnownItems& items) {
  const bool hasOwn =
      !items.scopeField.empty() && items.scope.throughput().delivered.size() >= kEnoughDelivered;
  return hasOwn ? items.scope : items.team;
}

SprintsAhead sprintsAhead(const Inputs& inputs, const Options& options) {
  const Context& context = *inputs.context;
  const bool inSprints = inputs.source == Source::sprints && !inputs.history.sprints.empty();
  std::optional<DaysAhead> dates;
  if (context.from && (!inSprints || inputs.history.dated)) {
    dates = DaysAhead{.calendar = &context.calendar, .from = *context.from};
  }
  if (inSprints) {
    return {lastOf(inputs.history.weekdays, options.window), dates, kSprintsAhead};
  }
  const std::vector<double> week{static_cast<double>(context.calendar.weekdaysPerWeek())};
  return {week, dates, inputs.needs.weeksAhead};
}

double doneSoFar(const Inputs& inputs) {
  if (inputs.source == Source::sprints) {
    return sum(inputs.history.amounts(inputs.subtractsScope));
  }
  double done = 0;
  for (const Item* item : inputs.scope.items()) {
    if (item->level == inputs.counting().level && item->state == State::delivered) {
      done += inputs.counting().amountOf(*item);
    }
  }
  return done;
}

Work exactly(WorkFrom from, double amount) {
  return {.from = from, .amount = {.low = amount, .high = amount}};
}

/// The scope's open items, cut to `top`, less those that `exclude` names or holds.
Items chosenItems(const Inputs& inputs, const Options& options) {
  Items open = inputs.scope.open();
  if (options.top) {
    open.resize(std::min<std::size_t>(open.size(), *options.top));
  }
  std::set<std::string> excluded;
  for (const std::string& id : options.whatIfs.exclude) {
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

std::optional<Work> typedWork(const Inputs& inputs, const Options& options) {
  if (options.remaining) {
    return Work{.from = WorkFrom::typed, .amount = *options.remaining};
  }
  return options.totalScope.transform([&](double total) {
    return exactly(WorkFrom::totalScope, std::max(0.0, total - doneSoFar(inputs)));
  });
}

Work findWork(const Inputs& inputs, const Options& options) {
  const bool canBeCounted = inputs.unit == Unit::items || !inputs.knownSizes.empty();
  if (std::optional<Work> typed = typedWork(inputs, options)) {
    if (inputs.isNarrowed() && canBeCounted && inputs.source != Source::sprints) {
      typed->items = chosenItems(inputs, options);
    }
    return *typed;
  }
  // Where the files hold open items, a scope that has none is done, and not merely unknown.
  const bool isFinishedScope = !inputs.scopeField.empty() && !inputs.team.open().empty();
  if ((!inputs.scope.open().empty() || isFinishedScope) && canBeCounted) {
    Items items = chosenItems(inputs, options);
    Work work = exactly(WorkFrom::openItems, inputs.amountOf(items));
    work.items = std::move(items);
    return work;
  }
  if (options.example && inputs.source == Source::sprints) {
    const double amount = kExampleSprints * averageSprint(inputs.history, options.window);
    return exactly(WorkFrom::example, amount < 1 ? amount : std::round(amount));
  }
  return {};
}

void countIn(Inputs& inputs, const Options& options) {
  inputs.unit = options.whatIfs.unit.value_or(defaultUnit(*inputs.context->records, inputs.source));
  if (inputs.unit != Unit::items) {
    inputs.knownSizes = estimatesOf(inputs.team);
    Counting counting = inputs.counting();
    counting.unestimatedSize = mean(inputs.knownSizes);
    static_cast<KnownItems&>(inputs) = inputs.countedAs(counting);
  }
}

History historyOf(const Inputs& inputs, std::optional<std::size_t> sprintsKnown) {
  const Context& context = *inputs.context;
  if (inputs.source != Source::sprints) {
    return weeklyHistory(itemsWithHistory(inputs));
  }
  History history = sprintHistory(*context.records, context.asOf, context.calendar);
  if (sprintsKnown && *sprintsKnown < history.sprints.size()) {
    history.sprints.resize(*sprintsKnown);
    history.weekdays.resize(*sprintsKnown);
    history.days.resize(*sprintsKnown);
  }
  return history;
}

}  // namespace

double Inputs::amountOf(const Items& items) const {
  // Summed in rising order, so that the order of the file's rows cannot change the last digit.
  std::vector<double> amounts;
  for (const Item* item : items) {
    amounts.push_back(counting().amountOf(*item));
  }
  std::ranges::sort(amounts);
  return sum(amounts);
}

double Inputs::weeksEach() const {
  constexpr double kUsualSprintWeeks = 2;
  return timed ? ahead.usualLength() / context->calendar.weekdaysPerWeek() : kUsualSprintWeeks;
}

bool Inputs::isNarrowed() const { return teamPartOf(context->filter) != context->filter; }

bool Inputs::hasProgress() const { return sum(history.amounts(subtractsScope)) > 0; }

KnownItems KnownItems::countedAs(const Counting& counting) const {
  return {.team = team.countedAs(counting),
          .scope = scope.countedAs(counting),
          .scopeField = scopeField};
}

KnownItems KnownItems::earlier(Day day) const {
  const Snapshot then = team.earlier(day);
  Items chosen;
  for (const Item* item : scope.items()) {
    if (const Item* known = then.atRow(scope.rowOf(*item))) {
      chosen.push_back(known);
    }
  }
  return {.team = then, .scope = then.only(chosen), .scopeField = scopeField};
}

KnownItems chooseItems(const Context& context, const Options& options) {
  const Selection selection = selectScope(*context.records, context.filter);
  if (!context.filter.empty() && !context.records->items.empty() && selection.scope.empty()) {
    throw badOption("filter", "matches no item. Check its values against what was read");
  }
  const Day endOfTime = *toDay({.year = limits::kLastYear, .month = 12, .day = 31});
  const Snapshot team(*context.records, selection.team,
                      {.calendar = &context.calendar,
                       .asOf = context.asOf.value_or(endOfTime),
                       .level = options.whatIfs.measure.level,
                       .keepBulkCloses = options.whatIfs.measure.keepBulkCloses,
                       .lastWeeks = options.lastSprints});
  return {.team = team, .scope = team.only(selection.scope), .scopeField = selection.scopeField};
}

Inputs gatherInputs(const Context& context, KnownItems items, const Options& options, Needs needs,
                    std::optional<std::size_t> sprintsKnown) {
  Inputs inputs{std::move(items), &context, needs};
  inputs.subtractsScope =
      options.scopeGrowth.value_or(needs.subtractsScope || options.totalScope.has_value());
  inputs.source = chooseSource(inputs, options);
  countIn(inputs, options);

  // All sprints count toward `totalScope`, even those that are not learned from.
  inputs.history = historyOf(inputs, sprintsKnown);
  if (needs.modelsPace && options.whatIfs.guess && inputs.source != Source::guess &&
      !inputs.hasProgress()) {
    Options guessed = options;
    guessed.source = Source::guess;
    return gatherInputs(context, inputs, guessed, needs);
  }
  inputs.work = findWork(inputs, options);
  if (options.lastSprints) {
    inputs.history.keepLast(*options.lastSprints);
  }
  inputs.metrics =
      measureSprints(inputs.history, options.window, options.scopeGrowth.value_or(true));

  inputs.timed = inputs.source != Source::sprints || inputs.history.timed;
  inputs.ahead = sprintsAhead(inputs, options);
  if (const auto& dates = inputs.ahead.dates(); dates && options.deadline) {
    inputs.deadlineDays = dates->workingDaysUntil(*options.deadline);
  }
  return inputs;
}

}  // namespace whenabouts::release
