#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <span>
#include <vector>

#include "delivery/lineup.hpp"

namespace whenabouts::delivery {

using SlotIndex = Index<struct Slot>;
using BoardQueueIndex = Index<struct BoardQueue>;
using BoardScopeIndex = Index<struct BoardScope>;
using BoardTeamIndex = Index<struct BoardTeam>;

/// What is set free when a ticket or a scope is done.
struct Waiters {
  std::vector<SlotIndex> slots;
  std::vector<BoardScopeIndex> scopes;
};

struct Membership {
  BoardScopeIndex scope;
  bool isKept = false;  ///< The scope cannot be closed while this ticket is open.
};

/// An open ticket or, as the last slot of a queue, all the tickets that are added to it.
struct Slot {
  TicketIndex ticket;
  BoardQueueIndex queue;
  float amount = 1;
  bool inWork = false;
  bool isMustHave = false;
  bool isWatched = false;  ///< It is in `RunSettings::until`.
  bool blocks = false;
  int waits = 0;   ///< For how many blockers, its scopes' included.
  int claims = 0;  ///< In how many turns it is.
  int firstMembership = 0;
  int memberships = 0;
};

struct BoardQueue {
  std::uint64_t key = 0;  ///< Of its random numbers.
  BoardTeamIndex team;
  std::size_t placeInTeam = 0;
  BoardScopeIndex scope;  ///< None for loose tickets.
  ScopeKind kind = ScopeKind::epic;
  SlotIndex first;  ///< Its tickets follow, from the front of its line.
  SlotIndex added;  ///< After the last of them.
  QueueWeek today;
  double firstInLine = 0;
  double addedPerDelivery = 0;
};

struct BoardScope {
  OpenScopeIndex open;
  const OpenScope* known = nullptr;
  std::vector<SlotIndex> slots;
  std::vector<BoardQueueIndex> queues;  ///< The first is that of its main team.
  int done = 0;
  int tickets = 0;
  int inWork = 0;
  int kept = 0;
  int mustHaves = 0;
  int waits = 0;
  Waiters waiters;
};

/// One team's part of a turn.
struct BoardTurn {
  BoardScopeIndex scope;
  std::vector<SlotIndex> tickets;
  std::vector<SlotIndex> added;
};

struct BoardTeam {
  TeamIndex team;
  const Habits* habits = nullptr;
  std::vector<BoardQueueIndex> queues;  ///< In the order of their places in line.
  std::vector<BoardTurn> turns;
  double orderedShare = 1;  ///< Of its pace, while it has a turn to work on.
};

/// A lineup laid out for running. No run changes it.
struct Board {
  /// Lists of a value for each slot have room to be read so many at a time, past their end.
  static constexpr std::size_t kBlock = 32;

  Board(const Scenario& scenario, const Lineup& lineup);

  const Scenario* scenario;
  Indexed<Slot> slots;
  Indexed<BoardQueue> queues;
  Indexed<BoardScope> scopes;
  Indexed<BoardTeam> teams;
  std::map<SlotIndex, Waiters> waitersOf;
  int turnsAtOnce = 1;
  ByKind<bool> isOrdered;

  /// For each step, and each slot within it.
  std::vector<Indexed<Slot, float>> weights;
  std::vector<Indexed<Slot, float>> dropHazards;  ///< Added up, to the end of the step.
  /// Of the weeks in which most picks are made, for drawing the order within a queue.
  Indexed<Slot, float> orderWeights;

  [[nodiscard]] std::span<const Membership> membershipsOf(const Slot& slot) const {
    return {memberships_.data() + slot.firstMembership, static_cast<std::size_t>(slot.memberships)};
  }
  [[nodiscard]] SlotIndex slotOf(TicketIndex ticket) const { return slotOf_.at(ticket); }
  /// None unless it is played.
  [[nodiscard]] BoardScopeIndex scopeOf(OpenScopeIndex scope) const;

 private:
  BoardTeamIndex teamOf(TeamIndex team);
  void formQueues(const Lineup& lineup);
  void addQueue(TeamIndex team, BoardScopeIndex scope, Tickets tickets);
  void addSlot(Slot slot, std::span<const OpenScopeIndex> inScopes);
  void connectLinks();
  void formTurns(const Lineup& lineup);
  void tabulate(const Lineup& lineup);

  std::vector<Membership> memberships_;
  std::map<TicketIndex, SlotIndex> slotOf_;
  std::map<TeamIndex, BoardTeamIndex> teamOf_;
};

}  // namespace whenabouts::delivery
