#include "papers/epics/validation.hpp"

#include <array>
#include <utility>

#include "papers/epics/learners.hpp"
#include "stats/summary.hpp"

namespace whenabouts::epics {
namespace {

constexpr std::array kNarrowings{std::pair{2, 5}, std::pair{5, 7}, std::pair{7, 10}};
constexpr Sampling kFutureOutSampling{
    .sampler = Sampler::importance, .draws = 1000, .nutsDraws = 1000};

struct Entrant {
  std::string name;
  Learner learner;
};

std::vector<Entrant> rivalsOf(const History& history, DesignOptions own, const Random& random) {
  const auto inMode = [&](Mode mode) {
    return DesignOptions{.mode = mode, .patterns = own.patterns};
  };
  std::vector<Entrant> entrants;
  for (const auto& [mode, name] :
       {std::pair{Mode::dynamic, "dynamic"}, std::pair{Mode::iterative, "iterative"},
        std::pair{Mode::global, "global"}}) {
    if (mode != own.mode) {
      entrants.push_back({name, modelLearner(history, inMode(mode), random)});
    }
  }
  entrants.push_back({"no-patterns", modelLearner(history, {.patterns = false}, random)});
  entrants.push_back({"tree-global", treeLearner(history, inMode(Mode::global))});
  entrants.push_back({"forest-iterative", forestLearner(history, inMode(Mode::iterative), random)});
  entrants.push_back({"tree-dynamic", treeLearner(history, inMode(Mode::dynamic))});
  entrants.push_back({"forest-dynamic", forestLearner(history, inMode(Mode::dynamic), random)});
  return entrants;
}

/// The relative widths at one milestone, of the epics that also reached a later one.
Vector widthsOfThoseReaching(std::span<const Fold> folds, const Trial& trial, int at, int later) {
  const Vector widths = trial[static_cast<std::size_t>(at - 1)].relativeWidths();
  Vector kept;
  std::size_t index = 0;
  for (const Fold& fold : folds) {
    for (const Epic* epic : fold.tested) {
      if (epic->lastRow() >= later) {
        kept.push_back(widths[index]);
      }
      index += epic->lastRow() >= at ? 1 : 0;
    }
  }
  return kept;
}

std::vector<Narrowing> narrowingOf(std::span<const Fold> folds, const Trial& trial) {
  std::vector<Narrowing> steps;
  for (const auto& [from, to] : kNarrowings) {
    const Vector later = widthsOfThoseReaching(folds, trial, to, to);
    if (!later.empty()) {
      const Vector earlier = widthsOfThoseReaching(folds, trial, from, to);
      steps.push_back({contrast(later, earlier), from, to});
    }
  }
  return steps;
}

/// For each milestone at which an epic was tested.
std::vector<MilestoneErrors> errorsOf(const Trial& trial) {
  std::vector<MilestoneErrors> errors;
  for (std::size_t index = 0; index < trial.size() && !trial[index].actuals.empty(); ++index) {
    errors.push_back({.milestone = index + 1,
                      .mae = trial[index].meanError(),
                      .sa = trial[index].standardisedAccuracy()});
  }
  return errors;
}

Rival rivalOf(const std::string& name, const Trial& trial, const Trial& own) {
  Rival rival{.name = name};
  for (const MilestoneErrors& errors : errorsOf(trial)) {
    const std::size_t index = errors.milestone - 1;
    rival.milestones.push_back({errors, contrast(own[index].errors(), trial[index].errors())});
  }
  return rival;
}

void addComparison(Validation& validation, const Context& context, const History& history,
                   DesignOptions options, std::span<const Fold> folds, const Trial& own) {
  // The rival models share the validation's random numbers, so that noise does not part them.
  const auto entrants = rivalsOf(history, options, randomFor(context, Stream::validation));
  std::vector<Rival>& rivals = validation.rivals.emplace();
  const ShareDone onShare = [&](double share) {
    context.progress("comparing", (rivals.size() + share) / (1.0 + entrants.size()));
  };
  for (const auto& [name, learner] : entrants) {
    rivals.push_back(rivalOf(name, runTrial(folds, learner, onShare), own));
  }
  validation.narrowing = narrowingOf(folds, own);
  const Fitter fitter(kFutureOutSampling, randomFor(context, Stream::futureOut));
  validation.elpd = leaveFutureOut(history, options, fitter, onShare);
}

}  // namespace

std::optional<Validation> validate(const Context& context, const History& history,
                                   DesignOptions options, bool compare) {
  const std::vector<Fold> folds = foldsOf(history.finished());
  if (folds.empty()) {
    return std::nullopt;
  }
  const Learner learner = modelLearner(history, options, randomFor(context, Stream::validation));
  const ShareDone onShare = [&](double share) { context.progress("validating", share); };
  const Trial trial = runTrial(folds, learner, onShare);
  Validation validation{.folds = folds.size()};
  for (const MilestoneErrors& errors : errorsOf(trial)) {
    const Tested& tested = trial[errors.milestone - 1];
    validation.milestones.push_back(
        {errors, tested.actuals.size(), mean(tested.relativeWidths()), tested.shareHeld()});
  }
  if (compare) {
    addComparison(validation, context, history, options, folds, trial);
  }
  return validation;
}

}  // namespace whenabouts::epics
