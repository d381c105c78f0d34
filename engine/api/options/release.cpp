#include "api/options/release.hpp"

#include <string>

#include "api/options/fill.hpp"
#include "core/limits.hpp"

namespace whenabouts {

release::Options readReleaseOptions(Options& options) {
  auto read = filled<release::Options>(options);
  const bool hasOrder = !read.asked.whatIfs.epicOrder.empty();
  read.takesEpicsByRank =
      read.order == release::OrderBy::epics && !hasOrder && options.find("epicsAtOnce");
  if (!read.order && options.find("epicOrder")) {
    read.order = release::OrderBy::epics;
  }
  return read;
}

release::GeneratorOptions readGeneratorOptions(Options& options) {
  const auto read = filled<release::GeneratorOptions>(options);
  if (weekdayOf(read.start) != 0) {
    throw badOption("start", "must be a Monday, such as " + toIso(mondayOf(read.start)));
  }
  if (toCivil(read.start + read.sprints * read.sprintDays.value_or(21)).year > limits::kLastYear) {
    throw badOption("sprints", "would run past the year " + std::to_string(limits::kLastYear));
  }
  return read;
}

}  // namespace whenabouts
