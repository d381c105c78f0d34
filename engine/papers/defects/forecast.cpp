#include "papers/defects/forecast.hpp"

#include <algorithm>
#include <optional>

#include "core/text.hpp"
#include "papers/defects/evaluation.hpp"
#include "papers/defects/working.hpp"

namespace whenabouts::defects {
namespace {

using Family = Method::Family;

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
  return std::nullopt;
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

/// The first weeks by each method that can answer.
std::vector<MethodForecast> sideBySide(const Forecasters& forecasters, int weeks) {
  std::vector<MethodForecast> forecasts;
  for (const Method& method : methods()) {
    if (forecasters.canAnswer(method)) {
      const Prospects prospects = forecastPeriods(forecasters.of(method), forecasters.own(),
                                                  {.horizon = std::min(weeks, kShortTermWeeks)});
      forecasts.push_back(methodForecast(method.name, prospects));
    }
  }
  return forecasts;
}

}  // namespace

Result forecastByPaper(const Context& context, const Options& options,
                       const Portfolio<Project>& portfolio) {
  const Project& own = portfolio.own();
  References references(own, portfolio.references(), profileOptions(options));
  const Forecasters forecasters(own, references, options.trainOn);
  const Method& used = chooseMethod(options, forecasters);
  Result result =
      used.family == Family::smoothers
          ? forecast(context, options, portfolio, forecasters.referenceGuide())
          : resultOf(context, options, portfolio,
                     {used.name, forecasters.of(used), horizonOf(used, options, forecasters)});
  if (const auto why = whyShort(methodNamed(options.method), used, own.known())) {
    result.warnings.push_back({"short-history", *why});
  }
  const int weeks = static_cast<int>(result.weeks.size());
  const bool compares = context.trackRecord && used.family != Family::smoothers;
  addWorking(result, forecasters, options,
             {.used = &used, .weeks = weeks, .ofEveryMethod = compares});
  if (compares) {
    result.methods = sideBySide(forecasters, weeks);
    result.evaluation = evaluate(forecasters, context.progress);
  }
  return result;
}

std::vector<std::string> usableMethods(const Options& options,
                                       const Portfolio<Project>& portfolio) {
  References references(portfolio.own(), portfolio.references(), profileOptions(options));
  const Forecasters forecasters(portfolio.own(), references, options.trainOn);
  std::vector<std::string> names;
  for (const Method& method : methods()) {
    const bool isOwnFit = method.family == Family::regression && options.trainOn == TrainOn::own;
    if (isOwnFit ? portfolio.own().known() >= kLeastRegressionWeeks
                 : forecasters.canAnswer(method)) {
      names.emplace_back(method.name);
    }
  }
  return names;
}

}  // namespace whenabouts::defects
