#include "release/forecast.hpp"

#include <optional>
#include <vector>

#include "release/basis.hpp"
#include "release/cautions.hpp"
#include "release/change.hpp"
#include "release/finish.hpp"
#include "release/methods.hpp"
#include "release/replay.hpp"

namespace whenabouts::release {
namespace {

constexpr int kDefaultDaysAhead = 28;

bool isAlreadyDone(const Inputs& inputs, const Options& options) {
  const bool hasRisks = inputs.needs.modelsPace && !options.whatIfs.risks.empty();
  return inputs.work.isKnown() && inputs.work.amount.high == 0 && !hasRisks;
}

void readOutcomes(Result& result, const Inputs& inputs, const Outcomes& outcomes) {
  Finish& finish = result;
  finish = summariseFinish(inputs, outcomes.workingDays);
  addCurve(finish, inputs, outcomes.workingDays);
  static_cast<Views&>(result) = outcomes.views;
  if (!outcomes.amountBy.empty()) {
    result.amountBy = Distribution::fromSamples(outcomes.amountBy);
    result.amountBy->curve = curveOf(outcomes.amountBy, outcomes.inWholeItems);
  }
}

/// Empty if the runs cannot be dated.
std::optional<Baseline> baselineOf(const Inputs& inputs, const Outcomes& outcomes,
                                   const Finish& finish) {
  if (!inputs.context->asOf || !finish.finishDate) {
    return std::nullopt;
  }
  Baseline baseline{.asOf = *inputs.context->asOf,
                    .unit = inputs.unit,
                    .remaining = inputs.work.amount.middle(),
                    .pace = outcomes.basis.pace / inputs.weeksEach(),
                    .share = outcomes.basis.share.value_or(1),
                    .growth = outcomes.growthToCome};
  if (const double day = finish.finishDate->at(85); day != kNever) {
    baseline.date85 = Day{static_cast<int>(day)};
  }
  return baseline;
}

/// What release 1.0 kept has no share or growth, and its pace may be the scope's own. So those
/// come from forecasting again as of its day.
Baseline completed(Baseline before, const Inputs& today, Options options) {
  if (before.share && before.growth) {
    return before;
  }
  Context context = *today.context;
  context.asOf = before.asOf;
  context.from = before.asOf + 1;
  options.deadline.reset();
  const Inputs inputs = gatherInputs(context, today.earlier(before.asOf), options, today.needs);
  before.share = 1;
  before.growth = 0;
  if (inputs.work.isKnown() && inputs.hasProgress()) {
    const Outcomes then = rowOf(options.method).run(inputs, options, Detail::runsOnly);
    before.share = then.basis.share.value_or(1);
    before.growth = then.growthToCome;
    if (then.basis.paceOf == PaceOf::scope) {
      before.pace = then.basis.pace;
    }
  }
  return before;
}

}  // namespace

Result forecast(const Context& context, Options options) {
  const MethodRow& method = rowOf(options.method);
  const Warnings passed =
      dropPastChanges(options.whatIfs.paceFactor, options.whatIfs.people, context.asOf);
  Inputs inputs = gatherInputs(context, chooseItems(context, options), options, method.needs);
  requireAnswerable(inputs);
  if (!inputs.work.isKnown() && !options.deadline && context.from) {
    options.deadline = *context.from + kDefaultDaysAhead - 1;
    inputs = gatherInputs(context, inputs, options, method.needs);
  }

  Outcomes outcomes = method.run(inputs, options, Detail::full);
  Result result;
  result.method = options.method;
  result.unit = inputs.unit;
  result.basis = describeBasis(inputs, options, outcomes);
  result.deadline = inputs.deadlineDays ? options.deadline : std::nullopt;
  result.scopes = suggestScopes(inputs);
  if (inputs.work.isKnown()) {
    result.remaining = inputs.work.amount.middle();
  }
  if (isAlreadyDone(inputs, options)) {
    outcomes.workingDays.clear();
    static_cast<Finish&>(result) = finishedAlready(inputs);
    result.amountBy = inputs.deadlineDays.transform([](double) { return Distribution{}; });
  } else {
    readOutcomes(result, inputs, outcomes);
  }
  static_cast<Working&>(result) = showWorking(inputs, options, result.duration());

  const bool hasRuns = !outcomes.workingDays.empty();
  if (options.samples) {
    result.samples = samplesOf(inputs, outcomes.workingDays);
  }
  if (options.sensitivity) {
    result.sensitivity = hasRuns ? testSensitivity(inputs, options) : std::vector<SensitivityRow>{};
  }
  if (context.trackRecord) {
    if (hasRuns) {
      result.methods = compareMethods(inputs, options, result);
    }
    result.trackRecord = replayRelease(inputs, options);
  }

  result.snapshot = baselineOf(inputs, outcomes, result);
  const auto& before = options.previous;
  if (before && result.snapshot && before->unit == inputs.unit && before->asOf <= context.asOf) {
    result.change =
        explainChange(inputs, options, completed(*before, inputs, options), *result.snapshot);
  }
  result.warnings = cautionsFor(inputs, options, outcomes, result);
  result.warnings.append_range(passed);
  return result;
}

}  // namespace whenabouts::release
