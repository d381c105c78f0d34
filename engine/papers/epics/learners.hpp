#pragma once

#include "core/random.hpp"
#include "papers/epics/design.hpp"
#include "papers/epics/folds.hpp"

/// The model and its rivals, as a trial needs them. Each refits its patterns and scaling.
namespace whenabouts::epics {

Learner modelLearner(const History& history, DesignOptions options, const Random& random);
Learner treeLearner(const History& history, DesignOptions options);
Learner forestLearner(const History& history, DesignOptions options, const Random& random);

}  // namespace whenabouts::epics
