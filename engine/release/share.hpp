#pragma once

#include "plan/plan.hpp"
#include "release/result.hpp"

namespace whenabouts::release {

/// Gives `basis` the pace, the share of it that the row `all` gets, and how fast that row grows.
/// Returns the work that is likely to be added before it ends.
double describeShare(Basis& basis, const plan::Plan& plan, const outlook::PerRun& finish);

}  // namespace whenabouts::release
