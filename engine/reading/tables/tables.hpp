#pragma once

#include <vector>

#include "core/records.hpp"
#include "reading/row_reader.hpp"

/// The readers of the tables that are not lists of items.
namespace whenabouts::reading {

/// Larger numbers in a column of weeks or stages are a spreadsheet's days.
inline constexpr int kLastPeriodNumber = 20'000;
inline constexpr int kLastMilestone = 10;
inline constexpr std::size_t kMostPredictors = 100;

struct SheetSprint {
  Sprint sprint;
  RowPlace place;
  bool isNamed = false;
};

/// Puts a sheet's sprints oldest first, going by such dates as they have, else by their names.
/// True if they were not so already.
bool putOldestFirst(std::vector<SheetSprint>& sprints);

/// Oldest first, even if their names or dates show that the sheet runs the other way.
std::vector<SheetSprint> readSprintSheet(RowReader& rows, ReadingContext& context);

/// Keeps the later of two rows for one sprint. Dated sprints are sorted by their start.
std::vector<Sprint> mergeSprints(std::vector<SheetSprint> sprints, ReadingLog& log);

/// A defect table or an effort table. Throws `bad-value`.
void readSeriesTable(RowReader& rows, ReadingContext& context, Records& records);

/// A milestone panel or a side table of predictors. Throws `bad-value`.
void readPanelTable(RowReader& rows, Records& records);

}  // namespace whenabouts::reading
