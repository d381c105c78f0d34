#include "defects/history.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "defects/from_items.hpp"
#include "flow/series_table.hpp"

namespace whenabouts::defects {
namespace {

using Cell = std::optional<double> SeriesRow::*;

/// Reads the plan's columns of one table, and counts the empty cells that it fills with 0.
class PlanReader {
 public:
  explicit PlanReader(const TableProject& table) : table_(&table) {}

  Packages packages(Cell planned, Cell completed) {
    return {.planned = column(planned, table_->rows.size()),
            .completed = column(completed, table_->series.values.size())};
  }

  [[nodiscard]] int gaps() const { return gaps_; }

 private:
  std::vector<double> column(Cell cell, std::size_t mostWeeks) {
    std::vector<double> values;
    int filled = 0;
    for (std::size_t week = 0; week < mostWeeks; ++week) {
      if (const std::optional<double> value = sumOf(table_->rows[week], cell)) {
        values.resize(week);
        values.push_back(*value);
        ++filled;
      }
    }
    if (filled > 0) {
      values.resize(std::max(values.size(), table_->series.values.size()));
      gaps_ += static_cast<int>(values.size()) - filled;
    }
    return values;
  }

  const TableProject* table_;
  int gaps_ = 0;
};

template <typename Pick>
Estimates estimatesOf(const TableProject& table, Pick pick) {
  Estimates estimates(table.series.values.size());
  for (std::size_t week = 0; week < estimates.size(); ++week) {
    for (const SeriesRow* row : table.rows[week]) {
      if (const std::optional<double> estimate = pick(*row)) {
        estimates[week] = estimates[week].value_or(0) + *estimate;
      }
    }
  }
  return estimates;
}

std::optional<int> designReadyOf(const TableProject& table) {
  for (std::size_t week = 0; week < table.rows.size(); ++week) {
    if (std::ranges::any_of(table.rows[week], &SeriesRow::designReady)) {
      return static_cast<int>(week) + 1;
    }
  }
  return std::nullopt;
}

Project fromTable(const TableProject& table) {
  Project project{table.series};
  PlanReader plan(table);
  project.design = plan.packages(&SeriesRow::planned, &SeriesRow::completed);
  project.test = plan.packages(&SeriesRow::plannedTest, &SeriesRow::completedTest);
  if (plan.gaps() > 0) {
    project.warnings.push_back({"filled-gap", "The plan of " + inQuotes(project.name) + " has " +
                                                  counted(plan.gaps(), "empty cell") +
                                                  ". Each counts as 0."});
  }
  project.designReady = designReadyOf(table);
  for (std::size_t lead = 0; lead < project.expert.size(); ++lead) {
    project.expert.at(lead) =
        estimatesOf(table, [lead](const SeriesRow& row) { return row.expert.at(lead); });
  }
  project.expertPlan = estimatesOf(table, [](const SeriesRow& row) { return row.expertPlan; });
  return project;
}

std::string whyNoHistory(const Context& context) {
  const std::vector<Item>& items = context.records->items;
  if (items.empty()) {
    return "No defects were found. Give a table with the columns \"week_start\" and \"defects\", "
           "or a tracker's export with the types and created dates of its items.";
  }
  if (std::ranges::none_of(items, [](const Item& item) { return item.created.has_value(); })) {
    return "Defects are counted by the week they were reported. Export the column \"Created\".";
  }
  if (std::ranges::all_of(items,
                          [](const Item& item) { return item.type.empty() && !item.isBug; })) {
    return "The export does not say which items are bugs. Export the column \"Issue Type\" or, if "
           "these are all bugs, set the option types to {\"*\": \"bug\"}.";
  }
  if (std::ranges::none_of(items, &Item::isBug)) {
    return "The export holds no bugs. If yours go by another name, say which types are bugs with "
           "the option types.";
  }
  return context.filter.empty()
             ? "No bug had been reported by then. Choose a later date for the data."
             : "The filter keeps no bugs. Widen it.";
}

}  // namespace

Portfolio<Project> readHistory(const Context& context, const ProjectChoice& choice) {
  std::vector<Project> projects;
  for (const TableProject& table : readTable(context, SeriesRow::Measure::defects, Period::week)) {
    projects.push_back(fromTable(table));
  }
  if (std::optional<Project> project = fromItems(context)) {
    projects.push_back(std::move(*project));
  }
  if (projects.empty()) {
    throw Error("no-history", whyNoHistory(context));
  }
  Portfolio<Project> portfolio(std::move(projects), choice);
  schedule(portfolio.own(), context);
  return portfolio;
}

}  // namespace whenabouts::defects
