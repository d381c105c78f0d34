#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "release/options.hpp"

namespace whenabouts::release {

struct GeneratorOptions {
  int sprints = 24;
  std::optional<int> sprintDays;  ///< Empty for a mix of 7, 14 and 21.
  double noise = 1.8;
  Unit unit = Unit::points;
  Day start{19'723};  ///< Monday, 1 January 2024.
  std::uint64_t seed = 1;
};

/// A synthetic sprint sheet as CSV, after Kibarar's generator.
std::string generateSprintSheet(const GeneratorOptions& options);

}  // namespace whenabouts::release
