#pragma once

#include <map>
#include <optional>
#include <string>

#include "delivery/plan_what_ifs.hpp"

namespace whenabouts::plan {

using delivery::Unit;

/// bindings/options/plan.ts says what each means.
struct Options {
  std::optional<Day> deadline;
  std::optional<int> runs;
  bool items = false;
  std::optional<std::string> detail;
  std::map<std::string, Day> targets;
  std::optional<double> costPerWeek;
  delivery::PlanWhatIfs whatIfs;
};

}  // namespace whenabouts::plan
