#include "flow/series.hpp"

#include <algorithm>
#include <limits>
#include <string_view>
#include <tuple>

#include "core/text.hpp"
#include "stats/summary.hpp"

namespace whenabouts {
namespace {

std::size_t findNamed(std::span<const Series* const> projects, const std::string& name,
                      std::string_view option) {
  std::vector<std::string> names;
  for (const Series* project : projects) {
    if (project->name == name) {
      return names.size();
    }
    names.push_back(inQuotes(project->name));
  }
  throw badOption(option, "must name a project in the files: " + listed(names));
}

/// The greatest is ours by default. Dates cannot be set against numbers, so they come first.
auto precedence(const Series& project) {
  const bool dated = project.timeline.period().has_value();
  const int end = dated ? project.timeline.startOf(project.length).number
                        : project.timeline.numberOf(project.length);
  return std::tuple(project.length > 0, dated, end, -project.file);
}

std::size_t findLatest(std::span<const Series* const> projects) {
  std::size_t latest = 0;
  for (std::size_t i = 1; i < projects.size(); ++i) {
    if (precedence(*projects[i]) >= precedence(*projects[latest])) {
      latest = i;
    }
  }
  return latest;
}

}  // namespace

int Series::firstAhead() const {
  return from ? std::max(known(), timeline.indexOf(*from)) : known();
}

double Series::shareOff(DaySpan span) const {
  if (calendar == nullptr) {
    return 0;
  }
  const int weekdays = calendar->weekdays(span.first, span.last);
  return ratioOrZero(weekdays - calendar->workingDays(span.first, span.last), weekdays);
}

std::vector<double> Series::usualValues(int count) const {
  constexpr std::size_t kPeriodsCompared = 4;
  std::vector<double> usual;
  for (const double value : firstValues(count)) {
    const auto index = static_cast<int>(usual.size());
    const double off = calendar != nullptr && index > 0 ? shareOff(timeline.daysOf(index)) : 0;
    const double level = off > 0 ? mean(lastOf(usual, kPeriodsCompared)) : 0;
    usual.push_back(std::max(value, std::min(level, value + (off * level))));
  }
  return usual;
}

void schedule(Series& series, const Context& context) {
  if (!series.timeline.period()) {
    return;
  }
  series.calendar = &context.calendar;
  if (!context.asOf || context.from != *context.asOf + 1) {
    series.from = context.from;
  }
  if (series.firstAhead() > series.known()) {
    series.soFar.reset();
  }
}

Series seriesOfExport(std::vector<DayAmount> days, Day lastDay, Period period) {
  return inPeriods({.name = "Tracker export",
                    .source = Series::Source::items,
                    .file = std::numeric_limits<int>::max(),
                    .days = std::move(days),
                    .lastDay = lastDay,
                    .finest = Period::week},
                   period);
}

Series inPeriods(Series series, Period period) {
  series.timeline = Timeline::dated(period, series.days.front().day);
  series.length = series.timeline.wholeBy(*series.lastDay);
  series.values.assign(static_cast<std::size_t>(series.length) + 1, 0);
  for (const auto& [day, amount] : series.days) {
    series.values[static_cast<std::size_t>(series.timeline.indexOf(day))] += amount;
  }
  const double soFar = series.values.back();
  series.values.pop_back();
  const bool isUnderWay = series.timeline.indexOf(*series.lastDay) == series.firstAhead();
  series.soFar = isUnderWay ? std::optional(soFar) : std::nullopt;
  return series;
}

ProjectRoles assignRoles(std::span<const Series* const> projects, const ProjectChoice& choice) {
  ProjectRoles roles;
  roles.own =
      choice.project ? findNamed(projects, *choice.project, "project") : findLatest(projects);
  if (choice.reference) {
    roles.references = {findNamed(projects, *choice.reference, "reference")};
    if (roles.references.front() == roles.own) {
      throw badOption("reference", "names the project being forecast; set \"project\" to another");
    }
    return roles;
  }
  for (std::size_t i = 0; i < projects.size(); ++i) {
    if (i != roles.own) {
      roles.references.push_back(i);
    }
  }
  return roles;
}

}  // namespace whenabouts
