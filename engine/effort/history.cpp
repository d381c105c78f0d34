#include "effort/history.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "flow/known.hpp"
#include "flow/series_table.hpp"
#include "stats/summary.hpp"

namespace whenabouts::effort {
namespace {

/// Hours worked evenly over some days, both ends included.
struct Stint {
  Day first;
  Day last;
  double hoursPerDay = 0;
};

struct LoggedTime {
  std::vector<Stint> stints;
  int spread = 0;  ///< Items that have a total, but no dated entries.
  int undated = 0;

  void add(const Item& item, Day asOf);
};

/// An item that was still open on `asOf` has the part of its total that falls before then. A
/// `Snapshot` would leave it none, and the last weeks would look like a drop.
void LoggedTime::add(const Item& item, Day asOf) {
  for (const WorkLog& log : item.workLogs) {
    if (log.day <= asOf && log.hours > 0) {
      stints.push_back({.first = log.day, .last = log.day, .hoursPerDay = log.hours});
    }
  }
  const double total = item.hours.value_or(0);
  if (!item.workLogs.empty() || total <= 0) {
    return;
  }
  const auto& begun = item.started ? item.started : item.created;
  if (!begun && !item.resolved) {
    ++undated;
    return;
  }
  const Day last = item.resolved ? item.resolved->day : asOf;
  const Day first = begun && (!item.resolved || begun->day < last) ? begun->day : last;
  if (first <= asOf) {
    ++spread;
    stints.push_back(
        {.first = first, .last = std::min(last, asOf), .hoursPerDay = total / (last - first + 1)});
  }
}

/// It sweeps the days once, however long the stints are.
std::vector<DayAmount> hoursByDay(const std::vector<Stint>& stints, Day asOf) {
  struct Load {
    double hours = 0;
    int stints = 0;
  };
  const Day start = std::ranges::min(stints, {}, &Stint::first).first;
  std::vector<Load> changes(static_cast<std::size_t>(asOf - start) + 2);
  for (const Stint& stint : stints) {
    Load& opening = changes[static_cast<std::size_t>(stint.first - start)];
    opening = {.hours = opening.hours + stint.hoursPerDay, .stints = opening.stints + 1};
    Load& closing = changes[static_cast<std::size_t>(stint.last - start) + 1];
    closing = {.hours = closing.hours - stint.hoursPerDay, .stints = closing.stints - 1};
  }
  std::vector<DayAmount> hours;
  Load load;
  for (Day day = start; day <= asOf; ++day) {
    const Load& change = changes[static_cast<std::size_t>(day - start)];
    load.stints += change.stints;
    // Counting the stints keeps a quiet day at exactly 0, whatever the rounding.
    load.hours = load.stints == 0 ? 0 : std::max(0.0, load.hours + change.hours);
    hours.push_back({.day = day, .amount = load.hours});
  }
  return hours;
}

std::optional<double> shareLogged(const Items& items, Day asOf) {
  std::vector<double> logged;
  for (const Item* item : items) {
    if (isDeliveredOn(*item, asOf)) {
      logged.push_back(item->hours.value_or(0) > 0 || !item->workLogs.empty() ? 1 : 0);
    }
  }
  return logged.empty() ? std::nullopt : std::optional(mean(logged));
}

Warnings warningsOf(const LoggedTime& time) {
  Warnings warnings;
  if (time.spread > 0) {
    warnings.push_back({"hours-spread", "For " + counted(time.spread, "item") +
                                            " only a total of hours is known. It is spread evenly "
                                            "over the days that the item was open."});
  }
  if (time.undated > 0) {
    warnings.push_back({"undated-hours", "The hours of " + counted(time.undated, "item") +
                                             " with no date are left out."});
  }
  return warnings;
}

std::optional<Project> fromItems(const Items& items, Day asOf, Period period) {
  LoggedTime time;
  for (const Item* item : items) {
    time.add(*item, asOf);
  }
  if (time.stints.empty()) {
    return std::nullopt;
  }
  Project project{seriesOfExport(hoursByDay(time.stints, asOf), asOf, period),
                  shareLogged(items, asOf)};
  project.warnings = warningsOf(time);
  return project;
}

}  // namespace

Portfolio<Project> readHistory(const Context& context, Period period, const ProjectChoice& choice) {
  std::vector<Project> projects;
  for (TableProject& table : readTable(context, SeriesRow::Measure::hours, period)) {
    projects.push_back({std::move(table.series), std::nullopt});
  }
  if (context.asOf) {
    const Items items = selectItems(*context.records, context.filter);
    if (std::optional<Project> project = fromItems(items, *context.asOf, period)) {
      projects.push_back(std::move(*project));
    }
  }
  if (projects.empty()) {
    throw Error("no-history",
                std::string("No dated hours were found") +
                    (context.filter.empty() ? "" : " in the items that the filter keeps") +
                    ". Export the column \"Time Spent\" or \"Log Work\", or give a table with the "
                    "columns \"month\" and \"hours\".");
  }
  Portfolio<Project> portfolio(std::move(projects), choice);
  if (portfolio.own().values.empty()) {
    throw Error("no-history",
                "No stage with hours has ended yet. Give a longer history in the column \"hours\" "
                "or \"Time Spent\", a later date for the data, or a shorter period.");
  }
  schedule(portfolio.own(), context);
  return portfolio;
}

}  // namespace whenabouts::effort
