#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "delivery/board.hpp"
#include "delivery/next_reaction.hpp"
#include "stats/draws.hpp"

namespace whenabouts::delivery {

/// Plays out futures of a board, one at a time. Its times are weeks from the start. Only today's
/// tickets and what their scopes gain are played, so a run costs the same whatever else arrives.
///
/// run.cpp keeps the time, run_queues.cpp moves the tickets, run_turns.cpp follows what is taken
/// next and what waits, and run_scopes.cpp ends the scopes. tests/engine/support/plain_run.hpp
/// is the same model, written to be read.
class Run {
 public:
  struct ScopeState {
    int open = 0;
    int listed = 0;  ///< Of those, today's tickets.
    int done = 0;
    int kept = 0;
    int mustHaves = 0;
    int waits = 0;
    double owed = 0;  ///< Deliveries that a what-if has added, and that closing cannot move out.
    bool grows = false;
    bool ended = false;
    double lastChange = 0;

    double closingTime = kNever;
    double finish = kNever;
    double most = kNever;
    double unblocked = 0;
    int leftOver = 0;
    int drawnSize = 0;
    int added = 0;
    double teamWeeks = 0;
  };

  explicit Run(const Board& board);

  /// It stops early once `wanted`, if there is one, has ended.
  void play(int run, BoardScopeIndex wanted = {});

  [[nodiscard]] const Indexed<BoardScope, ScopeState>& scopes() const { return scopes_; }
  /// When each ticket was closed. A drop is negative.
  [[nodiscard]] const Indexed<Slot, float>& closings() const { return closings_; }
  /// Of the whole team's work, what all the deliveries took.
  [[nodiscard]] double teamWeeks() const { return teamWeeks_; }

 private:
  struct SlotState {
    int count = 0;  ///< Open tickets: 0 or 1, unless it is for added ones.
    int waits = 0;
    int claims = 0;
  };

  struct QueueRun {
    QueueState state;
    SlotIndex cursor;      ///< Into `order_`. No ticket before it is free.
    double listed = 0;     ///< The own weights of its free tickets, added up.
    double addedEach = 0;  ///< The own weight of an added ticket.
    double addedAt = 0;    ///< The mean time at which those came.
    double randomEffect = 1;
    double untilInflow = 0;
    int doneBeforeStep = 0;
    bool isStale = false;  ///< It is in `stale_`.
    Draws picks;
    Draws spawns;
    Draws inflows;
  };

  struct TurnRun {
    std::size_t firstOpen = 0;
    std::size_t cursor = 0;  ///< No ticket before it is ready.
    bool isOver = false;
  };

  struct TeamRun {
    NextReaction habit;
    std::vector<BoardQueueIndex> queues;  ///< Those that may still deliver.
    double rate = 0;
    double newWorkEffect = 1;
    double nextByHabit = kNever;
    /// What each level of each feature multiplies a queue's weight by, or 0 until it is needed.
    ByKind<std::array<std::vector<float>, kQueueFeatures.size()>> factors;

    std::vector<TurnRun> turns;
    std::size_t firstTurn = 0;             ///< All before it are over.
    std::vector<std::size_t> activeTurns;  ///< They take it in rotation.
    std::size_t rotation = 0;
    bool isBusy = false;
    double orderedCredit = 0;
    double orderedSince = 0;
    SlotIndex orderedSlot;
    double nextOrdered = kNever;
  };

  // run.cpp
  void restart(int run);
  void startStep();
  void playUntil(double end);
  void advance(BoardTeamIndex team);
  void setFlows(BoardTeamIndex team);
  void schedule(BoardTeamIndex team);
  void settle();

  // run_queues.cpp
  void drawOrders(int number);
  void restartQueues(const Draws& draws);
  void startQueueStep(BoardQueueIndex queue);
  void weigh(BoardQueueIndex queue);
  SlotIndex headOf(BoardQueueIndex queue);
  double factorOf(BoardQueueIndex queue);
  void enter(BoardQueueIndex queue);
  void markStale(BoardQueueIndex queue);
  [[nodiscard]] double stretchOf(SlotIndex slot) const;
  void deliverByHabit(BoardTeamIndex team);
  void deliver(SlotIndex slot);
  void close(SlotIndex slot, double time, bool delivered);
  void grow(BoardQueueIndex queue, int count);
  void addTickets(BoardQueueIndex queue, int count, double born);
  void dropTickets();

  // run_turns.cpp
  void hold(SlotIndex slot, int SlotState::* reason, int change);
  void release(const Waiters& waiters);
  SlotIndex headOfTurn(BoardTeamIndex team, std::size_t turn);
  void chooseTurns(BoardTeamIndex team);
  void takeNextInTurn(BoardTeamIndex team);
  void deliverInTurn(BoardTeamIndex team);

  // run_scopes.cpp
  void restartScopes();
  [[nodiscard]] int drawMissingStories(const OpenScope& scope, const Draws& draws) const;
  void review(BoardScopeIndex scope, double time);
  void finalPush(BoardScopeIndex scope, double time);
  void endScope(BoardScopeIndex scope, double time);

  const Board* board_;
  const Scenario* scenario_;
  const Parameters* parameters_;
  Draws seeded_;
  double freezeAt_;
  std::vector<float> activityKept_;  ///< Over each step.
  std::vector<double> inflowWeeks_;  ///< How many weeks of today's inflow each step brings.
  Indexed<Slot, SlotState> slotsAtStart_;
  Indexed<Slot, float> freeAtStart_;
  Indexed<Slot, float> frailties_;
  Indexed<Slot, std::uint64_t> keys_;

  int run_ = 0;
  int orderNumber_ = -1;
  std::size_t step_ = 0;
  double now_ = 0;
  double stretch_ = 1;
  double weeksPerAmount_ = 0;  ///< By all teams, in this step.
  double teamWeeks_ = 0;
  int unfinished_ = 0;  ///< Tickets and scopes.
  BoardScopeIndex wanted_;
  std::size_t watched_ = 0;  ///< Of `RunSettings::until`, those that are still open.

  Indexed<Slot, SlotState> slots_;
  Indexed<Slot, float> free_;       ///< A ticket's frailty, while habit can pick it. Otherwise 0.
  Indexed<Slot, SlotIndex> order_;  ///< Each queue's slots, in the order in which they are picked.
  Indexed<Slot, float> closings_;
  Indexed<Slot, float> dropLimits_;  ///< The cumulative hazard at which each is dropped.
  Indexed<BoardQueue, QueueRun> queues_;
  Indexed<BoardScope, ScopeState> scopes_;
  Indexed<BoardTeam, TeamRun> teams_;
  Tournament nextTeam_;
  std::vector<std::pair<double, BoardScopeIndex>> closingTimes_;  ///< The next is last.
  std::vector<BoardQueueIndex> stale_;  ///< Changed by something other than their own deliveries.
};

}  // namespace whenabouts::delivery
