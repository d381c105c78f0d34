#include "release/plan_simulation.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>
#include <string>
#include <utility>

#include "delivery/advice.hpp"
#include "delivery/readings.hpp"
#include "release/finish.hpp"
#include "release/order.hpp"
#include "release/team_pace.hpp"
#include "stats/summary.hpp"

namespace whenabouts::release {
namespace {

using delivery::TicketIndex;
using delivery::Tickets;

constexpr double kShareWeeks = 12;
constexpr int kRecentDays = 8 * kDaysPerWeek;

/// A typed amount that is just what the items add up to leaves them as they are.
bool isResized(const Inputs& inputs) {
  const Work& work = inputs.work;
  const double listed = inputs.amountOf(work.items);
  return std::max(std::abs(work.amount.low - listed), std::abs(work.amount.high - listed)) >= 0.05;
}

delivery::WhatIfs whatIfsOf(const delivery::Model& model, const Inputs& inputs,
                            const Options& options) {
  delivery::WhatIfs whatIfs = options.whatIfs.on(model);
  whatIfs.scopeGrowth = options.scopeGrowth.value_or(true);
  if (isResized(inputs)) {
    whatIfs.remaining = inputs.work.amount;
  }
  if (inputs.source == Source::guess) {
    whatIfs.pace = teamPace(inputs, options);
  }
  if (options.takesEpicsByRank) {
    for (const Part& epic : partsOf(inputs, options, OrderBy::epics)) {
      whatIfs.epicOrder.push_back(epic.entry.id);
    }
  }
  return whatIfs;
}

delivery::Futures futuresOf(const Inputs& inputs, const Options& options) {
  const Context& context = *inputs.context;
  const auto model = delivery::modelFor(context, measureOf(inputs, options));
  delivery::Work work =
      delivery::selectWork(*model, context.filter, options.top, options.whatIfs.exclude);
  return {model, std::move(work), whatIfsOf(*model, inputs, options),
          delivery::runSettingsOf(context, options.runs)};
}

class PlanSimulation final : public Simulation {
 public:
  PlanSimulation(const Inputs& inputs, const Options& options)
      : inputs_(&inputs),
        options_(&options),
        futures_(futuresOf(inputs, options)),
        finish_(delivery::finishOfWork(futures_)) {}

  [[nodiscard]] Outcomes outcomes() const override {
    Outcomes outcomes{
        .workingDays = finish_,
        .inWholeItems = inputs_->unit == Unit::items,
        .basis = {.paceOf = PaceOf::listed, .rhythm = teamPace(*inputs_, *options_).rhythm},
        .warnings = futures_.warnings()};
    if (inputs_->deadlineDays) {
      outcomes.amountBy = delivered(*inputs_->deadlineDays);
    }
    PaceBasis& basis = outcomes.basis;
    const auto& guess = futures_.whatIfs.pace;
    basis.pace = guess ? meanPace(*guess) : futures_.model->weeklyPace();
    basis.share = shareOfListed(basis.pace);
    if (!futures_.work.scopes.empty()) {
      describeScopes(outcomes);
    }
    if (options_->whatIfs.focus) {
      basis.paceOf = PaceOf::focus;
      basis.share = options_->whatIfs.focus;
    }
    return outcomes;
  }

  [[nodiscard]] std::vector<PerRun> doneWithin(std::span<const double> times) const override {
    std::vector<PerRun> done;
    done.reserve(times.size());
    for (const double days : times) {
      done.push_back(delivered(days));
    }
    return done;
  }

  /// Of today's items, counting those that are dropped.
  [[nodiscard]] std::vector<PerRun> progressWithin(std::span<const double> times) const override {
    const double scale = ratioOrZero(inputs_->work.amount.middle(), listedAmount());
    std::vector<PerRun> progress;
    for (const double days : times) {
      for (double& closed :
           progress.emplace_back(delivery::closedWithin(futures_, tickets(), days))) {
        closed *= scale;
      }
    }
    return progress;
  }

  [[nodiscard]] PerRun halfDone() const override {
    return byTheFinish(delivery::timesToClose(futures_, tickets(), 0.5));
  }
  [[nodiscard]] PerRun mostDone() const override {
    return byTheFinish(delivery::mostOfWork(futures_));
  }

  [[nodiscard]] Needed needed() const override {
    Needed needed{.cut = inputs_->work.amount.middle(),
                  .paceFactor = delivery::paceFactorNeeded(futures_, *options_->deadline)};
    if (futures_.whatIfs.remaining) {
      needed.cut = delivery::cutOfTypedAmount(futures_, *options_->deadline);
    } else if (const auto& cut = ticketsToCut()) {
      needed.cut = 0;
      needed.ids.emplace();
      for (const TicketIndex ticket : tickets()) {
        if (std::ranges::contains(*cut, ticket)) {
          needed.cut += tracker().tickets[ticket].amount;
          needed.ids->push_back(tracker().tickets[ticket].item->id);
        }
      }
    }
    return needed;
  }

  [[nodiscard]] Order order(OrderBy by) const override {
    const std::vector<Part> parts = partsOf(*inputs_, *options_, by);
    Order order = listParts(parts, by);
    PerRun countsDone(futures_.runs());
    for (std::size_t i = 0; i < parts.size(); ++i) {
      const bool someRunGotHere = inputs_->deadlineDays && std::ranges::contains(countsDone, i);
      if (i >= kMostDatedEntries && !someRunGotHere) {
        break;
      }
      Tickets own;
      for (const Item* item : parts[i].items) {
        own.push_back(futures_.model->openTicketAt(inputs_->team.rowOf(*item)));
      }
      const PerRun days = by == OrderBy::epics ? finishOfEpic(parts[i].entry.id, own)
                                               : delivery::timesToClose(futures_, own);
      if (i < kMostDatedEntries) {
        dateEntry(order.entries[i], *inputs_,
                  by == OrderBy::epics ? days : deliveries(own.front()));
      }
      for (std::size_t run = 0; someRunGotHere && run < days.size(); ++run) {
        countsDone[run] += countsDone[run] == i && days[run] <= *inputs_->deadlineDays ? 1 : 0;
      }
    }
    if (inputs_->deadlineDays) {
      drawCutLine(order, countsDone);
      if (by == OrderBy::items) {
        moveLineToAdvice(*order.cutLine);
      }
    }
    return order;
  }

  [[nodiscard]] std::vector<TeamFinish> teams() const override {
    std::map<std::string, Tickets> byTeam;
    for (const TicketIndex ticket : tickets()) {
      byTeam[tracker().teams[tracker().tickets[ticket].team].name].push_back(ticket);
    }
    if (byTeam.size() < 2) {
      return {};
    }
    std::vector<TeamFinish> teams;
    std::vector<PerRun> days;
    for (const auto& [name, own] : byTeam) {
      days.push_back(byTheFinish(delivery::timesToClose(futures_, own)));
      teams.push_back({summariseFinish(*inputs_, days.back()),
                       name.empty() ? std::nullopt : std::optional(name),
                       delivery::amountOf(*futures_.model, own)});
    }
    for (int run = 0; run < futures_.runs(); ++run) {
      // Teams that all run past the horizon share the blame.
      const auto ofRun = [run](const PerRun& ofTeam) { return ofTeam[run]; };
      const double last = ofRun(*std::ranges::max_element(days, {}, ofRun));
      const double each = 1.0 / std::ranges::count(days, last, ofRun) / futures_.runs();
      for (std::size_t i = 0; i < teams.size(); ++i) {
        teams[i].decides += days[i][run] == last ? each : 0;
      }
    }
    return teams;
  }

 private:
  [[nodiscard]] const delivery::Tracker& tracker() const { return futures_.model->tracker(); }
  [[nodiscard]] const Tickets& tickets() const { return futures_.work.tickets; }
  [[nodiscard]] double listedAmount() const {
    return delivery::amountOf(*futures_.model, tickets());
  }

  /// A scope can be closed with its last items moved out, and then no part of it ends later.
  [[nodiscard]] PerRun byTheFinish(PerRun days) const {
    std::ranges::transform(days, finish_, days.begin(), std::ranges::min);
    return days;
  }

  [[nodiscard]] PerRun delivered(double days) const {
    PerRun amounts = delivery::deliveredWithin(futures_, tickets(), days);
    for (std::size_t run = 0; run < amounts.size(); ++run) {
      const double amount = amounts[run] * futures_.stretch[run];
      amounts[run] = inputs_->unit == Unit::items ? std::floor(amount + 1e-6) : amount;
    }
    return amounts;
  }

  /// A ticket that is dropped is never delivered.
  [[nodiscard]] PerRun deliveries(TicketIndex ticket) const {
    PerRun days;
    for (const float closing : futures_.closingsOf(ticket)) {
      days.push_back(closing < 0 ? kNever : closing);
    }
    return days;
  }

  /// An epic that is wholly in the work has the date that it has everywhere.
  [[nodiscard]] PerRun finishOfEpic(const std::string& id, std::span<const TicketIndex> own) const {
    const delivery::OpenScopeIndex epic = futures_.agenda.findScope(id, ScopeKind::epic);
    const bool isWhole = epic && futures_.agenda.scopes()[epic].runs() &&
                         futures_.agenda.scopes()[epic].tickets.size() == own.size();
    return isWhole ? futures_.scopes[epic].finish : delivery::timesToClose(futures_, own);
  }

  /// Over the next twelve weeks, or until the work is likely to be done.
  [[nodiscard]] double shareOfListed(double pace) const {
    const double week = inputs_->ahead.usualLength();
    const double days = std::min(kShareWeeks * week, quantile(finish_, 0.5));
    return std::min(1.0, ratioOrZero(mean(delivered(days)), pace * days / week));
  }

  void describeScopes(Outcomes& outcomes) const {
    const auto& asked = futures_.work.scopes;
    const ScopeKind kind = tracker().scopes[asked.front()].kind;
    double teamDays = 0;
    int inProgress = 0;
    for (const delivery::OpenScopeIndex index : futures_.scopes.indexes()) {
      const delivery::OpenScope& scope = futures_.agenda.scopes()[index];
      const delivery::ScopeFutures& runs = futures_.scopes[index];
      if (!scope.runs() || !scope.scope || scope.kind != kind) {
        continue;
      }
      const bool isAsked = std::ranges::contains(asked, scope.scope);
      if (isAsked) {
        teamDays += median(runs.teamDays);
        outcomes.growthToCome += mean(runs.added) * listedAmount() / tickets().size();
        if (asked.size() == 1 && !runs.leftOver.empty()) {
          outcomes.views.leftOver = Distribution::fromSamples(runs.leftOver);
        }
      }
      const auto& last = tracker().scopes[scope.scope].lastDelivered;
      inProgress += isAsked || last > inputs_->team.day() - kRecentDays ? 1 : 0;
    }

    PaceBasis& basis = outcomes.basis;
    basis.paceOf = PaceOf::scope;
    basis.scopesInProgress = inProgress;
    const double days =
        std::min(Distribution::fromSamples(finish_).at(50), inputs_->ahead.horizon());
    if (days < inputs_->ahead.horizon()) {
      basis.share = std::min(1.0, ratioOrZero(teamDays, days));
    }
    if (futures_.whatIfs.scopeGrowth) {
      basis.growth = ratioOrZero(outcomes.growthToCome, days / inputs_->ahead.usualLength());
    }
  }

  /// It takes many runs of the plan, and both the advice and the cut line need it.
  [[nodiscard]] const std::optional<Tickets>& ticketsToCut() const {
    if (!cut_) {
      cut_.emplace(delivery::cutNeeded(futures_, *options_->deadline));
    }
    return *cut_;
  }

  /// Leaving items out frees the pace that they would take, so the line is where that gives 85%.
  void moveLineToAdvice(std::map<int, double>& line) const {
    line[85] = ticketsToCut() ? tickets().size() - ticketsToCut()->size() : 0;
    line[50] = std::max(line[50], line[85]);
    line[95] = std::min(line[95], line[85]);
  }

  const Inputs* inputs_;
  const Options* options_;
  delivery::Futures futures_;
  PerRun finish_;
  mutable std::optional<std::optional<Tickets>> cut_;
};

}  // namespace

bool isInPlan(const Inputs& inputs, const Options& options) {
  // A whole backlog that keeps growing takes in all new work, so it gets all of the pace.
  const bool takesAllWork = inputs.scopeField.empty() && options.scopeGrowth == true;
  return inputs.needs.modelsPace && inputs.source != Source::sprints && inputs.context->asOf &&
         !inputs.work.items.empty() && inputs.work.amount.high > 0 && !takesAllWork;
}

delivery::Measure measureOf(const Inputs& inputs, const Options& options) {
  return {.level = options.whatIfs.measure.level,
          .inPoints = inputs.unit != Unit::items,
          .keepBulkCloses = inputs.counting().keepBulkCloses,
          .lastWeeks = options.lastSprints,
          .byTeam = options.whatIfs.measure.byTeam};
}

std::unique_ptr<Simulation> simulatePlan(const Inputs& inputs, const Options& options) {
  return std::make_unique<PlanSimulation>(inputs, options);
}

}  // namespace whenabouts::release
