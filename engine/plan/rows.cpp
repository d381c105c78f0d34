#include "plan/rows.hpp"

#include <algorithm>
#include <limits>
#include <set>
#include <tuple>

#include "core/text.hpp"
#include "delivery/readings.hpp"
#include "plan/spread.hpp"

namespace whenabouts::plan {
namespace {

using namespace delivery;

std::optional<std::string> unlessEmpty(const std::string& text) {
  return text.empty() ? std::nullopt : std::optional(text);
}

void addFinish(Outlook& outlook, const Futures& futures, std::span<const double> finishes,
               std::span<const TicketIndex> tickets, const Options& options) {
  outlook.finishDate = datesOf(futures, finishes);
  for (const int level : {50, 85}) {
    outlook.noise[level] = noiseOf(futures, finishes, level);
  }
  if (options.deadline) {
    outlook.probability = chanceBy(futures, finishes, *options.deadline);
    const int within = futures.ahead().workingDaysUntil(*options.deadline);
    outlook.amountBy = Distribution::fromSamples(deliveredWithin(futures, tickets, within));
  }
}

std::optional<Distribution> costOf(const Futures& futures, std::span<const double> teamDays,
                                   const Options& options) {
  return options.costPerWeek.transform([&](double perWeek) {
    const double perDay = perWeek / futures.ahead().calendar->weekdaysPerWeek();
    return Distribution::fromSamples(teamDays).map([&](double days) { return days * perDay; });
  });
}

/// It takes as long as the plan itself, so only an opened row gets it.
DateDistribution datesIfFrozen(const Futures& futures, OpenScopeIndex index) {
  WhatIfs frozen = futures.whatIfs;
  frozen.scopeGrowth = false;
  return datesOf(
      futures, Futures(futures.model, futures.work, frozen, futures.settings).scopes[index].finish);
}

void addForecast(ScopeRow& row, const Futures& futures, OpenScopeIndex index,
                 const Options& options) {
  const ScopeFutures& scope = futures.scopes[index];
  addFinish(row, futures, scope.finish, futures.agenda.scopes()[index].tickets, options);
  row.mostDate = datesOf(futures, scope.most);
  row.ifFirst = datesOf(futures, finishIfFirst(futures, index));
  if (options.detail && futures.agenda.findScope(*options.detail) == index) {
    row.ifFrozen = datesIfFrozen(futures, index);
  }
  if (!scope.leftOver.empty()) {
    row.leftOver = Distribution::fromSamples(scope.leftOver);
  }
  row.spread = explainSpread(futures, scope.finish, index);
  row.cost = costOf(futures, scope.teamDays, options);
  row.onTime = row.target.transform([&](Day day) { return chanceBy(futures, scope.finish, day); });
}

void addFacts(ScopeRow& row, const Tracker& tracker, const OpenScope& scope) {
  const Scope& known = tracker.scopes[scope.scope];
  row.title = unlessEmpty(known.title);
  row.done = known.done;
  row.lastDelivered = known.lastDelivered;
  std::set<ScopeIndex> versions;
  for (const TicketIndex index : scope.excluded ? known.open : scope.tickets) {
    const Ticket& ticket = tracker.tickets[index];
    ++row.open;
    row.active += ticket.item->state == State::active ? 1 : 0;
    versions.insert(scopeOn(tracker, ticket, ScopeKind::version, tracker.today));
  }
  for (const ScopeIndex version : versions) {
    if (version && scope.kind == ScopeKind::epic) {
      row.versions.push_back(tracker.scopes[version].id);
    }
  }
}

ScopeRow describe(const Futures& futures, OpenScopeIndex index, const Options& options) {
  const Tracker& tracker = futures.model->tracker();
  const OpenScope& scope = futures.agenda.scopes()[index];
  ScopeRow row;
  row.kind = scope.kind;
  row.id = scope.id;
  row.team = unlessEmpty(tracker.teams[scope.team].name);
  row.idea = !scope.scope;
  row.excluded = scope.excluded;
  row.unsized = scope.unsized;
  row.needsSize = scope.needsSize;
  row.waitsFor = blockersOf(futures, index);
  row.target = targetOf(futures, scope, options);
  if (row.idea) {
    row.title = std::ranges::find(futures.whatIfs.ideas, scope.id, &Idea::id)->title;
  } else {
    addFacts(row, tracker, scope);
  }
  return row;
}

std::vector<OpenScopeIndex> shownScopes(const Futures& futures) {
  const Tracker& tracker = futures.model->tracker();
  const bool isEverything =
      futures.work.scopes.empty() && futures.work.tickets.size() == futures.agenda.tickets().size();
  std::vector<std::tuple<bool, int, OpenScopeIndex>> keys;
  for (const OpenScopeIndex index : futures.scopes.indexes()) {
    const OpenScope& scope = futures.agenda.scopes()[index];
    const bool isShown = isEverything || !scope.scope ||
                         std::ranges::binary_search(futures.work.scopes, scope.scope) ||
                         std::ranges::any_of(scope.tickets, [&](TicketIndex ticket) {
                           return futures.isInWork[ticket];
                         });
    int place = std::numeric_limits<int>::max();
    if (futures.model->records().ranked && scope.scope) {
      for (const TicketIndex ticket : tracker.scopes[scope.scope].open) {
        place = std::min(place, tracker.tickets[ticket].place);
      }
    }
    if (isShown) {
      keys.emplace_back(scope.kind == ScopeKind::epic, place, index);
    }
  }
  std::ranges::sort(keys);
  return std::ranges::to<std::vector>(std::views::elements<2>(keys));
}

}  // namespace

std::optional<Day> targetOf(const Futures& futures, const OpenScope& scope,
                            const Options& options) {
  for (const auto& [id, day] : options.targets) {
    if (id.size() == scope.id.size() && lowerCase(id) == lowerCase(scope.id)) {
      return day;
    }
  }
  return scope.scope ? futures.model->tracker().scopes[scope.scope].due : std::nullopt;
}

std::vector<ScopeRow> scopeRows(const Futures& futures, const Options& options) {
  const std::vector<OpenScopeIndex> shown = shownScopes(futures);
  std::vector<ScopeRow> rows;
  for (const OpenScopeIndex index : shown) {
    futures.settings.progress("forecasting", static_cast<double>(rows.size()) / shown.size());
    rows.push_back(describe(futures, index, options));
    if (futures.agenda.scopes()[index].runs()) {
      addForecast(rows.back(), futures, index, options);
    }
  }
  return rows;
}

Outlook totalOf(const Futures& futures, const Options& options) {
  const std::vector<double> finishes = finishOfWork(futures);
  Outlook total{.open = static_cast<int>(futures.work.tickets.size()),
                .mostDate = datesOf(futures, mostOfWork(futures)),
                .spread = explainSpread(futures, finishes, {}),
                .cost = costOf(futures, futures.teamDays, options)};
  addFinish(total, futures, finishes, futures.work.tickets, options);
  total.finishDate->curve = futures.ahead().curveOfDates(finishes);
  return total;
}

std::vector<ItemRow> itemRows(const Futures& futures, std::span<const TicketIndex> tickets,
                              std::optional<Day> deadline) {
  std::vector<ItemRow> rows;
  rows.reserve(tickets.size());
  for (const TicketIndex ticket : tickets) {
    const Item& item = *futures.model->tracker().tickets[ticket].item;
    const TicketOutlook outlook = outlookOf(futures, ticket, deadline);
    rows.push_back({.id = item.id,
                    .title = unlessEmpty(item.title),
                    .state = item.state,
                    .probability = outlook.probability,
                    .date50 = outlook.date50,
                    .date85 = outlook.date85,
                    .dropped = outlook.dropped,
                    .waitsFor = blockersOf(futures, ticket)});
  }
  return rows;
}

}  // namespace whenabouts::plan
