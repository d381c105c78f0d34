#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "core/random.hpp"
#include "delivery/board.hpp"

namespace whenabouts::testing {

/// One run of the plan's model, done the slow and obvious way: every pick weighs every ticket. It
/// is for one team whose tickets are loose or in one version, with no what-ifs and no links.
class PlainRun {
 public:
  struct Queue {
    delivery::QueueState state;
    double randomEffect = 1;
    double closingTime = kNever;
    double finish = kNever;
    int leftOver = 0;
  };

  struct Ticket {
    delivery::BoardQueueIndex queue;
    delivery::SlotIndex slot;  ///< None for one that was added in the run.
    double born = 0;
    double frailty = 1;
    double delivered = kNever;
    bool isOpen = true;
  };

  Indexed<delivery::BoardQueue, Queue> queues;
  std::vector<Ticket> tickets;

  PlainRun(const delivery::Board& board, int run)
      : board_(&board),
        model_(board.scenario->model.get()),
        habits_(board.teams.front().habits),
        random_(1, run) {
    start();
    const delivery::Capacity& capacity = board.scenario->capacities.front();
    double credit = capacity.headStart(run);
    for (; step_ < board.weights.size(); ++step_) {
      const delivery::Step& step = delivery::kSteps[step_];
      const double rate = capacity.rateIn(run, step_);
      const Indexed<delivery::BoardQueue, Queue> before = queues;
      startStep();
      for (int delivery = 1; delivery <= credit + (rate * step.length()); ++delivery) {
        now_ = step.start + ((delivery - credit) / rate);
        endScopes();
        pick();
      }
      credit = std::fmod(credit + (rate * step.length()), 1);
      now_ = step.end;
      endStep(before);
    }
  }

 private:
  double logNormal(double sigma) { return std::exp(sigma * (random_.normal() - (sigma / 2))); }
  double exponential() { return -std::log(1 - random_.uniform()); }

  void start() {
    newWorkEffect_ = std::exp(model_->parameters().newWorkSigma * random_.normal());
    for (const delivery::BoardQueue& fixed : board_->queues) {
      Queue queue{.state = fixed.today};
      if (fixed.scope) {
        const auto& times = board_->scenario->closingTimes[board_->scopes[fixed.scope].open];
        queue.randomEffect = logNormal(habits_->scopeSigma);
        queue.closingTime = times.timeAt(exponential());
      }
      queues.add(queue);
    }
    for (const delivery::SlotIndex slot : board_->slots.indexes()) {
      if (const delivery::TicketIndex index = board_->slots[slot].ticket) {
        const delivery::Ticket& ticket = board_->scenario->model->tracker().tickets[index];
        tickets.push_back({.queue = board_->slots[slot].queue,
                           .slot = slot,
                           .frailty = logNormal(habits_->sigmaOf(ticket))});
      }
    }
  }

  void addTicket(delivery::BoardQueueIndex queue) {
    if (queues[queue].finish == kNever) {
      tickets.push_back({.queue = queue, .born = now_});
      ++queues[queue].state.open;
    }
  }

  void close(Ticket& ticket) {
    ticket.isOpen = false;
    --queues[ticket.queue].state.open;
  }

  /// Scopes take their places in line, and gain tickets at a rate that fades.
  void startStep() {
    const GrowthParameters& growth = model_->parameters().growth;
    const delivery::Step& step = delivery::kSteps[step_];
    const double fade = std::exp2(-(step.start + step.end) / 2 / growth.inflowHalfLife);
    int ahead = 0;
    for (const delivery::BoardQueueIndex queue : board_->teams.front().queues) {
      const delivery::BoardQueue& fixed = board_->queues[queue];
      double expected = fixed.today.inflow * growth.inflowShare * fade * step.length();
      while ((expected -= exponential()) > 0) {
        addTicket(queue);
      }
      queues[queue].state.place = ahead;
      ahead += fixed.scope && queues[queue].state.open > 0 ? 1 : 0;
    }
  }

  [[nodiscard]] double weightOf(const Ticket& ticket) const {
    const delivery::BoardQueue& fixed = board_->queues[ticket.queue];
    const delivery::TeamIndex team(0);
    const double age = delivery::kSteps[step_].ageing() - ticket.born;
    double weight = ticket.slot ? board_->weights[step_][ticket.slot] * ticket.frailty
                                : model_->picks().addedWeight(team, fixed.kind, age);
    for (std::size_t feature = 0; fixed.scope && feature < delivery::kQueueFeatures.size();
         ++feature) {
      const int level = delivery::kQueueFeatures[feature].levelOf(queues[ticket.queue].state);
      weight *= model_->picks().queueFactor(team, fixed.kind, feature, level);
    }
    return weight * queues[ticket.queue].randomEffect;
  }

  /// The next delivery goes to an open ticket or to new work, in step with their weights.
  void pick() {
    const delivery::NewWork& newWork = model_->picks().newWork(delivery::TeamIndex(0), step_);
    double least =
        exponential() / newWorkEffect_ / (newWork.loose + newWork.inScopes[ScopeKind::version]);
    Ticket* picked = nullptr;
    for (Ticket& ticket : tickets) {
      if (const double wait = ticket.isOpen ? exponential() / weightOf(ticket) : kNever;
          wait < least) {
        least = wait;
        picked = &ticket;
      }
    }
    if (picked == nullptr) {
      return;
    }
    const delivery::BoardQueueIndex queue = picked->queue;
    if (random_.uniform() < board_->queues[queue].firstInLine) {
      picked = &*std::ranges::find_if(
          tickets, [&](const Ticket& one) { return one.isOpen && one.queue == queue; });
    }
    picked->delivered = now_;
    close(*picked);
    ++queues[queue].state.done;
    if (random_.uniform() < board_->queues[queue].addedPerDelivery) {
      addTicket(queue);
    }
    endScopes();
  }

  /// A scope ends with its last ticket or at its closing time. Today's tickets stay to be done.
  void endScopes() {
    for (const delivery::BoardQueueIndex index : queues.indexes()) {
      Queue& queue = queues[index];
      if (queue.finish < kNever || (queue.state.open > 0 && queue.closingTime > now_)) {
        continue;
      }
      queue.finish = std::min(now_, queue.closingTime);
      for (Ticket& ticket : tickets) {
        if (ticket.isOpen && ticket.queue == index && !ticket.slot) {
          close(ticket);
        }
      }
      queue.leftOver = queue.state.open;
    }
  }

  /// Some tickets are dropped, and each queue's activity moves toward that of the step.
  void endStep(const Indexed<delivery::BoardQueue, Queue>& before) {
    const double weeks = delivery::kSteps[step_].length();
    for (Ticket& ticket : tickets) {
      if (ticket.isOpen && ticket.slot) {
        const double earlier = step_ > 0 ? board_->dropHazards[step_ - 1][ticket.slot] : 0;
        if (exponential() < board_->dropHazards[step_][ticket.slot] - earlier) {
          close(ticket);
        }
      }
    }
    endScopes();
    const double kept = std::exp2(-weeks / model_->parameters().pick.activityHalfLife);
    for (const delivery::BoardQueueIndex index : queues.indexes()) {
      delivery::QueueState& state = queues[index].state;
      const double weekly = (state.done - before[index].state.done) / weeks;
      state.activity = static_cast<float>(std::lerp(weekly, state.activity, kept));
    }
  }

  const delivery::Board* board_;
  const delivery::Model* model_;
  const delivery::Habits* habits_;
  Random random_;
  double newWorkEffect_ = 1;
  std::size_t step_ = 0;
  double now_ = 0;
};

}  // namespace whenabouts::testing
