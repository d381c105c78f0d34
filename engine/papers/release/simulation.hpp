#pragma once

#include "outlook/replay.hpp"
#include "papers/release/regression.hpp"

namespace whenabouts::release {

/// Works through the sprints ahead, at rates that are drawn from the model.
outlook::Outcomes simulateSprints(const Inputs& inputs, const Metrics& metrics,
                                  const RateModel& model, Mode mode);

}  // namespace whenabouts::release
