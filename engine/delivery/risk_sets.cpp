#include "delivery/risk_sets.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>
#include <string_view>

namespace whenabouts::delivery {
namespace {

constexpr std::size_t kMostValuesOfTrait = 10;
constexpr std::size_t kTicketsPerTrait = 100;

/// The fit gains little from more subjects than these, and its time is in step with them.
constexpr double kMostOfTeam = 4000;
constexpr double kMostOfAllTeams = 40'000;
/// An old ticket that waits one more week tells little, so fewer of those are kept.
constexpr int kYoungDays = 28;
constexpr int kOldPerYoung = 4;
constexpr double kLeastExposure = 0.05;

/// Working days since some day, so that a weekend is no time to be picked in.
class WorkingTime {
 public:
  WorkingTime(const Calendar& calendar, int first, int last) : first_(first), byEndOf_{0} {
    for (int day = first + 1; day <= last; ++day) {
      byEndOf_.push_back(byEndOf_.back() + (calendar.isWeekday(Day{day}) ? 1 : 0));
    }
  }

  /// The share of a week for which a ticket was open.
  [[nodiscard]] double exposureOf(const Ticket& ticket, int start) const {
    const int end = start + kDaysPerWeek;
    const double from = ticket.created > start ? middleOf(ticket.created) : endOf(start);
    const double until = ticket.closed <= end ? middleOf(ticket.closed) : endOf(end);
    return std::max(kLeastExposure, (until - from) / (endOf(end) - endOf(start)));
  }

 private:
  [[nodiscard]] double endOf(int day) const { return byEndOf_[day - first_]; }
  [[nodiscard]] double middleOf(int day) const { return (endOf(day - 1) + endOf(day)) / 2; }

  int first_;
  std::vector<double> byEndOf_;
};

/// A ticket in one week. It stands for `count` like it.
struct Sampled {
  TicketIndex ticket;
  int count = 1;
  bool delivered = false;
};

/// For each team, and each week by how long ago it was.
Indexed<Team, std::vector<std::vector<Sampled>>> sampleWeeks(const Tracker& tracker,
                                                             const Queues& queues) {
  const auto forEachWeekOpen = [&](const auto& visit) {
    for (const TicketIndex index : tracker.tickets.indexes()) {
      const Ticket& ticket = tracker.tickets[index];
      const int closedIn = queues.weeksAgo(ticket.closed);
      for (int ago = std::min(queues.weeksAgo(ticket.created), queues.weeks());
           ago >= std::max(1, closedIn) && !ticket.wasNeverWork(); --ago) {
        const int start = queues.startOf(ago);
        const bool tellsMuch = start - ticket.created < kYoungDays || ticket.started <= start;
        visit(index, ticket, ago, ticket.inPace && ago == closedIn, tellsMuch);
      }
    }
  };

  struct Counts {
    double deliveries = 0;
    double waits = 0;
  };
  Indexed<Team, Counts> counts(tracker.teams.size());
  forEachWeekOpen([&](TicketIndex, const Ticket& ticket, int, bool delivered, bool tellsMuch) {
    counts[ticket.team].deliveries += delivered ? 1 : 0;
    counts[ticket.team].waits += tellsMuch ? 1 : 1.0 / kOldPerYoung;
  });

  const double most = std::min(kMostOfTeam, kMostOfAllTeams / tracker.teams.size());
  Indexed<Team, std::vector<std::vector<Sampled>>> sample(
      tracker.teams.size(), std::vector<std::vector<Sampled>>(queues.weeks() + 1));
  forEachWeekOpen(
      [&](TicketIndex index, const Ticket& ticket, int ago, bool delivered, bool tellsMuch) {
        const Counts& own = counts[ticket.team];
        const double like = delivered ? own.deliveries : own.waits * (tellsMuch ? 1 : kOldPerYoung);
        const auto stride = 1 + static_cast<std::uint32_t>(like / most);
        if (static_cast<std::uint32_t>(ticket.key + ago) % stride == 0) {
          sample[ticket.team][ago].push_back({index, static_cast<int>(stride), delivered});
        }
      });
  return sample;
}

void addQueueFeatures(RiskSets& sets, const Queues& queues, QueueIndex queue, ScopeKind kind,
                      int ago) {
  QueueState state = queues.week(queue, ago);
  state.open = state.open > 0 ? state.open : queues.week(queue, ago - 1).open;
  std::size_t effect = firstEffectOf(kind);
  for (const QueueFeature& feature : kQueueFeatures) {
    sets.addCovariate(effect++, std::log(feature.levelOf(state)));
  }
}

}  // namespace

Traits::Traits(const Indexed<Ticket>& tickets) : effects_(tickets.size()) {
  const std::array fields{&Item::type, &Item::priority};
  for (std::size_t field = 0; field < fields.size(); ++field) {
    std::map<std::string_view, Tickets> byValue;
    std::size_t total = 0;
    for (const TicketIndex index : tickets.indexes()) {
      if (!tickets[index].wasNeverWork()) {
        byValue[tickets[index].item->*fields[field]].push_back(index);
        ++total;
      }
    }
    std::vector<Tickets> common;
    for (auto& [value, members] : byValue) {
      if (members.size() * kTicketsPerTrait > total && members.size() < total) {
        common.push_back(std::move(members));
      }
    }
    std::ranges::stable_sort(common, std::greater(), &Tickets::size);
    for (const Tickets& members : common | std::views::take(kMostValuesOfTrait)) {
      for (const TicketIndex index : members) {
        effects_[index][field] = kFirstTraitEffect + count_;
      }
      ++count_;
    }
  }
}

TicketState stateOn(const Tracker& tracker, const Ticket& ticket, const Queue& queue, int day) {
  const auto weeksSince = [day](int then) {
    return static_cast<double>(day - then) / kDaysPerWeek;
  };
  return {.logAge = logAgeOf(weeksSince(ticket.created)),
          .inEpic = queue.scope && tracker.scopes[queue.scope].kind == ScopeKind::epic,
          .isNew = ticket.created > day,
          .weeksStarted =
              ticket.started <= day ? std::optional(weeksSince(ticket.started)) : std::nullopt};
}

PastPicks::PastPicks(const Tracker& tracker, const Queues& queues, const Traits& traits,
                     const Calendar& calendar)
    : riskSets(tracker.teams.size()), origins(tracker.teams.size()) {
  const WorkingTime time(calendar, queues.startOf(queues.weeks()), tracker.today);
  const auto addSubject = [&](const Sampled& sampled, int ago) {
    const Ticket& ticket = tracker.tickets[sampled.ticket];
    const int start = queues.startOf(ago);
    const QueueIndex index = queues.queueOn(sampled.ticket, std::max(start, ticket.created));
    const Queue& queue = queues.all()[index];
    RiskSets& sets = riskSets[ticket.team];
    sets.addSubject(sampled.count * time.exposureOf(ticket, start),
                    sampled.delivered ? sampled.count : 0);
    const TicketState state = stateOn(tracker, ticket, queue, start);
    for (std::size_t effect = 0; effect < kTicketFeatures.size(); ++effect) {
      sets.addCovariate(effect, kTicketFeatures[effect].valueOf(state));
    }
    int since = ticket.created;
    std::optional<ScopeKind> kind;
    if (queue.scope) {
      const Scope& scope = tracker.scopes[queue.scope];
      addQueueFeatures(sets, queues, index, scope.kind, ago);
      // In its first days a ticket is new work wherever it is. If it stays, its scope has grown.
      if (ticket.created <= start) {
        since = std::min(since, scope.born);
        kind = scope.kind;
      }
    }
    traits.forEach(sampled.ticket, [&](std::size_t effect) { sets.addCovariate(effect, 1); });
    // The backlog that a tracker opens with is no sign of more to come.
    origins[ticket.team].push_back(
        {.weeksOld = queues.weeksAgo(since) - ago - 1,
         .kind = kind,
         .isNewWork = since >= tracker.teams[ticket.team].began + kDaysPerWeek});
  };

  const auto sample = sampleWeeks(tracker, queues);
  for (const TeamIndex team : tracker.teams.indexes()) {
    for (int ago = queues.weeks(); ago >= 1; --ago) {
      if (!sample[team][ago].empty()) {
        riskSets[team].startSet(queues.weightOf(ago));
      }
      for (const Sampled& sampled : sample[team][ago]) {
        addSubject(sampled, ago);
      }
    }
  }
}

}  // namespace whenabouts::delivery
