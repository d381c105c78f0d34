#include "papers/effort/forecast.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "effort/auto_method.hpp"
#include "flow/series_replay.hpp"
#include "papers/effort/cross_validation.hpp"
#include "papers/effort/training.hpp"

namespace whenabouts::effort {
namespace {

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

Warnings warningsOf(const Result& result, const Options& options) {
  Warnings warnings;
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

Result forecastByPaper(const Context& context, const Options& options) {
  const Portfolio<Project> portfolio = readHistory(context, options.period, options.choice);
  const Project& own = portfolio.own();
  const Forecasters forecasters{.own = &own,
                                .shortest = inShortestPeriods(own),
                                .training = learnFrom(referencesOf(portfolio), options.sac)};
  const Method& method = methodNamed(options.method);
  Result result = resultOf(context, options, portfolio, forecasters.of(method));
  result.training = forecasters.training;
  result.working = greyWorking(method, own);
  result.warnings.append_range(warningsOf(result, options));
  if (context.trackRecord) {
    addOtherMethods(result, forecasters, options.horizon);
    std::vector<const Project*> projects = referencesOf(portfolio);
    projects.push_back(&own);
    result.crossValidation = crossValidate(std::move(projects));
  }
  return result;
}

}  // namespace whenabouts::effort
