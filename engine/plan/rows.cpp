#include "plan/rows.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <iterator>
#include <set>

#include "delivery/readings.hpp"
#include "plan/spread.hpp"
#include "stats/summary.hpp"

namespace whenabouts::plan {
namespace {

using namespace delivery;
using outlook::Inputs;
using outlook::PerRun;
using outlook::WorkRuns;

constexpr int kStaleDays = 365;
constexpr double kEven = 0.5;

/// In each run, the working days of the whole team that the work takes.
PerRun teamDaysOf(const Plan& plan, const WorkRuns& work, const PerRun& finish) {
  if (!work.amounts.empty() || work.futures == nullptr) {
    PerRun days = finish;
    for (double& taken : days) {
      taken *= taken == kNever ? 1 : plan.options().asked.whatIfs.focus.value_or(1);
    }
    return days;
  }
  // Scopes can hold the same tickets, and loose ones are only a part of what is simulated.
  const Futures& futures = *work.futures;
  PerRun days(futures.runs());
  double counted = 0;
  const auto add = [&](const PerRun& more, const Tickets& tickets) {
    std::ranges::transform(days, more, days.begin(), std::plus());
    counted += amountOf(*futures.model, tickets);
  };
  for (const OpenScopeIndex scope : work.scopes) {
    add(futures.scopes[scope].teamDays, futures.agenda.scopes()[scope].tickets);
  }
  if (!work.loose.empty()) {
    add(futures.teamDays, futures.agenda.tickets());
  }
  const double share = counted > 0 ? amountOf(*futures.model, work.tickets) / counted : 1;
  for (double& taken : days) {
    taken *= share;
  }
  return days;
}

Figures figuresOf(const Plan& plan, const WorkRuns& work, const PerRun& finish) {
  const Inputs& inputs = plan.inputs();
  Figures figures{outlookOf(inputs, work, finish)};
  figures.open = static_cast<int>(work.tickets.size());
  for (const outlook::AmountRuns& amount : work.amounts) {
    figures.open += static_cast<int>(amount.inputs().work.items.size());
  }
  if (figures.finishDate && inputs.source != outlook::Source::sprints) {
    figures.sprints.reset();
  }
  if (finish.empty()) {
    return figures;
  }
  if (work.futures != nullptr && work.amounts.empty() && !work.isDone()) {
    const bool isOneScope = work.scopes.size() == 1 && work.loose.empty();
    figures.spread =
        explainSpread(*work.futures, finish, isOneScope ? work.scopes.front() : OpenScopeIndex());
  }
  if (const auto perWeek = plan.options().costPerWeek) {
    const double perDay = *perWeek * inputs.weeksEach() / inputs.ahead.usualLength();
    figures.cost = Distribution::fromSamples(teamDaysOf(plan, work, finish)).map([&](double days) {
      return days * perDay;
    });
  }
  return figures;
}

/// How many of today's tickets are still open when it ends, in those runs in which it does.
PerRun leftOverOf(const WorkRuns& work, const PerRun& finish) {
  if (work.scopes.size() == 1 && work.loose.empty()) {
    return work.futures->scopes[work.scopes.front()].leftOver;
  }
  PerRun open(work.futures->runs());
  for (const TicketIndex ticket : work.tickets) {
    const std::span<const float> closings = work.futures->closingsOf(ticket);
    for (std::size_t run = 0; run < open.size(); ++run) {
      // The closings are kept less exactly than the finishes.
      open[run] += std::abs(closings[run]) > finish[run] + 1e-3 ? 1 : 0;
    }
  }
  PerRun ended;
  for (std::size_t run = 0; run < open.size(); ++run) {
    if (finish[run] != kNever) {
      ended.push_back(open[run]);
    }
  }
  return ended;
}

ByTarget doneByTarget(const WorkRuns& work, double days) {
  const PerRun amounts = work.deliveredWithin(std::array{days}).front();
  ByTarget byTarget{.amount =
                        amounts.empty() ? Distribution() : Distribution::fromSamples(amounts)};
  for (const TicketIndex ticket : work.tickets) {
    const auto isInTime = [&](float time) { return time >= 0 && time <= days; };
    if (std::ranges::count_if(work.futures->closingsOf(ticket), isInTime) <
        kEven * work.futures->runs()) {
      byTarget.atRisk.push_back(work.futures->model->tracker().tickets[ticket].item->id);
    }
  }
  return byTarget;
}

std::optional<double> chanceOf(const Inputs& inputs, const WorkRuns& work, const PerRun& finish,
                               Day day) {
  const auto& dates = inputs.ahead.dates();
  if (!dates || finish.empty()) {
    return std::nullopt;
  }
  return work.isDone() ? 1 : outlook::oddsWithin(finish, dates->workingDaysUntil(day));
}

void addForecast(ScopeRow& said, const Plan& plan, const Row& row) {
  const Inputs& inputs = plan.inputs();
  const WorkRuns& work = row.work;
  const PerRun finish = work.finish();
  static_cast<Figures&>(said) = figuresOf(plan, work, finish);
  if (const auto& dates = inputs.ahead.dates(); dates && row.target && !said.needsSize) {
    said.byTarget = doneByTarget(work, dates->workingDaysUntil(*row.target));
    said.onTime = chanceOf(inputs, work, finish, *row.target);
    said.status = said.onTime.transform([](double odds) {
      const Status behind = odds >= kEven ? Status::atRisk : Status::offTrack;
      return odds >= kLikely ? Status::onTrack : behind;
    });
  }
  if (finish.empty() || work.futures == nullptr) {
    return;
  }
  if (row.id != Plan::kAll) {
    said.ifFirst = datesOf(inputs, finishIfFirst(row));
  }
  if (const PerRun leftOver = work.scopes.empty() ? PerRun() : leftOverOf(work, finish);
      !leftOver.empty()) {
    said.leftOver = Distribution::fromSamples(leftOver);
  }
  for (const outlook::TeamRuns& part : splitByTeam(work)) {
    said.teams.push_back({.team = unlessEmpty(work.futures->model->tracker().teams[part.team].name),
                          .open = part.open,
                          .decides = part.decides,
                          .finishDate = *datesOf(inputs, part.finish)});
  }
}

void addFacts(ScopeRow& said, const Plan& plan, const Row& row) {
  const Futures& futures = *plan.futures();
  const Tracker& tracker = futures.model->tracker();
  Tickets open = row.work.tickets;
  for (const TicketIndex index : everyTicketOf(plan, row)) {
    const Ticket& ticket = tracker.tickets[index];
    if (ticket.delivered) {
      ++said.done;
      said.lastDelivered = std::max(said.lastDelivered, std::optional(Day{ticket.closed}));
    } else if (row.excluded && ticket.closed == kNotYet) {
      open.push_back(index);
      ++said.open;
    }
  }
  std::set<ScopeIndex> versions;
  for (const TicketIndex index : open) {
    const Ticket& ticket = tracker.tickets[index];
    said.active += ticket.item->state == State::active ? 1 : 0;
    said.stale += tracker.today - ticket.created > kStaleDays ? 1 : 0;
    versions.insert(scopeOn(tracker, ticket, ScopeKind::version, tracker.today));
  }
  for (const ScopeIndex version : versions) {
    if (version && row.kind == RowKind::epic) {
      said.versions.push_back(tracker.scopes[version].id);
    }
  }
  if (row.scope) {
    const OpenScope& scope = futures.agenda.scopes()[row.scope];
    said.team = unlessEmpty(tracker.teams[scope.team].name);
    said.idea = !scope.scope;
  } else if (!said.teams.empty()) {
    said.team = std::ranges::max_element(said.teams, {}, &TeamPart::open)->team;
  }
  if (row.excluded) {
    said.remaining = amountOf(*futures.model, open);
  }
}

}  // namespace

ScopeRow describeRow(const Plan& plan, const Row& row) {
  ScopeRow said;
  said.kind = row.kind;
  said.id = row.id;
  said.title = row.title;
  said.of = row.of;
  said.excluded = row.excluded;
  said.target = row.target;
  said.waitsFor = blockersOf(row.work);
  for (const OpenScopeIndex index : row.work.scopes) {
    const OpenScope& scope = plan.futures()->agenda.scopes()[index];
    said.unsized = said.unsized || scope.unsized;
    said.needsSize = said.needsSize || scope.needsSize;
  }
  if (!row.excluded) {
    addForecast(said, plan, row);
  }
  if (plan.futures() != nullptr) {
    addFacts(said, plan, row);
  }
  return said;
}

Figures describeTotal(const Plan& plan) {
  const PerRun finish = plan.total().finish();
  Figures total = figuresOf(plan, plan.total(), finish);
  if (!finish.empty() && !plan.total().isDone()) {
    addCurves(total, plan.inputs(), finish);
  }
  const Snapshot& shown = plan.inputs().scope;
  total.done = static_cast<int>(std::ranges::count_if(shown.items(), [&](const Item* item) {
    return item->level == shown.counting().level && item->state == State::delivered;
  }));
  return total;
}

std::vector<ItemRow> itemRows(const Futures& futures, std::span<const TicketIndex> tickets,
                              std::optional<Day> deadline) {
  std::vector<ItemRow> rows;
  rows.reserve(tickets.size());
  for (const TicketIndex ticket : tickets) {
    const Item& item = *futures.model->tracker().tickets[ticket].item;
    const TicketOutlook outlook = outlookOf(futures, ticket, deadline);
    rows.push_back({.id = item.id,
                    .title = unlessEmpty(item.title),
                    .state = item.state,
                    .mustHave = futures.isMustHave[ticket],
                    .probability = outlook.probability,
                    .date50 = outlook.date50,
                    .date85 = outlook.date85,
                    .dropped = outlook.dropped,
                    .waitsFor = blockersOf(futures, ticket)});
  }
  return rows;
}

std::optional<double> chanceBy(const Plan& plan, const WorkRuns& work, Day day) {
  return chanceOf(plan.inputs(), work, work.finish(), day);
}

std::optional<Day> evenOddsDate(const Plan& plan, const WorkRuns& work) {
  const Inputs& inputs = plan.inputs();
  return outlook::dayAt(
      work.isDone() ? finishedAlready(inputs).finishDate : datesOf(inputs, work.finish()), 50);
}

PerRun finishIfFirst(const Row& row) {
  const WorkRuns& work = row.work;
  if (row.kind == RowKind::group || work.futures == nullptr || work.isDone()) {
    return {};
  }
  return work.scopes.size() == 1 ? finishIfFirst(*work.futures, work.scopes.front())
                                 : finishIfFirst(*work.futures, work.tickets);
}

Tickets everyTicketOf(const Plan& plan, const Row& row) {
  const Model& model = *plan.futures()->model;
  const Tracker& tracker = model.tracker();
  Tickets tickets = row.work.tickets;
  const auto addScope = [&](ScopeIndex scope) {
    const auto isStillIn = [&](const Stay& stay) {
      return stay.scope == scope && stay.until == kNotYet;
    };
    std::ranges::copy_if(tracker.scopes[scope].tickets, std::back_inserter(tickets),
                         [&](TicketIndex own) {
                           return std::ranges::any_of(tracker.tickets[own].stays, isStillIn);
                         });
  };
  if (row.scope) {
    if (const ScopeIndex scope = plan.futures()->agenda.scopes()[row.scope].scope) {
      addScope(scope);
    }
  } else if (row.kind == RowKind::group) {
    // Its members that have ended count too.
    const auto& groups = plan.options().groups;
    const auto group = std::ranges::find(groups, row.id, &Group::id);
    for (const std::string& id : group == groups.end() ? Ids{row.id} : group->of) {
      std::ranges::for_each(model.scopesUnder(id), addScope);
    }
  } else if (row.id == Plan::kAll && row.work.amounts.empty()) {
    std::ranges::copy_if(
        tracker.tickets.indexes(), std::back_inserter(tickets),
        [&](TicketIndex own) { return plan.passesFilter(*tracker.tickets[own].item); });
  }
  std::ranges::sort(tickets);
  tickets.erase(std::ranges::unique(tickets).begin(), tickets.end());
  return tickets;
}

Ids blockersOf(const WorkRuns& work) {
  if (work.futures == nullptr) {
    return {};
  }
  const Futures& futures = *work.futures;
  std::set<Node> blockers;
  for (const OpenScopeIndex scope : work.scopes) {
    blockers.insert_range(futures.links.blockersOfWhole(scope));
  }
  for (const TicketIndex ticket : work.loose) {
    blockers.insert_range(futures.links.blockersOf({.ticket = ticket}));
  }
  std::set<std::string> ids;
  for (const Node node : blockers) {
    const bool isOwn = node.scope ? std::ranges::contains(work.scopes, node.scope)
                                  : std::ranges::contains(work.tickets, node.ticket);
    if (!isOwn) {
      ids.insert(futures.agenda.idOf(node));
    }
  }
  return {ids.begin(), ids.end()};
}

Ids idsOf(const Tracker& tracker, std::span<const TicketIndex> tickets) {
  Ids ids;
  ids.reserve(tickets.size());
  for (const TicketIndex ticket : tickets) {
    ids.push_back(tracker.tickets[ticket].item->id);
  }
  return ids;
}

}  // namespace whenabouts::plan
