#include "reading/restoring.hpp"

#include <algorithm>
#include <set>

#include "reading/items/merging.hpp"
#include "reading/tables/tables.hpp"

namespace whenabouts::reading {
namespace {

bool areAmounts(std::initializer_list<std::optional<double>> numbers) {
  return std::ranges::all_of(numbers, [](auto number) { return number.value_or(0) >= 0; });
}

bool isSound(const Item& item) {
  return areAmounts({item.estimate, item.hours}) && (isFinished(item.state) || !item.resolved) &&
         std::ranges::all_of(item.workLogs, [](const WorkLog& log) { return log.hours >= 0; });
}

bool isSound(const Sprint& sprint) {
  return areAmounts({sprint.lengthDays, sprint.velocity, sprint.scopeAdded, sprint.bugShare,
                     sprint.teamSize, sprint.committed}) &&
         sprint.bugShare.value_or(0) <= 1 && sprint.start.has_value() == sprint.end.has_value() &&
         sprint.start <= sprint.end &&
         std::ranges::all_of(sprint.storySizes, [](double size) { return size >= 0; });
}

bool isSound(const SeriesRow& row) {
  return row.date.has_value() != row.number.has_value() &&
         row.number.value_or(0) <= kLastPeriodNumber &&
         areAmounts({row.value, row.planned, row.completed, row.plannedTest, row.completedTest,
                     row.expert[0], row.expert[1], row.expert[2], row.expertPlan});
}

bool isSound(const PanelRow& row) {
  const int milestone = row.milestone.value_or(row.start ? 0 : 1);
  return !row.epicId.empty() && milestone >= 1 && milestone <= kLastMilestone &&
         areAmounts({row.dsp});
}

template <typename Record>
void requireSound(const std::vector<Record>& records, const std::string& name) {
  for (std::size_t index = 0; index < records.size(); ++index) {
    if (!isSound(records[index])) {
      throw badRecords("records." + name + "[" + std::to_string(index) +
                       "] holds values that no file could give.");
    }
  }
}

void requirePredictors(const Records& records) {
  const std::vector<std::string>& names = records.predictorNames;
  const auto fits = [&](const PanelRow& row) { return row.predictors.size() == names.size(); };
  if (names.size() > kMostPredictors ||
      std::set(names.begin(), names.end()).size() < names.size() ||
      !std::ranges::all_of(records.panel, fits)) {
    throw badRecords("Each row of records.panel must have one value for each predictor.");
  }
}

}  // namespace

Error badRecords(const std::string& detail) {
  return {"bad-records",
          "The saved records are damaged. Load the original export again. " + detail};
}

Reading restore(Records records) {
  requireSound(records.items, "items");
  requireSound(records.sprints, "sprints");
  requireSound(records.series, "series");
  requireSound(records.panel, "panel");
  requirePredictors(records);
  ItemIndex byId;
  for (std::uint32_t index = 0; index < records.items.size(); ++index) {
    byId.try_emplace(records.items[index].id, index);
  }
  for (Warning& warning : linkParents(records.items, byId)) {
    if (!std::ranges::contains(records.warnings, warning.code, &Warning::code)) {
      records.warnings.push_back(std::move(warning));
    }
  }
  return {.records = std::move(records)};
}

}  // namespace whenabouts::reading
