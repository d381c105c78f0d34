#pragma once

#include <functional>
#include <vector>

#include "outlook/replay.hpp"
#include "release/result.hpp"

/// What a release says in the same way, whichever method made its runs.
namespace whenabouts::release {

/// Throws unless the work left is known.
void requireWork(const Inputs& inputs);

/// Known work that has no runs is done already.
Result describe(const Inputs& inputs, const Options& options, const outlook::Outcomes& outcomes);

/// The answer again with other windows, and with other numbers of runs.
std::vector<SensitivityRow> testSensitivity(
    outlook::Options asked, const std::function<Finish(const outlook::Options&)>& finishWith);

}  // namespace whenabouts::release
