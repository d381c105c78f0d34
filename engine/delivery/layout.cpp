#include "delivery/layout.hpp"

#include <algorithm>
#include <string_view>
#include <tuple>
#include <utility>

#include "delivery/layout_parts.hpp"
#include "stats/draws.hpp"

namespace whenabouts::delivery {
namespace {

/// By creation, and then by id, with "A-9" before "A-10".
bool isOlder(const Ticket& first, const Ticket& second) {
  const auto key = [](const Ticket& ticket) {
    const Item& item = *ticket.item;
    const int second = item.created ? item.created->second.value_or(0) : 0;
    return std::tuple(ticket.created, second, item.id.size(), std::string_view(item.id),
                      ticket.closed, ticket.started, ticket.amount);
  };
  return key(first) < key(second);
}

Indexed<Ticket> ticketsOf(const Snapshot& snapshot) {
  DaySpan known;
  known.include(snapshot.day());
  for (const Item* item : snapshot.items()) {
    item->forEachDay([&](Day day) { known.include(day); });
  }
  Indexed<Ticket> tickets;
  tickets.reserve(snapshot.items().size());
  for (const Item* item : snapshot.items()) {
    if (item->level != snapshot.counting().level) {
      continue;
    }
    Ticket ticket{.item = item,
                  .key = Draws().split(keyOf(item->id)).key(),
                  .created = dayOf(item->created, known.first.number - 1),
                  .delivered = item->state == State::delivered,
                  .amount = snapshot.counting().amountOf(*item)};
    if (isClosed(*item)) {
      ticket.closed = dayOf(item->resolved, ticket.created);
      ticket.created = std::min(ticket.created, ticket.closed);
    }
    if (item->state != State::open) {
      ticket.started = dayOf(item->started, isClosed(*item) ? kNotYet : snapshot.day().number);
    }
    tickets.push_back(std::move(ticket));
  }
  std::ranges::sort(tickets, isOlder);
  return tickets;
}

}  // namespace

Tracker layOutTracker(const Records& records, const Snapshot& snapshot, bool byTeam,
                      std::span<const std::string> closed) {
  Tracker tracker{.today = snapshot.day().number, .tickets = ticketsOf(snapshot)};
  findScopes(tracker, records, snapshot, closed);
  findTeams(tracker, snapshot, byTeam);
  for (const TicketIndex index : tracker.tickets.indexes()) {
    if (tracker.tickets[index].closed == kNotYet) {
      tracker.open.push_back(index);
    }
  }
  std::ranges::stable_sort(tracker.open, {},
                           [&](TicketIndex index) { return tracker.tickets[index].item->rank; });
  for (int place = 0; place < std::ssize(tracker.open); ++place) {
    tracker.tickets[tracker.open[place]].place = place;
  }
  return tracker;
}

}  // namespace whenabouts::delivery
