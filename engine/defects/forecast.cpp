#include "defects/forecast.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "core/text.hpp"
#include "defects/backlog.hpp"
#include "defects/best.hpp"
#include "defects/history.hpp"
#include "flow/series_replay.hpp"

namespace whenabouts::defects {
namespace {

/// With fewer, a forecast is rough.
constexpr int kEnoughWeeks = 9;

int weekOf(const std::variant<int, Day>& week, const Timeline& timeline) {
  if (const int* number = std::get_if<int>(&week)) {
    return *number - timeline.numberOf(0) + 1;
  }
  if (!timeline.period()) {
    throw badOption("designReady", "must be a week's number, since the table has no dates");
  }
  return timeline.indexOf(std::get<Day>(week)) + 1;
}

/// Our weeks, summed to the period asked for where they can be.
Series inAskedPeriods(const SeriesModel& model, Period period, Warnings& warnings) {
  const Series& weeks = *model.series;
  if (period == Period::week || !model.gainAfter) {
    return weeks;
  }
  if (!weeks.timeline.period()) {
    warnings.push_back({"option-ignored",
                        "The table's weeks have no dates, so they cannot be summed to months or "
                        "quarters."});
    return weeks;
  }
  return inPeriods(weeks, period);
}

struct Horizon {
  int periods = 0;
  int weeks = 0;  ///< Enough to cover those periods.
};

Horizon withinReach(int periods, const Series& asked, const Series& weeks, Warnings& warnings) {
  if (asked.timeline.period() == weeks.timeline.period()) {
    return {.periods = periods, .weeks = periods};
  }
  const Day farthest = weeks.timeline.startOf(weeks.firstAhead() + kMostWeeksAhead) - 1;
  if (const int most = asked.timeline.wholeBy(farthest) - asked.firstAhead(); periods > most) {
    periods = most;
    warnings.push_back({"horizon-cut", "The forecast looks five years ahead at most."});
  }
  const Day last = asked.timeline.startOf(asked.firstAhead() + periods) - 1;
  return {.periods = periods, .weeks = weeks.timeline.indexOf(last) + 1 - weeks.firstAhead()};
}

CountForecast countOf(const Prospect& prospect) {
  return {.point = prospect.point, .count = prospect.amount, .chanceAbove = prospect.chanceAbove};
}

void addPeriods(Result& result, const Series& asked, const Prospects& prospects) {
  int index = 0;
  for (const double defects : asked.values) {
    result.pastPeriods.push_back({.period = periodName(asked, index++), .defects = defects});
  }
  index = asked.firstAhead();
  for (const Prospect& period : prospects.periods) {
    result.periods.push_back({countOf(period), periodName(asked, index++)});
  }
  result.total = countOf(prospects.total);
  result.toCome = countOf(prospects.toCome);
}

void addWeeks(Result& result, const Series& own, const Prospects& prospects) {
  int index = own.firstAhead();
  std::vector<double> points;
  for (const Prospect& week : prospects.periods) {
    result.weeks.push_back({countOf(week), periodName(own, index++)});
    points.push_back(week.point);
  }
  result.peakWeek = result.weeks[firstBest(points)].week;
}

void addProjects(Result& result, const Portfolio<Project>& portfolio) {
  const Project& own = portfolio.own();
  result.hasPlan = !own.design.planned.empty() || !own.test.planned.empty();
  for (const Project& project : portfolio.all()) {
    result.projects.push_back({.name = project.name,
                               .blocks = blocksOf(project.values),
                               .designReady = project.designReady});
  }
}

/// Why the open bugs cannot be counted, if they cannot.
std::optional<std::string> whyNoBacklog(const Context& context, const Series& own) {
  if (own.source == Series::Source::table) {
    return "a table of weeks does not say when bugs are closed. Give a tracker's export.";
  }
  if (own.lastDay != context.asOf) {
    return "the export lacks the bugs of its last weeks. Export those too, or use the data up to " +
           toIso(*own.lastDay) + ".";
  }
  if (std::ranges::none_of(context.records->items,
                           [](const Item& item) { return item.resolved.has_value(); })) {
    return "the export does not say when anything was closed. Export the column \"Resolved\".";
  }
  return std::nullopt;
}

/// Of the next period of `asked`, beside the rival "the mean of the last two".
std::optional<TrackRecord> replay(const SeriesModel& model, const Series& asked,
                                  const Progress& progress) {
  const Period period = asked.timeline.period().value_or(Period::week);
  const std::string name = std::string("defects-in-") + boost::describe::enum_to_string(period, "");
  const SeriesReplay next{.question = {.name = name, .unit = "defects"},
                          .firstOrigin = period == Period::week ? 4 : 2,
                          .rivalSpan = 2};
  return replaySeries(model, asked, next, progress);
}

}  // namespace

Portfolio<Project> readProjects(const Context& context, const Options& options) {
  Portfolio<Project> portfolio = readHistory(context, options.choice);
  if (options.designReady) {
    portfolio.own().designReady = weekOf(*options.designReady, portfolio.own().timeline);
  }
  return portfolio;
}

Result forecast(const Context& context, const Options& options, const Portfolio<Project>& portfolio,
                const ReferenceGuide& reference) {
  const Project& own = portfolio.own();
  const SeriesModel model = autoModel(own, reference);
  const int horizon = std::min(options.horizon.value_or(kShortTermWeeks), kMostWeeksAhead);
  Result result = resultOf(context, options, portfolio, {"auto", model, horizon});
  result.guides = guideShares(own, reference);
  if (own.known() < kEnoughWeeks) {
    result.warnings.push_back({"short-history", "With only " + counted(own.known(), "whole week") +
                                                    " known, the forecast is rough."});
  }
  if (const std::optional<std::string> why = whyNoBacklog(context, own); !why) {
    static_cast<Backlog&>(result) = forecastBacklog(context, model,
                                                    {.weeks = static_cast<int>(result.weeks.size()),
                                                     .openBelow = options.openBelow,
                                                     .runs = options.runs,
                                                     .whatIfs = &options.whatIfs});
  } else if (options.openBelow || own.source == Series::Source::items) {
    result.warnings.push_back({"no-backlog", "The open bugs cannot be forecast, as " + *why});
  }
  return result;
}

Result resultOf(const Context& context, const Options& options, const Portfolio<Project>& portfolio,
                const Modelled& modelled) {
  const Project& own = portfolio.own();
  const SeriesModel& model = modelled.model;
  Warnings warnings;
  const Series asked = inAskedPeriods(model, options.period, warnings);
  const Horizon horizon = withinReach(modelled.horizon, asked, own, warnings);

  Result result{seriesResult(context, asked)};
  result.method = modelled.method;
  result.threshold = options.threshold;
  result.warnings.append_range(warnings);
  // Counts are whole, so passing 20 is reaching 21, which the bands put from 20.5 up.
  const auto threshold =
      options.threshold.transform([](double at) { return std::floor(at) + 0.5; });
  const Prospects prospects = forecastPeriods(
      model, asked, {.horizon = horizon.periods, .threshold = threshold, .runs = options.runs});
  addPeriods(result, asked, prospects);
  addWeeks(result, own,
           model.hasPeriodsOf(asked)
               ? prospects
               : forecastPeriods(
                     model, own,
                     {.horizon = horizon.weeks, .threshold = threshold, .runs = options.runs}));
  addProjects(result, portfolio);
  if (context.trackRecord) {
    result.trackRecord = replay(model, asked, context.progress);
  }
  return result;
}

}  // namespace whenabouts::defects
