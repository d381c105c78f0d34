#pragma once

#include <optional>
#include <string>

#include "delivery/plan_what_ifs.hpp"

namespace whenabouts::progress {

/// bindings/options/progress.ts describes each.
struct Options {
  std::optional<std::string> find;
  std::optional<Day> sprintEnd;
  std::optional<int> runs;
  delivery::PlanWhatIfs whatIfs;
};

}  // namespace whenabouts::progress
