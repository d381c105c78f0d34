#pragma once

#include "papers/epics/bayes_method.hpp"
#include "papers/epics/result.hpp"

namespace whenabouts::epics {

DesignOptions designOf(const Options& options);

/// Fits the published model to the finished epics.
Model fitModel(const Context& context, const History& history, const Options& options);

/// With `Context::trackRecord`, it also validates the model.
Working workingOf(const Context& context, const History& history, const Options& options,
                  const Model& model);

}  // namespace whenabouts::epics
