#include "effort/staffing.hpp"

#include <algorithm>

#include "stats/summary.hpp"

namespace whenabouts::effort {
namespace {

using delivery::StaffChange;

/// Each change as a share of the people whose hours these are: one team's, or everyone's.
std::vector<StaffChange> changesToHours(const Context& context, const delivery::WhatIfs& whatIfs,
                                        const delivery::Measure& measure, const Series& hours) {
  std::optional<double> size = whatIfs.teamSize;
  if (hours.source == Series::Source::items) {
    const auto model = delivery::modelFor(context, measure);
    if (const delivery::TeamIndex team = model->teamOf(context.filter)) {
      return delivery::changesTo(team, *model, whatIfs);
    }
    size = delivery::teamSizeOf(*model, whatIfs);
  }
  if (!size) {
    throw badOption("teamSize", "is needed with \"people\", as the files do not count the team");
  }
  std::vector<StaffChange> changes = whatIfs.people;
  for (StaffChange& change : changes) {
    change.change /= *size;
  }
  return changes;
}

double factorOn(Day day, const std::vector<StaffChange>& changes) {
  double factor = 1;
  for (const StaffChange& change : changes) {
    factor += change.from.value_or(day) <= day ? change.change : 0;
  }
  return std::max(0.0, factor);
}

}  // namespace

Staffing staffingOf(const Context& context, const delivery::PlanWhatIfs& whatIfs,
                    const Series& hours, int stages) {
  delivery::WhatIfs staff{.people = whatIfs.people, .teamSize = whatIfs.teamSize};
  Staffing staffing{.warnings = dropPastChanges(staff.paceFactor, staff.people, hours.lastDay)};
  if (staff.people.empty()) {
    return staffing;
  }
  const std::vector<StaffChange> changes = changesToHours(context, staff, whatIfs.measure, hours);
  if (!hours.lastDay) {
    staffing.factors.assign(stages, factorOn(Day{delivery::kNotYet}, changes));
    if (std::ranges::any_of(changes, [](const auto& change) { return change.from.has_value(); })) {
      staffing.warnings.push_back(
          {"option-ignored",
           "The stages have no dates, so the change of people holds from the start."});
    }
    return staffing;
  }
  for (int stage = 0; stage < stages; ++stage) {
    const DaySpan days = hours.timeline.daysOf(hours.firstAhead() + stage);
    std::vector<double> daily;
    for (Day day = std::max(days.first, *hours.lastDay + 1); day <= days.last; ++day) {
      daily.push_back(factorOn(day, changes));
    }
    staffing.factors.push_back(mean(daily));
  }
  return staffing;
}

}  // namespace whenabouts::effort
