#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "delivery/model.hpp"

namespace whenabouts::delivery {

/// The open work that a question is about.
struct Work {
  Tickets tickets;  ///< By rank.
  /// Set where the work is whole epics or versions, which grow, and end as those do.
  std::vector<ScopeIndex> scopes;
  /// The team takes the tickets next, in this order, and drops none. So a ticket's day does not
  /// depend on those after it.
  bool takenInOrder = false;
  /// Nothing was singled out, so there is nothing for `focus` to take first.
  bool isWholePlan = false;
};

/// All that is open, less what is excluded.
Work wholePlan(const Model& model, std::span<const std::string> exclude);

/// The open tickets that pass a filter, by rank.
Tickets ticketsPassing(const Model& model, const Filter& filter);

/// What passes a filter, less what is excluded. `top` keeps the first so many, before any are
/// excluded, and is a decision to take them next: started work and the running sprint lead.
Work selectWork(const Model& model, const Filter& filter, std::optional<int> top = {},
                std::span<const std::string> exclude = {});

/// For each of the tracker's tickets, whether these ids name it or a scope that holds it.
Indexed<Ticket, bool> excludedTickets(const Model& model, std::span<const std::string> exclude);

/// What some tickets add up to, in the model's unit.
double amountOf(const Model& model, Tickets tickets);

}  // namespace whenabouts::delivery
