#include "effort/forecast.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "effort/auto_method.hpp"
#include "effort/cross_validation.hpp"
#include "effort/history.hpp"
#include "effort/staffing.hpp"
#include "effort/training.hpp"
#include "flow/series_replay.hpp"

namespace whenabouts::effort {
namespace {

constexpr int kFirstOrigin = 3;

bool hasWindow(const Series& series) { return series.values.size() >= Window().size(); }

/// If our project has a methodology, only those that share it.
std::vector<const Project*> referencesOf(const Portfolio<Project>& portfolio) {
  const std::optional<std::string>& methodology = portfolio.own().methodology;
  std::vector<const Project*> references = portfolio.references();
  std::erase_if(references, [&](const Project* reference) {
    return methodology && reference->methodology != methodology;
  });
  return references;
}

Training learnFrom(const std::vector<const Project*>& references, std::optional<double> sac) {
  std::vector<Example> examples;
  for (const Project* reference : references) {
    examples.append_range(examplesOf(reference->values));
  }
  Training training = train(examples);
  training.sac = sac.value_or(training.sac);
  return training;
}

/// Every method, set up for our project. What it hands out must not outlive it.
struct Forecasters {
  const Series* own = nullptr;
  Series shortest;
  Training training;

  [[nodiscard]] SeriesModel of(const Method& method) const {
    return method.next != nullptr ? windowModel(method, *own, training) : autoModel(shortest);
  }
};

std::optional<GreyWorking> greyWorking(const Method& method, const Series& own) {
  if (method.greyStep == nullptr || !hasWindow(own)) {
    return std::nullopt;
  }
  const GreyStep step = method.greyStep(lastWindow(own.values));
  return GreyWorking{.smoothed = step.smoothed,
                     .shape = std::to_underlying(step.shape),
                     .model = step.model,
                     .a = step.fit.transform([](const GreyFit& fit) { return fit.a; }),
                     .b = step.fit.transform([](const GreyFit& fit) { return fit.b; }),
                     .fallback = !step.fit,
                     .raw = step.raw};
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

Warnings warningsOf(const Result& result, const Options& options, const SeriesModel& model) {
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
  if (result.working && result.working->fallback) {
    warnings.push_back({"fit-fallback",
                        "The grey model has no fit for the last three stages, so the last stage "
                        "stands in for it."});
  }
  if (options.method == "gv" && result.training.windows == 0 && !options.sac) {
    warnings.push_back({"no-bias-correction",
                        "The grey models learn their bias from other projects, and none could be "
                        "used. Add projects of the same methodology with four stages or more, or "
                        "give the correction yourself."});
  }
  return warnings;
}

/// Every method's errors one stage ahead, with `auto` last.
std::vector<Score> evaluate(const Forecasters& forecasters) {
  if (forecasters.own->known() <= kFirstOrigin) {
    return {};
  }
  std::vector<Score> scores;
  for (const Method& method : methods()) {
    const Backtest test = backtest(forecasters.of(method), *forecasters.own, kFirstOrigin, 1);
    scores.push_back({test.evaluation(method.name, 1), residualsOf(test.errors())});
  }
  std::ranges::rotate(scores, scores.begin() + 1);
  return scores;
}

void addOtherMethods(Result& result, const Forecasters& forecasters, int horizon) {
  const Series& own = *forecasters.own;
  for (const Method& method : methods()) {
    result.methods.push_back(methodForecast(
        method.name, forecastPeriods(forecasters.of(method), own, {.horizon = horizon})));
  }
  if (!result.working) {
    result.working = greyWorking(methodNamed("gv"), own);
  }
  result.evaluation = evaluate(forecasters);
}

}  // namespace

Result forecast(const Context& context, const Options& options) {
  const Portfolio<Project> portfolio = readHistory(context, options.period, options.choice);
  const Project& own = portfolio.own();
  const Forecasters forecasters{.own = &own,
                                .shortest = inShortestPeriods(own),
                                .training = learnFrom(referencesOf(portfolio), options.sac)};
  const Method& method = methodNamed(options.method);
  const SeriesModel model = forecasters.of(method);

  Result result{seriesResult(context, own)};
  result.method = method.name;
  result.threshold = options.threshold;
  result.shortestPeriod = std::min(own.finest, std::optional(Period::month));
  result.training = forecasters.training;
  result.working = greyWorking(method, own);
  if (method.next == nullptr) {
    result.steadiness = steadinessOf(*model.series);
  }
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
  result.warnings.append_range(warningsOf(result, options, model));

  if (context.trackRecord) {
    addOtherMethods(result, forecasters, options.horizon);
    std::vector<const Project*> projects = referencesOf(portfolio);
    projects.push_back(&own);
    result.crossValidation = crossValidate(std::move(projects));
    // The rival is "the same as the last stage".
    const SeriesReplay nextStage{.question = {.name = "hours-in-stage", .unit = "hours"},
                                 .firstOrigin = kFirstOrigin,
                                 .rivalSpan = 1};
    result.trackRecord = replaySeries(model, own, nextStage, context.progress);
  }
  return result;
}

}  // namespace whenabouts::effort
