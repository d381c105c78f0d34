#pragma once

#include <optional>

#include "flow/pace.hpp"
#include "outlook/inputs.hpp"

namespace whenabouts::outlook {

/// What the whole team does in a week or, from sprints, in one of the usual length. A guess
/// counts for less the more history there is.
Pace teamPace(const Inputs& inputs);

/// From 0 to 1. Empty if there is no guess.
std::optional<double> guessWeight(const Inputs& inputs);

/// The option, else the last sprint's, else the assignees who delivered lately.
std::optional<double> teamSize(const Inputs& inputs);

}  // namespace whenabouts::outlook
