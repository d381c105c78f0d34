#include "plan/detail.hpp"

#include <algorithm>

#include "delivery/advice.hpp"
#include "delivery/readings.hpp"
#include "plan/rows.hpp"

namespace whenabouts::plan {
namespace {

using namespace delivery;

constexpr int kMostWeeks = 104;

std::vector<BurnWeek> historyOf(const Tracker& tracker, ScopeIndex scope) {
  const int lived = (tracker.today - tracker.scopes[scope].born) / kDaysPerWeek;
  std::vector<BurnWeek> weeks;
  for (int ago = std::min(lived, kMostWeeks); ago >= 0; --ago) {
    const int day = tracker.today - ago * kDaysPerWeek;
    BurnWeek& week = weeks.emplace_back(Day{day});
    for (const TicketIndex index : tracker.scopes[scope].tickets) {
      const Ticket& ticket = tracker.tickets[index];
      const bool isIn = std::ranges::any_of(
          ticket.stays, [&](const Stay& stay) { return stay.scope == scope && stay.covers(day); });
      const bool isDone = ticket.delivered && ticket.closed <= day;
      week.done += isIn && isDone ? 1 : 0;
      week.total += isIn && (isDone || ticket.closed > day) ? 1 : 0;
    }
  }
  return weeks;
}

Needed neededFor(const Futures& futures, const Goal& goal) {
  Needed needed{
      .paceFactor = paceFactorNeeded(futures, goal),
      .onTimeIfFirst = chanceBy(futures, finishIfFirst(futures, goal.scope), goal.deadline)};
  if (const auto cut = cutNeeded(futures, goal)) {
    needed.ids.emplace();
    for (const TicketIndex ticket : *cut) {
      needed.ids->push_back(futures.model->tracker().tickets[ticket].item->id);
    }
  }
  return needed;
}

}  // namespace

Detail detailOf(const Futures& futures, OpenScopeIndex index, const Options& options) {
  const OpenScope& scope = futures.agenda.scopes()[index];
  const std::vector<double>& finish = futures.scopes[index].finish;
  const Tracker& tracker = futures.model->tracker();
  const std::optional<Day> target = targetOf(futures, scope, options);
  Tickets byRank = scope.tickets;
  std::ranges::stable_sort(byRank, {},
                           [&](TicketIndex ticket) { return tracker.tickets[ticket].item->rank; });

  Detail detail{.id = scope.id,
                .items = itemRows(futures, byRank, target ? target : options.deadline)};
  if (scope.scope) {
    detail.history = historyOf(tracker, scope.scope);
  }
  if (finish.empty()) {
    return detail;
  }
  detail.finishDate = datesOf(futures, finish);
  detail.finishDate->curve = futures.ahead().curveOfDates(finish);
  if (target && chanceBy(futures, finish, *target) < kLikely) {
    const Goal goal{.deadline = *target, .tickets = std::move(byRank), .scope = index};
    detail.needed = neededFor(futures, goal);
  }
  return detail;
}

}  // namespace whenabouts::plan
