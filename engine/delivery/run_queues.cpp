#include <algorithm>
#include <bit>
#include <boost/sort/pdqsort/pdqsort.hpp>
#include <cmath>
#include <cstring>

#include "delivery/run.hpp"
#include "stats/lanes.hpp"

namespace whenabouts::delivery {
namespace {

constexpr int kLanes = lanes::kCount<Floats>;
/// So that a drop, which is written as a negative time, is never at time 0.
constexpr double kEarliestDrop = 1e-3;

Floats load(const float* values) {
  Floats loaded;
  std::memcpy(&loaded, values, sizeof loaded);
  return loaded;
}

/// A bit for each of a block of values that is above its limit.
std::uint32_t whereAbove(const float* values, const float* limits) {
  using Bits = lanes::Format<Floats>::Words;
  Bits found{};
  for (std::size_t at = 0; at < Board::kBlock; at += kLanes) {
    found |= (Bits{1, 2, 4, 8} << at) & (load(values + at) > load(limits + at));
  }
  return found[0] | found[1] | found[2] | found[3];
}

/// It reads a few values past the count.
double dotOf(const float* first, const float* second, int count) {
  // Several sums at once, so that no addition waits for the one before.
  constexpr int kSums = 4;
  std::array<Floats, kSums> sums{};
  int at = 0;
  for (; at + (kSums * kLanes) <= count; at += kSums * kLanes) {
    for (int sum = 0; sum < kSums; ++sum) {
      sums[sum] += load(first + at + (sum * kLanes)) * load(second + at + (sum * kLanes));
    }
  }
  for (; at < count; at += kLanes) {
    const Floats products = load(first + at) * load(second + at);
    sums[0] += Floats{0, 1, 2, 3} < static_cast<float>(count - at) ? products : Floats{};
  }
  return lanes::total((sums[0] + sums[1]) + (sums[2] + sums[3]));
}

}  // namespace

/// Sorting by an exponential draw over the weight is the same as picking by weight, one after
/// another. Some picks go to the first in line instead.
void Run::drawOrders(int number) {
  orderNumber_ = number;
  const Draws draws = seeded_.split(keyOf("order"));
  std::vector<std::uint64_t> byDraw;
  Indexed<Slot, char> isTaken(order_.size());
  for (const BoardQueue& queue : board_->queues) {
    byDraw.clear();
    for (int place = queue.first; place < queue.added; ++place) {
      const SlotIndex slot(place);
      const double sigma = board_->teams[queue.team].habits->sigmaOf(
          scenario_->model->tracker().tickets[board_->slots[slot].ticket]);
      frailties_[slot] =
          std::exp(sigma * (draws.split(keys_[slot]).split(number).next().normal() - sigma / 2));
      freeAtStart_[slot] = freeAtStart_[slot] > 0 ? frailties_[slot] : 0;
      const float wait = draws.split(keys_[slot]).stratified(number).exponential() /
                         board_->orderWeights[slot] / frailties_[slot];
      // A positive number's bits sort as it does.
      byDraw.push_back(std::uint64_t{std::bit_cast<std::uint32_t>(wait)} << 32U | place);
    }
    boost::sort::pdqsort_branchless(byDraw.begin(), byDraw.end());

    Draws choices = draws.split(queue.key).split(number);
    auto drawn = byDraw.begin();
    int front = queue.first;
    for (int place = queue.first; place < queue.added; ++place) {
      const bool inLine = choices.next().uniform() < queue.firstInLine;
      SlotIndex slot;
      while (!slot || isTaken[slot] != 0) {
        slot = SlotIndex(inLine ? front++ : static_cast<std::uint32_t>(*drawn++));
      }
      isTaken[slot] = 1;
      order_[SlotIndex(place)] = slot;
    }
  }
}

void Run::restartQueues(const Draws& draws) {
  slots_ = slotsAtStart_;
  free_ = freeAtStart_;
  stale_.clear();
  std::ranges::fill(closings_, static_cast<float>(kNever));
  unfinished_ = static_cast<int>(slots_.size() - queues_.size());
  watched_ = scenario_->settings.until.size();

  // Work that a what-if adds is not dropped, so a stretched ticket is dropped that much later.
  const auto patience = static_cast<float>(std::max(1.0, stretch_));
  const Draws drops = draws.split(keyOf("drops"));
  for (const SlotIndex slot : slots_.indexes()) {
    dropLimits_[slot] = drops.at(keys_[slot]).exponential();
    if (patience > 1 && board_->slots[slot].inWork) {
      dropLimits_[slot] *= patience;
    }
  }

  const Draws effects = seeded_.split(keyOf("effects"));
  for (const BoardQueueIndex index : queues_.indexes()) {
    const BoardQueue& fixed = board_->queues[index];
    const Draws own = draws.split(fixed.key);
    QueueRun& queue = queues_[index];
    queue = {.state = fixed.today,
             .cursor = fixed.first,
             .doneBeforeStep = fixed.today.done,
             .picks = own.split(0),
             .spawns = own.split(1),
             .inflows = own.split(2)};
    queue.state.open = fixed.added - fixed.first;
    queue.untilInflow = queue.inflows.next().exponential();
    if (fixed.scope) {
      const double sigma = board_->teams[fixed.team].habits->scopeSigma;
      const double effect = effects.split(fixed.key).stratified(run_).normal();
      queue.randomEffect = std::exp(sigma * (effect - (sigma / 2)));
    }
    teams_[fixed.team].habit.setThreshold(
        fixed.placeInTeam, queue.picks.next().exponential() * stretchOf(headOf(index)));
  }
}

void Run::startQueueStep(BoardQueueIndex index) {
  const BoardQueue& fixed = board_->queues[index];
  QueueRun& queue = queues_[index];
  if (step_ > 0) {
    const auto weekly = (queue.state.done - queue.doneBeforeStep) / kSteps[step_ - 1].length();
    queue.state.activity += (1 - activityKept_[step_ - 1]) * (weekly - queue.state.activity);
    queue.doneBeforeStep = queue.state.done;
  }
  if (fixed.today.inflow > 0 && scopes_[fixed.scope].grows) {
    int added = 0;
    for (queue.untilInflow -= fixed.today.inflow * inflowWeeks_[step_]; queue.untilInflow < 0;
         queue.untilInflow += queue.inflows.next().exponential()) {
      ++added;
    }
    if (added > 0) {
      grow(index, added);
    }
  }
  weigh(index);
  enter(index);
}

void Run::weigh(BoardQueueIndex index) {
  const BoardQueue& fixed = board_->queues[index];
  QueueRun& queue = queues_[index];
  const bool hasFree = queue.cursor < fixed.added;
  queue.listed = !hasFree ? 0
                          : dotOf(&board_->weights[step_][fixed.first], &free_[fixed.first],
                                  fixed.added - fixed.first);
  queue.addedEach = scenario_->model->picks().addedWeight(
      board_->teams[fixed.team].team, fixed.kind, kSteps[step_].ageing() - queue.addedAt);
}

/// The next of its free tickets or, with none, its slot for added ones.
[[gnu::always_inline]] SlotIndex Run::headOf(BoardQueueIndex index) {
  const SlotIndex end = board_->queues[index].added;
  SlotIndex& cursor = queues_[index].cursor;
  while (cursor < end && free_[order_[cursor]] == 0) {
    cursor = SlotIndex(cursor + 1);
  }
  return cursor < end ? order_[cursor] : end;
}

/// The queue's part of its tickets' weights.
[[gnu::always_inline]] double Run::factorOf(BoardQueueIndex index) {
  const BoardQueue& fixed = board_->queues[index];
  if (!fixed.scope) {
    return 1;
  }
  const QueueRun& queue = queues_[index];
  TeamRun& team = teams_[fixed.team];
  float product = 1;
#pragma clang loop unroll(full)
  for (std::size_t feature = 0; feature < kQueueFeatures.size(); ++feature) {
    const int level = kQueueFeatures[feature].levelOf(queue.state);
    std::vector<float>& factors = team.factors[fixed.kind][feature];
    while (std::ssize(factors) <= level) [[unlikely]] {
      factors.push_back(static_cast<float>(scenario_->model->picks().queueFactor(
          board_->teams[fixed.team].team, fixed.kind, feature, std::ssize(factors))));
    }
    product *= factors[level];
  }
  const bool isPaused = team.isBusy && board_->isOrdered[fixed.kind];
  return product * queue.randomEffect * (isPaused ? parameters_->decision.pausedShare : 1);
}

[[gnu::always_inline]] void Run::enter(BoardQueueIndex index) {
  const BoardQueue& fixed = board_->queues[index];
  QueueRun& queue = queues_[index];
  const SlotIndex head = headOf(index);
  // Rounding must leave no weight without a ticket, and no ticket without its weight.
  queue.listed = head == fixed.added
                     ? 0
                     : std::max<double>(queue.listed, board_->weights[step_][head] * free_[head]);
  const SlotState& added = slots_[fixed.added];
  const double own =
      queue.listed + (added.waits + added.claims == 0 ? added.count * queue.addedEach : 0);
  teams_[fixed.team].habit.enter(fixed.placeInTeam, own > 0 ? own * factorOf(index) : 0,
                                 board_->slots[head].amount * stretchOf(head));
}

void Run::markStale(BoardQueueIndex queue) {
  if (!std::exchange(queues_[queue].isStale, true)) {
    stale_.push_back(queue);
  }
}

[[gnu::always_inline]] double Run::stretchOf(SlotIndex slot) const {
  return stretch_ != 1 && board_->slots[slot].inWork ? stretch_ : 1;
}

void Run::deliverByHabit(BoardTeamIndex team) {
  NextReaction& habit = teams_[team].habit;
  const BoardQueueIndex index = board_->teams[team].queues[habit.nextQueue()];
  const BoardQueue& fixed = board_->queues[index];
  QueueRun& queue = queues_[index];
  const SlotState& added = slots_[fixed.added];
  const double ofAdded = added.waits + added.claims == 0 ? added.count * queue.addedEach : 0;
  const bool takesAdded =
      queue.picks.next().uniform() * (queue.listed + ofAdded) < (1 - fixed.firstInLine) * ofAdded;
  const SlotIndex slot = takesAdded ? fixed.added : headOf(index);

  habit.deliver(now_, board_->slots[slot].amount * stretchOf(slot));
  queue.listed -= board_->weights[step_][slot] * free_[slot];
  deliver(slot);
  // A stretched ticket stands for several, so its queue waits that much longer for it.
  habit.setThreshold(fixed.placeInTeam,
                     queue.picks.next().exponential() * stretchOf(headOf(index)));
  enter(index);
}

/// The caller enters its queue again.
void Run::deliver(SlotIndex index) {
  const Slot& slot = board_->slots[index];
  const BoardQueue& fixed = board_->queues[slot.queue];
  QueueRun& queue = queues_[slot.queue];
  const double teamWeeks = slot.amount * stretchOf(index) * weeksPerAmount_;
  teamWeeks_ += teamWeeks;
  ++queue.state.done;
  for (const Membership& membership : board_->membershipsOf(slot)) {
    ScopeState& scope = scopes_[membership.scope];
    ++scope.done;
    --scope.owed;
    scope.teamWeeks += scope.ended ? 0 : teamWeeks;
  }
  if (queue.spawns.next().uniform() < fixed.addedPerDelivery && scopes_[fixed.scope].grows &&
      now_ < freezeAt_) {
    grow(slot.queue, 1);
    // Habit and a turn do not look at each other's slots by themselves.
    if ((slots_[fixed.added].claims > 0) != (slots_[index].claims > 0)) {
      markStale(slot.queue);
    }
  }
  close(index, now_, true);
}

[[gnu::always_inline]] void Run::close(SlotIndex index, double time, bool delivered) {
  const Slot& slot = board_->slots[index];
  const int listed = slot.ticket ? 1 : 0;
  --slots_[index].count;
  --queues_[slot.queue].state.open;
  unfinished_ = slot.isWatched && --watched_ == 0 ? 0 : unfinished_ - listed;
  free_[index] = 0;
  closings_[index] = static_cast<float>(delivered ? time : -time);
  dropLimits_[index] = static_cast<float>(kNever);
  for (const Membership& membership : board_->membershipsOf(slot)) {
    ScopeState& scope = scopes_[membership.scope];
    --scope.open;
    scope.listed -= listed;
    scope.kept -= membership.isKept ? 1 : 0;
    scope.mustHaves -= slot.isMustHave ? 1 : 0;
  }
  for (const Membership& membership : board_->membershipsOf(slot)) {
    if (!scopes_[membership.scope].ended) {
      review(membership.scope, time);
    }
  }
  if (slot.blocks) {
    release(board_->waitersOf.at(index));
  }
}

void Run::grow(BoardQueueIndex queue, int count) {
  const Slot& slot = board_->slots[board_->queues[queue].added];
  for (const Membership& membership : board_->membershipsOf(slot)) {
    scopes_[membership.scope].added += count;
  }
  addTickets(queue, count, now_);
}

void Run::addTickets(BoardQueueIndex index, int count, double born) {
  const BoardQueue& fixed = board_->queues[index];
  QueueRun& queue = queues_[index];
  int& added = slots_[fixed.added].count;
  if (count > 0) {
    queue.addedAt += (born - queue.addedAt) * count / (added + count);
    queue.addedEach = scenario_->model->picks().addedWeight(
        board_->teams[fixed.team].team, fixed.kind, kSteps[step_].ageing() - queue.addedAt);
  }
  added += count;
  queue.state.open += count;
  for (const Membership& membership : board_->membershipsOf(board_->slots[fixed.added])) {
    scopes_[membership.scope].open += count;
  }
}

/// Those whose time came in the step that has just ended. The next step weighs their queues.
void Run::dropTickets() {
  const Indexed<Slot, float>& hazards = board_->dropHazards[step_];
  const Step& step = kSteps[step_];
  for (std::size_t first = 0; first < slots_.size() && unfinished_ > 0; first += Board::kBlock) {
    std::uint32_t due = whereAbove(&hazards[SlotIndex(first)], &dropLimits_[SlotIndex(first)]);
    for (; due != 0; due &= due - 1) {
      const SlotIndex slot(first + std::countr_zero(due));
      const float before = step_ > 0 ? board_->dropHazards[step_ - 1][slot] : 0;
      const double part = (dropLimits_[slot] - before) / (hazards[slot] - before);
      close(slot, step.start + (std::max(kEarliestDrop, part) * step.length()), false);
    }
  }
}

}  // namespace whenabouts::delivery
