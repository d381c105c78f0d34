#pragma once

#include <optional>
#include <vector>

#include "defects/result.hpp"
#include "flow/series_replay.hpp"
#include "papers/defects/forecasters.hpp"

namespace whenabouts::defects {

/// Every method that can run and then the expert, at leads 1 to 3. Empty with nine weeks or fewer.
std::vector<Score> evaluate(const Forecasters& forecasters, const Progress& progress);

/// For each block that we have had: the MiST between the whole curve as first drawn, and as drawn
/// once that block was known.
std::vector<std::optional<double>> stabilityOf(const Method& curve, const Forecasters& forecasters);

}  // namespace whenabouts::defects
