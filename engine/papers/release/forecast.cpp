#include "papers/release/forecast.hpp"

#include <string>

#include "core/text.hpp"
#include "outlook/cautions.hpp"
#include "papers/release/simulation.hpp"
#include "release/answer.hpp"
#include "release/change.hpp"
#include "stats/summary.hpp"

namespace whenabouts::release {
namespace {

std::string explain(const DroppedPredictor& dropped) {
  std::string cause = "it follows from the other predictors";
  if (dropped.reason == "missing") {
    cause = "the file does not have it for most sprints";
  } else if (dropped.reason == "constant") {
    cause = "it never changes";
  } else if (dropped.reason == "too-few-sprints") {
    cause = "it needs more sprints";
  }
  return "The regression leaves out " + dropped.name + " (" + dropped.reason + "): " + cause + ".";
}

Warnings checkRates(const RateModel& model, const Metrics& metrics) {
  Warnings warnings;
  if (model.fallback) {
    return warnings;
  }
  const double spread = model.regression ? model.sigma : standardDeviation(metrics.rate());
  if (isNegligible(spread, metrics)) {
    warnings.push_back({"no-variation",
                        "The sprints show no unexplained variation, so this method gives one date "
                        "and no range. Check the velocities, or use the automatic method."});
  }
  if (!model.regression) {
    return warnings;
  }
  for (const DroppedPredictor& dropped : model.regression->dropped) {
    warnings.push_back({"predictor-dropped", explain(dropped)});
  }
  if (model.regression->sprintsPerCoefficient < 3) {
    warnings.push_back({"overfit", "The regression has only " +
                                       counted(model.regression->sprintsPerCoefficient, "sprint") +
                                       " for each coefficient. Name fewer predictors."});
  }
  return warnings;
}

Metrics metricsOf(const Inputs& inputs) {
  return measureSprints(inputs.history, inputs.options.window, inputs.subtractsScope);
}

}  // namespace

PaperResult forecastByPaper(const Context& context, const Options& options) {
  const auto inputsFor = [&](const outlook::Options& asked) {
    constexpr auto kLearner = outlook::Learner::published;
    return gatherInputs(context, chooseItems(context, context.filter, asked, kLearner), asked,
                        kLearner);
  };
  const auto run = [&](const Inputs& inputs) {
    const Metrics metrics = metricsOf(inputs);
    return simulateSprints(inputs, metrics, fitRates(metrics, options), options.mode);
  };
  const Inputs inputs = inputsFor(options.asked);
  requireHistory(inputs);
  requireWork(inputs);
  const Metrics metrics = metricsOf(inputs);
  const RateModel model = fitRates(metrics, options);
  const bool isDone = inputs.work.amount.high == 0;
  const outlook::Outcomes outcomes =
      isDone ? outlook::Outcomes() : simulateSprints(inputs, metrics, model, options.mode);

  PaperResult result{describe(inputs, options, outcomes)};
  static_cast<Working&>(result) = showWorking(inputs, metrics, model, result.duration());
  result.basis.pace = mean(inputs.history.amounts(inputs.subtractsScope));
  if (options.sensitivity && !isDone) {
    result.sensitivity = testSensitivity(options.asked, [&](const outlook::Options& asked) {
      const Inputs changed = inputsFor(asked);
      return Finish{finishOf(changed, run(changed).workingDays)};
    });
  }
  if (context.trackRecord) {
    result.trackRecord = replayAmount(inputs, run);
  }
  result.warnings = cautionsFor(inputs);
  result.warnings.append_range(checkRates(model, metrics));
  result.warnings.append_range(cautionsFor(inputs, result));
  compareWithBaseline(result, inputs, options.previous, 0);
  return result;
}

}  // namespace whenabouts::release
