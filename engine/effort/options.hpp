#pragma once

#include <optional>
#include <string>

#include "delivery/plan_what_ifs.hpp"
#include "flow/series.hpp"

namespace whenabouts::effort {

/// `bindings/options/effort.ts` explains them.
struct Options {
  std::string method = "auto";
  ProjectChoice choice;
  Period period = Period::month;
  int horizon = 3;
  std::optional<double> threshold;
  std::optional<double> sac;
  std::optional<int> runs;
  delivery::PlanWhatIfs whatIfs;
};

}  // namespace whenabouts::effort
