#include "papers/defects/forecasters.hpp"

#include <cmath>

#include "stats/summary.hpp"

namespace whenabouts::defects {
namespace {

using Family = Method::Family;

/// Half a unit on the root is Poisson noise. Real inflow is far noisier, so that is only a floor.
constexpr ErrorBandSettings kErrorBand{.memory = 26, .leastLevel = 1, .leastSpread = 0.5};

}  // namespace

bool Forecasters::canRun(const Method& method) const {
  const bool borrows = method.needsReference ||
                       (method.family == Family::regression && trainOn_ == TrainOn::reference);
  return !borrows || references_->canServe(method);
}

bool Forecasters::canAnswer(const Method& method) const {
  if (!canRun(method) || (own_->values.empty() && !method.isCurve())) {
    return false;
  }
  return method.family != Family::regression || regression(own_->known(), 1).has_value();
}

SeriesModel Forecasters::of(const Method& method) const {
  if (method.family == Family::smoothers) {
    return autoModel(*own_, referenceGuide());
  }
  if (method.family == Family::regression) {
    const auto fitted = [this, standIn = of(methodNamed("ma2"))](int known, int ahead) {
      const std::optional<Regression> model = regression(known, ahead);
      return model ? model->outlook : standIn.outlookOf(known, ahead);
    };
    return {.series = own_, .outlookOf = fitted};
  }
  return {.series = own_, .outlookOf = withErrorBand(*own_, ruleOf(method), kErrorBand)};
}

ReferenceGuide Forecasters::referenceGuide() const {
  if (!references_->canServe(methodNamed("profile"))) {
    return {};
  }
  return [this](int known) {
    // The base keeps a rise from a near-empty stretch of the reference from being multiplied up.
    constexpr double kBaseShare = 0.25;
    const Profile& profile = references_->profileAfter(methodNamed("profile"), known);
    const double base = kBaseShare * mean(profile.curve().blocks) / kWeeksPerBlock;
    std::vector<double> roots;
    for (int week = 1; week <= known + kMostWeeksAhead; ++week) {
      roots.push_back(std::sqrt(base + profile.unscaledInWeek(week)));
    }
    return roots;
  };
}

std::optional<Regression> Forecasters::regression(int known, int ahead) const {
  const Project* teacher = trainOn_ == TrainOn::reference
                               ? &references_->chosenAfter(methodNamed("regression"), known)
                               : nullptr;
  return fitRegression(*own_, teacher, known, ahead);
}

PointRule Forecasters::ruleOf(const Method& method) const {
  if (method.isCurve()) {
    return [this, &method](int known, int ahead) {
      return references_->profileAfter(method, known).inWeek(known + ahead);
    };
  }
  const auto levelAfter = remembered<double>([this, &method](int known) {
    return method.needsReference ? method.levelOf(references_->chosenAfter(method, known).values)
                                 : method.levelOf(own_->firstValues(known));
  });
  return [levelAfter](int known, int /*ahead*/) { return levelAfter(known); };
}

}  // namespace whenabouts::defects
