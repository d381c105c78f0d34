#include "effort/forecast.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/text.hpp"
#include "effort/auto_method.hpp"
#include "effort/staffing.hpp"
#include "flow/series_replay.hpp"
#include "stats/summary.hpp"

namespace whenabouts::effort {
namespace {

std::vector<Group> summariseGroups(const std::vector<Project>& projects) {
  std::map<std::optional<std::string>, std::vector<const Project*>> members;
  for (const Project& project : projects) {
    if (!project.values.empty()) {
      members[project.methodology].push_back(&project);
    }
  }
  std::vector<Group> groups;
  for (const auto& [methodology, group] : members) {
    std::vector<double> hours;
    for (const Project* project : group) {
      hours.append_range(project->values);
    }
    groups.push_back(
        {.methodology = methodology,
         .projects = static_cast<int>(group.size()),
         .stages = static_cast<int>(hours.size()),
         .min = std::ranges::min(hours),
         .median = median(hours),
         .mean = mean(hours),
         .max = std::ranges::max(hours),
         .sd = hours.size() > 1 ? std::optional(standardDeviation(hours)) : std::nullopt});
  }
  return groups;
}

HoursForecast hoursOf(const Prospect& prospect) {
  return {.point = prospect.point, .hours = prospect.amount, .chanceAbove = prospect.chanceAbove};
}

void addStages(Result& result, const Series& own, const Prospects& prospects) {
  int index = 0;
  for (const double hours : own.values) {
    result.history.push_back({.stage = periodName(own, index++), .hours = hours});
  }
  index = own.firstAhead();
  for (const Prospect& stage : prospects.periods) {
    result.stages.push_back({hoursOf(stage), periodName(own, index++)});
  }
  result.total = hoursOf(prospects.total);
  result.toCome = hoursOf(prospects.toCome);
}

void addProjects(Result& result, const Portfolio<Project>& portfolio) {
  result.shareLogged = portfolio.own().shareLogged;
  result.groups = summariseGroups(portfolio.all());
  for (const Project& project : portfolio.all()) {
    result.projects.push_back(
        {.name = project.name, .methodology = project.methodology, .hours = project.values});
  }
}

Warnings warningsOf(const SeriesModel& model) {
  Warnings warnings;
  if (!hasWindow(*model.series)) {
    warnings.push_back({"short-history", "With only " +
                                             counted(model.series->known(), "whole stage") +
                                             ", the forecast stays near the last one, and its "
                                             "range is wide."});
  }
  if (model.outlookOf(model.series->known(), 1).band.spreadAbove == 0) {
    warnings.push_back({"no-effort", "The recent stages have no hours, so none are forecast."});
  }
  return warnings;
}

}  // namespace

Result forecast(const Context& context, const Options& options) {
  const Portfolio<Project> portfolio = readHistory(context, options.period, options.choice);
  const Series shortest = inShortestPeriods(portfolio.own());
  Result result = resultOf(context, options, portfolio, autoModel(shortest));
  result.steadiness = steadinessOf(shortest);
  return result;
}

Result resultOf(const Context& context, const Options& options, const Portfolio<Project>& portfolio,
                const SeriesModel& model) {
  const Project& own = portfolio.own();
  Result result{seriesResult(context, own)};
  result.method = options.method;
  result.threshold = options.threshold;
  result.shortestPeriod = std::min(own.finest, std::optional(Period::month));
  if (!model.hasPeriodsOf(own)) {
    result.summedFrom = model.series->timeline.period();
  }
  const Staffing staffing = staffingOf(context, options.whatIfs, own, options.horizon);
  addStages(result, own,
            forecastPeriods(model, own,
                            {.horizon = options.horizon,
                             .threshold = options.threshold,
                             .runs = options.runs,
                             .factors = staffing.factors}));
  result.warnings.append_range(staffing.warnings);
  addProjects(result, portfolio);
  result.warnings.append_range(warningsOf(model));

  if (context.trackRecord) {
    // The rival is "the same as the last stage".
    const SeriesReplay nextStage{.question = {.name = "hours-in-stage", .unit = "hours"},
                                 .firstOrigin = kFirstOrigin,
                                 .rivalSpan = 1};
    result.trackRecord = replaySeries(model, own, nextStage, context.progress);
  }
  return result;
}

}  // namespace whenabouts::effort
