#pragma once

#include <map>
#include <set>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "delivery/agenda.hpp"

namespace whenabouts::delivery {

/// What waits for what: the export's links between open work, and the typed ones. Those in a cycle
/// are left out.
class Links {
 public:
  Links(const Model& model, const Agenda& agenda, const WhatIfs& whatIfs);

  [[nodiscard]] std::span<const Node> blockersOf(Node waiter) const;
  /// What blocks a ticket itself, and what blocks the scopes that hold it.
  [[nodiscard]] std::vector<Node> blockersOfTicket(const Agenda& agenda, TicketIndex ticket) const;
  /// What blocks a scope, or one of its tickets, from outside it.
  [[nodiscard]] std::span<const Node> blockersOfWhole(OpenScopeIndex scope) const;
  /// Whether something outside a scope waits for one of its tickets or, with none, for all of it.
  [[nodiscard]] bool isAwaited(OpenScopeIndex scope, TicketIndex ticket = {}) const {
    return awaited_.contains({.ticket = ticket, .scope = scope});
  }
  [[nodiscard]] const Warnings& warnings() const { return warnings_; }

 private:
  void add(const Agenda& agenda, Node waiter, Node blocker);

  std::map<Node, std::vector<Node>> blockers_;
  std::map<Node, std::vector<Node>> blockersOfWhole_;
  std::set<Node> awaited_;
  Warnings warnings_;
};

}  // namespace whenabouts::delivery
