#include "release/methods.hpp"

#include <algorithm>
#include <array>

#include "flow/pace_run.hpp"
#include "release/auto_method.hpp"
#include "release/finish.hpp"
#include "release/published_method.hpp"

namespace whenabouts::release {
namespace {

constexpr Needs kPaceModel{.modelsPace = true,
                           .weeksAhead = static_cast<int>(PaceRun::kLongestHorizon)};
constexpr Needs kSprintRates{.subtractsScope = true, .weeksAhead = 200};

constexpr std::array kMethods{
    MethodRow{.method = Method::automatic, .needs = kPaceModel, .run = runAuto},
    MethodRow{
        .method = Method::regression, .needs = kSprintRates, .run = runPublished, .hasModes = true},
    MethodRow{.method = Method::bootstrap, .needs = kSprintRates, .run = runPublished},
};

/// Empty if the method has nothing to learn from.
std::optional<Finish> finishBy(const Inputs& asked, const Options& options) {
  const MethodRow& row = rowOf(options.method);
  const Inputs inputs = gatherInputs(*asked.context, asked, options, row.needs);
  if (!inputs.hasProgress() && inputs.source != Source::guess) {
    return std::nullopt;
  }
  return summariseFinish(inputs, row.run(inputs, options, Detail::runsOnly).workingDays);
}

Finish withoutCurves(Finish finish) {
  finish.sprints->curve.reset();
  if (finish.finishDate) {
    finish.finishDate->curve.reset();
  }
  return finish;
}

}  // namespace

const MethodRow& rowOf(Method method) {
  return *std::ranges::find(kMethods, method, &MethodRow::method);
}

std::vector<MethodAnswer> compareMethods(const Inputs& inputs, const Options& options,
                                         const Finish& own) {
  std::vector<MethodAnswer> answers;
  const auto add = [&](Method method, std::optional<Mode> mode) {
    Options variant = options;
    variant.method = method;
    variant.mode = mode.value_or(options.mode);
    variant.whatIfs.unit = inputs.unit;
    if (inputs.source != Source::guess) {
      variant.source = inputs.source;
    }
    const bool isOwn = method == options.method && variant.mode == options.mode;
    if (const auto finish = isOwn ? withoutCurves(own) : finishBy(inputs, variant)) {
      answers.push_back({*finish, method, mode});
    }
  };
  for (const MethodRow& row : kMethods) {
    if (row.hasModes) {
      add(row.method, Mode::calibrated);
      add(row.method, Mode::published);
    } else {
      add(row.method, std::nullopt);
    }
  }
  return answers;
}

std::vector<SensitivityRow> testSensitivity(const Inputs& inputs, const Options& options) {
  std::vector<SensitivityRow> rows;
  for (const int window : {4, 6, 8}) {
    for (const int runs : {1000, 5000, 10'000}) {
      Options variant = options;
      variant.window = window;
      variant.runs = runs;
      if (const std::optional<Finish> finish = finishBy(inputs, variant)) {
        const Distribution& duration = *finish->duration();
        rows.push_back(
            {.window = window, .runs = runs, .p50 = duration.at(50), .p90 = duration.at(90)});
      }
    }
  }
  return rows;
}

}  // namespace whenabouts::release
