#pragma once

#include "plan/result.hpp"

namespace whenabouts::plan {

/// What the forecast stands on.
Basis basisOf(const Plan& plan);

/// The work expected in a period, before any what-if.
double paceOf(const Plan& plan);

}  // namespace whenabouts::plan
