#pragma once

#include <string>
#include <vector>

#include "papers/epics/patterns.hpp"

namespace whenabouts::epics {

/// One variable among a pattern's epics. Its figures are missing if none of them has a value.
struct Trait {
  std::string name;
  double median = kMissing;
  double low = kMissing;
  double high = kMissing;
  double p = 1;  ///< The largest of its corrected tests against the other patterns.
  bool distinct = false;
};

struct PatternProfile {
  std::size_t id = 0;  ///< From 1.
  std::size_t epics = 0;
  double share = 0;
  DspSeries centroid{};
  DspSeries p25{};
  DspSeries p75{};
  double variance = 0;
  std::vector<Trait> traits;
};

/// Describes each pattern over all finished epics. One that was not clustered joins the nearest.
std::vector<PatternProfile> profilePatterns(const Patterns& patterns, const History& history);

}  // namespace whenabouts::epics
