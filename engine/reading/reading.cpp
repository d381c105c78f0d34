#include "reading/reading.hpp"

#include <algorithm>

#include "core/limits.hpp"
#include "reading/doubts.hpp"
#include "reading/items/item_reader.hpp"
#include "reading/items/merging.hpp"
#include "reading/items/namesakes.hpp"
#include "reading/review.hpp"
#include "reading/sources/history.hpp"
#include "reading/tables/tables.hpp"

namespace whenabouts::reading {
namespace {

bool repeatsEarlierFile(const std::vector<TableFile>& sources, std::size_t file) {
  const auto earlier = std::span(sources).first(file);
  const Table& table = sources[file].table;
  return std::ranges::any_of(earlier, [&](const TableFile& source) {
    return source.table.text == table.text && source.table.header == table.header;
  });
}

/// What the files' rows give, before it is merged.
struct UnmergedRecords {
  Records records;
  UnmergedItems items;
  std::vector<SheetSprint> sprints;
};

/// Growing a large vector would hold it twice for a moment.
UnmergedItems withRoomFor(const std::vector<TableFile>& sources) {
  UnmergedItems unmerged;
  std::size_t rows = 0;
  for (const TableFile& source : sources) {
    unmerged.dialects.push_back(source.layout.dialect);
    rows += source.layout.shape == Shape::items ? source.table.likelyRows : 0;
  }
  unmerged.items.reserve(std::min(rows + (rows / 8), limits::kRows));
  unmerged.hints.reserve(unmerged.items.capacity());
  unmerged.origins.reserve(unmerged.items.capacity());
  return unmerged;
}

void readFile(ReadingContext& context, std::size_t file, UnmergedRecords& unmerged) {
  RowReader rows(context, static_cast<int>(file));
  if (repeatsEarlierFile(context.sources, file)) {
    while (rows.advance()) {
      context.log.repeated.push_back(
          {.place = rows.place(), .reason = "Its file was given twice."});
    }
    return;
  }
  switch (rows.layout().shape) {
    case Shape::items:
      readItems(rows, context, unmerged.items);
      break;
    case Shape::sprints:
      std::ranges::move(readSprintSheet(rows, context), std::back_inserter(unmerged.sprints));
      break;
    case Shape::defects:
    case Shape::effort:
      readSeriesTable(rows, context, unmerged.records);
      break;
    case Shape::panel:
    case Shape::predictors:
      readPanelTable(rows, unmerged.records);
      break;
    case Shape::unknown:
      while (rows.advance()) {
        rows.skipQuietly("Its file has no column that a forecast can use.");
      }
      break;
  }
}

UnmergedRecords readRows(ReadingContext& context, Histories& histories, const Progress& progress) {
  double total = 0;
  for (const TableFile& source : context.sources) {
    total += static_cast<double>(source.table.text.size());
  }
  UnmergedRecords unmerged{.records = {.versions = histories.versions()},
                           .items = withRoomFor(context.sources)};
  std::size_t done = 0;
  for (std::size_t file = 0; file < context.sources.size(); ++file) {
    context.onBytes = [&progress, done, total](std::size_t bytes) {
      progress("reading", static_cast<double>(done + bytes) / total);
    };
    const std::size_t firstItem = unmerged.items.items.size();
    readFile(context, file, unmerged);
    histories.apply(file, firstItem, unmerged.items);
    done += context.sources[file].table.text.size();
  }
  return unmerged;
}

Records merge(UnmergedRecords unmerged, ReadingContext& context) {
  ReadingLog& log = context.log;
  skipPullRequests(unmerged.items, log, context.rowWarnings);
  separateProjects(unmerged.items);
  unmerged.records.warnings = resolveLinks(unmerged.items, mergeItems(unmerged.items, log));
  settleLevels(unmerged.items);
  separateNamesakes(unmerged.items, unmerged.records.versions, findTeams(unmerged.items));
  doubtItems(unmerged.items, context);
  unmerged.records.ranked = rankItems(unmerged.items);
  log.origins = std::move(unmerged.items.origins);

  Records records = std::move(unmerged.records);
  records.items = std::move(unmerged.items.items);
  records.sprints = mergeSprints(std::move(unmerged.sprints), log);
  deriveSprints(unmerged.items.sprintDates, records);
  std::ranges::sort(log.repeated, {}, &UnusedRow::place);
  std::ranges::sort(log.skipped, {}, &UnusedRow::place);
  return records;
}

}  // namespace

Reading readFiles(std::vector<InputFile> files, const Corrections& corrections,
                  const Progress& progress) {
  progress("reading", 0);
  ReadingContext context{.corrections = &corrections};
  std::vector<History> historyByFile;
  Warnings ofOpening;
  for (OpenFile& file : openFiles(std::move(files), corrections, ofOpening)) {
    context.sources.push_back(std::move(file.source));
    context.log.files.push_back(std::move(file.log));
    historyByFile.push_back(std::move(file.history));
  }
  requireNamedColumns(context);

  Histories histories(std::move(historyByFile), corrections);
  Records records = merge(readRows(context, histories, progress), context);
  for (const Warnings& more :
       {ofOpening, histories.warnings(), context.rowWarnings.warnings(context.log.files),
        reviewReading(context, records)}) {
    records.warnings.insert(records.warnings.end(), more.begin(), more.end());
  }
  std::optional<Error> obstacle = findObstacle(records, context.log);
  progress("reading", 1);
  return {.records = std::move(records),
          .log = std::move(context.log),
          .obstacle = std::move(obstacle)};
}

}  // namespace whenabouts::reading
