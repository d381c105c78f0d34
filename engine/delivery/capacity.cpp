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
  if (whatIfs.people.empty()) {
    return {};
  }
  const Indexed<Team>& teams = model.tracker().teams;
  const std::optional<double> size = teamSizeOf(model, whatIfs);
  if (!size) {
    throw badOption("teamSize", "is needed with \"people\", as no assignee has delivered lately");
  }
  const double own = sizeOfTeam(team, model, whatIfs);
  std::vector<StaffChange> changes = whatIfs.people;
  for (StaffChange& change : changes) {
    const TeamIndex named = change.team ? model.findTeam(*change.team) : TeamIndex();
    if (change.team && !named && (teams.size() > 1 || !model.hasItemsOf(*change.team))) {
      throw badOption("people",
                      "must name a team with a pace of its own, not " + inQuotes(*change.team));
    }
    if (!named) {
      change.change *= own / *size;
    } else if (named != team) {
      change.change = 0;
    }
  }
  requireEnoughPeople(changes, own);
  for (StaffChange& change : changes) {
    change.change /= own;
  }
  return changes;
}

double staffFactor(std::span<const StaffChange> people, double teamSize, const DaysAhead& ahead,
                   const Step& weeks) {
  double size = teamSize;
  for (const StaffChange& change : people) {
    Step held = weeks;
    if (change.until) {
      held.end = std::min(held.end, weeksUntil(ahead, *change.until + 1));
    }
    if (held.length() > 0) {
      // Those who leave are gone at once, and are at full pace as soon as they are back.
      const double ramp = change.change > 0 ? change.rampWeeks : 0;
      size += change.change * meanOfRamp(held, weeksUntil(ahead, change.from), ramp) *
              (held.length() / weeks.length());
    }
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

double sizeOfTeam(TeamIndex team, const Model& model, const WhatIfs& whatIfs) {
  const int counted = whatIfs.teamSize ? 0 : model.tracker().teams[team].people;
  return counted > 0 ? counted : teamSizeOf(model, whatIfs).value_or(0) * shareOfPace(model, team);
}

double seasonFactor(const Throughput& throughput, const DaysAhead& ahead, const Step& weeks) {
  const std::vector<SlowMonth>& months = throughput.worked.slowMonths();
  const int days = ahead.calendar->weekdaysPerWeek();
  return months.empty() ? 1
                        : seasonalShare(months, ahead.dayAfter((weeks.start * days) + 1),
                                        ahead.dayAfter(weeks.end * days));
}

Capacity::Capacity(const Model& model, TeamIndex team, const WhatIfs& whatIfs,
                   const RunSettings& settings, double scale)
    : stepsRun_(stepsUpTo(settings.weeks)), workByStep_{0} {
  const DaysAhead ahead{.calendar = &model.snapshot().calendar(), .from = settings.from};
  const Team& known = model.tracker().teams[team];
  const auto typed = whatIfs.teamPaces.find(known.name);
  Pace pace = whatIfs.pace.value_or(typed != whatIfs.teamPaces.end() ? typed->second
                                                                     : model.habitsOf(team).pace);
  // A team that has all but stopped does less than a usual week's work in a week.
  const double effort = std::min(
      1.0, ratioOrZero(meanPace(pace), model.parameters().closing.fullEffort * pace.longRun));
  pace.typical *= whatIfs.pace ? shareOfPace(model, team) : 1;

  const std::vector<StaffChange> changes = changesTo(team, model, whatIfs);
  const double from = weeksUntil(ahead, whatIfs.paceFactor.from);
  std::vector<double> factors;
  for (const Step& step : kSteps) {
    const double change = (whatIfs.paceFactor.factor - 1) * meanOfRamp(step, from, 0);
    factors.push_back(scale * staffFactor(changes, 1, ahead, step) * (1 + change) *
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
