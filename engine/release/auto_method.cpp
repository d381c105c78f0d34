#include "release/auto_method.hpp"

#include <algorithm>
#include <cmath>
#include <memory>
#include <span>
#include <vector>

#include "release/finish.hpp"
#include "release/pace_simulation.hpp"
#include "release/plan_simulation.hpp"

namespace whenabouts::release {
namespace {

constexpr int kConePoints = 24;
/// How far the cone reaches where the work has no end in sight.
constexpr double kOpenConePeriods = 13;
constexpr double kLongestConePeriods = 104;
constexpr int kTopOfList = 10;

std::unique_ptr<Simulation> simulate(const Inputs& inputs, const Options& options) {
  return isInPlan(inputs, options) ? simulatePlan(inputs, options) : simulatePace(inputs, options);
}

/// The finish that the user would get by changing the options so.
Finish finishWith(const Inputs& inputs, Options options, const auto& change) {
  change(options);
  Counting counting = inputs.counting();
  counting.keepBulkCloses = options.whatIfs.measure.keepBulkCloses;
  options.source = inputs.source;
  const bool countsAlike = counting.keepBulkCloses == inputs.counting().keepBulkCloses;
  const Inputs changed =
      gatherInputs(*inputs.context, countsAlike ? KnownItems(inputs) : inputs.countedAs(counting),
                   options, inputs.needs);
  return summariseFinish(changed, simulate(changed, options)->outcomes().workingDays);
}

std::vector<AmountAhead> amountsAhead(const Inputs& inputs, const Simulation& simulation) {
  const auto& dates = inputs.ahead.dates();
  std::vector<AmountAhead> amounts;
  std::vector<double> times;
  for (const int weeks : {4, 8, 12}) {
    AmountAhead& one = amounts.emplace_back();
    double workingDays = weeks / inputs.weeksEach() * inputs.ahead.usualLength();
    if (inputs.timed) {
      one.weeks = weeks;
    }
    if (dates) {
      one.date = dates->from + weeks * kDaysPerWeek - 1;
      workingDays = dates->workingDaysUntil(*one.date);
    }
    one.sprints = inputs.ahead.sprintsIn(workingDays);
    times.push_back(workingDays);
  }
  const std::vector<PerRun> done = simulation.doneWithin(times);
  for (std::size_t i = 0; i < amounts.size(); ++i) {
    amounts[i].amount = Distribution::fromSamples(done[i]);
  }
  return amounts;
}

/// As far as the slow edge of the cone needs, where that is in sight.
double coneLength(const Inputs& inputs, std::span<const double> runDays) {
  const double period = inputs.ahead.usualLength();
  double length = kOpenConePeriods * period;
  if (!runDays.empty()) {
    const Distribution days = Distribution::fromSamples(runDays);
    if (days.at(90) != kNever) {
      length = days.at(90);
    } else if (days.at(50) != kNever) {
      length = std::max(length, 2 * days.at(50));
    }
  }
  length = std::max({length, period, inputs.deadlineDays.value_or(0)});
  return std::min(length, kLongestConePeriods * period);
}

std::vector<ConePoint> coneAhead(const Inputs& inputs, const Simulation& simulation,
                                 std::span<const double> runDays) {
  const auto& dates = inputs.ahead.dates();
  const double step = coneLength(inputs, runDays) / kConePoints;
  std::vector<double> times;
  for (int point = 1; point <= kConePoints; ++point) {
    times.push_back(dates ? std::ceil(point * step) : point * step);
  }
  times.erase(std::ranges::unique(times).begin(), times.end());

  const std::vector<PerRun> progress = simulation.progressWithin(times);
  std::vector<ConePoint> cone;
  cone.reserve(times.size());
  for (std::size_t i = 0; i < times.size(); ++i) {
    const TimeAhead when{.sprints = inputs.ahead.sprintsIn(times[i]),
                         .date = dates ? std::optional(dates->dayAfter(times[i])) : std::nullopt};
    const Distribution done = Distribution::fromSamples(progress[i]);
    cone.push_back({when, done.at(10), done.at(50), done.at(90)});
  }
  return cone;
}

std::optional<BulkCloses> findBulkCloses(const Inputs& inputs, const Options& options) {
  const Throughput& team = inputs.team.throughput();
  if (inputs.source != Source::items || team.bulkDays.empty()) {
    return std::nullopt;
  }
  BulkCloses closes{.days = team.bulkDays,
                    .items = team.bulkItems,
                    .kept = options.whatIfs.measure.keepBulkCloses};
  if (inputs.work.isKnown()) {
    closes.otherwise = finishWith(inputs, options, [](Options& other) {
      other.whatIfs.measure.keepBulkCloses = !other.whatIfs.measure.keepBulkCloses;
    });
  }
  return closes;
}

/// The dates that the work would have under other decisions.
void addAlternatives(Outcomes& outcomes, const Inputs& inputs, const Options& options) {
  Views& views = outcomes.views;
  const PaceBasis& basis = outcomes.basis;
  if (basis.paceOf != PaceOf::whole && options.whatIfs.focus != 1) {
    views.ifFocused = finishWith(inputs, options, [](Options& other) { other.whatIfs.focus = 1; });
  }
  if (basis.growth > 0) {
    views.ifFrozen = finishWith(inputs, options, [](Options& other) { other.scopeGrowth = false; });
  }
  const bool isWholeList = basis.paceOf == PaceOf::listed && !inputs.isNarrowed() && !options.top;
  if (isWholeList && inputs.work.items.size() > kTopOfList) {
    views.topTen = finishWith(inputs, options, [](Options& other) { other.top = kTopOfList; });
  }
}

}  // namespace

Outcomes runAuto(const Inputs& inputs, const Options& options, Detail detail) {
  const std::unique_ptr<Simulation> simulation = simulate(inputs, options);
  Outcomes outcomes = simulation->outcomes();
  if (detail == Detail::runsOnly) {
    return outcomes;
  }
  Views& views = outcomes.views;
  views.amounts = amountsAhead(inputs, *simulation);
  views.cone = coneAhead(inputs, *simulation, outcomes.workingDays);
  if (inputs.work.isKnown()) {
    views.halfDate = summariseFinish(inputs, simulation->halfDone()).finishDate;
    views.mostDate = summariseFinish(inputs, simulation->mostDone()).finishDate;
    views.teams = simulation->teams();
    if (inputs.deadlineDays) {
      views.needed = simulation->needed();
    }
    if (options.order && inputs.work.from == WorkFrom::openItems) {
      views.order = simulation->order(*options.order);
    }
    addAlternatives(outcomes, inputs, options);
  }
  views.bulkCloses = findBulkCloses(inputs, options);
  return outcomes;
}

}  // namespace whenabouts::release
