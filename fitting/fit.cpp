#include "fitting/fit.hpp"

#include <algorithm>
#include <format>
#include <set>

namespace whenabouts::fitting {
namespace {

/// Each parameter that is set by score is tried this many times as large, and as small.
constexpr double kStep = 1.3;
/// A smaller gain in the objective is within what other random numbers would give.
constexpr double kLeastGain = 0.004;

struct Trial {
  std::string name;
  double value = 0;
  Scores scores;
};

Scores without(Scores scores, const std::string& organisation) {
  std::erase_if(
      scores, [&](const TrackerScores& own) { return own.history->organisation == organisation; });
  return scores;
}

/// Takes each parameter's best trial, as the other organisations score it.
Parameters bestOf(const std::vector<Trial>& trials, const Scores& usual,
                  const std::string& leftOut) {
  Parameters parameters = kParameters;
  std::map<std::string, double> least;
  for (const Trial& trial : trials) {
    const auto best =
        least.emplace(trial.name, objective(without(usual, leftOut)) - kLeastGain).first;
    if (const double loss = objective(without(trial.scores, leftOut)); loss < best->second) {
      best->second = loss;
      memberNamed(parameters, trial.name) = trial.value;
    }
  }
  return parameters;
}

}  // namespace

Fitted fit(const Histories& histories, const ParameterFile& file, std::ostream& log) {
  const Scores usual = score(histories, kParameters);
  std::vector<Trial> trials;
  for (const std::string& name : file.namesSetBy("score")) {
    for (const double factor : {1 / kStep, kStep}) {
      Parameters tried = kParameters;
      double& value = memberNamed(tried, name);
      value = std::min(factor * value, file.mostOf(name));
      trials.push_back({.name = name, .value = value, .scores = score(histories, tried)});
      log << std::format("{} at {:.3g}: {:+.3f}\n", name, value,
                         objective(trials.back().scores) - objective(usual));
    }
  }

  const auto fitWithout = [&](const std::string& organisation) {
    Histories others = histories;
    std::erase_if(others, [&](const History* one) { return one->organisation == organisation; });
    const Parameters tuned = bestOf(trials, usual, organisation);
    return fitClosingHazard(others, fitPickPriors(others, tuned, file), file);
  };
  Fitted fitted{.parameters = fitWithout("")};
  std::map<std::string, Histories> byOrganisation;
  for (const History* history : histories) {
    byOrganisation[history->organisation].push_back(history);
  }
  for (const auto& [organisation, own] : byOrganisation) {
    log << "Leaving out " << organisation << '\n';
    fitted.leftOut.append_range(score(own, fitWithout(organisation)));
  }
  return fitted;
}

}  // namespace whenabouts::fitting
