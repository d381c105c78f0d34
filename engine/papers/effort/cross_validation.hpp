#pragma once

#include <vector>

#include "effort/history.hpp"
#include "papers/effort/methods.hpp"
#include "stats/point_errors.hpp"

namespace whenabouts::effort {

/// Percentiles of the absolute errors.
Residuals residualsOf(const PointErrors& errors);

/// Five folds across projects. Empty unless five or more have four stages left once cleaned.
std::vector<FoldedScore> crossValidate(std::vector<const Project*> projects);

}  // namespace whenabouts::effort
