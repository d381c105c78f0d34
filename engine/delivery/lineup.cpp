#include "delivery/lineup.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <set>
#include <utility>

namespace whenabouts::delivery {
namespace {

/// Started ones first, and then by rank.
std::vector<Node> inWorkingOrder(const Tracker& tracker, Tickets tickets) {
  std::ranges::sort(tickets, {}, [&](TicketIndex index) {
    return std::pair(tracker.tickets[index].started == kNotYet, tracker.tickets[index].place);
  });
  std::vector<Node> nodes;
  for (const TicketIndex ticket : tickets) {
    nodes.push_back({.ticket = ticket});
  }
  return nodes;
}

/// What has to be done before a node is: what blocks it, and what it holds.
std::vector<Node> needsOf(const Scenario& scenario, Node node) {
  const Agenda& agenda = scenario.agenda;
  if (node.ticket) {
    return scenario.links.blockersOfTicket(agenda, node.ticket);
  }
  auto needs = std::ranges::to<std::vector>(scenario.links.blockersOf(node));
  needs.append_range(
      inWorkingOrder(scenario.model->tracker(), agenda.scopes()[node.scope].tickets));
  return needs;
}

/// To take something next is to take what blocks it first. Otherwise a blocker would wait behind
/// the very work that waits for it.
Turn turnOf(const Scenario& scenario, const std::vector<Node>& wanted, OpenScopeIndex scope = {}) {
  Turn turn{.scope = scope};
  std::set<Node> met;
  std::set<Node> taken;
  // The last is next. A node is met once to add its needs, and again to be taken.
  std::vector<Node> pending(wanted.rbegin(), wanted.rend());
  while (!pending.empty()) {
    const Node node = pending.back();
    if (met.insert(node).second) {
      pending.append_range(needsOf(scenario, node) | std::views::reverse);
      continue;
    }
    pending.pop_back();
    if (taken.insert(node).second) {
      node.ticket ? turn.tickets.push_back(node.ticket) : turn.scopes.push_back(node.scope);
    }
  }

  // A version also has to wait for what its epics gain.
  const Indexed<OpenScope>& scopes = scenario.agenda.scopes();
  const auto isVersion = [&](OpenScopeIndex own) { return scopes[own].kind == ScopeKind::version; };
  if (std::ranges::any_of(turn.scopes, isVersion)) {
    std::ranges::copy_if(scopes.indexes(), std::back_inserter(turn.scopes), [&](auto epic) {
      return scopes[epic].runs() && taken.contains({.scope = scopes[epic].version}) &&
             !taken.contains({.scope = epic});
    });
  }
  return turn;
}

/// Of the work that is asked about.
Turn turnOfWork(const Scenario& scenario) {
  const Work& work = scenario.work;
  std::vector<Node> nodes;
  for (const TicketIndex ticket : work.tickets) {
    nodes.push_back({.ticket = ticket});
  }
  if (work.takenInOrder) {
    return turnOf(scenario, nodes);
  }
  nodes = inWorkingOrder(scenario.model->tracker(), work.tickets);
  const Indexed<OpenScope>& scopes = scenario.agenda.scopes();
  for (const OpenScopeIndex scope : scopes.indexes()) {
    if (scopes[scope].runs() && scenario.hasGainsInWork(scopes[scope])) {
      nodes.push_back({.scope = scope});
    }
  }
  return turnOf(scenario, nodes);
}

/// The versions that have epics, all of them in the order.
std::vector<OpenScopeIndex> versionsOfOrder(const Agenda& agenda) {
  const std::set<OpenScopeIndex> ordered(agenda.order().begin(), agenda.order().end());
  std::map<OpenScopeIndex, bool> isCovered;
  for (const OpenScopeIndex index : agenda.scopes().indexes()) {
    const OpenScope& epic = agenda.scopes()[index];
    if (epic.runs() && epic.version && agenda.scopes()[epic.version].runs()) {
      isCovered.emplace(epic.version, !ordered.contains(epic.version)).first->second &=
          ordered.contains(index);
    }
  }
  std::erase_if(isCovered, [](const auto& entry) { return !entry.second; });
  return std::views::keys(isCovered) | std::ranges::to<std::vector>();
}

Lineup lineupOfOnly(Turn turn) {
  Lineup lineup{.tickets = turn.tickets, .scopes = turn.scopes, .turns = {std::move(turn)}};
  std::ranges::sort(lineup.tickets);
  std::ranges::sort(lineup.scopes);
  return lineup;
}

}  // namespace

Lineup wholeLineup(const Scenario& scenario) {
  const Agenda& agenda = scenario.agenda;
  Lineup lineup{.tickets = agenda.tickets(), .isList = scenario.work.takenInOrder};
  std::ranges::copy_if(agenda.scopes().indexes(), std::back_inserter(lineup.scopes),
                       [&](OpenScopeIndex scope) { return agenda.scopes()[scope].runs(); });
  const bool isFocused = scenario.whatIfs.focus && !scenario.work.isWholePlan;
  if (lineup.isList || (agenda.order().empty() && isFocused)) {
    lineup.turns = {turnOfWork(scenario)};
    return lineup;
  }
  lineup.turnsAtOnce = scenario.whatIfs.epicsAtOnce;
  std::vector<OpenScopeIndex> order = agenda.order();
  for (const OpenScopeIndex scope : order) {
    lineup.isOrdered[agenda.scopes()[scope].kind] = true;
  }
  // A team finishes the rest of its epics' versions before it starts on the ideas that come last.
  const auto isReal = [&](OpenScopeIndex scope) { return bool(agenda.scopes()[scope].scope); };
  const auto lastReal = std::ranges::find_if(order | std::views::reverse, isReal);
  order.insert_range(lastReal.base(), versionsOfOrder(agenda));
  for (const OpenScopeIndex scope : order) {
    lineup.turns.push_back(turnOf(scenario, {{.scope = scope}}, scope));
  }
  return lineup;
}

Lineup lineupIfFirst(const Scenario& scenario, OpenScopeIndex scope) {
  Lineup lineup = lineupOfOnly(turnOf(scenario, {{.scope = scope}}, scope));
  lineup.isOrdered[scenario.agenda.scopes()[scope].kind] = true;
  return lineup;
}

Lineup lineupIfFirst(const Scenario& scenario, const Tickets& list) {
  std::vector<Node> nodes;
  for (const TicketIndex ticket : list) {
    nodes.push_back({.ticket = ticket});
  }
  Lineup lineup = lineupOfOnly(turnOf(scenario, nodes));
  lineup.isList = true;
  return lineup;
}

}  // namespace whenabouts::delivery
