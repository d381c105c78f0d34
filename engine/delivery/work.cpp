#include "delivery/work.hpp"

#include <algorithm>
#include <set>

#include "core/text.hpp"
#include "flow/selection.hpp"

namespace whenabouts::delivery {
namespace {

/// The scopes that a filter names, if it picks by one kind of scope and nothing else.
std::vector<ScopeIndex> scopesNamed(const Model& model, const Filter& filter) {
  const Filter teamPart = teamPartOf(filter);
  if (filter.size() != teamPart.size() + 1) {
    return {};
  }
  const auto& [field, names] = *std::ranges::find_if(
      filter, [&](const auto& entry) { return !teamPart.contains(entry.first); });
  const bool isEpic = lowerCase(field) == "epic";
  if (!isEpic && lowerCase(field) != "version") {
    return {};
  }
  std::set<ScopeIndex> scopes;
  for (const std::string& name : names) {
    const ScopeIndex scope = model.findScope(name, isEpic ? ScopeKind::epic : ScopeKind::version);
    if (scope && model.tracker().scopes[scope].isOpen()) {
      scopes.insert(scope);
    }
  }
  return {scopes.begin(), scopes.end()};
}

/// An epic also takes the epics below it, and then is more than its own scope. With a team, it can
/// be less.
bool isWholeScopes(const Tracker& tracker, const Work& work,
                   const Indexed<Ticket, bool>& excluded) {
  const std::set<TicketIndex> asked(work.tickets.begin(), work.tickets.end());
  const auto isWhole = [&](ScopeIndex scope) {
    return std::ranges::all_of(tracker.scopes[scope].open, [&](TicketIndex ticket) {
      return excluded[ticket] || asked.contains(ticket);
    });
  };
  return std::ranges::all_of(work.scopes, isWhole) &&
         std::ranges::all_of(work.tickets, [&](TicketIndex ticket) {
           return std::ranges::any_of(tracker.tickets[ticket].stays, [&](const Stay& stay) {
             return stay.until == kNotYet && std::ranges::binary_search(work.scopes, stay.scope);
           });
         });
}

}  // namespace

Indexed<Ticket, bool> excludedTickets(const Model& model, std::span<const std::string> exclude) {
  Indexed<Ticket, bool> excluded(model.tracker().tickets.size());
  for (const std::string& id : exclude) {
    if (const TicketIndex ticket = model.findOpenTicket(id)) {
      excluded[ticket] = true;
      continue;
    }
    for (const ScopeIndex scope : model.scopesUnder(id)) {
      for (const TicketIndex member : model.tracker().scopes[scope].open) {
        excluded[member] = true;
      }
    }
  }
  return excluded;
}

Work wholePlan(const Model& model, std::span<const std::string> exclude) {
  Work work = selectWork(model, {}, {}, exclude);
  work.isWholePlan = true;
  return work;
}

Tickets ticketsPassing(const Model& model, const Filter& filter) {
  Tickets tickets = model.tracker().open;
  if (!filter.empty()) {
    std::vector<bool> passes(model.records().items.size());
    for (const Item* item : selectItems(model.records(), filter)) {
      passes[model.snapshot().rowOf(*item)] = true;
    }
    std::erase_if(tickets, [&](TicketIndex ticket) {
      return !passes[model.snapshot().rowOf(*model.tracker().tickets[ticket].item)];
    });
  }
  return tickets;
}

Work selectWork(const Model& model, const Filter& filter, std::optional<int> top,
                std::span<const std::string> exclude) {
  const Tracker& tracker = model.tracker();
  Work work{.tickets = ticketsPassing(model, filter), .takenInOrder = top.has_value()};
  if (top) {
    std::ranges::stable_sort(work.tickets, {}, [&](TicketIndex ticket) {
      return model.sprints().turnOf(*tracker.tickets[ticket].item);
    });
    work.tickets.resize(std::min<std::size_t>(work.tickets.size(), *top));
  } else {
    work.scopes = scopesNamed(model, filter);
  }
  const Indexed<Ticket, bool> excluded = excludedTickets(model, exclude);
  std::erase_if(work.tickets, [&](TicketIndex ticket) { return excluded[ticket]; });
  if (!work.scopes.empty() && !isWholeScopes(tracker, work, excluded)) {
    work.scopes.clear();
  }
  return work;
}

double amountOf(const Model& model, Tickets tickets) {
  // Summed oldest first, so that the order of the file's rows cannot change the last digit.
  std::ranges::sort(tickets);
  double amount = 0;
  for (const TicketIndex ticket : tickets) {
    amount += model.tracker().tickets[ticket].amount;
  }
  return amount;
}

}  // namespace whenabouts::delivery
