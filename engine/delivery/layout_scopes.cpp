#include <algorithm>
#include <map>
#include <ranges>
#include <string_view>
#include <tuple>
#include <unordered_set>
#include <utility>

#include "core/text.hpp"
#include "delivery/layout_parts.hpp"

namespace whenabouts::delivery {
namespace {

/// Gives each epic and version its place as it is first met.
class ScopeFinder {
 public:
  explicit ScopeFinder(Indexed<Scope>& scopes) : scopes_(&scopes) {}

  ScopeIndex placeOf(ScopeKind kind, const std::string& id) {
    const auto [found, isNew] = places_.try_emplace({kind, id}, ScopeIndex(scopes_->size()));
    if (isNew) {
      scopes_->push_back({.kind = kind, .id = id});
    }
    return found->second;
  }

  ScopeIndex placeOf(const Item& epic) {
    const ScopeIndex place = placeOf(ScopeKind::epic, epic.id);
    Scope& scope = (*scopes_)[place];
    if (scope.epic == nullptr) {
      scope.epic = &epic;
      scope.title = epic.title;
      scope.due = epic.due.transform([](const Stamp& due) { return due.day; });
      scope.born = dayOf(epic.created, kNotYet);
      scope.closed = isClosed(epic) ? dayOf(epic.resolved, kUndated) : kNotYet;
    }
    return place;
  }

 private:
  Indexed<Scope>* scopes_;
  std::map<std::pair<ScopeKind, std::string>, ScopeIndex> places_;
};

std::vector<ScopeIndex> lastScopesOf(const Item& item, const Records& records,
                                     const Snapshot& snapshot, ScopeFinder& finder) {
  std::vector<ScopeIndex> scopes;
  if (const Item* epic = snapshot.epicOf(item)) {
    scopes.push_back(finder.placeOf(*epic));
  } else if (item.level == Level::story && !item.parentIndex && !item.parent.empty()) {
    scopes.push_back(finder.placeOf(ScopeKind::epic, item.parent));
  }
  for (const std::string& version : versionsOf(records, item)) {
    const ScopeIndex scope = finder.placeOf(ScopeKind::version, version);
    if (!std::ranges::contains(scopes, scope)) {
      scopes.push_back(scope);
    }
  }
  return scopes;
}

/// Undoes the moves from the last to the first, and keeps what was known today.
std::vector<Stay> staysOf(const Ticket& ticket, const Records& records, const Snapshot& snapshot,
                          ScopeFinder& finder) {
  std::vector<Stay> stays;
  for (const ScopeIndex scope : lastScopesOf(*ticket.item, records, snapshot, finder)) {
    stays.push_back({.scope = scope, .from = ticket.created});
  }
  std::vector<bool> hasBegun(stays.size());
  for (const Move& move : *ticket.item->moves | std::views::reverse) {
    const ScopeIndex scope = finder.placeOf(move.kind, move.scope);
    const int day = std::max(move.day.number, ticket.created);
    std::size_t at = 0;
    while (at < stays.size() && (hasBegun[at] || stays[at].scope != scope)) {
      ++at;
    }
    if (move.joined && at < stays.size()) {
      stays[at].from = day;
      hasBegun[at] = true;
    } else if (!move.joined && at == stays.size()) {
      stays.push_back({.scope = scope, .from = ticket.created, .until = day});
      hasBegun.push_back(false);
    }
  }
  const int today = snapshot.day().number;
  std::erase_if(stays,
                [&](const Stay& stay) { return stay.from > today || stay.from >= stay.until; });
  for (Stay& stay : stays) {
    stay.until = stay.until > today ? kNotYet : stay.until;
  }
  return stays;
}

/// An epic of epics is no piece of work of its own.
void addEpics(const Snapshot& snapshot, ScopeFinder& finder) {
  std::unordered_set<const Item*> aboveEpics;
  for (const Item* item : snapshot.items()) {
    if (item->level == Level::epic) {
      aboveEpics.insert(snapshot.epicOf(*item));
    }
  }
  for (const Item* item : snapshot.items()) {
    if (item->level == Level::epic && !aboveEpics.contains(item)) {
      finder.placeOf(*item);
    }
  }
}

/// The user knows that these have ended, but has not said when.
void closeScopes(Tracker& tracker, const Snapshot& snapshot, std::span<const std::string> ids) {
  std::unordered_set<std::string> closed;
  for (const std::string& id : ids) {
    closed.insert(lowerCase(id));
  }
  const auto isNamed = [&](const std::string& id) { return closed.contains(lowerCase(id)); };
  for (Scope& scope : tracker.scopes) {
    if (!closed.empty() && scope.closed == kNotYet &&
        (isNamed(scope.id) ||
         std::ranges::any_of(initiativesAbove(snapshot, scope), isNamed, &Item::id))) {
      scope.closed = kUndated;
    }
  }
}

/// What a closed scope leaves behind is loose work from then on.
void leaveClosedScopes(Tracker& tracker) {
  for (Ticket& ticket : tracker.tickets) {
    for (Stay& stay : ticket.stays) {
      const int closed = tracker.scopes[stay.scope].closed;
      if (closed == kUndated ? ticket.closed == kNotYet : ticket.closed > closed) {
        stay.until = std::min(stay.until, closed);
      }
    }
    std::erase_if(ticket.stays, [](const Stay& stay) { return stay.until <= stay.from; });
  }
}

void fillScopes(Tracker& tracker) {
  for (const TicketIndex index : tracker.tickets.indexes()) {
    const Ticket& ticket = tracker.tickets[index];
    for (const Stay& stay : ticket.stays) {
      Scope& scope = tracker.scopes[stay.scope];
      scope.born = std::min(scope.born, stay.from);
      if (scope.tickets.empty() || scope.tickets.back() != index) {
        scope.tickets.push_back(index);
      }
      if (stay.until != kNotYet) {
        continue;
      }
      if (ticket.closed == kNotYet) {
        scope.open.push_back(index);
      } else if (ticket.delivered) {
        ++scope.done;
        scope.lastDelivered = std::max(scope.lastDelivered, std::optional(Day{ticket.closed}));
      }
    }
  }
}

void sortScopes(Tracker& tracker) {
  for (Scope& scope : tracker.scopes) {
    scope.born = std::min(scope.born, tracker.today);
  }
  auto order = std::ranges::to<std::vector>(tracker.scopes.indexes());
  std::ranges::sort(order, {}, [&](ScopeIndex index) {
    const Scope& scope = tracker.scopes[index];
    return std::tuple(scope.born, scope.id.size(), std::string_view(scope.id), scope.kind);
  });
  Indexed<Scope, ScopeIndex> placeOf(order.size());
  Indexed<Scope> sorted;
  sorted.reserve(order.size());
  for (const ScopeIndex index : order) {
    placeOf[index] = sorted.add(std::move(tracker.scopes[index]));
  }
  tracker.scopes = std::move(sorted);
  for (Ticket& ticket : tracker.tickets) {
    for (Stay& stay : ticket.stays) {
      stay.scope = placeOf[stay.scope];
    }
    std::ranges::sort(ticket.stays, {}, &Stay::scope);
  }
}

}  // namespace

void findScopes(Tracker& tracker, const Records& records, const Snapshot& snapshot,
                std::span<const std::string> closed) {
  ScopeFinder finder(tracker.scopes);
  addEpics(snapshot, finder);
  for (Ticket& ticket : tracker.tickets) {
    ticket.stays = staysOf(ticket, records, snapshot, finder);
  }
  for (const Version& version : records.versions) {
    const ScopeIndex place = finder.placeOf(ScopeKind::version, version.name);
    Scope& scope = tracker.scopes[place];
    if (!version.released) {
      scope.due = version.releaseDate;
    } else if (version.releaseDate <= snapshot.day()) {
      scope.closed = version.releaseDate.value_or(Day{kUndated}).number;
    }
  }
  closeScopes(tracker, snapshot, closed);
  leaveClosedScopes(tracker);
  fillScopes(tracker);
  sortScopes(tracker);
}

}  // namespace whenabouts::delivery
