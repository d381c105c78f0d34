#include "delivery/tracker.hpp"

#include <algorithm>
#include <utility>

namespace whenabouts::delivery {

ScopeIndex scopeOn(const Tracker& tracker, const Ticket& ticket, ScopeKind kind, int day) {
  for (const Stay& stay : ticket.stays) {
    if (stay.covers(day) && tracker.scopes[stay.scope].kind == kind) {
      return stay.scope;
    }
  }
  return {};
}

Items initiativesAbove(const Snapshot& snapshot, const Scope& scope) {
  Items above;
  for (const Item* epic = scope.epic; epic != nullptr;) {
    epic = snapshot.epicOf(*epic);
    if (epic != nullptr) {
      above.push_back(epic);
    }
  }
  return above;
}

int finishAfter(const Tracker& tracker, ScopeIndex scope, int origin) {
  std::vector<std::pair<int, int>> spans;
  for (const TicketIndex member : tracker.scopes[scope].tickets) {
    const Ticket& ticket = tracker.tickets[member];
    for (const Stay& stay : ticket.stays) {
      if (stay.scope == scope) {
        spans.emplace_back(stay.from, std::min(stay.until, ticket.closed));
      }
    }
  }
  std::ranges::sort(spans);
  int finish = origin + 1;
  for (const auto& [from, until] : spans) {
    finish = from <= finish ? std::max(finish, until) : finish;
  }
  return finish;
}

bool isUnderWay(const Tracker& tracker, const Scope& scope) {
  constexpr std::size_t kLeastOpen = 3;
  constexpr int kLiveDays = 60;
  const int lately = tracker.today - kLiveDays;
  return scope.open.size() >= kLeastOpen &&
         (scope.lastDelivered > Day{lately} ||
          tracker.tickets[scope.tickets.back()].created > lately);
}

}  // namespace whenabouts::delivery
