#include "delivery/run.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace whenabouts::delivery {
namespace {

/// Sorting the tickets takes as long as a run, so a few runs in a row share their order.
constexpr int kRunsPerOrder = 4;

double freezeTime(const Scenario& scenario) {
  const DaysAhead ahead = scenario.ahead();
  const auto weeksUpTo = [&](Day day) {
    return static_cast<double>(ahead.workingDaysUntil(day)) / ahead.calendar->weekdaysPerWeek();
  };
  const WhatIfs& whatIfs = scenario.whatIfs;
  return whatIfs.scopeGrowth ? whatIfs.freezeOn.transform(weeksUpTo).value_or(kNever) : 0;
}

}  // namespace

Run::Run(const Board& board)
    : board_(&board),
      scenario_(board.scenario),
      parameters_(&scenario_->model->parameters()),
      seeded_(scenario_->settings.seed),
      freezeAt_(freezeTime(*scenario_)),
      order_(board.slots.size()),
      closings_(board.slots.size()),
      dropLimits_(board.slots.size() + Board::kBlock, static_cast<float>(kNever)),
      queues_(board.queues.size()),
      scopes_(board.scopes.size()),
      nextTeam_(board.teams.size()) {
  const double decay = std::numbers::ln2 / parameters_->growth.inflowHalfLife;
  const auto inflowLeftAt = [&](double time) {
    return std::exp(-decay * std::min(time, freezeAt_));
  };
  for (const Step& step : kSteps) {
    activityKept_.push_back(
        static_cast<float>(std::exp2(-step.length() / parameters_->pick.activityHalfLife)));
    inflowWeeks_.push_back(parameters_->growth.inflowShare *
                           (inflowLeftAt(step.start) - inflowLeftAt(step.end)) / decay);
  }
  for (const Slot& slot : board.slots) {
    slotsAtStart_.add({.count = slot.ticket ? 1 : 0, .waits = slot.waits, .claims = slot.claims});
    freeAtStart_.add(slot.ticket && slot.waits + slot.claims == 0 ? 1 : 0);
    keys_.add(slot.ticket ? scenario_->model->tracker().tickets[slot.ticket].key : 0);
  }
  frailties_.resize(dropLimits_.size(), 1);
  freeAtStart_.resize(dropLimits_.size());
  for (const BoardTeam& team : board.teams) {
    teams_.add({.habit = NextReaction(team.queues.size())});
  }
}

void Run::play(int run, BoardScopeIndex wanted) {
  wanted_ = wanted;
  restart(run);
  for (; step_ < board_->weights.size() && unfinished_ > 0; ++step_) {
    startStep();
    playUntil(kSteps[step_].end);
    dropTickets();
  }
}

void Run::restart(int run) {
  run_ = run;
  step_ = 0;
  now_ = 0;
  teamWeeks_ = 0;
  stretch_ = scenario_->stretch[run];
  for (const BoardTeamIndex index : teams_.indexes()) {
    const BoardTeam& fixed = board_->teams[index];
    TeamRun& team = teams_[index];
    team.orderedCredit = scenario_->capacities[fixed.team].headStart(run);
    team.habit.restart(team.orderedCredit);
    team.queues = fixed.queues;
    const Draws own = seeded_.split(keyOf("new work"))
                          .split(keyOf(scenario_->model->tracker().teams[fixed.team].name));
    team.newWorkEffect = std::exp(parameters_->newWorkSigma * own.stratified(run).normal());
    team.turns.assign(fixed.turns.size(), {});
    team.firstTurn = team.rotation = 0;
    team.isBusy = false;
  }
  // A scope that is played alone is taken in turn, and needs no other order.
  if (run / kRunsPerOrder != orderNumber_ && (orderNumber_ < 0 || !wanted_)) {
    drawOrders(run / kRunsPerOrder);
  }
  restartQueues(seeded_.split(run));
  restartScopes();
}

void Run::startStep() {
  double totalRate = 0;
  for (const BoardTeamIndex index : teams_.indexes()) {
    TeamRun& team = teams_[index];
    advance(index);
    team.rate = scenario_->capacities[board_->teams[index].team].rateIn(run_, step_);
    totalRate += team.rate;

    ByKind<int> ahead;
    std::erase_if(team.queues, [&](BoardQueueIndex own) {
      const BoardQueue& fixed = board_->queues[own];
      QueueState& state = queues_[own].state;
      if (state.open == 0 && (!fixed.scope || scopes_[fixed.scope].ended)) {
        enter(own);
        return true;
      }
      state.place = ahead[fixed.kind];
      startQueueStep(own);
      ahead[fixed.kind] += fixed.scope && state.open > 0 ? 1 : 0;
      return false;
    });
    chooseTurns(index);
    setFlows(index);
  }
  weeksPerAmount_ = 1 / totalRate;
  settle();
}

void Run::playUntil(double end) {
  while (unfinished_ > 0) {
    const BoardTeamIndex index(nextTeam_.earliest());
    const TeamRun& team = teams_[index];
    const double delivery = std::min(team.nextByHabit, team.nextOrdered);
    if (!closingTimes_.empty() && closingTimes_.back().first <= std::min(delivery, end)) {
      now_ = closingTimes_.back().first;
      review(closingTimes_.back().second, now_);
      closingTimes_.pop_back();
    } else if (delivery <= end) {
      now_ = std::max(now_, delivery);
      team.nextOrdered <= team.nextByHabit ? deliverInTurn(index) : deliverByHabit(index);
      schedule(index);
    } else {
      break;
    }
    if (!stale_.empty()) {
      settle();
    }
  }
  now_ = end;
}

/// Spends a team's work up to now. It must come before any change to what the team works on.
void Run::advance(BoardTeamIndex index) {
  TeamRun& team = teams_[index];
  team.habit.advanceTo(now_);
  if (team.isBusy) {
    team.orderedCredit +=
        (now_ - team.orderedSince) * team.rate * board_->teams[index].orderedShare;
  }
  team.orderedSince = now_;
}

void Run::setFlows(BoardTeamIndex index) {
  const BoardTeam& fixed = board_->teams[index];
  TeamRun& team = teams_[index];
  const NewWork& newWork = scenario_->model->picks().newWork(fixed.team, step_);
  double weight = newWork.loose;
  for (const ScopeKind kind : kScopeKinds) {
    const bool isPaused = team.isBusy && board_->isOrdered[kind];
    weight += newWork.inScopes[kind] * (isPaused ? parameters_->decision.pausedShare : 1);
  }
  team.habit.setFlow(team.rate * (team.isBusy ? 1 - fixed.orderedShare : 1),
                     weight * team.newWorkEffect * fixed.habits->usualAmount);
  schedule(index);
}

void Run::schedule(BoardTeamIndex index) {
  TeamRun& team = teams_[index];
  team.nextByHabit = team.habit.nextDelivery();
  nextTeam_.set(index, std::min(team.nextByHabit, team.nextOrdered));
}

/// Brings the stale queues, and their teams' turns, up to date.
void Run::settle() {
  while (!stale_.empty()) {
    const BoardQueueIndex queue = stale_.back();
    const BoardTeamIndex team = board_->queues[queue].team;
    stale_.pop_back();
    queues_[queue].isStale = false;
    advance(team);
    weigh(queue);
    enter(queue);
    if (stale_.empty() || board_->queues[stale_.back()].team != team) {
      chooseTurns(team);
      setFlows(team);
    }
  }
}

}  // namespace whenabouts::delivery
