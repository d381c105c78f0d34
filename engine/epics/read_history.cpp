#include "epics/read_history.hpp"

#include <algorithm>
#include <cmath>
#include <set>
#include <string>

#include "core/text.hpp"
#include "epics/panel.hpp"

namespace whenabouts::epics {
namespace {

constexpr std::size_t kMostPredictors = 60;

/// A missing value takes the epic's last earlier one.
void carryForward(Matrix& rows) {
  for (std::size_t row = 1; row < rows.rows(); ++row) {
    for (std::size_t column = 0; column < rows.columns(); ++column) {
      if (std::isnan(rows[row][column])) {
        rows[row][column] = rows[row - 1][column];
      }
    }
  }
}

void trimOutliers(History& history) {
  std::set<std::string> outliers;
  for (const std::string_view id : delivery::outliersOf(history.dates())) {
    outliers.emplace(id);
    history.skipped.push_back({.id = std::string(id), .reason = SkipReason::outlier});
  }
  std::erase_if(history.epics, [&](const Epic& epic) { return outliers.contains(epic.id); });
}

}  // namespace

History readHistory(const Context& context, const Options& options, const DerivedColumns& derived) {
  const Records& records = *context.records;
  if (records.predictorNames.size() > kMostPredictors) {
    throw Error("too-large", "The epics have " +
                                 counted(records.predictorNames.size(), "predictor") +
                                 ", and the limit is " + formatNumber(kMostPredictors) +
                                 ". Remove some of the numeric columns.");
  }
  History history = hasPanel(records) ? readPanel(context) : readTracker(context, derived);
  applySideTable(records, history);
  for (Epic& epic : history.epics) {
    carryForward(epic.rows);
  }
  std::ranges::stable_sort(history.epics, comesBefore, &Epic::id);
  std::ranges::stable_sort(history.epics, {}, &Epic::start);
  if (options.trimOutliers) {
    trimOutliers(history);
  }
  return history;
}

}  // namespace whenabouts::epics
