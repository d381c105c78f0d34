#include "api/options/fill.hpp"

namespace whenabouts {

delivery::PlanWhatIfs readPlanWhatIfs(Options& options) {
  Json given = options.findGroup("whatIf");
  delivery::PlanWhatIfs read;
  fillFrom(given["unit"], read.unit);
  fillFrom(given["pace"], read.guess);
  given.erase("pace");
  fillFrom(given, static_cast<delivery::WhatIfs&>(read));
  fillFrom(given, read.measure);
  read.measure.inPoints = read.unit.value_or(delivery::Unit::items) != delivery::Unit::items;
  return read;
}

}  // namespace whenabouts
