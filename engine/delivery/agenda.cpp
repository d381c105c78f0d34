#include "delivery/agenda.hpp"

#include <algorithm>
#include <map>
#include <ranges>
#include <set>
#include <utility>

#include "core/ids.hpp"
#include "core/text.hpp"
#include "stats/draws.hpp"
#include "stats/summary.hpp"

namespace whenabouts::delivery {

Agenda::Agenda(const Model& model, const WhatIfs& whatIfs)
    : model_(&model), tickets_(model.tracker().open), places_(model.tracker().scopes.size()) {
  const Tracker& tracker = model.tracker();
  const Indexed<Ticket, bool> excluded = excludedTickets(model, whatIfs.exclude);
  const auto isExcluded = [&](TicketIndex ticket) { return excluded[ticket]; };
  std::erase_if(tickets_, isExcluded);
  std::ranges::sort(tickets_);

  const double fewStories = model.parameters().growth.unsizedShare * median(model.epicSizes());
  for (const ScopeIndex index : tracker.scopes.indexes()) {
    const Scope& scope = tracker.scopes[index];
    if (!scope.isOpen()) {
      continue;
    }
    const bool isSketched = scope.tickets.empty() || scope.tickets.size() < fewStories;
    places_[index] =
        scopes_.add({.scope = index,
                     .kind = scope.kind,
                     .id = scope.id,
                     .key = keyOf(scope.id) + static_cast<std::uint64_t>(scope.kind),
                     .team = scope.team,
                     .tickets = scope.open,
                     .unsized = scope.kind == ScopeKind::epic && scope.done == 0 && isSketched});
    std::erase_if(scopes_.back().tickets, isExcluded);
  }
  addIdeas(whatIfs);
  markExcluded(whatIfs);
  settleSizes(whatIfs);

  for (const ScopeKind kind : kScopeKinds) {
    for (const auto& id : kind == ScopeKind::epic ? whatIfs.epicOrder : whatIfs.versionOrder) {
      const OpenScopeIndex scope = findScope(id, kind);
      if (scope && scopes_[scope].runs() && !std::ranges::contains(order_, scope)) {
        order_.push_back(scope);
      }
    }
  }
}

void Agenda::addIdeas(const WhatIfs& whatIfs) {
  for (const Idea& idea : whatIfs.ideas) {
    if (findScope(idea.id) || model_->findOpenTicket(idea.id)) {
      throw badOption("ideas",
                      "must have ids of their own, and " + inQuotes(idea.id) + " is taken");
    }
    const TeamIndex team = model_->findTeam(idea.team.value_or(""));
    ideas_[lowerCase(idea.id)] = scopes_.add({.id = idea.id,
                                              .key = keyOf(idea.id),
                                              .team = team ? team : TeamIndex(0),
                                              .unsized = true,
                                              .size = idea.size});
  }
}

/// A scope is left out if it is named, or all its open items are, or it is an empty epic of a
/// version that is named.
void Agenda::markExcluded(const WhatIfs& whatIfs) {
  for (const std::string& id : whatIfs.exclude) {
    if (model_->findOpenTicket(id)) {
      continue;
    }
    std::vector<OpenScopeIndex> named{findScope(id)};
    for (const ScopeIndex scope : model_->scopesUnder(id)) {
      named.push_back(placeOf(scope));
    }
    for (const OpenScopeIndex scope : named) {
      if (scope) {
        scopes_[scope].excluded = true;
      }
    }
  }
  for (OpenScope& scope : scopes_) {
    if (!scope.scope || !scope.tickets.empty()) {
      continue;
    }
    const Scope& known = model_->tracker().scopes[scope.scope];
    const auto isNamed = [&](const std::string& version) {
      return std::ranges::contains(whatIfs.exclude, version);
    };
    scope.excluded = scope.excluded || !known.open.empty() ||
                     (known.epic != nullptr && std::ranges::any_of(known.epic->versions, isNamed));
  }
}

void Agenda::settleSizes(const WhatIfs& whatIfs) {
  for (const auto& [id, size] : whatIfs.sizes) {
    if (const OpenScopeIndex scope = findScope(id, ScopeKind::epic)) {
      scopes_[scope].size = size;
    }
  }
  for (OpenScope& scope : scopes_) {
    scope.needsSize = scope.unsized && !scope.size && model_->epicSizes().empty();
    if (scope.kind == ScopeKind::epic && scope.scope) {
      scope.version = versionOf(model_->tracker().scopes[scope.scope]);
    }
  }
}

/// That of most of its open items or, with none, its own.
OpenScopeIndex Agenda::versionOf(const Scope& epic) const {
  const Tracker& tracker = model_->tracker();
  ScopeIndex version;
  std::map<ScopeIndex, std::size_t> counts;
  for (const TicketIndex ticket : epic.open) {
    const auto own = scopeOn(tracker, tracker.tickets[ticket], ScopeKind::version, tracker.today);
    version = 2 * ++counts[own] > epic.open.size() ? own : version;
  }
  if (epic.open.empty() && epic.epic != nullptr && !epic.epic->versions.empty()) {
    version = model_->findScope(epic.epic->versions.front(), ScopeKind::version);
  }
  const OpenScopeIndex place = placeOf(version);
  return place && scopes_[place].runs() ? place : OpenScopeIndex();
}

std::vector<OpenScopeIndex> Agenda::scopesOf(TicketIndex ticket) const {
  std::vector<OpenScopeIndex> scopes;
  for (const Stay& stay : model_->tracker().tickets[ticket].stays) {
    if (stay.until == kNotYet && scopes_[placeOf(stay.scope)].runs()) {
      scopes.push_back(placeOf(stay.scope));
    }
  }
  return scopes;
}

OpenScopeIndex Agenda::findScope(std::string_view id, std::optional<ScopeKind> kind) const {
  const auto idea = ideas_.find(lowerCase(id));
  const bool isIdea = idea != ideas_.end() && kind != ScopeKind::version;
  return isIdea ? idea->second : placeOf(model_->findScope(id, kind));
}

std::optional<Node> Agenda::find(std::string_view id) const {
  if (const auto ticket = model_->findOpenTicket(id);
      std::ranges::binary_search(tickets_, ticket)) {
    return Node{.ticket = ticket};
  }
  if (const OpenScopeIndex scope = findScope(id); scope && scopes_[scope].runs()) {
    return Node{.scope = scope};
  }
  return std::nullopt;
}

std::string Agenda::idOf(Node node) const {
  return node.scope ? scopes_[node.scope].id : model_->tracker().tickets[node.ticket].item->id;
}

void requireSound(const Model& model, const WhatIfs& whatIfs) {
  for (const Idea& idea : whatIfs.ideas) {
    if (idea.team && !model.hasItemsOf(*idea.team)) {
      throw badOption("ideas", "must name a team that has items, not " + inQuotes(*idea.team));
    }
  }
  for (const auto& [id, size] : whatIfs.sizes) {
    const ScopeIndex index = model.findScope(id, ScopeKind::epic);
    if (!index || !model.tracker().scopes[index].isOpen()) {
      continue;
    }
    const Scope& epic = model.tracker().scopes[index];
    if (const double today = epic.done + epic.open.size(); size.high < today) {
      throw badOption("sizes", "gives " + inQuotes(id) + " at most " +
                                   counted(size.high, "story", "stories") + ", but it has " +
                                   formatNumber(today) +
                                   " already. Raise its final size, or leave some stories out");
    }
  }
  if (whatIfs.dependencies.empty() || whatIfs.exclude.empty()) {
    return;
  }
  const Agenda agenda(model, whatIfs);
  for (const auto& [id, after] : whatIfs.dependencies) {
    const OpenScopeIndex scope = agenda.findScope(after);
    const bool isLeftOut = model.findOpenTicket(after) ? !agenda.find(after)
                                                       : scope && agenda.scopes()[scope].excluded;
    if (isLeftOut && agenda.find(id)) {
      throw badOption("dependencies", "has " + inQuotes(id) + " wait for " + inQuotes(after) +
                                          ", which is left out. Take that back in, or remove the "
                                          "dependency");
    }
  }
}

Warnings warnOfUnknownIds(const Model& model, const WhatIfs& whatIfs) {
  std::set<std::string> ideas;
  for (const Idea& idea : whatIfs.ideas) {
    ideas.insert(lowerCase(idea.id));
  }
  Warnings warnings;
  const auto check = [&](std::string_view option, const auto& ids) {
    std::vector<std::string> unknown;
    for (const std::string& id : ids) {
      if (!model.findOpenTicket(id) && !model.findScope(id) && !ideas.contains(lowerCase(id))) {
        unknown.push_back(id);
      }
    }
    if (!unknown.empty()) {
      warnings.push_back({"option-ignored",
                          "Option " + inQuotes(option) + " has " + counted(unknown.size(), "id") +
                              " that no open work has" + keysInBrackets(unknown) + "."});
    }
  };

  if (!whatIfs.mustHave.empty() && selectItems(model.records(), whatIfs.mustHave).empty()) {
    warnings.push_back({"option-ignored", R"(Option "mustHave" matches no item.)"});
  }
  check("epicOrder", whatIfs.epicOrder);
  check("versionOrder", whatIfs.versionOrder);
  check("sizes", std::views::keys(whatIfs.sizes));
  check("dependencies", std::views::transform(whatIfs.dependencies, &Dependency::id));
  check("dependencies", std::views::transform(whatIfs.dependencies, &Dependency::after));
  return warnings;
}

}  // namespace whenabouts::delivery
