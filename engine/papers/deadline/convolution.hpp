#pragma once

#include <span>

#include "deadline/hours_model.hpp"

namespace whenabouts::deadline {

/// Ugaddan's method: each size's own past hours, and stories independent. There must be a story.
HoursModel convolutionModel(std::span<const PastStory> stories);

}  // namespace whenabouts::deadline
