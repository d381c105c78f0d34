#include "delivery/scenario.hpp"

#include <algorithm>
#include <utility>

#include "stats/draws.hpp"
#include "stats/summary.hpp"

namespace whenabouts::delivery {
namespace {

RunSettings withRunsFor(const Agenda& agenda, const Tracker& tracker, RunSettings settings) {
  // Time and memory are in step with the runs, times the tickets and scopes in each.
  constexpr double kTicketsPerScope = 20;
  constexpr double kUsualTicketRuns = 8e6;
  constexpr double kMostTicketRuns = 6e7;
  constexpr int kRound = 1000;
  constexpr int kMostByDefault = 8000;
  constexpr int kLeastRuns = 50;
  const double size = 1 + tracker.open.size() + (kTicketsPerScope * agenda.scopes().size());
  const int usual = static_cast<int>(kUsualTicketRuns / size) / kRound * kRound;
  settings.runs = std::min(settings.runs.value_or(std::clamp(usual, kRound, kMostByDefault)),
                           std::max(kLeastRuns, static_cast<int>(kMostTicketRuns / size)));
  return settings;
}

std::vector<double> drawStretches(const Scenario& scenario) {
  constexpr double kLeastStretch = 1e-6;
  const WhatIfs& whatIfs = scenario.whatIfs;
  const double listed = amountOf(*scenario.model, scenario.work.tickets);
  const Draws draws = Draws(scenario.settings.seed).split(keyOf("stretch"));
  std::vector<double> stretches(scenario.runs(), 1);
  for (int run = 0; run < scenario.runs() && listed > 0; ++run) {
    std::uint64_t part = 0;
    const auto share = [&] { return draws.split(part++).stratified(run).uniform(); };
    double amount = whatIfs.remaining.value_or(Range{listed, listed}).at(share());
    amount *= whatIfs.split.at(share());
    for (const Risk& risk : whatIfs.risks) {
      const bool happens = share() < risk.chance;
      const double size = Range{risk.low, risk.high}.at(share());
      amount += happens ? size : 0;
    }
    stretches[run] = std::max(kLeastStretch, amount / listed);
  }
  return stretches;
}

}  // namespace

Scenario::Scenario(std::shared_ptr<const Model> fitted, Work asked, WhatIfs supposed,
                   RunSettings wanted)
    : model(std::move(fitted)),
      work(std::move(asked)),
      whatIfs(std::move(supposed)),
      passed(dropPastChanges(whatIfs.paceFactor, whatIfs.people, model->snapshot().day())),
      agenda(*model, whatIfs),
      links(*model, agenda, whatIfs),
      settings(withRunsFor(agenda, model->tracker(), std::move(wanted))),
      isInWork(model->tracker().tickets.size()),
      isMustHave(isInWork.size()) {
  stretch = drawStretches(*this);
  for (const TicketIndex ticket : work.tickets) {
    isInWork[ticket] = true;
  }
  if (!whatIfs.mustHave.empty()) {
    for (const TicketIndex ticket : ticketsPassing(*model, whatIfs.mustHave)) {
      isMustHave[ticket] = true;
    }
  }
  // With nothing to take first, the teams choose as they have, and `focus` only replaces the share
  // of their pace that they choose with. So the share that they have shown changes no date.
  const bool isScaled = whatIfs.focus && work.isWholePlan && agenda.order().empty();
  const double scale = isScaled ? ratioOrZero(*whatIfs.focus, 1 - unplannedShare()) : 1;
  for (const TeamIndex team : model->tracker().teams.indexes()) {
    capacities.emplace_back(*model, team, whatIfs, settings, scale);
  }
  for (const OpenScopeIndex index : agenda.scopes().indexes()) {
    const OpenScope& scope = agenda.scopes()[index];
    const bool mayClose = whatIfs.moveOut && !scope.tickets.empty() && !links.isAwaited(index);
    closingTimes.add(mayClose ? ClosingTimes(*model, scope.scope, capacities[scope.team], ahead())
                              : ClosingTimes());
  }
}

ScopeKind Scenario::plannedKind() const {
  const auto isVersion = [&](OpenScopeIndex scope) {
    return agenda.scopes()[scope].kind == ScopeKind::version;
  };
  const bool byVersion = !agenda.order().empty() && std::ranges::all_of(agenda.order(), isVersion);
  return byVersion ? ScopeKind::version : ScopeKind::epic;
}

double Scenario::unplannedShare() const {
  return model->shareOverTeams(
      [&](const Habits& habits) { return habits.unplannedShare[plannedKind()]; });
}

Warnings Scenario::whatIfWarnings() const {
  Warnings warnings = warnOfUnknownIds(*model, whatIfs);
  warnings.append_range(passed);
  return warnings;
}

bool Scenario::hasGainsInWork(const OpenScope& scope) const {
  if (work.scopes.empty()) {
    return !work.takenInOrder && work.tickets.size() >= agenda.tickets().size();
  }
  return std::ranges::binary_search(work.scopes, scope.scope) ||
         (scope.version && hasGainsInWork(agenda.scopes()[scope.version]));
}

}  // namespace whenabouts::delivery
