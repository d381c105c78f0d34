#include "release/forecast.hpp"

#include <array>
#include <optional>

#include "outlook/cautions.hpp"
#include "plan/forecast.hpp"
#include "plan/goal.hpp"
#include "plan/rows.hpp"
#include "release/answer.hpp"
#include "release/change.hpp"
#include "release/order.hpp"
#include "release/share.hpp"

namespace whenabouts::release {
namespace {

using plan::Plan;

constexpr int kDefaultDaysAhead = 28;
constexpr int kTopOfList = 10;

const plan::Row& rowOf(const Plan& plan) { return *plan.find(Plan::kAll); }

/// Two options have defaults that only the files can tell.
Plan planOf(const Context& context, const Options& options) {
  plan::Options preset{.asked = options.asked};
  preset.asked.isOneWork = true;
  Plan plan(context, preset);
  const Inputs& inputs = plan.inputs();
  if (inputs.source == Source::sprints && !inputs.deadlineDays) {
    requireWork(inputs);
  }
  if (!inputs.work.isKnown() && !preset.asked.deadline && context.from) {
    preset.asked.deadline = *context.from + kDefaultDaysAhead - 1;
    return plan.with(preset);
  }
  if (options.takesEpicsByRank && inputs.isOfTickets()) {
    preset.asked.whatIfs.epicOrder = epicsByRank(inputs);
    return plan.with(preset);
  }
  return plan;
}

Finish finishWith(const Plan& plan, const auto& change) {
  plan::Options options = plan.options();
  change(options.asked);
  const Plan changed(*plan.inputs().context, options);
  return {finishOf(changed.inputs(), rowOf(changed).work.finish())};
}

Needed neededFor(const Plan& plan, const Result& result) {
  const bool isOfItems = plan.inputs().work.from == WorkFrom::openItems;
  if (result.probability >= plan::kLikely) {
    return {.ids = isOfItems ? std::optional(plan::Ids()) : std::nullopt, .paceFactor = 1};
  }
  const plan::Goal goal(plan, rowOf(plan), *result.deadline, plan::Search::exact);
  Needed needed{.cut = *result.remaining, .paceFactor = goal.leastPaceFactor()};
  if (const auto way = goal.leastCut({}, 1)) {
    needed.cut = way->cut->amount;
    needed.ids = way->cut->ids.empty() ? std::nullopt : std::optional(way->cut->ids);
  }
  return needed;
}

/// The dates under other decisions. Each takes as long as the forecast itself.
void addWays(Result& result, const Plan& plan) {
  using Asked = outlook::Options;
  const Inputs& inputs = plan.inputs();
  const Basis& basis = result.basis;
  if (result.deadline) {
    result.needed = neededFor(plan, result);
  }
  if (basis.paceOf != PaceOf::whole && inputs.options.whatIfs.focus != 1) {
    result.ifFocused = finishWith(plan, [](Asked& other) { other.whatIfs.focus = 1; });
  }
  if (basis.growth > 0 && inputs.source != Source::sprints) {
    result.ifFrozen = finishWith(plan, [](Asked& other) { other.scopeGrowth = false; });
  }
  const bool isWholeList =
      basis.paceOf == PaceOf::listed && !inputs.isNarrowed() && !inputs.options.top;
  if (isWholeList && inputs.work.items.size() > kTopOfList) {
    result.topTen = finishWith(plan, [](Asked& other) { other.top = kTopOfList; });
  }
  if (result.bulkCloses) {
    result.bulkCloses->otherwise = finishWith(plan, [&](Asked& other) {
      other.whatIfs.measure.keepBulkCloses = !result.bulkCloses->kept;
      other.source = inputs.source;
    });
  }
}

std::vector<TeamFinish> teamsOf(const Inputs& inputs, const outlook::WorkRuns& work) {
  std::vector<TeamFinish> teams;
  for (const outlook::TeamRuns& part : splitByTeam(work)) {
    const delivery::Tracker& tracker = work.futures->model->tracker();
    delivery::Tickets own = work.tickets;
    std::erase_if(own, [&](auto ticket) { return tracker.tickets[ticket].team != part.team; });
    teams.push_back({{finishOf(inputs, part.finish)},
                     unlessEmpty(tracker.teams[part.team].name),
                     amountOf(*work.futures->model, own),
                     part.decides});
  }
  std::ranges::sort(teams, {}, &TeamFinish::team);
  return teams.size() > 1 ? teams : std::vector<TeamFinish>();
}

void readRuns(Result& result, const Plan& plan, const Options& options) {
  const Inputs& inputs = plan.inputs();
  const outlook::WorkRuns& work = rowOf(plan).work;
  result.mostDate = datesOf(inputs, work.mostDone());
  result.teams = teamsOf(inputs, work);
  if (work.scopes.size() == 1) {
    if (const auto& left = work.futures->scopes[work.scopes.front()].leftOver; !left.empty()) {
      result.leftOver = Distribution::fromSamples(left);
    }
  }
  if (options.ways) {
    addWays(result, plan);
  }
  if (options.order && inputs.work.from == WorkFrom::openItems) {
    result.order = orderOf(inputs, work, *options.order, result.needed);
  }
  if (options.sensitivity) {
    result.sensitivity = testSensitivity(plan.options().asked, [&](const outlook::Options& asked) {
      return finishWith(plan, [&](outlook::Options& other) { other = asked; });
    });
  }
}

bool isOutgrown(const Result& result) {
  const Basis& basis = result.basis;
  const bool endsOnlyIfFrozen = result.ifFrozen && result.sprints->at(50) == kNever &&
                                result.ifFrozen->sprints->at(50) != kNever;
  return basis.source == Source::items && basis.growth > 0 &&
         (basis.growth >= basis.pace * basis.share.value_or(1) || endsOnlyIfFrozen);
}

Warnings cautionsFor(const Plan& plan, const Result& result) {
  Warnings warnings = plan::cautionsFor(plan);
  if (result.remaining > 0 && isOutgrown(result)) {
    warnings.push_back({"may-never-finish",
                        "Work has been arriving at least as fast as it gets done, so this may "
                        "never finish. Freeze the scope to see a date."});
  }
  warnings.append_range(outlook::cautionsFor(plan.inputs(), result));
  if (const auto untested = untestedHorizon(plan.inputs(), result)) {
    warnings.push_back(*untested);
  }
  return warnings;
}

}  // namespace

Result forecast(const Context& context, const Options& options) {
  const Plan plan = planOf(context, options);
  const Inputs& inputs = plan.inputs();
  const outlook::WorkRuns& work = rowOf(plan).work;
  outlook::Outcomes outcomes;
  if (!work.isDone()) {
    outcomes.workingDays = work.finish();
    if (inputs.deadlineDays) {
      outcomes.amountBy = work.deliveredWithin(std::array{*inputs.deadlineDays}).front();
    }
  }
  const outlook::PerRun& finish = outcomes.workingDays;
  Result result = describe(inputs, options, outcomes);
  const double growthToCome = describeShare(result.basis, plan, finish);
  if (const Throughput& past = inputs.team.throughput();
      inputs.source == Source::items && !past.bulkDays.empty()) {
    result.bulkCloses = {
        .days = past.bulkDays, .items = past.bulkItems, .kept = inputs.counting().keepBulkCloses};
  }
  if (!work.isDone()) {
    result.amounts = amountsAhead(inputs, work);
    result.cone = coneAhead(inputs, work, finish, inputs.deadlineDays.value_or(0));
  }
  if (!finish.empty()) {
    readRuns(result, plan, options);
  }
  if (context.trackRecord) {
    result.trackRecord = trackRecordOf(plan, rowOf(plan));
  }
  result.warnings = cautionsFor(plan, result);
  compareWithBaseline(result, inputs, options.previous, growthToCome);
  return result;
}

}  // namespace whenabouts::release
