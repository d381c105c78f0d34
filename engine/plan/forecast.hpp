#pragma once

#include "flow/context.hpp"
#include "plan/result.hpp"

namespace whenabouts::plan {

/// Every open version, epic and item, dated from one simulation.
Result forecast(const Context& context, const Options& options);

}  // namespace whenabouts::plan
