#include "epics/tracker.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "epics/delayed_points.hpp"
#include "epics/intake.hpp"
#include "flow/selection.hpp"

namespace whenabouts::epics {
namespace {

std::optional<Day> startOf(const Item& item) {
  return dayOf(item.started ? item.started : item.created);
}

/// An epic with no date of its own starts with its first child.
std::optional<Day> startOf(const Item& epic, const Items& children) {
  if (const auto own = startOf(epic)) {
    return own;
  }
  std::optional<Day> first;
  for (const Item* child : children) {
    if (const auto day = startOf(*child)) {
      first = std::min(first.value_or(*day), *day);
    }
  }
  return first;
}

void addEpic(History& history, const Item& item, Items children) {
  const Day today = *history.asOf;
  const auto start = startOf(item, children);
  const bool isClosed = item.state == State::delivered || item.state == State::dropped;
  if (isClosed && item.state == State::dropped) {
    history.skipped.push_back({.id = item.id, .reason = SkipReason::dropped});
  } else if ((isClosed && !item.resolved) || (!start && (item.due || isClosed))) {
    history.skipped.push_back({.id = item.id, .reason = SkipReason::badDates});
  } else {
    admit(history, {.id = item.id,
                    .team = item.team,
                    .start = start.value_or(today),
                    .due = dayOf(item.due),
                    .resolved = isClosed ? dayOf(item.resolved) : std::nullopt,
                    .today = today,
                    .item = &item,
                    .children = std::move(children)});
  }
}

}  // namespace

std::unordered_map<const Item*, Items> childrenByEpic(const Snapshot& known) {
  std::unordered_map<const Item*, Items> children;
  for (const Item* item : known.items()) {
    if (item->level != Level::story) {
      continue;
    }
    for (const Item* epic = known.epicOf(*item); epic != nullptr; epic = known.epicOf(*epic)) {
      children[epic].push_back(item);
    }
  }
  return children;
}

std::unordered_set<const Item*> selectEpics(const Snapshot& known, const Items& passing) {
  std::unordered_set<const Item*> epics;
  const Snapshot some = known.only(passing);
  for (const Item* item : some.items()) {
    if (const Item* epic = item->level == Level::epic ? item : known.epicOf(*item)) {
      epics.insert(epic);
    }
  }
  return epics;
}

History readTracker(const Context& context, const DerivedColumns& derived) {
  const Records& records = *context.records;
  History history{.predictors = derived.names, .dspRule = DspRule::pace, .asOf = context.asOf};
  placePredictors(records, history);
  // With no `asOf` nothing has a date, so any day shows it all.
  const Snapshot& known = history.known.emplace(
      records, Filter(),
      Counting{.calendar = &context.calendar, .asOf = context.asOf.value_or(Day{})});
  auto children = childrenByEpic(known);
  const auto selected = selectEpics(known, selectItems(records, teamPartOf(context.filter)));
  for (const Item* item : known.items()) {
    if (selected.contains(item) && history.asOf) {
      addEpic(history, *item, children[item]);
    } else if (selected.contains(item)) {
      history.skipped.push_back({.id = item->id, .reason = SkipReason::badDates});
    }
  }
  if (std::ranges::none_of(history.epics, [](const Epic& epic) { return epic.due.has_value(); })) {
    return history;
  }

  const DelayedPoints delayed(records, history);
  history.dspRule = delayed.rule();
  for (Epic& epic : history.epics) {
    for (int milestone = 1; milestone <= epic.lastRow(); ++milestone) {
      epic.rows[static_cast<std::size_t>(milestone - 1)].front() =
          epic.today < epic.dayOf(milestone) ? 0 : delayed.at(epic, milestone);
    }
  }
  if (derived.fill) {
    derived.fill(history);
  }
  return history;
}

}  // namespace whenabouts::epics
