#include <algorithm>
#include <cmath>
#include <limits>
#include <map>

#include "core/text.hpp"
#include "reading/tables/tables.hpp"
#include "reading/text/words.hpp"

namespace whenabouts::reading {
namespace {

constexpr double kBlank = std::numeric_limits<double>::quiet_NaN();

std::optional<Day> readDay(RowReader& rows, Role role) {
  const auto day = rows.day(role);
  if (!day && rows.hasValue(role)) {
    throw rows.badValue(role, "a date such as 2025-03-14");
  }
  return day;
}

std::optional<int> readMilestone(RowReader& rows) {
  if (!rows.hasValue(Role::milestone) && rows.layout().shape == Shape::predictors) {
    return std::nullopt;
  }
  const auto number = rows.number(Role::milestone);
  if (!number || number->value < 1 || number->value > kLastMilestone ||
      number->value != std::floor(number->value)) {
    throw rows.badValue(Role::milestone, "a whole number from 1 to 10");
  }
  return static_cast<int>(number->value);
}

std::optional<double> readDsp(RowReader& rows) {
  if (!rows.hasValue(Role::dsp)) {
    return std::nullopt;
  }
  const auto number = rows.number(Role::dsp);
  if (!number || number->value < 0) {
    throw rows.badValue(Role::dsp, "a number, 0 or more");
  }
  return number->value;
}

/// Where each of the table's predictors goes among those of all the files.
std::vector<std::size_t> placePredictors(const RowReader& rows, std::vector<std::string>& names) {
  std::vector<std::size_t> places;
  for (const std::size_t column : rows.layout().columns(Role::predictor)) {
    std::string name = lowerCase(rows.table().header[column]);
    std::ranges::replace(name, ' ', '_');
    places.push_back(static_cast<std::size_t>(std::ranges::find(names, name) - names.begin()));
    if (places.back() == names.size()) {
      names.push_back(std::move(name));
    }
    if (names.size() > kMostPredictors) {
      throw Error("too-large",
                  "With " + inQuotes(rows.table().name) + " there are more than " +
                      counted(kMostPredictors, "predictor") + ". Leave out some columns.",
                  {.file = rows.table().name});
    }
  }
  return places;
}

double readPredictor(RowReader& rows, std::size_t column) {
  const std::string_view cell = rows.row().view(column);
  const auto number = rows.toNumber(cell, column);
  if (!number && !cell.empty() && !isPlaceholder(cell)) {
    rows.ignoreCell(column, "is not a number");
  }
  return number ? number->value : kBlank;
}

PanelRow readPanelRow(RowReader& rows) {
  PanelRow row{.epicId = rows.text(Role::epicId),
               .team = rows.text(Role::team),
               .start = readDay(rows, Role::started),
               .planned = readDay(rows, Role::due),
               .actual = readDay(rows, Role::resolved),
               .milestone = readMilestone(rows),
               .dsp = readDsp(rows)};
  if (row.epicId.empty()) {
    throw rows.badValue(Role::epicId, "an epic's id");
  }
  if (rows.layout().shape == Shape::panel && !row.start) {
    throw rows.badValue(Role::started, "a date such as 2025-03-14");
  }
  return row;
}

/// Holds each of an epic's rows to those before it.
class EpicRows {
 public:
  void check(const RowReader& rows, const PanelRow& row, const std::vector<PanelRow>& earlier) {
    Seen& seen = epics_.try_emplace(row.epicId, Seen{.firstRow = earlier.size()}).first->second;
    const unsigned bit = 1U << static_cast<unsigned>(row.milestone.value_or(0));
    if ((seen.milestones & bit) != 0) {
      throw row.milestone ? rows.badValue(Role::milestone, "given only once for each epic")
                          : rows.badValue(Role::epicId, "given only once");
    }
    seen.milestones |= bit;
    const PanelRow& first = seen.firstRow < earlier.size() ? earlier[seen.firstRow] : row;
    for (const auto& [role, day] : kDates) {
      if (row.*day != first.*day && rows.layout().has(role)) {
        throw rows.badValue(role, "the same in all of an epic's rows");
      }
    }
  }

 private:
  struct Seen {
    std::size_t firstRow = 0;
    unsigned milestones = 0;
  };

  static constexpr std::array kDates{std::pair(Role::started, &PanelRow::start),
                                     std::pair(Role::due, &PanelRow::planned),
                                     std::pair(Role::resolved, &PanelRow::actual)};

  std::map<std::string, Seen> epics_;
};

}  // namespace

void readPanelTable(RowReader& rows, Records& records) {
  const std::vector<std::size_t> places = placePredictors(rows, records.predictorNames);
  for (PanelRow& row : records.panel) {
    row.predictors.resize(records.predictorNames.size(), kBlank);
  }
  const auto columns = rows.layout().columns(Role::predictor);
  EpicRows epics;
  while (rows.advance()) {
    PanelRow row = readPanelRow(rows);
    row.predictors.assign(records.predictorNames.size(), kBlank);
    for (std::size_t index = 0; index < columns.size(); ++index) {
      row.predictors[places[index]] = readPredictor(rows, columns[index]);
    }
    epics.check(rows, row, records.panel);
    records.panel.push_back(std::move(row));
  }
}

}  // namespace whenabouts::reading
