#include "delivery/habits.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numbers>
#include <ranges>
#include <utility>

#include "stats/summary.hpp"

namespace whenabouts::delivery {
namespace {

/// Events over exposure, for each team.
class Rates {
 public:
  explicit Rates(const Tracker& tracker) : teams_(tracker.teams.size()) {}

  void add(TeamIndex team, double events, double exposure) {
    for (Tally* tally : {&teams_[team], &company_}) {
      tally->events += events;
      tally->exposure += exposure;
    }
  }

  /// The other teams make the prior for this one.
  [[nodiscard]] double of(TeamIndex team, RatePrior prior) const {
    const Tally& own = teams_[team];
    prior.rate = prior.given(company_.events - own.events, company_.exposure - own.exposure);
    return prior.given(own.events, own.exposure);
  }

 private:
  struct Tally {
    double events = 0;
    double exposure = 0;
  };

  Indexed<Team, Tally> teams_;
  Tally company_;
};

/// Of the deliveries made while a list was not yet done, those that were too new to be on it. The
/// list is of any of the last `listDays`, and holds what was open then and has since been
/// delivered. So new work that waits its turn takes nothing from a list.
Rates measureOvertaking(const Tracker& tracker, const Queues& queues, double listDays) {
  std::vector<const Ticket*> latestFirst;
  for (const Ticket& ticket : tracker.tickets | std::views::reverse) {
    if (ticket.inPace && queues.weeksAgo(ticket.closed) <= queues.weeks()) {
      latestFirst.push_back(&ticket);
    }
  }
  std::ranges::stable_sort(latestFirst, std::greater(), &Ticket::closed);
  Rates overtaking(tracker);
  Indexed<Team, int> oldestWaiting(tracker.teams.size(), kNotYet);
  for (const Ticket* ticket : latestFirst) {
    int& oldest = oldestWaiting[ticket->team];
    oldest = std::min(oldest, ticket->created);
    const double firstList = std::max<double>(oldest, ticket->closed - listDays);
    const double amount = queues.weightOf(queues.weeksAgo(ticket->closed)) * ticket->amount;
    overtaking.add(ticket->team, amount * std::max(0.0, ticket->created - firstList),
                   amount * (ticket->closed - firstList));
  }
  return overtaking;
}

void measureDeliveries(Indexed<Team, Habits>& habits, const Tracker& tracker, const Queues& queues,
                       const DecisionParameters& parameters) {
  Rates amounts(tracker);
  ByKind<Rates> unplanned{{Rates(tracker), Rates(tracker)}};
  for (const Ticket& ticket : tracker.tickets) {
    const int ago = queues.weeksAgo(ticket.closed);
    if (!ticket.inPace || ago > queues.weeks()) {
      continue;
    }
    const double amount = queues.weightOf(ago) * ticket.amount;
    const double waited = ticket.item->created ? ticket.closed - ticket.created : kNotYet;
    amounts.add(ticket.team, amount, queues.weightOf(ago));
    const bool wasUrgent = ticket.item->isBug || waited <= parameters.urgentDays;
    for (const ScopeKind kind : kScopeKinds) {
      const bool wasLoose = !scopeOn(tracker, ticket, kind, ticket.closed);
      unplanned[kind].add(ticket.team, wasUrgent && wasLoose ? amount : 0, amount);
    }
  }
  const Rates turnsUp = measureOvertaking(tracker, queues, parameters.listDays);
  // These priors count only where nothing was delivered, so that the unit of work does not matter.
  constexpr double kTrace = 1e-9;
  for (const TeamIndex team : habits.indexes()) {
    Habits& own = habits[team];
    own.usualAmount = std::max(kTrace, amounts.of(team, {.rate = 1, .exposure = kTrace}));
    own.turnsUpShare = std::min(parameters.mostTurnsUp, turnsUp.of(team, {.exposure = kTrace}));
    for (const ScopeKind kind : kScopeKinds) {
      own.unplannedShare[kind] =
          std::min(parameters.mostUnplanned, unplanned[kind].of(team, {.exposure = kTrace}));
    }
  }
}

/// Counts how much more often than by chance a delivery was its queue's oldest open ticket.
void measureFirstInLine(Indexed<Team, Habits>& habits, const Tracker& tracker, const Queues& queues,
                        const PickParameters& parameters) {
  Rates loose(tracker);
  ByKind<Rates> inScope{{Rates(tracker), Rates(tracker)}};
  Indexed<Queue, int> lastClosed(queues.all().size());
  for (const TicketIndex index : tracker.tickets.indexes()) {
    const Ticket& ticket = tracker.tickets[index];
    const QueueIndex queue = queues.queueOn(index, std::min(ticket.closed, tracker.today));
    const bool wasFirst = ticket.closed >= lastClosed[queue];
    lastClosed[queue] = std::max(lastClosed[queue], ticket.closed);
    const int ago = queues.weeksAgo(ticket.closed);
    if (!ticket.inPace || ago > queues.weeks() || ticket.closed == ticket.created) {
      continue;
    }
    const ScopeIndex scope = queues.all()[queue].scope;
    const double chance = scope ? 1.0 / std::max(1, queues.week(queue, ago).open) : 0;
    const double weight = queues.weightOf(ago);
    (scope ? inScope[tracker.scopes[scope].kind] : loose)
        .add(ticket.team, weight * ((wasFirst ? 1 : 0) - chance), weight * (1 - chance));
  }
  for (const TeamIndex team : habits.indexes()) {
    // Batches that are closed together pass for a little of it.
    const auto shareIn = [&](const Rates& rates) {
      return std::max(0.0, rates.of(team, parameters.firstInLine) - parameters.firstByChance) /
             (1 - parameters.firstByChance);
    };
    habits[team].firstInLoose = shareIn(loose);
    for (const ScopeKind kind : kScopeKinds) {
      habits[team].firstInScope[kind] = shareIn(inScope[kind]);
    }
  }
}

/// A team that gets round to everything has no tickets that are hopeless, whatever their weights.
/// One that finishes what it starts has none among those that it has started.
void measureFrailty(Indexed<Team, Habits>& habits, const Tracker& tracker, const Queues& queues,
                    const PickParameters& parameters) {
  constexpr int kLeastWeeksOld = 8;
  constexpr double kPriorTickets = 10;
  const auto undoneSince = [&](int Ticket::* day) {
    Rates undone(tracker);
    for (const Ticket& ticket : tracker.tickets) {
      const int ago = queues.weeksAgo(ticket.*day);
      if (ago > kLeastWeeksOld && ago <= queues.weeks() && !ticket.wasNeverWork()) {
        undone.add(ticket.team, ticket.delivered ? 0 : queues.weightOf(ago), queues.weightOf(ago));
      }
    }
    return undone;
  };
  const Rates ofAll = undoneSince(&Ticket::created);
  const Rates ofStarted = undoneSince(&Ticket::started);
  const RatePrior usual{.rate = parameters.undoneShare, .exposure = kPriorTickets};
  for (const TeamIndex team : habits.indexes()) {
    habits[team].ticketSigma *= std::min(1.0, ofAll.of(team, usual) / usual.rate);
    habits[team].finishesStarted = std::max(0.0, 1 - (ofStarted.of(team, usual) / usual.rate));
  }
}

/// Doing a scope's tickets brings more to light. What else it gains is its queue's `inflow`.
void measureGrowth(Indexed<Team, Habits>& habits, const Tracker& tracker, const Queues& queues,
                   RatePrior prior) {
  ByKind<Rates> found{{Rates(tracker), Rates(tracker)}};
  for (const QueueIndex index : queues.all().indexes()) {
    const auto [team, scope] = queues.all()[index];
    for (int ago = queues.weeks(); scope && ago >= 1; --ago) {
      const QueueWeek& week = queues.week(index, ago);
      if (week.open > 0 && queues.isAfterFilling(team, queues.startOf(ago))) {
        const double weight = queues.weightOf(ago);
        found[tracker.scopes[scope].kind].add(team, weight * std::min(week.added, week.delivered),
                                              weight * week.delivered);
      }
    }
  }
  for (const TeamIndex team : habits.indexes()) {
    for (const ScopeKind kind : kScopeKinds) {
      habits[team].addedPerDelivery[kind] = found[kind].of(team, prior);
    }
  }
}

void measureDrops(Indexed<Team, Habits>& habits, const Tracker& tracker, const Queues& queues,
                  const Parameters& parameters) {
  // A band with no history has almost no drops.
  constexpr RatePrior kPrior{.rate = 1e-4, .exposure = 10};
  const auto& bands = Habits::kDropBands;
  const double first = queues.startOf(queues.weeks());
  const double decay = std::numbers::ln2 / parameters.memoryHalfLife / kDaysPerWeek;
  const auto weightOn = [&](double day) { return std::exp(-decay * (tracker.today - day)); };
  for (std::size_t band = 0; band < bands.size(); ++band) {
    Rates drops(tracker);
    for (const Ticket& ticket : tracker.tickets) {
      const double end =
          band + 1 < bands.size() ? ticket.created + (kDaysPerWeek * bands[band + 1]) : kNotYet;
      const double from = std::max(first, ticket.created + (kDaysPerWeek * bands[band]));
      const double until = std::min<double>(end, std::min(ticket.closed, tracker.today));
      if (until > from) {
        drops.add(ticket.team, ticket.closed == until && !ticket.delivered ? weightOn(until) : 0,
                  (weightOn(until) - weightOn(from)) / decay / kDaysPerWeek);
      }
    }
    for (const TeamIndex team : habits.indexes()) {
      habits[team].dropRates[band] = parameters.dropShare * drops.of(team, kPrior);
    }
  }
}

}  // namespace

double Habits::dropRateAt(double weeks) const {
  return dropRates[std::ranges::upper_bound(kDropBands, weeks) - kDropBands.begin() - 1];
}

Indexed<Team, Habits> measureHabits(const Tracker& tracker, const Queues& queues,
                                    const Parameters& parameters) {
  Indexed<Team, Habits> habits;
  for (const Team& team : tracker.teams) {
    const Pace pace = paceOfWeeks(team.throughput.weeks, parameters.pace);
    // A team whose pace is erratic is also harder to foresee in what it picks.
    const PickParameters& pick = parameters.pick;
    const double erratic = std::min(1.0, pace.noise / pick.erraticNoise);
    habits.add({.pace = pace,
                .scopeSigma = pick.scopeSigma * erratic * erratic,
                .ticketSigma = pick.ticketSigma * erratic * erratic});
  }
  measureDeliveries(habits, tracker, queues, parameters.decision);
  measureFirstInLine(habits, tracker, queues, parameters.pick);
  measureFrailty(habits, tracker, queues, parameters.pick);
  measureGrowth(habits, tracker, queues, parameters.growth.perDelivery);
  measureDrops(habits, tracker, queues, parameters);
  return habits;
}

std::vector<double> finishedEpicSizes(const Tracker& tracker) {
  constexpr std::size_t kMostEpics = 40;
  std::vector<double> sizes;
  for (const Scope& scope : tracker.scopes | std::views::reverse) {
    const bool isFinished = scope.done > 0 && scope.open.empty();
    if (scope.kind == ScopeKind::epic && isFinished && sizes.size() < kMostEpics) {
      sizes.push_back(scope.done);
    }
  }
  std::ranges::sort(sizes);
  return sizes;
}

}  // namespace whenabouts::delivery
