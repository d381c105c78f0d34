#include "delivery/capacity.hpp"

#include <algorithm>
#include <cmath>

#include "core/text.hpp"
#include "flow/pace_run.hpp"
#include "stats/summary.hpp"

namespace whenabouts::delivery {
namespace {

double weeksUntil(const DaysAhead& ahead, const std::optional<Day>& from) {
  const double days = from ? ahead.workingDaysUntil(*from - 1) : 0;
  return days / ahead.calendar->weekdaysPerWeek();
}

/// The mean over a step of what rises evenly from 0 to 1 in the `ramp` weeks after `from`.
double meanOfRamp(const Step& step, double from, double ramp) {
  const auto areaUpTo = [&](double time) {
    const double since = std::max(0.0, time - from);
    return since < ramp ? since * since / (2 * ramp) : since - ramp / 2;
  };
  return (areaUpTo(step.end) - areaUpTo(step.start)) / step.length();
}

double shareOfPace(const Model& model, TeamIndex team) {
  return model.hasPace() ? meanPace(model.habitsOf(team).pace) / model.weeklyPace() : 1;
}

}  // namespace

std::vector<StaffChange> changesTo(TeamIndex team, const Model& model, const WhatIfs& whatIfs) {
  const Indexed<Team>& teams = model.tracker().teams;
  const std::optional<double> size = teamSizeOf(model, whatIfs);
  std::vector<StaffChange> changes = whatIfs.people;
  for (StaffChange& change : changes) {
    if (!size) {
      throw badOption("teamSize", "is needed with \"people\", as no assignee has delivered lately");
    }
    if (!change.team || teams.size() == 1) {
      change.change /= *size;
      continue;
    }
    const auto isNamed = [&](const Team& one) {
      return lowerCase(one.name) == lowerCase(*change.team);
    };
    if (std::ranges::none_of(teams, isNamed)) {
      throw badOption("people",
                      "must name a team with a pace of its own, not " + inQuotes(*change.team));
    }
    const bool isCounted = !whatIfs.teamSize && teams[team].people > 0;
    const double own = isCounted ? teams[team].people : *size * shareOfPace(model, team);
    change.change = isNamed(teams[team]) ? change.change / own : 0;
  }
  return changes;
}

double staffFactor(std::span<const StaffChange> people, double teamSize, const DaysAhead& ahead,
                   const Step& weeks) {
  double size = teamSize;
  for (const StaffChange& change : people) {
    // Those who leave are gone at once.
    const double ramp = change.change > 0 ? change.rampWeeks : 0;
    size += change.change * meanOfRamp(weeks, weeksUntil(ahead, change.from), ramp);
  }
  return std::max(0.0, size / teamSize);
}

std::optional<double> teamSizeOf(const Model& model, const WhatIfs& whatIfs) {
  double people = 0;
  for (const Team& team : model.tracker().teams) {
    people += team.people;
  }
  return whatIfs.teamSize || people == 0 ? whatIfs.teamSize : people;
}

double seasonFactor(const Throughput& throughput, const DaysAhead& ahead, const Step& weeks) {
  const std::vector<SlowMonth>& months = throughput.worked.slowMonths();
  const int days = ahead.calendar->weekdaysPerWeek();
  return months.empty() ? 1
                        : seasonalShare(months, ahead.dayAfter((weeks.start * days) + 1),
                                        ahead.dayAfter(weeks.end * days));
}

Capacity::Capacity(const Model& model, TeamIndex team, const WhatIfs& whatIfs,
                   const RunSettings& settings)
    : stepsRun_(stepsUpTo(settings.weeks)), workByStep_{0} {
  const DaysAhead ahead{.calendar = &model.snapshot().calendar(), .from = settings.from};
  const Team& known = model.tracker().teams[team];
  Pace pace = whatIfs.pace.value_or(model.habitsOf(team).pace);
  // A team that has all but stopped does less than a usual week's work in a week.
  const double effort = std::min(
      1.0, ratioOrZero(meanPace(pace), model.parameters().closing.fullEffort * pace.longRun));
  pace.typical *= whatIfs.pace ? shareOfPace(model, team) : 1;

  const std::vector<StaffChange> changes = changesTo(team, model, whatIfs);
  const double from = weeksUntil(ahead, whatIfs.paceFactor.from);
  std::vector<double> factors;
  for (const Step& step : kSteps) {
    const double change = (whatIfs.paceFactor.factor - 1) * meanOfRamp(step, from, 0);
    factors.push_back(staffFactor(changes, 1, ahead, step) * (1 + change) *
                      seasonFactor(known.throughput, ahead, step));
    workByStep_.push_back(workByStep_.back() + (effort * factors.back() * step.length()));
  }

  // With one team, these are the same runs of the pace as those of "any so many items".
  PaceRun paceRun({.pace = pace, .wholeItems = !model.measure().inPoints});
  rates_.reserve(*settings.runs * stepsRun_);
  for (int run = 0; run < *settings.runs; ++run) {
    paceRun.restart(settings.seed, run, keyOf(known.name));
    headStarts_.push_back(static_cast<float>(paceRun.headStart()));
    double before = paceRun.headStart();
    for (std::size_t step = 0; step < stepsRun_; ++step) {
      const double done = paceRun.doneBy(kSteps[step].end);
      rates_.push_back(static_cast<float>((done - before) / kSteps[step].length() * factors[step]));
      before = done;
    }
  }
}

double Capacity::weeksOfWorkBy(double time) const {
  const std::size_t index = std::max<std::size_t>(1, stepsUpTo(time)) - 1;
  const Step& step = kSteps[index];
  return std::lerp(workByStep_[index], workByStep_[index + 1], (time - step.start) / step.length());
}

}  // namespace whenabouts::delivery
