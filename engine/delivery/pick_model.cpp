#include "delivery/pick_model.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "delivery/steps.hpp"
#include "stats/summary.hpp"

namespace whenabouts::delivery {
namespace {

/// Past this age in weeks, an added ticket's weight hardly changes.
constexpr int kOldestAdded = 156;

bool passes(std::size_t effect) {
  return effect < kTicketFeatures.size() && kTicketFeatures[effect].halfLife != nullptr;
}

std::vector<Prior> priorsOf(const PickParameters& parameters, const Traits& traits) {
  std::vector<Prior> priors;
  priors.reserve(kFirstTraitEffect + traits.count());
  for (const TicketFeature& feature : kTicketFeatures) {
    priors.push_back(parameters.*feature.prior);
  }
  for (const QueueEffects& ofKind : {parameters.epic, parameters.version}) {
    for (const QueueFeature& feature : kQueueFeatures) {
      priors.push_back(ofKind.*feature.prior);
    }
  }
  priors.resize(priors.size() + traits.count(), parameters.trait);
  return priors;
}

/// An effect that passes its bound is held there, and the others are fitted again. Cutting it off
/// alone would change its scopes' whole share of the team.
std::vector<Prior> fitWithinBounds(std::span<const RiskSets> riskSets, std::vector<Prior> priors) {
  const std::vector<Prior> free = fitCox(riskSets, priors);
  std::vector<Prior> posterior = free;
  for (bool isWithin = false; !isWithin;) {
    isWithin = true;
    for (const ScopeKind kind : kScopeKinds) {
      std::size_t effect = firstEffectOf(kind);
      for (const QueueFeature& feature : kQueueFeatures) {
        const double bounded = std::clamp(posterior[effect].mean, feature.least, feature.most);
        if (bounded != posterior[effect].mean) {
          priors[effect] = {.mean = bounded};
          isWithin = false;
        }
        ++effect;
      }
    }
    if (!isWithin) {
      posterior = fitCox(riskSets, priors);
    }
  }
  for (std::size_t effect = 0; effect < priors.size(); ++effect) {
    posterior[effect].sd = free[effect].sd;
  }
  return posterior;
}

/// The lasting effects are fitted first, without the passing ones, so that far ahead a ticket has
/// the weight of any like it. Deliveries come in clusters, so they tell less than their number.
std::vector<Prior> fitEffects(std::span<const RiskSets> riskSets, const std::vector<Prior>& priors,
                              double overdispersion) {
  const double scale = std::sqrt(overdispersion);
  std::vector<Prior> stage(priors.size());
  for (std::size_t effect = 0; effect < priors.size(); ++effect) {
    stage[effect] =
        passes(effect) ? Prior{} : Prior{priors[effect].mean, priors[effect].sd / scale};
  }
  std::vector<Prior> posterior = fitWithinBounds(riskSets, stage);

  for (std::size_t effect = 0; effect < priors.size(); ++effect) {
    stage[effect] = passes(effect) ? Prior{priors[effect].mean, priors[effect].sd / scale}
                                   : Prior{.mean = posterior[effect].mean};
  }
  const std::vector<Prior> passing = fitCox(riskSets, stage);
  for (std::size_t effect = 0; effect < priors.size(); ++effect) {
    posterior[effect] = passes(effect) ? passing[effect] : posterior[effect];
    posterior[effect].sd *= scale;
  }
  return posterior;
}

std::vector<NewWork> measureNewWork(const RiskSets& riskSets,
                                    std::span<const PastPicks::Origin> origins, Vector effects,
                                    const Parameters& parameters) {
  for (std::size_t effect = 0; effect < effects.size(); ++effect) {
    effects[effect] = passes(effect) ? 0 : effects[effect];
  }
  double weeks = 0;
  for (const RiskSets::Set& set : riskSets.sets()) {
    weeks += set.weight;
  }
  std::vector<NewWork> byStep(kSteps.size() + 1);
  auto origin = origins.begin();
  for (const RiskSets::Set& set : riskSets.sets()) {
    for (const RiskSets::Subject& subject : riskSets.subjectsOf(set)) {
      const auto [weeksOld, kind, isNewWork] = *origin++;
      const double weight = isNewWork ? set.weight / weeks * riskSets.riskOf(subject, effects) : 0;
      NewWork& from =
          byStep[std::ranges::upper_bound(kSteps, weeksOld, {}, &Step::ageing) - kSteps.begin()];
      (kind ? from.inScopes[*kind] : from.loose) +=
          weight * (kind ? parameters.newScopeShare : parameters.newWorkShare);
    }
  }
  for (std::size_t step = 1; step < byStep.size(); ++step) {
    byStep[step].loose += byStep[step - 1].loose;
    for (const ScopeKind kind : kScopeKinds) {
      byStep[step].inScopes[kind] += byStep[step - 1].inScopes[kind];
    }
  }
  return byStep;
}

/// A team that has five tickets in progress gives each a fifth of its pace, even once a sprint has
/// only one left. With this weight, the whole sprint takes as long on average as it would then.
double weightForLastTickets(const Tracker& tracker, const Tickets& open, double share) {
  const auto inProgress = static_cast<double>(std::ranges::count_if(open, [&](TicketIndex ticket) {
    return tracker.tickets[ticket].item->state == State::active;
  }));
  double harmonic = 0;
  double otherDeliveries = 0;
  for (int left = 1; left <= std::ssize(open); ++left) {
    harmonic += 1.0 / left;
    otherDeliveries += std::max(1 / share, inProgress / left) - 1;
  }
  return harmonic / otherDeliveries;
}

/// How many times a ticket of a team's running sprint outweighs all its other work together. In the
/// middle of a usual sprint, that gives the sprint the share that such tickets have had: those that
/// were delivered in a sprint, and had not just turned up.
double sprintWeightOf(const Tracker& tracker, const Queues& queues, const Tickets& open,
                      int weeks) {
  constexpr double kMostShare = 0.9;
  const TeamIndex team = tracker.tickets[open.front()].team;
  const double halfSprint = weeks * kDaysPerWeek / 2.0;
  double planned = 1;
  double delivered = 2;
  for (const Ticket& ticket : tracker.tickets) {
    const int ago = queues.weeksAgo(ticket.closed);
    if (ticket.team == team && ticket.inPace && ago <= queues.weeks()) {
      const double notice = std::min(1.0, (ticket.closed - ticket.created) / halfSprint);
      planned += ticket.item->sprints.empty() ? 0 : queues.weightOf(ago) * notice;
      delivered += queues.weightOf(ago);
    }
  }
  double weeksSeen = 0;
  for (int ago = 1; ago <= queues.weeks(); ++ago) {
    weeksSeen +=
        queues.startOf(ago) + kDaysPerWeek >= tracker.teams[team].began ? queues.weightOf(ago) : 0;
  }
  const double share = std::min(kMostShare, planned / delivered);
  const double usuallyOpen = std::max(1.0, ratioOrZero(planned, weeksSeen) * weeks / 2);
  return std::min(share / (1 - share) / usuallyOpen, weightForLastTickets(tracker, open, share));
}

/// What being started adds to a ticket's log weight, so many weeks from now.
double startedEffectOf(TicketState state, double weeks, const Vector& effects) {
  state.weeksStarted = state.weeksStarted.transform([&](double today) { return today + weeks; });
  double total = 0;
  for (std::size_t effect = 0; effect < kTicketFeatures.size(); ++effect) {
    if (kTicketFeatures[effect].halfLife == &PickParameters::startedHalfLife) {
      total += effects[effect] * kTicketFeatures[effect].valueOf(state);
    }
  }
  return total;
}

double traitEffectOf(const Traits& traits, TicketIndex ticket, const Vector& effects) {
  double total = 0;
  traits.forEach(ticket, [&](std::size_t effect) { total += effects[effect]; });
  return total;
}

}  // namespace

PickModel::PickModel(const Records& records, const Tracker& tracker, const Queues& queues,
                     const CurrentSprints& sprints, const Indexed<Team, Habits>& habits,
                     const Calendar& calendar, const Parameters& parameters) {
  const PickParameters& pick = parameters.pick;
  const Traits traits(tracker.tickets);
  const PastPicks past(tracker, queues, traits, calendar);
  std::vector<Prior> priors = priorsOf(pick, traits);
  posterior_ = fitEffects(past.riskSets, priors, pick.overdispersion);

  // Each team's effects are shrunk toward the company's.
  for (std::size_t effect = 0; effect < priors.size(); ++effect) {
    priors[effect] = {.mean = posterior_[effect].mean, .sd = pick.teamSd * priors[effect].sd};
  }
  for (const TeamIndex team : tracker.teams.indexes()) {
    const RiskSets& own = past.riskSets[team];
    const Vector effects = meansOf(
        tracker.teams.size() > 1 ? fitEffects({&own, 1}, priors, pick.overdispersion) : posterior_);
    teams_.add({.effects = effects,
                .newWork = measureNewWork(own, past.origins[team], effects, parameters)});
  }
  weighAddedTickets(tracker, traits);
  weighOpenTickets(records, tracker, queues, sprints, traits, habits, pick);
}

double PickModel::queueFactor(TeamIndex team, ScopeKind kind, std::size_t feature,
                              int level) const {
  return std::pow(level, teams_[team].effects[firstEffectOf(kind) + feature]);
}

std::span<const float> PickModel::weightsOf(const Ticket& ticket) const {
  return std::span(weights_).subspan(ticket.place * kSteps.size(), kSteps.size());
}

/// They are of the types and priorities of the team's latest tickets.
void PickModel::weighAddedTickets(const Tracker& tracker, const Traits& traits) {
  constexpr std::size_t kLatest = 100;
  Indexed<Team, Vector> latest(teams_.size());
  for (const TicketIndex index : tracker.tickets.indexes() | std::views::reverse) {
    const Ticket& ticket = tracker.tickets[index];
    if (latest[ticket.team].size() < kLatest && !ticket.wasNeverWork()) {
      latest[ticket.team].push_back(
          std::exp(traitEffectOf(traits, index, teams_[ticket.team].effects)));
    }
  }
  for (const TeamIndex team : teams_.indexes()) {
    const double usual = latest[team].empty() ? 1 : mean(latest[team]);
    for (const ScopeKind kind : kScopeKinds) {
      for (int weeks = 0; weeks <= kOldestAdded; ++weeks) {
        const TicketState state{.logAge = logAgeOf(weeks), .inEpic = kind == ScopeKind::epic};
        double logWeight = 0;
        for (std::size_t effect = 0; effect < kTicketFeatures.size(); ++effect) {
          logWeight += teams_[team].effects[effect] * kTicketFeatures[effect].valueOf(state);
        }
        teams_[team].addedWeights[kind].push_back(static_cast<float>(usual * std::exp(logWeight)));
      }
    }
  }
}

void PickModel::weighOpenTickets(const Records& records, const Tracker& tracker,
                                 const Queues& queues, const CurrentSprints& sprints,
                                 const Traits& traits, const Indexed<Team, Habits>& habits,
                                 const PickParameters& parameters) {
  const std::size_t count = kSteps.size();
  std::vector<std::array<double, kTicketFeatures.size()>> left(count);
  for (std::size_t step = 0; step < count; ++step) {
    std::ranges::transform(kTicketFeatures, left[step].begin(), [&](const TicketFeature& feature) {
      return feature.halfLife ? std::exp2(-kSteps[step].ageing() / parameters.*feature.halfLife)
                              : 1;
    });
  }

  // The passing features say which of today's tickets come first, and not that they beat new work.
  Indexed<Team, Vector> without(teams_.size(), Vector(count));
  Indexed<Team, Vector> with = without;
  Indexed<Team, int> ranked(teams_.size());
  for (const TicketIndex index : tracker.open) {
    const Ticket& ticket = tracker.tickets[index];
    const Habits& own = habits[ticket.team];
    const Vector& effects = teams_[ticket.team].effects;
    const Queue& queue = queues.all()[queues.queueOn(index, tracker.today)];
    const double ofQueue = queueFactorOf(tracker, queues, index);
    TicketState state = stateOn(tracker, ticket, queue, tracker.today);
    state.rankedBelow = records.ranked ? ranked[ticket.team]++ : 0;
    state.inSprint = sprints.holding(*ticket.item) != nullptr;
    const double age = static_cast<double>(tracker.today - ticket.created) / kDaysPerWeek;
    for (std::size_t step = 0; step < count; ++step) {
      state.logAge = logAgeOf(age + kSteps[step].ageing());
      double lasting = traitEffectOf(traits, index, effects);
      // A ticket that has been passed over for long is likely one of those with a low frailty.
      double passing = -parameters.frailtyByAge * own.ticketSigma * logAgeOf(age);
      for (std::size_t effect = 0; effect < kTicketFeatures.size(); ++effect) {
        (passes(effect) ? passing : lasting) +=
            left[step][effect] * effects[effect] * kTicketFeatures[effect].valueOf(state);
      }
      const double weight = std::exp(lasting + passing);
      // In a team that finishes what it starts, a started ticket never sinks back into the backlog.
      double kept = 0;
      if (state.weeksStarted) {
        const double weeks = kSteps[step].ageing();
        const double faded = std::exp2(-weeks / parameters.startedHalfLife);
        kept =
            startedEffectOf(state, weeks, effects) - (faded * startedEffectOf(state, 0, effects));
      }
      weights_.push_back(static_cast<float>(weight * std::exp(own.finishesStarted * kept)));
      with[ticket.team][step] += ofQueue * weight;
      without[ticket.team][step] += ofQueue * std::exp(lasting);
    }
  }
  for (std::size_t at = 0; at < weights_.size(); ++at) {
    const TeamIndex team = tracker.tickets[tracker.open[at / count]].team;
    weights_[at] *= static_cast<float>(without[team][at % count] / with[team][at % count]);
  }
  favourSprints(tracker, queues, sprints, without);
}

double PickModel::queueFactorOf(const Tracker& tracker, const Queues& queues,
                                TicketIndex ticket) const {
  const QueueIndex queue = queues.queueOn(ticket, tracker.today);
  const ScopeIndex scope = queues.all()[queue].scope;
  double factor = 1;
  for (std::size_t feature = 0; scope && feature < kQueueFeatures.size(); ++feature) {
    factor *= queueFactor(tracker.tickets[ticket].team, tracker.scopes[scope].kind, feature,
                          kQueueFeatures[feature].levelOf(queues.week(queue, 0)));
  }
  return factor;
}

/// It lasts to the end of the next sprint too, as that takes what is carried over. `listed` is the
/// weight of each team's open tickets in each step.
void PickModel::favourSprints(const Tracker& tracker, const Queues& queues,
                              const CurrentSprints& sprints, const Indexed<Team, Vector>& listed) {
  std::map<std::pair<TeamIndex, const CurrentSprint*>, Tickets> bySprint;
  for (const TicketIndex index : tracker.open) {
    const Ticket& ticket = tracker.tickets[index];
    if (const CurrentSprint* sprint = sprints.runningWith(*ticket.item)) {
      bySprint[{ticket.team, sprint}].push_back(index);
    }
  }
  for (const auto& [key, tickets] : bySprint) {
    const auto [team, sprint] = key;
    const double times = sprintWeightOf(tracker, queues, tickets, sprint->weeks());
    const double daysLeft = sprint->end ? sprint->end->number - tracker.today : kDaysPerWeek;
    const std::size_t steps = stepsUpTo(sprint->weeks() + (daysLeft / kDaysPerWeek));
    for (const TicketIndex ticket : tickets) {
      const int place = tracker.tickets[ticket].place;
      Vector& favour = favours_[place];
      for (std::size_t step = 0; step < kSteps.size(); ++step) {
        const NewWork& coming = newWork(team, step);
        const double usual = listed[team][step] + coming.loose + sum(coming.inScopes.values);
        favour.push_back(times * usual / queueFactorOf(tracker, queues, ticket));
        weights_[(place * kSteps.size()) + step] +=
            step < steps ? static_cast<float>(favour.back()) : 0;
      }
    }
  }
}

std::span<const double> PickModel::favourOf(const Ticket& ticket) const {
  const auto found = favours_.find(ticket.place);
  return found == favours_.end() ? std::span<const double>() : found->second;
}

}  // namespace whenabouts::delivery
