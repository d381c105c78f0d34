#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "core/parameters.hpp"
#include "delivery/tracker.hpp"

namespace whenabouts::delivery {

/// One team's tickets of one scope, or its loose ones. A ticket is in one queue at a time: that of
/// its epic or, with none, of its version.
struct Queue {
  TeamIndex team;
  ScopeIndex scope;
};
using QueueIndex = Index<Queue>;

/// How a queue stands at some time.
struct QueueState {
  int open = 0;
  int done = 0;
  int place = 0;       ///< How many older scopes of its kind have open tickets for its team.
  float activity = 0;  ///< Its recent deliveries a week.
};

/// How a queue stood at the start of a week, and what happened in it.
struct QueueWeek : QueueState {
  float inflow = 0;  ///< Its recent new tickets a week, beyond one for each delivery.
  int delivered = 0;
  int added = 0;  ///< Less those of its first filling, and those dropped or done at once.
};

/// Every queue, in each of the past weeks that the model learns from.
class Queues {
 public:
  /// Two years hold enough epics, and little of how another team once worked.
  static constexpr int kMostWeeks = 104;

  /// The days from `from` up to `until` that a ticket spent in a scope's queue.
  struct Spell {
    QueueIndex queue;
    int from = 0;
    int until = 0;
  };

  Queues(const Tracker& tracker, const Parameters& parameters);

  [[nodiscard]] const Indexed<Queue>& all() const { return queues_; }
  [[nodiscard]] int weeks() const { return weeks_; }
  /// Week 1 ends today, and week 0 is the one to come.
  [[nodiscard]] int weeksAgo(int day) const;
  /// A week follows the end of this day.
  [[nodiscard]] int startOf(int ago) const { return tracker_->today - (ago * kDaysPerWeek); }
  /// How much a week counts, as habits change.
  [[nodiscard]] double weightOf(int ago) const { return weights_[ago]; }

  [[nodiscard]] const QueueWeek& week(QueueIndex queue, int ago) const {
    return history_[queue][ago];
  }
  /// The queue that a ticket was in at the end of a day.
  [[nodiscard]] QueueIndex queueOn(TicketIndex ticket, int day) const;
  /// None if the team never had a ticket in the scope's queue.
  [[nodiscard]] QueueIndex find(ScopeIndex scope, TeamIndex team) const;
  /// Whether a day came after the team's first filling of its backlog.
  [[nodiscard]] bool isAfterFilling(TeamIndex team, int day) const {
    return day >= tracker_->teams[team].began + fillingDays_;
  }

 private:
  void addSpells(const Ticket& ticket);
  void count(const Ticket& ticket, const Spell& spell);
  void follow(double activityHalfLife);

  const Tracker* tracker_;
  int weeks_ = 0;
  int fillingDays_;
  std::vector<double> weights_;
  Indexed<Queue> queues_;  ///< Each team's loose one comes first.
  Indexed<Scope, std::vector<QueueIndex>> queuesOfScope_;
  Indexed<Queue, std::vector<QueueWeek>> history_;
  std::vector<Spell> spells_;
  Indexed<Ticket, std::size_t> firstSpell_;
};

}  // namespace whenabouts::delivery
