#pragma once

#include <cstddef>
#include <map>
#include <span>
#include <vector>

#include "delivery/habits.hpp"
#include "delivery/risk_sets.hpp"
#include "flow/current_sprints.hpp"

namespace whenabouts::delivery {

/// The weight, added up, of work that does not exist yet. So many weeks from now, it holds what
/// work of up to that age has held lately. What today's scopes gain is their growth, and not this.
struct NewWork {
  double loose = 0;
  ByKind<double> inScopes;
};

/// Which open ticket each team delivers next. A ticket's chance is in step with its weight, which
/// is the part of its own times the part of its queue.
class PickModel {
 public:
  PickModel(const Records& records, const Tracker& tracker, const Queues& queues,
            const CurrentSprints& sprints, const Indexed<Team, Habits>& habits,
            const Calendar& calendar, const Parameters& parameters);

  /// Of all teams together, as `features.hpp` lists them.
  [[nodiscard]] const std::vector<Prior>& posterior() const { return posterior_; }

  /// What a level of one of `kQueueFeatures` multiplies a queue's weight by.
  [[nodiscard]] double queueFactor(TeamIndex team, ScopeKind kind, std::size_t feature,
                                   int level) const;
  /// An open ticket's own weight in each step.
  [[nodiscard]] std::span<const float> weightsOf(const Ticket& ticket) const;
  /// What the running sprint would add to that in each step, if it lasted. Empty outside a sprint.
  [[nodiscard]] std::span<const double> favourOf(const Ticket& ticket) const;
  /// The own weight of a ticket that is added to a scope, once it is so many weeks old.
  [[nodiscard]] double addedWeight(TeamIndex team, ScopeKind kind, double weeks) const {
    const std::vector<float>& byWeek = teams_[team].addedWeights[kind];
    return byWeek[static_cast<std::size_t>(std::clamp<double>(weeks, 0, byWeek.size() - 1))];
  }
  [[nodiscard]] const NewWork& newWork(TeamIndex team, std::size_t step) const {
    return teams_[team].newWork[step];
  }

 private:
  struct TeamPicks {
    Vector effects;
    std::vector<NewWork> newWork;
    ByKind<std::vector<float>> addedWeights;
  };

  void weighAddedTickets(const Tracker& tracker, const Traits& traits);
  void weighOpenTickets(const Records& records, const Tracker& tracker, const Queues& queues,
                        const CurrentSprints& sprints, const Traits& traits,
                        const Indexed<Team, Habits>& habits, const PickParameters& parameters);
  [[nodiscard]] double queueFactorOf(const Tracker& tracker, const Queues& queues,
                                     TicketIndex ticket) const;
  void favourSprints(const Tracker& tracker, const Queues& queues, const CurrentSprints& sprints,
                     const Indexed<Team, Vector>& listed);

  std::vector<Prior> posterior_;
  Indexed<Team, TeamPicks> teams_;
  std::vector<float> weights_;
  std::map<int, Vector> favours_;  ///< By `Ticket::place`.
};

}  // namespace whenabouts::delivery
