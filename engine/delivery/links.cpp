#include "delivery/links.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "core/ids.hpp"

namespace whenabouts::delivery {
namespace {

struct Link {
  Node waiter;
  Node blocker;
};

using Edges = std::vector<std::pair<int, int>>;

/// Whether each vertex has a cycle somewhere before it: what Kahn's sort cannot reach.
std::vector<bool> followsCycle(const Edges& edges, std::size_t count) {
  std::vector<std::vector<int>> after(count);
  std::vector<int> waits(count);
  for (const auto& [from, to] : edges) {
    after[from].push_back(to);
    ++waits[to];
  }
  std::vector<int> free;
  for (int vertex = 0; vertex < std::ssize(waits); ++vertex) {
    if (waits[vertex] == 0) {
      free.push_back(vertex);
    }
  }
  while (!free.empty()) {
    const int vertex = free.back();
    free.pop_back();
    for (const int next : after[vertex]) {
      if (--waits[next] == 0) {
        free.push_back(next);
      }
    }
  }
  return {waits.begin(), waits.end()};
}

/// A scope is two vertices, with its items between them, so that an item that waits for its own
/// epic is a cycle too.
class WaitGraph {
 public:
  WaitGraph(const Agenda& agenda, const std::vector<Link>& links) : agenda_(&agenda) {
    Edges edges;
    for (const OpenScopeIndex scope : agenda.scopes().indexes()) {
      const OpenScope& open = agenda.scopes()[scope];
      const Node whole{.scope = scope};
      edges.emplace_back(startOf(whole), endOf(whole));
      for (const TicketIndex ticket : open.tickets) {
        edges.emplace_back(startOf(whole), startOf({.ticket = ticket}));
        edges.emplace_back(endOf({.ticket = ticket}), endOf(whole));
      }
      if (open.version) {
        edges.emplace_back(startOf(whole), endOf({.scope = open.version}));
        edges.emplace_back(startOf({.scope = open.version}), endOf(whole));
      }
    }
    for (const Link& link : links) {
      edges.emplace_back(endOf(link.blocker), startOf(link.waiter));
    }
    const std::size_t count = agenda.tickets().size() + 2 * agenda.scopes().size();
    afterCycle_ = followsCycle(edges, count);
    for (auto& [from, to] : edges) {
      std::swap(from, to);
    }
    beforeCycle_ = followsCycle(edges, count);
  }

  [[nodiscard]] bool isInCycle(const Link& link) const {
    return afterCycle_[endOf(link.blocker)] && beforeCycle_[startOf(link.waiter)];
  }

 private:
  [[nodiscard]] int startOf(Node node) const {
    const Tickets& tickets = agenda_->tickets();
    return static_cast<int>(node.ticket
                                ? std::ranges::lower_bound(tickets, node.ticket) - tickets.begin()
                                : std::ssize(tickets) + 2 * node.scope);
  }
  [[nodiscard]] int endOf(Node node) const { return startOf(node) + (node.ticket ? 0 : 1); }

  const Agenda* agenda_;
  std::vector<bool> afterCycle_;
  std::vector<bool> beforeCycle_;
};

std::vector<Link> allLinks(const Model& model, const Agenda& agenda, const WhatIfs& whatIfs) {
  const Tracker& tracker = model.tracker();
  std::vector<Link> links;
  const auto addOwn = [&](Node waiter, const Item& item) {
    for (const std::string& id : item.blockedBy) {
      if (const auto blocker = agenda.find(id)) {
        links.push_back({.waiter = waiter, .blocker = *blocker});
      }
    }
  };
  for (const TicketIndex ticket : agenda.tickets()) {
    addOwn({.ticket = ticket}, *tracker.tickets[ticket].item);
  }
  for (const OpenScopeIndex scope : agenda.scopes().indexes()) {
    const OpenScope& open = agenda.scopes()[scope];
    if (open.runs() && open.scope && tracker.scopes[open.scope].epic != nullptr) {
      addOwn({.scope = scope}, *tracker.scopes[open.scope].epic);
    }
  }
  for (const Dependency& dependency : whatIfs.dependencies) {
    const auto waiter = agenda.find(dependency.id);
    const auto blocker = agenda.find(dependency.after);
    if (waiter && blocker) {
      links.push_back({.waiter = *waiter, .blocker = *blocker});
    }
  }
  return links;
}

std::span<const Node> listedFor(const std::map<Node, std::vector<Node>>& lists, Node node) {
  const auto found = lists.find(node);
  return found == lists.end() ? std::span<const Node>() : found->second;
}

}  // namespace

Links::Links(const Model& model, const Agenda& agenda, const WhatIfs& whatIfs) {
  const std::vector<Link> links = allLinks(model, agenda, whatIfs);
  if (links.empty()) {
    return;
  }
  const WaitGraph graph(agenda, links);
  std::set<std::string> inCycles;
  for (const Link& link : links) {
    if (graph.isInCycle(link)) {
      inCycles.insert({agenda.idOf(link.waiter), agenda.idOf(link.blocker)});
    } else {
      add(agenda, link.waiter, link.blocker);
    }
  }
  if (!inCycles.empty()) {
    const std::vector ids(inCycles.begin(), inCycles.end());
    warnings_.push_back(
        {"link-cycle", "Some links go round in a circle" + keysInBrackets(ids) +
                           ", so they are left out. Remove the one that is wrong."});
  }
}

void Links::add(const Agenda& agenda, Node waiter, Node blocker) {
  const auto scopesOf = [&](Node node) {
    return node.ticket ? agenda.scopesOf(node.ticket) : std::vector{node.scope};
  };
  blockers_[waiter].push_back(blocker);
  const std::vector<OpenScopeIndex> waiting = scopesOf(waiter);
  const std::vector<OpenScopeIndex> blocking = scopesOf(blocker);
  for (const OpenScopeIndex scope : waiting) {
    if (!std::ranges::contains(blocking, scope)) {
      blockersOfWhole_[{.scope = scope}].push_back(blocker);
    }
  }
  for (const OpenScopeIndex scope : blocking) {
    if (!std::ranges::contains(waiting, scope)) {
      awaited_.insert({.ticket = blocker.ticket, .scope = scope});
    }
  }
}

std::span<const Node> Links::blockersOf(Node waiter) const { return listedFor(blockers_, waiter); }

std::vector<Node> Links::blockersOfTicket(const Agenda& agenda, TicketIndex ticket) const {
  std::vector<Node> blockers(std::from_range, blockersOf({.ticket = ticket}));
  for (const OpenScopeIndex scope : agenda.scopesOf(ticket)) {
    blockers.append_range(blockersOf({.scope = scope}));
  }
  return blockers;
}

std::span<const Node> Links::blockersOfWhole(OpenScopeIndex scope) const {
  return listedFor(blockersOfWhole_, {.scope = scope});
}

}  // namespace whenabouts::delivery
