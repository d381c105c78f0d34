#pragma once

#include "defects/options.hpp"
#include "defects/result.hpp"
#include "papers/defects/forecasters.hpp"

namespace whenabouts::defects {

struct WorkingRequest {
  const Method* used = nullptr;
  int weeks = 0;  ///< How many are forecast.
  bool ofEveryMethod = false;
};

/// Adds the equations or the curve of the method used, and their warnings.
void addWorking(Result& result, const Forecasters& forecasters, const Options& options,
                const WorkingRequest& request);

}  // namespace whenabouts::defects
