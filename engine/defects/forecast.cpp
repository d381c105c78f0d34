#include "defects/forecast.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "core/text.hpp"
#include "defects/auto_method.hpp"
#include "defects/backlog.hpp"
#include "defects/best.hpp"
#include "defects/history.hpp"
#include "defects/replay.hpp"
#include "defects/working.hpp"

namespace whenabouts::defects {
namespace {

using Family = Method::Family;

int weekOf(const std::variant<int, Day>& week, const Timeline& timeline) {
  if (const int* number = std::get_if<int>(&week)) {
    return *number - timeline.numberOf(0) + 1;
  }
  if (!timeline.period()) {
    throw badOption("designReady", "must be a week's number, since the table has no dates");
  }
  return timeline.indexOf(std::get<Day>(week)) + 1;
}

Error lacksReference(const Method& method) {
  return {"needs-reference",
          "This method needs an earlier project of " +
              std::to_string(kWeeksPerBlock * method.leastBlocks) + " to " +
              counted(References::kMostWeeks, "week") + " with defects" +
              (method.leastBlocksWithDefects > 1 ? " in two of its four-week blocks" : "") +
              ". Add its table as another file, or name the projects in a column \"project\"."};
}

/// The method asked for or, where that has too few weeks, the one that stands in for it.
const Method& chooseMethod(const Options& options, const Forecasters& forecasters) {
  const Method& asked = methodNamed(options.method);
  const Project& own = forecasters.own();
  if (!forecasters.canRun(asked)) {
    throw lacksReference(asked);
  }
  if (own.values.empty()) {
    const Method& method = asked.family == Family::smoothers ? methodNamed("profile") : asked;
    if (!forecasters.canAnswer(method) || own.source != Series::Source::table) {
      throw Error("no-history",
                  "No whole week of defects is known yet. Give a longer history, or a later date "
                  "for the data.");
    }
    return method;
  }
  return forecasters.canAnswer(asked) ? asked : methodNamed("ma2");
}

std::optional<std::string> whyShort(const Method& asked, const Method& used, int known) {
  if (known == 0) {
    return "No week is known yet, so the forecast is the reference's curve alone.";
  }
  if (&used != &asked) {
    return "There are too few weeks to fit the regression, so the mean of the last two weeks "
           "stands in for it.";
  }
  if (used.family == Family::smoothers && known < kLeastRegressionWeeks) {
    return "With only " + counted(known, "whole week") + " known, the forecast is rough.";
  }
  return std::nullopt;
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

/// A curve runs to the end of its reference by default.
int horizonOf(const Method& used, const Options& options, const Forecasters& forecasters) {
  if (used.isCurve() && !options.horizon) {
    const int known = forecasters.own().known();
    const int left = forecasters.references().profileAfter(used, known).lastWeek() - known;
    return std::clamp(left, kShortTermWeeks, kMostWeeksAhead);
  }
  const bool isRegression = methodNamed(options.method).family == Family::regression;
  return std::min(options.horizon.value_or(kShortTermWeeks),
                  isRegression ? kShortTermWeeks : kMostWeeksAhead);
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
  int index = 0;
  for (const double defects : own.values) {
    result.history.push_back({.week = periodName(own, index++), .defects = defects});
  }
  index = own.firstAhead();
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
    return "the export lacks the bugs of its last weeks. Export those too.";
  }
  if (std::ranges::none_of(context.records->items,
                           [](const Item& item) { return item.resolved.has_value(); })) {
    return "the export does not say when anything was closed. Export the column \"Resolved\".";
  }
  return std::nullopt;
}

void addBacklog(Result& result, const Context& context, const SeriesModel& inflow,
                const BacklogRequest& request) {
  const std::optional<std::string> why = whyNoBacklog(context, *inflow.series);
  if (!why) {
    static_cast<Backlog&>(result) = forecastBacklog(context, inflow, request);
  } else if (request.openBelow) {
    result.warnings.push_back({"no-backlog", "The open bugs cannot be forecast, as " + *why});
  }
}

/// Which methods can answer and, with `sideBySide`, their first weeks.
void addMethods(Result& result, const Forecasters& forecasters, int weeks, bool sideBySide) {
  for (const Method& method : methods()) {
    if (!forecasters.canAnswer(method)) {
      continue;
    }
    result.usableMethods.emplace_back(method.name);
    if (sideBySide) {
      const Prospects prospects = forecastPeriods(forecasters.of(method), forecasters.own(),
                                                  {.horizon = std::min(weeks, kShortTermWeeks)});
      result.methods.push_back(methodForecast(method.name, prospects));
    }
  }
}

}  // namespace

Result forecast(const Context& context, const Options& options) {
  Portfolio<Project> portfolio = readHistory(context, options.choice);
  Project& own = portfolio.own();
  if (options.designReady) {
    own.designReady = weekOf(*options.designReady, own.timeline);
  }
  References references(own, portfolio.references(), profileOptions(options));
  const Forecasters forecasters(own, references, options.trainOn);
  const Method& named = methodNamed(options.method);
  const Method& used = chooseMethod(options, forecasters);
  const SeriesModel model = forecasters.of(used);

  Warnings warnings;
  if (const std::optional<std::string> why = whyShort(named, used, own.known())) {
    warnings.push_back({"short-history", *why});
  }
  const Series asked = inAskedPeriods(model, options.period, warnings);
  const Horizon horizon = withinReach(horizonOf(used, options, forecasters), asked, own, warnings);

  Result result{seriesResult(context, asked)};
  result.method = used.name;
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
  if (used.family == Family::smoothers) {
    result.guides = AutoModel(own, references, own.known()).shares();
    addBacklog(result, context, model,
               {.weeks = horizon.weeks,
                .openBelow = options.openBelow,
                .runs = options.runs,
                .whatIfs = &options.whatIfs});
  }
  addWorking(result, forecasters, options,
             {.used = &used, .weeks = horizon.weeks, .ofEveryMethod = context.trackRecord});
  addMethods(result, forecasters, horizon.weeks, context.trackRecord);
  if (context.trackRecord) {
    result.evaluation = evaluate(forecasters, context.progress);
    result.trackRecord = replay(model, asked, context.progress);
  }
  return result;
}

}  // namespace whenabouts::defects
