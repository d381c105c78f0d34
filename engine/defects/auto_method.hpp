#pragma once

#include <functional>
#include <vector>

#include "defects/project.hpp"
#include "defects/result.hpp"
#include "flow/series_model.hpp"

namespace whenabouts::defects {

/// After so many of our weeks, the roots of an earlier project's curve: one for each week, past and
/// coming. Empty with no such project.
using ReferenceGuide = std::function<std::vector<double>(int known)>;

/// A pool of slow and quick smoothers. Some follow the counts alone, and others also follow the
/// plan or the reference's curve, so those count as far as they have helped lately. A week must be
/// known, and the project must outlive the result.
SeriesModel autoModel(const Project& own, const ReferenceGuide& reference);

GuideShares guideShares(const Project& own, const ReferenceGuide& reference);

}  // namespace whenabouts::defects
