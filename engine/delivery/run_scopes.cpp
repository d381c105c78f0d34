#include <algorithm>
#include <cmath>
#include <functional>

#include "delivery/run.hpp"

namespace whenabouts::delivery {
namespace {

bool hasDone(const Run::ScopeState& scope, double share) {
  return scope.open <= ((1 - share) * (scope.done + scope.open)) + 1e-9;
}

}  // namespace

void Run::restartScopes() {
  const Draws draws = seeded_.split(keyOf("scopes"));
  closingTimes_.clear();
  unfinished_ += static_cast<int>(scopes_.size());
  for (const BoardScopeIndex index : scopes_.indexes()) {
    const BoardScope& fixed = board_->scopes[index];
    const Draws own = draws.split(fixed.known->key);
    ScopeState& scope = scopes_[index];
    // A final size includes its growth.
    scope = {.open = fixed.tickets,
             .listed = fixed.tickets,
             .done = fixed.done,
             .kept = fixed.kept,
             .mustHaves = fixed.mustHaves,
             .waits = fixed.waits,
             .owed = std::max(scenario_->closingTimes[fixed.open].owed(),
                              fixed.inWork * (1 - (1 / stretch_))),
             .grows = !fixed.known->unsized && !fixed.known->size,
             .closingTime =
                 scenario_->closingTimes[fixed.open].timeAt(own.stratified(run_).exponential()),
             .unblocked = fixed.waits > 0 ? kNever : 0};
    scope.drawnSize = scope.grows ? 0 : drawMissingStories(*fixed.known, own);
    if (scope.closingTime < kNever) {
      closingTimes_.emplace_back(scope.closingTime, index);
    }
  }
  std::ranges::sort(closingTimes_, std::greater());

  const Tracker& tracker = scenario_->model->tracker();
  for (const BoardScopeIndex index : scopes_.indexes()) {
    const BoardScope& fixed = board_->scopes[index];
    const int missing = scopes_[index].drawnSize;
    if (missing == 0) {
      continue;
    }
    // Its stories are as stale as it is, so an epic that has long lain empty is slow to start.
    const ScopeIndex known = fixed.known->scope;
    const double age = known ? tracker.today - tracker.scopes[known].born : 0;
    addTickets(fixed.queues.front(), missing, -age / kDaysPerWeek);
    const SlotIndex added = board_->queues[fixed.queues.front()].added;
    for (const Membership& membership : board_->membershipsOf(board_->slots[added])) {
      scopes_[membership.scope].owed += fixed.known->size ? missing : 0;
    }
  }
  for (const BoardScopeIndex index : scopes_.indexes()) {
    review(index, 0);
  }
}

int Run::drawMissingStories(const OpenScope& scope, const Draws& draws) const {
  const double share = draws.split(1).stratified(run_).uniform();
  double size = 0;
  if (scope.size) {
    size = std::floor(scope.size->low + (share * (scope.size->high - scope.size->low + 1)));
  } else {
    // Few finished epics leave more doubt about the next.
    const std::vector<double>& sizes = scenario_->model->epicSizes();
    const double sigma = parameters_->growth.sizeSigma * std::sqrt(1 + (3.0 / sizes.size()));
    const double like = sizes[static_cast<std::size_t>(share * sizes.size())];
    size = std::max(1.0,
                    std::round(like * std::exp(sigma * draws.split(2).stratified(run_).normal())));
  }
  if (scope.scope) {
    const Scope& known = scenario_->model->tracker().scopes[scope.scope];
    size -= known.done + static_cast<double>(known.open.size());
  }
  return static_cast<int>(std::max(0.0, size));
}

/// A scope ends when enough of it is done, or at its closing time if the rest can be moved out.
[[gnu::always_inline]] void Run::review(BoardScopeIndex index, double time) {
  ScopeState& scope = scopes_[index];
  if (scope.ended) {
    return;
  }
  scope.lastChange = std::max(scope.lastChange, time);
  if (scope.most == kNever && hasDone(scope, kMost)) {
    scope.most = scope.lastChange;
  }
  if (scope.waits > 0 || scope.mustHaves > 0) {
    return;
  }
  if (hasDone(scope, scenario_->whatIfs.doneAt)) {
    endScope(index, scope.lastChange);
  } else if (scope.closingTime <= now_ && scope.kept == 0 && scope.owed <= 0) {
    endScope(index, std::max(scope.lastChange, scope.closingTime));
  }
}

/// Closing an epic gets some of its last tickets finished, or found to be done already. That is
/// never more than the team does in a few weeks.
void Run::finalPush(BoardScopeIndex index, double time) {
  const BoardScope& fixed = board_->scopes[index];
  double room = std::min(parameters_->closing.pushWeeks, time) *
                teams_[board_->queues[fixed.queues.front()].team].rate;
  const double orderedShare = board_->teams[board_->queues[fixed.queues.front()].team].orderedShare;
  const Draws draws = seeded_.split(run_).split(fixed.known->key);
  for (const SlotIndex slot : fixed.slots) {
    const bool isReady =
        board_->slots[slot].ticket && slots_[slot].count > 0 && slots_[slot].waits == 0;
    if (isReady && draws.at(keys_[slot]).uniform() < parameters_->closing.push) {
      const double share = slots_[slot].claims > 0 ? orderedShare : 1;
      room -= board_->slots[slot].amount * stretchOf(slot) / share;
      if (room < 0) {
        return;
      }
      markStale(board_->slots[slot].queue);
      close(slot, time, true);
    }
  }
}

void Run::endScope(BoardScopeIndex index, double time) {
  const BoardScope& fixed = board_->scopes[index];
  ScopeState& scope = scopes_[index];
  scope.ended = true;
  scope.grows = false;
  scope.finish = time;
  scope.most = std::min(scope.most, time);
  if (scope.closingTime <= time && fixed.known->kind == ScopeKind::epic) {
    finalPush(index, time);
  }
  scope.leftOver = scope.listed;
  unfinished_ = index == wanted_ ? 0 : unfinished_ - 1;

  // Today's tickets are still worked on after they are moved out. What it gained is new work.
  for (const BoardQueueIndex queue : fixed.queues) {
    const SlotIndex added = board_->queues[queue].added;
    if (slots_[added].count > 0) {
      markStale(queue);
      addTickets(queue, -slots_[added].count, 0);
      for (const Membership& membership : board_->membershipsOf(board_->slots[added])) {
        review(membership.scope, time);
      }
    }
  }
  if (board_->isOrdered[fixed.known->kind]) {
    for (const BoardTeam& team : board_->teams) {
      markStale(team.queues.front());
    }
  }
  release(fixed.waiters);
}

}  // namespace whenabouts::delivery
