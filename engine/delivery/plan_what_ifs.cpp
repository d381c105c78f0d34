#include "delivery/plan_what_ifs.hpp"

namespace whenabouts::delivery {

WhatIfs PlanWhatIfs::on(const Model& model) const {
  requireSound(model, *this);
  WhatIfs whatIfs = *this;
  if (guess) {
    const std::vector<double>& weeks = model.snapshot().throughput().weeks;
    whatIfs.pace =
        blendPaces(guessedPace(guess->low, guess->high), paceOfWeeks(weeks), weeks.size());
  }
  return whatIfs;
}

std::optional<Futures> simulateTracker(const Context& context, const PlanWhatIfs& whatIfs,
                                       const RunSettings& settings) {
  const auto model = modelFor(context, whatIfs.measure);
  if (!model->hasPace() && !whatIfs.guess) {
    return std::nullopt;
  }
  return Futures(model, wholePlan(*model, whatIfs.exclude), whatIfs.on(*model), settings);
}

}  // namespace whenabouts::delivery
