#pragma once

#include <vector>

#include "delivery/scenario.hpp"

namespace whenabouts::delivery {

/// Something that is taken next, together with what blocks it.
struct Turn {
  OpenScopeIndex scope;  ///< If it is a scope, the turn ends with that.
  Tickets tickets;       ///< In the order in which they are taken.
  /// Those whose added tickets it takes, after the listed ones.
  std::vector<OpenScopeIndex> scopes;
};

/// What a run plays, and which of it the teams have decided to take next.
struct Lineup {
  Tickets tickets;                     ///< Oldest first.
  std::vector<OpenScopeIndex> scopes;  ///< Likewise.
  std::vector<Turn> turns;
  int turnsAtOnce = 1;
  ByKind<bool> isOrdered;  ///< Scopes of such a kind mostly wait while a turn is worked on.
  bool isList = false;     ///< Its turn is a list from the top, of which no ticket is dropped.
};

Lineup wholeLineup(const Scenario& scenario);

/// A scope that is taken next goes the same way whatever else there is, so nothing else is played.
Lineup lineupIfFirst(const Scenario& scenario, OpenScopeIndex scope);
Lineup lineupIfFirst(const Scenario& scenario, const Tickets& list);

}  // namespace whenabouts::delivery
