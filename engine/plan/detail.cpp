#include "plan/detail.hpp"

#include <algorithm>

#include "plan/rows.hpp"
#include "plan/ways.hpp"

namespace whenabouts::plan {
namespace {

using namespace delivery;

constexpr int kMostWeeks = 104;

/// An epic or a version also had the tickets that have since left it.
std::vector<BurnWeek> historyOf(const Plan& plan, const Row& row) {
  const Tracker& tracker = plan.futures()->model->tracker();
  const ScopeIndex scope =
      row.scope ? plan.futures()->agenda.scopes()[row.scope].scope : ScopeIndex();
  const Tickets tickets = scope ? tracker.scopes[scope].tickets : everyTicketOf(plan, row);
  if (!scope && tickets.empty()) {
    return {};
  }
  const int born = scope ? tracker.scopes[scope].born : tracker.tickets[tickets.front()].created;
  std::vector<BurnWeek> weeks;
  for (int ago = std::min((tracker.today - born) / kDaysPerWeek, kMostWeeks); ago >= 0; --ago) {
    const int day = tracker.today - (ago * kDaysPerWeek);
    const auto holds = [&](const Stay& stay) { return stay.scope == scope && stay.covers(day); };
    BurnWeek& week = weeks.emplace_back(Day{day});
    for (const TicketIndex index : tickets) {
      const Ticket& ticket = tracker.tickets[index];
      const bool isIn = scope ? std::ranges::any_of(ticket.stays, holds) : ticket.created <= day;
      const bool isDone = ticket.delivered && ticket.closed <= day;
      week.done += isIn && isDone ? ticket.amount : 0;
      week.total += isIn && (isDone || ticket.closed > day) ? ticket.amount : 0;
    }
  }
  return weeks;
}

}  // namespace

Detail detailOf(const Plan& plan, const Row& row) {
  const outlook::Inputs& inputs = plan.inputs();
  const outlook::WorkRuns& work = row.work;
  const std::optional<Day> day = row.target ? row.target : inputs.options.deadline;
  Detail detail{.id = row.id};
  if (work.futures != nullptr) {
    detail.items = itemRows(*work.futures, work.tickets, day);
    detail.history = historyOf(plan, row);
  }
  if (work.isDone()) {
    return detail;
  }
  const outlook::PerRun finish = work.finish();
  outlook::Finish curved = finishOf(inputs, finish);
  if (curved.finishDate && inputs.source != outlook::Source::sprints) {
    curved.sprints.reset();
  }
  addCurves(curved, inputs, finish);
  detail.finishDate = curved.finishDate;
  detail.sprints = curved.sprints;
  const auto& dates = inputs.ahead.dates();
  detail.amounts = amountsAhead(inputs, work);
  detail.cone = coneAhead(inputs, work, finish, dates && day ? dates->workingDaysUntil(*day) : 0);
  if (plan.options().ways && row.target &&
      chanceBy(plan, work, *row.target).value_or(1) < kLikely) {
    Goal goal(plan, row, *row.target);
    detail.ways = waysBack(goal);
    const outlook::PerRun first = finishIfFirst(row);
    const auto cut = goal.leastCut({}, 1);
    detail.needed = {
        .ids = cut && !cut->cut->ids.empty() ? std::optional(cut->cut->ids) : std::nullopt,
        .paceFactor = goal.leastPaceFactor(),
        .onTimeIfFirst = outlook::oddsWithin(first.empty() ? finish : first,
                                             dates->workingDaysUntil(*row.target))};
  }
  return detail;
}

std::optional<DateDistribution> datesIfFrozen(const Plan& plan, const Row& row) {
  if (row.work.scopes.empty()) {
    return std::nullopt;
  }
  Options frozen = plan.options();
  frozen.asked.scopeGrowth = false;
  return datesOf(plan.inputs(), plan.with(frozen).find(row.id)->work.finish());
}

}  // namespace whenabouts::plan
