#include <algorithm>

#include "delivery/run.hpp"

namespace whenabouts::delivery {

/// Changes one of the reasons for which habit cannot pick a slot.
void Run::hold(SlotIndex index, int SlotState::* reason, int change) {
  const Slot& slot = board_->slots[index];
  SlotState& state = slots_[index];
  state.*reason += change;
  free_[index] =
      slot.ticket && state.count > 0 && state.waits + state.claims == 0 ? frailties_[index] : 0;
  if (free_[index] > 0) {
    queues_[slot.queue].cursor = board_->queues[slot.queue].first;
  }
  if (state.count > 0) {
    markStale(slot.queue);
  }
}

void Run::release(const Waiters& waiters) {
  const auto free = [this](SlotIndex slot) {
    hold(slot, &SlotState::waits, -1);
    if (slots_[slot].claims > 0) {
      for (TurnRun& turn : teams_[board_->queues[board_->slots[slot].queue].team].turns) {
        turn.cursor = turn.firstOpen;
      }
    }
  };
  std::ranges::for_each(waiters.slots, free);
  for (const BoardScopeIndex scope : waiters.scopes) {
    if (--scopes_[scope].waits == 0) {
      scopes_[scope].unblocked = now_;
      std::ranges::for_each(board_->scopes[scope].slots, free);
      review(scope, now_);
    }
  }
}

/// The next slot of a turn that can be worked on, if there is one.
SlotIndex Run::headOfTurn(BoardTeamIndex team, std::size_t turn) {
  const BoardTurn& fixed = board_->teams[team].turns[turn];
  const auto isReady = [this](SlotIndex slot) {
    return slots_[slot].count > 0 && slots_[slot].waits == 0;
  };
  for (TurnRun& own = teams_[team].turns[turn]; own.cursor < fixed.tickets.size(); ++own.cursor) {
    const SlotIndex slot = fixed.tickets[own.cursor];
    if (isReady(slot)) {
      return slot;
    }
    own.firstOpen += own.firstOpen == own.cursor && slots_[slot].count == 0 ? 1 : 0;
  }
  const auto added = std::ranges::find_if(fixed.added, isReady);
  return added == fixed.added.end() ? SlotIndex() : *added;
}

/// The first few that can be worked on. What a scope leaves behind goes back to habit.
void Run::chooseTurns(BoardTeamIndex index) {
  const std::vector<BoardTurn>& turns = board_->teams[index].turns;
  TeamRun& team = teams_[index];
  team.activeTurns.clear();
  for (std::size_t turn = team.firstTurn;
       turn < turns.size() && std::ssize(team.activeTurns) < board_->turnsAtOnce; ++turn) {
    bool& isOver = team.turns[turn].isOver;
    if (!isOver && turns[turn].scope && scopes_[turns[turn].scope].ended) {
      isOver = true;
      for (const std::vector<SlotIndex>* slots : {&turns[turn].tickets, &turns[turn].added}) {
        for (const SlotIndex slot : *slots) {
          hold(slot, &SlotState::claims, -1);
        }
      }
    }
    team.firstTurn += isOver && turn == team.firstTurn ? 1 : 0;
    if (!isOver && headOfTurn(index, turn)) {
      team.activeTurns.push_back(turn);
    }
  }
  if (team.isBusy == team.activeTurns.empty()) {
    team.isBusy = !team.isBusy;
    for (const BoardQueueIndex queue : team.queues) {
      enter(queue);
    }
    setFlows(index);
  }
  takeNextInTurn(index);
}

void Run::takeNextInTurn(BoardTeamIndex index) {
  TeamRun& team = teams_[index];
  team.nextOrdered = kNever;
  if (!team.isBusy) {
    return;
  }
  team.rotation = team.rotation < team.activeTurns.size() ? team.rotation : 0;
  team.orderedSlot = headOfTurn(index, team.activeTurns[team.rotation]);
  const double rate = team.rate * board_->teams[index].orderedShare;
  if (!team.orderedSlot) {
    chooseTurns(index);
  } else if (rate > 0) {
    const double price = board_->slots[team.orderedSlot].amount * stretchOf(team.orderedSlot);
    team.nextOrdered = now_ + (std::max(0.0, price - team.orderedCredit) / rate);
  }
}

void Run::deliverInTurn(BoardTeamIndex index) {
  TeamRun& team = teams_[index];
  const SlotIndex slot = team.orderedSlot;
  advance(index);
  team.orderedCredit -= board_->slots[slot].amount * stretchOf(slot);
  deliver(slot);
  if (const BoardQueueIndex queue = board_->slots[slot].queue; queues_[queue].listed > 0) {
    enter(queue);
  }
  ++team.rotation;
  takeNextInTurn(index);
}

}  // namespace whenabouts::delivery
