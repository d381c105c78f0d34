#include "epics/intake.hpp"

#include <algorithm>
#include <utility>

#include "core/text.hpp"

namespace whenabouts::epics {
namespace {

/// The model has columns of its own by these names.
bool isReserved(const std::string& name) {
  const std::string stem = name.substr(0, name.find_last_not_of("0123456789") + 1);
  return name == "intercept" || name == "milestone" || name == "dsp" || name == "bre" ||
         stem == "pattern";
}

}  // namespace

Epic* admit(History& history, Epic epic) {
  if ((epic.due && *epic.due <= epic.start) || (epic.resolved && *epic.resolved < epic.start)) {
    history.skipped.push_back({.id = std::move(epic.id), .reason = SkipReason::badDates});
    return nullptr;
  }
  if (epic.due) {
    const int reached = std::max(1, epic.milestoneOn(epic.resolved.value_or(epic.today)));
    epic.rows = Matrix(static_cast<std::size_t>(reached), 1 + history.predictors.size());
    std::ranges::fill(epic.rows.cells(), kMissing);
  }
  return &history.epics.emplace_back(std::move(epic));
}

std::vector<std::size_t> placePredictors(const Records& records, History& history) {
  std::vector<std::size_t> places;
  for (const std::string& given : records.predictorNames) {
    const std::string name = isReserved(given) ? given + "_column" : given;
    const auto place = std::ranges::find(history.predictors, name) - history.predictors.begin();
    if (place == std::ssize(history.predictors)) {
      history.predictors.push_back(name);
    }
    places.push_back(1 + static_cast<std::size_t>(place));
  }
  return places;
}

}  // namespace whenabouts::epics
