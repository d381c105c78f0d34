#pragma once

#include "release/result.hpp"

namespace whenabouts::release {

/// What has happened since an earlier forecast, and how each thing moved the 85% date.
/// Both baselines must have a share and a growth.
Change explainChange(const Inputs& inputs, const Baseline& before, const Baseline& now);

/// Gives the result its `snapshot`, and its `change` or else a warning that says why it has none.
void compareWithBaseline(Result& result, const Inputs& inputs, std::optional<Baseline> before,
                         double growthToCome);

}  // namespace whenabouts::release
