#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include "delivery/features.hpp"
#include "stats/cox.hpp"

namespace whenabouts::delivery {

/// The common types and priorities, each of which has an effect of its own.
class Traits {
 public:
  explicit Traits(const Indexed<Ticket>& tickets);

  [[nodiscard]] std::size_t count() const { return count_; }

  /// Visits the place of each of a ticket's traits in a list of effects, in rising order.
  void forEach(TicketIndex ticket, const auto& visit) const {
    for (const std::size_t effect : effects_[ticket]) {
      if (effect > 0) {
        visit(effect);
      }
    }
  }

 private:
  Indexed<Ticket, std::array<std::size_t, 2>> effects_;
  std::size_t count_ = 0;
};

/// A ticket's state at the end of a day, without what only today's export knows.
TicketState stateOn(const Tracker& tracker, const Ticket& ticket, const Queue& queue, int day);

/// What the pick model learns from: in each past week, a sample of the tickets that each team had
/// open, and which of them it delivered.
struct PastPicks {
  /// Whose weight a subject stands for, when it is counted as new work.
  struct Origin {
    int weeksOld = 0;  ///< Of the ticket or, if it is older, of its scope. Below 0 if it is new.
    std::optional<ScopeKind> kind;
    bool isNewWork = true;
  };

  PastPicks(const Tracker& tracker, const Queues& queues, const Traits& traits,
            const Calendar& calendar);

  Indexed<Team, RiskSets> riskSets;
  Indexed<Team, std::vector<Origin>> origins;  ///< For each subject, in order.
};

}  // namespace whenabouts::delivery
