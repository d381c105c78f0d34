#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "delivery/what_ifs.hpp"
#include "delivery/work.hpp"

namespace whenabouts::delivery {

using OpenScopeIndex = Index<struct OpenScope>;

/// An open epic or version, or an idea, as the what-ifs leave it.
struct OpenScope {
  ScopeIndex scope;  ///< None for an idea.
  ScopeKind kind = ScopeKind::epic;
  std::string id;
  std::uint64_t key = 0;  ///< Of its random numbers. No what-if changes it.
  TeamIndex team;
  Tickets tickets;  ///< Open today and not excluded, oldest first.
  bool excluded = false;
  bool unsized = false;       ///< It is not broken down, so its final size is drawn.
  std::optional<Range> size;  ///< Typed.
  bool needsSize = false;     ///< There is nothing to draw its size from.
  OpenScopeIndex version;     ///< For an epic, the one that its new items go into.

  [[nodiscard]] bool runs() const { return !excluded && !needsSize; }
};

/// An open ticket, or else an open scope.
struct Node {
  TicketIndex ticket;
  OpenScopeIndex scope;

  friend auto operator<=>(Node first, Node second) {
    return std::pair<int, int>(first.ticket, first.scope) <=>
           std::pair<int, int>(second.ticket, second.scope);
  }
};

/// The work that is left once the what-ifs have added and excluded theirs.
class Agenda {
 public:
  Agenda(const Model& model, const WhatIfs& whatIfs);

  /// Oldest first, and then the ideas.
  [[nodiscard]] const Indexed<OpenScope>& scopes() const { return scopes_; }
  /// Oldest first.
  [[nodiscard]] const Tickets& tickets() const { return tickets_; }
  /// The scopes that are taken next, most urgent first.
  [[nodiscard]] const std::vector<OpenScopeIndex>& order() const { return order_; }

  /// None unless it is open.
  [[nodiscard]] OpenScopeIndex placeOf(ScopeIndex scope) const {
    return scope ? places_[scope] : OpenScopeIndex();
  }
  /// Those that hold an open ticket today, and run.
  [[nodiscard]] std::vector<OpenScopeIndex> scopesOf(TicketIndex ticket) const;
  /// Letter case does not matter.
  [[nodiscard]] OpenScopeIndex findScope(std::string_view id,
                                         std::optional<ScopeKind> kind = {}) const;
  /// Empty unless it is open, and can be simulated.
  [[nodiscard]] std::optional<Node> find(std::string_view id) const;
  [[nodiscard]] std::string idOf(Node node) const;

 private:
  void addIdeas(const WhatIfs& whatIfs);
  void markExcluded(const WhatIfs& whatIfs);
  void settleSizes(const WhatIfs& whatIfs);
  [[nodiscard]] OpenScopeIndex versionOf(const Scope& epic) const;

  const Model* model_;
  Indexed<OpenScope> scopes_;
  Tickets tickets_;
  std::vector<OpenScopeIndex> order_;
  Indexed<Scope, OpenScopeIndex> places_;
  std::unordered_map<std::string, OpenScopeIndex> ideas_;
};

/// Throws where a what-if cannot be honoured as it stands.
void requireSound(const Model& model, const WhatIfs& whatIfs);

/// Names the ids in the what-ifs that match nothing, and so change nothing.
Warnings warnOfUnknownIds(const Model& model, const WhatIfs& whatIfs);

}  // namespace whenabouts::delivery
