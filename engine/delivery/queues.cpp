#include "delivery/queues.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace whenabouts::delivery {

Queues::Queues(const Tracker& tracker, const Parameters& parameters)
    : tracker_(&tracker),
      fillingDays_(static_cast<int>(parameters.growth.fillingWeeks * kDaysPerWeek)),
      queuesOfScope_(tracker.scopes.size()) {
  if (!tracker.tickets.empty()) {
    weeks_ = std::min(kMostWeeks, weeksAgo(tracker.tickets.front().created));
  }
  for (int ago = 0; ago <= weeks_; ++ago) {
    weights_.push_back(std::exp2(-ago / parameters.memoryHalfLife));
  }
  for (const TeamIndex team : tracker.teams.indexes()) {
    queues_.add({.team = team});
  }
  for (const Ticket& ticket : tracker.tickets) {
    firstSpell_.add(spells_.size());
    addSpells(ticket);
  }
  firstSpell_.add(spells_.size());

  history_.assign(queues_.size(), std::vector<QueueWeek>(weeks_ + 1));
  for (const TicketIndex ticket : tracker.tickets.indexes()) {
    for (std::size_t at = firstSpell_[ticket]; at < firstSpell_[TicketIndex(ticket + 1)]; ++at) {
      count(tracker.tickets[ticket], spells_[at]);
    }
  }
  follow(parameters.pick.activityHalfLife);
}

int Queues::weeksAgo(int day) const {
  return day > tracker_->today ? 0 : ((tracker_->today - day) / kDaysPerWeek) + 1;
}

QueueIndex Queues::queueOn(TicketIndex ticket, int day) const {
  for (std::size_t at = firstSpell_[ticket]; at < firstSpell_[TicketIndex(ticket + 1)]; ++at) {
    if (spells_[at].from <= day && day < spells_[at].until) {
      return spells_[at].queue;
    }
  }
  return QueueIndex(static_cast<int>(tracker_->tickets[ticket].team));
}

QueueIndex Queues::find(ScopeIndex scope, TeamIndex team) const {
  for (const QueueIndex queue : queuesOfScope_[scope]) {
    if (queues_[queue].team == team) {
      return queue;
    }
  }
  return {};
}

/// Its epics come first. A version has only the days after those, and after any earlier version's.
void Queues::addSpells(const Ticket& ticket) {
  std::vector<Stay> stays = ticket.stays;
  std::ranges::stable_sort(stays, {}, [this](const Stay& stay) {
    return std::pair(tracker_->scopes[stay.scope].kind, stay.from);
  });
  int free = ticket.created;
  for (const Stay& stay : stays) {
    if (stay.until <= free) {
      continue;
    }
    QueueIndex queue = find(stay.scope, ticket.team);
    if (!queue) {
      queue = queues_.add({.team = ticket.team, .scope = stay.scope});
      queuesOfScope_[stay.scope].push_back(queue);
    }
    spells_.push_back({.queue = queue, .from = std::max(free, stay.from), .until = stay.until});
    free = stay.until;
  }
}

void Queues::count(const Ticket& ticket, const Spell& spell) {
  std::vector<QueueWeek>& weeks = history_[spell.queue];
  const int cameIn = weeksAgo(spell.from);
  const int leftIn = weeksAgo(std::min(ticket.closed, spell.until));
  const bool endedHere = ticket.closed < spell.until;
  if (ticket.delivered && endedHere) {
    ++weeks[std::min(leftIn - 1, weeks_)].done;
  }
  if (leftIn > weeks_ || ticket.wasNeverWork()) {
    return;
  }
  for (int ago = std::min(cameIn - 1, weeks_); ago >= leftIn; --ago) {
    ++weeks[ago].open;
  }
  weeks[leftIn].delivered += ticket.inPace && endedHere ? 1 : 0;
  const bool stayed = leftIn < cameIn && (ticket.delivered || !endedHere);
  if (cameIn <= weeks_ && stayed && isAfterFilling(ticket.team, spell.from)) {
    ++weeks[cameIn].added;
  }
}

void Queues::follow(double activityHalfLife) {
  const auto kept = static_cast<float>(std::exp2(-1 / activityHalfLife));
  for (int ago = weeks_; ago >= 0; --ago) {
    Indexed<Team, ByKind<int>> ahead(tracker_->teams.size());
    for (const ScopeIndex scope : tracker_->scopes.indexes()) {
      for (const QueueIndex queue : queuesOfScope_[scope]) {
        QueueWeek& week = history_[queue][ago];
        int& place = ahead[queues_[queue].team][tracker_->scopes[scope].kind];
        week.place = place;
        place += week.open > 0 ? 1 : 0;
        // What comes into an empty queue is its first filling.
        week.added = week.open > 0 ? week.added : 0;
        if (ago < weeks_) {
          const QueueWeek& before = history_[queue][ago + 1];
          const int surplus = std::max(0, before.added - before.delivered);
          week.done += before.done;
          week.activity = std::lerp(static_cast<float>(before.delivered), before.activity, kept);
          week.inflow = std::lerp(static_cast<float>(surplus), before.inflow, kept);
        }
      }
    }
  }
}

}  // namespace whenabouts::delivery
