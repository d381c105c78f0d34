#include "fitting/replays.hpp"

#include <algorithm>
#include <atomic>
#include <thread>

#include "delivery/layout.hpp"

namespace whenabouts::fitting {

using namespace delivery;

Futures PastDay::simulate(int runs, bool moveOut) const {
  return {model,
          selectWork(*model, {}),
          {.moveOut = moveOut},
          {.from = day() + 1, .runs = runs, .weeks = (kYearDays / kDaysPerWeek) + 1}};
}

const Ticket& PastDay::later(TicketIndex ticket) const {
  return whole->tickets[ticketsById->at(model->tracker().tickets[ticket].item->id)];
}

std::vector<ScopeOutcome> PastDay::outcomes(const Agenda& agenda) const {
  const Tracker& then = model->tracker();
  std::vector<ScopeOutcome> outcomes;
  for (const OpenScopeIndex index : agenda.scopes().indexes()) {
    const OpenScope& scope = agenda.scopes()[index];
    const auto same = std::ranges::find_if(whole->scopes, [&](const Scope& other) {
      return other.kind == scope.kind && other.id == scope.id;
    });
    if (!isUnderWay(then, then.scopes[scope.scope]) || same->closed <= then.today) {
      continue;
    }
    const int finish =
        std::min(finishAfter(*whole, ScopeIndex(same - whole->scopes.begin()), then.today),
                 then.today + kYearDays);
    const auto isLeft = [&](TicketIndex ticket) { return later(ticket).closed > finish; };
    outcomes.push_back(
        {.scope = index,
         .days = finish - then.today,
         .leftOver = static_cast<int>(std::ranges::count_if(scope.tickets, isLeft))});
  }
  return outcomes;
}

void forEachPastDay(const Histories& histories, DaysOf daysOf, const Parameters& parameters,
                    const std::function<void(std::size_t, const PastDay&)>& visit) {
  const auto replay = [&](std::size_t place) {
    const History& history = *histories[place];
    const Calendar calendar;
    const Snapshot end(history.records, Filter(),
                       {.calendar = &calendar, .asOf = *parseIsoDay("2100-01-01")});
    const Tracker whole = layOutTracker(history.records, end, false);
    std::unordered_map<std::string_view, TicketIndex> ticketsById;
    for (const TicketIndex ticket : whole.tickets.indexes()) {
      ticketsById.emplace(whole.tickets[ticket].item->id, ticket);
    }
    for (const Day day : (history.*daysOf)()) {
      const Records known = history.exportOn(day);
      const auto model =
          std::make_shared<const Model>(Context{.records = &known}, Measure{}, day, parameters);
      visit(place, {&history, &whole, model, &ticketsById});
    }
  };

  std::atomic<std::size_t> next = 0;
  std::vector<std::jthread> workers(std::max(1U, std::thread::hardware_concurrency()));
  for (std::jthread& worker : workers) {
    worker = std::jthread([&] {
      for (std::size_t place = next++; place < histories.size(); place = next++) {
        replay(place);
      }
    });
  }
}

}  // namespace whenabouts::fitting
