#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "deadline/history.hpp"

namespace whenabouts::deadline {

enum class SampleSource : std::uint8_t { own, borrowed, pooled };

/// Hours that a story of some size may take, all equally likely.
struct Sample {
  SampleSource source = SampleSource::own;
  std::vector<double> hours;
};

/// What a method has learned from past stories.
struct HoursModel {
  std::function<Sample(std::optional<double> estimate)> sampleFor;
  /// The standard deviation of the logarithm of a factor that stretches all stories together.
  double sharedSpread = 0;
};

/// Recent stories of about the same size, with a factor that all share. There must be a story.
HoursModel autoModel(std::span<const PastStory> stories);

}  // namespace whenabouts::deadline
