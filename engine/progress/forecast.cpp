#include "progress/forecast.hpp"

#include <algorithm>
#include <iterator>
#include <string>
#include <tuple>
#include <vector>

#include "core/text.hpp"
#include "flow/known.hpp"
#include "flow/snapshot.hpp"
#include "progress/cycle_time.hpp"
#include "progress/replay.hpp"
#include "progress/shift.hpp"
#include "progress/stages.hpp"
#include "progress/tickets.hpp"
#include "progress/weeks.hpp"

namespace whenabouts::progress {
namespace {

constexpr std::size_t kMostDeliveries = 5'000;
constexpr std::size_t kEnoughDeliveries = 10;

Snapshot snapshotOf(const Context& context, Level level) {
  if (!context.asOf || context.records->items.empty()) {
    throw Error("missing-column",
                "Work in progress needs an export of items, with the date on which each was "
                "created or started, and finished.");
  }
  return {*context.records, context.filter,
          Counting{.calendar = &context.calendar, .asOf = *context.asOf, .level = level}};
}

template <typename Test>
Items itemsWhere(const Items& items, Test test) {
  Items kept;
  std::ranges::copy_if(items, std::back_inserter(kept), test);
  return kept;
}

std::vector<Delivery> deliveriesOf(std::span<const Spell> spells, Day today) {
  std::vector<Delivery> deliveries;
  for (const Spell& spell : spells) {
    if (spell.isDeliveredInWindow(today)) {
      deliveries.push_back(
          {.id = spell.item->id, .date = *spell.end, .days = spell.daysUntil(*spell.end)});
    }
  }
  std::ranges::stable_sort(deliveries, {}, &Delivery::date);
  deliveries.erase(
      deliveries.begin(),
      deliveries.end() - std::min(std::ssize(deliveries), std::ptrdiff_t{kMostDeliveries}));
  return deliveries;
}

const Item* findById(const Items& items, const std::string& id) {
  const std::string wanted = lowerCase(id);
  const auto found = std::ranges::find_if(items, [&wanted](const Item* item) {
    return item->id.size() == wanted.size() && lowerCase(item->id) == wanted;
  });
  return found == items.end() ? nullptr : *found;
}

Warning notFoundWarning(const Item* ofOtherLevel) {
  std::string why = "No item has that id. Type it whole, or check the filter.";
  if (ofOtherLevel != nullptr && ofOtherLevel->level == Level::epic) {
    why = "That is an epic. It has its date among the epics.";
  } else if (ofOtherLevel != nullptr) {
    why = ofOtherLevel->level == Level::subtask ? "That is a sub-task. Count sub-tasks to date it."
                                                : "That is a story. Count stories to date it.";
  }
  return {.code = "not-found", .message = why};
}

/// What part of the answer is missing, and what would give it.
Warnings gapsOf(const Result& result, const Items& items) {
  Warnings warnings;
  if (result.clock == Clock::created && !items.empty()) {
    warnings.push_back({.code = "no-start-dates",
                        .message = "Few items have a start date, so this is lead time: it counts "
                                   "the wait before work began. For cycle time, export the date of "
                                   "each item's move to In Progress, or the change log."});
  }
  if (result.delivered == 0) {
    warnings.push_back({.code = "no-deliveries",
                        .message = "No item with both its dates was delivered in the last 26 "
                                   "weeks, so there is nothing to set an age against. Export the "
                                   "finished items too, with their dates, or loosen the filter."});
  } else if (result.delivered < kEnoughDeliveries) {
    warnings.push_back({.code = "low-data",
                        .message = "The times rest on only " +
                                   counted(result.delivered, "delivery", "deliveries") + "."});
  }
  if (result.active.empty()) {
    warnings.push_back({.code = "nothing-active",
                        .message = "No item has a status that means in progress. If some should, "
                                   "export the unfinished items too, or correct what their status "
                                   "means."});
  }
  const auto backwards = std::ranges::count_if(
      items, [&result](const Item* item) { return runsBackwards(*item, result.clock); });
  if (backwards > 0) {
    warnings.push_back({.code = "rows-skipped",
                        .message = "Left out of the times: " + counted(backwards, "item") +
                                   " that ended before starting. Check the dates."});
  }
  return warnings;
}

}  // namespace

Result forecast(const Context& context, const Options& options) {
  const Level level = options.whatIfs.measure.level;
  const Snapshot snapshot = snapshotOf(context, level);
  const Day today = snapshot.day();
  const Items items =
      itemsWhere(snapshot.items(), [level](const Item* item) { return item->level == level; });
  const Clock clock = clockOf(items, today);
  const std::vector<Spell> spells = spellsOf(items, clock);
  const std::vector<double> days = deliveredDays(spells, today);

  Result result{.clock = clock,
                .cycleTime = cycleTimeOn(spells, today),
                .delivered = days.size(),
                .byType = cycleTimeByGroup(spells, today),
                .stages = stagesOf(items, clock, today),
                .deliveries = deliveriesOf(spells, today),
                .weeks = weeksOf(items, today),
                .shift = shiftOf(snapshot, spells)};
  if (!days.empty()) {
    result.deliveredIn = Distribution::fromSamples(days);
  }

  const auto isInHand = [today](const Item* item) {
    return item->state == State::active || (item->hold != Hold::none && isToDoOn(*item, today));
  };
  const Items active = itemsWhere(items, isInHand);
  const Item* found = options.find ? findById(items, *options.find) : nullptr;
  const auto model = delivery::modelFor(context, options.whatIfs.measure);
  delivery::Tickets dated;
  for (const Item* item : items) {
    const delivery::TicketIndex ticket = model->openTicketAt(snapshot.rowOf(*item));
    if (ticket && (item == found || isInHand(item))) {
      dated.push_back(ticket);
    }
  }
  const auto futures = simulateWorkInHand(context, options.whatIfs, options.runs, dated);
  const delivery::Futures* runs = futures ? &*futures : nullptr;
  result.warnings = futures ? futures->whatIfWarnings() : Warnings();
  result.sprints = runningSprints(context, {model.get(), runs, options.sprintEnd}, result.warnings);

  const TicketReader reader(context, runs, clock, days);
  for (const Item* item : active) {
    result.active.push_back(reader.ticketOf(*item, snapshot.rowOf(*item)));
  }
  std::ranges::sort(result.active, [](const Ticket& first, const Ticket& second) {
    return std::tie(second.age, first.id) < std::tie(first.age, second.id);
  });
  for (Stage& stage : result.stages) {
    stage.count = std::ranges::count(result.active, stage.status, &Ticket::status);
  }
  if (found != nullptr) {
    result.found = reader.ticketOf(*found, snapshot.rowOf(*found));
  }

  result.warnings.append_range(gapsOf(result, items));
  if (options.find && found == nullptr) {
    result.warnings.push_back(notFoundWarning(findById(snapshot.items(), *options.find)));
  }
  if (context.trackRecord) {
    result.trackRecord = replayCycleTime(spells, today, context.progress);
  }
  return result;
}

}  // namespace whenabouts::progress
