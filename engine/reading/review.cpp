#include "reading/review.hpp"

#include <algorithm>
#include <set>

#include "core/bulk_close.hpp"
#include "core/text.hpp"
#include "reading/columns/detection.hpp"
#include "reading/columns/headers.hpp"
#include "reading/text/words.hpp"

namespace whenabouts::reading {
namespace {

using Finding = std::optional<Warning>;

std::string describeColumns(const FileLog& file) {
  std::vector<std::string> names;
  names.reserve(file.columns.size());
  for (const ColumnLog& column : file.columns) {
    names.push_back(inQuotes(column.name));
  }
  return listed(names);
}

std::string missingColumns(const FileLog& file) {
  return inQuotes(file.name) +
         R"( has no column that a forecast can use. A sprint sheet needs "velocity", and a list of )"
         R"(items needs "created" and "resolved". Its columns are )" +
         describeColumns(file) + ". Rename one, or give it a role.";
}

void reviewFile(const TableFile& source, const FileLog& file, const Corrections& corrections,
                Warnings& warnings) {
  const std::string name = inQuotes(file.name);
  if (file.shape == Shape::unknown) {
    warnings.emplace_back("missing-column", missingColumns(file));
  }
  if (!corrections.encoding && !file.encoding.starts_with("utf")) {
    warnings.emplace_back("guessed-encoding",
                          name + " is not Unicode, so we read it as " + file.encoding +
                              ". If its text is garbled, choose another encoding.");
  }
  std::vector<std::string> guesses;
  guesses.reserve(source.layout.guessed.size());
  for (const std::size_t column : source.layout.guessed) {
    guesses.push_back(inQuotes(source.table.header[column]) + " as " +
                      lowerCase(infoOf(source.layout.roleOf(column)).label));
  }
  if (!guesses.empty()) {
    warnings.emplace_back("guessed-columns", "Going by the values in " + name + ", we read " +
                                                 listed(guesses) + ". Correct any that is wrong.");
  }
  if (const auto unused = unusedColumns(source.table, source.layout); !unused.empty()) {
    warnings.emplace_back("unused-column",
                          "In " + name + " we did not use " + listed(unused) +
                              ". Give a column its role if it matters, or else the role ignore.");
  }
  if (file.headerRow == 0) {
    warnings.emplace_back("guessed-columns", "We read the numbers in " + name +
                                                 " as velocities, one for each sprint" +
                                                 (file.isReordered ? "." : ", oldest first."));
  }
  if (file.isReordered) {
    warnings.emplace_back("sprints-reordered",
                          "Going by their names or dates, the sprints in " + name +
                              " are not listed oldest first, so we put them in that order. If that "
                              "is wrong, give each a start and an end date.");
  }
}

/// Where one part of an export is short of the cap, the others were cut on purpose.
Finding cutShort(const ReadingContext& context) {
  Finding finding;
  for (std::size_t index = 0; index < context.sources.size(); ++index) {
    const FileLog& file = context.log.files[index];
    const std::vector<int>& caps = context.sources[index].layout.dialect->rowCaps;
    if (std::ranges::contains(caps, file.rows)) {
      finding = {.code = "maybe-cut-short",
                 .message = inQuotes(file.name) + " has exactly " + counted(file.rows, "row") +
                            ", which is where such an export stops. If there are more items, "
                            "export the rest and add that file too."};
    } else if (!caps.empty()) {
      return std::nullopt;
    }
  }
  return finding;
}

Finding repeatedRows(const ReadingLog& log) {
  if (log.repeated.empty()) {
    return std::nullopt;
  }
  return Warning{.code = "rows-repeated",
                 .message = "We left out " + counted(log.repeated.size(), "repeated row") +
                            ", so that nothing counts twice."};
}

/// Words that no table knows, where they may have had a say in an item's state.
Finding unknownWords(const ReadingLog& log) {
  std::set<std::uint32_t> statuses;
  std::set<std::uint32_t> resolutions;
  for (const ItemOrigin& origin : log.origins) {
    const bool isSettled = origin.evidence == Evidence::resolution ||
                           origin.evidence == Evidence::category ||
                           origin.evidence == Evidence::doneFlag;
    if (origin.status && !isSettled && !log.statuses[*origin.status].known) {
      statuses.insert(*origin.status);
    }
    if (origin.resolution && !log.resolutions[*origin.resolution].known) {
      resolutions.insert(*origin.resolution);
    }
  }
  std::vector<std::string> names;
  const auto add = [&](const char* kind, const auto& indices, const std::vector<StateWord>& words) {
    for (const std::uint32_t index : indices) {
      names.push_back(kind + inQuotes(words[index].name));
    }
  };
  add("status ", statuses, log.statuses);
  add("resolution ", resolutions, log.resolutions);
  if (names.empty()) {
    return std::nullopt;
  }
  return Warning{.code = "unknown-status",
                 .message = "We do not know " + listed(names) +
                            ". Such an item is still to do, unless its other cells show that it is "
                            "finished. Correct the state if that is wrong."};
}

struct Deliveries {
  std::vector<Day> days;
  std::size_t undated = 0;
};

Deliveries deliveredStories(const Records& records) {
  Deliveries deliveries;
  for (const Item& item : records.items) {
    if (item.state != State::delivered || item.level != Level::story) {
      continue;
    }
    if (item.resolved) {
      deliveries.days.push_back(item.resolved->day);
    } else {
      ++deliveries.undated;
    }
  }
  return deliveries;
}

/// The last edit is often long after the finish, so it is offered and never assumed.
std::string otherFinishedDate(const FileLog& file) {
  if (file.dialect == "jira") {
    return R"(, or "Status Category Changed".)";
  }
  const auto updated = std::ranges::find(file.columns, Role::updated, &ColumnLog::role);
  return updated == file.columns.end()
             ? "."
             : ". Or, if finished items are seldom edited, give the column " +
                   inQuotes(updated->name) + " the role resolved.";
}

Finding undatedDeliveries(std::size_t count, const Records& records, const ReadingLog& log) {
  const auto hasDates = [](const Item& item) { return item.created || item.resolved; };
  const auto hasUpdates = [](const FileLog& file) {
    return std::ranges::contains(file.columns, Role::updated, &ColumnLog::role);
  };
  if (count == 0 || (std::ranges::none_of(records.items, hasDates) &&
                     std::ranges::none_of(log.files, hasUpdates))) {
    return std::nullopt;
  }
  return Warning{.code = "undated-deliveries",
                 .message = "No finished date is given for " + counted(count, "delivered item") +
                            ", so the pace leaves that work out. Export the finished date" +
                            otherFinishedDate(log.files.front())};
}

Finding bulkCloses(std::vector<Day> closes) {
  const std::vector<Day> bulkDays = bulkCloseDays(closes);
  if (bulkDays.empty()) {
    return std::nullopt;
  }
  std::ranges::sort(closes);
  std::vector<std::string> days;
  days.reserve(bulkDays.size());
  for (const Day day : bulkDays) {
    days.push_back(counted(std::ranges::equal_range(closes, day).size(), "item") + " on " +
                   toIso(day));
  }
  return Warning{.code = "bulk-close",
                 .message =
                     "Far more than usual was closed in one day, as in a clean-up or an "
                     "import: " +
                     listed(days, 4) + "."};
}

/// A slip in typing a correction would otherwise change nothing, and say nothing.
Finding unusedCorrections(const ReadingContext& context, const Records& records) {
  const Corrections& corrections = *context.corrections;
  std::set<std::string> unused;
  for (const auto* states : {&corrections.statuses, &corrections.resolutions}) {
    for (const auto& [word, state] : *states) {
      unused.insert(word);
    }
  }
  for (const auto& [word, meaning] : corrections.types) {
    unused.insert(word);
  }
  for (const auto* words : {&context.log.statuses, &context.log.resolutions}) {
    for (const StateWord& word : *words) {
      unused.erase(wordKey(word.name));
    }
  }
  for (std::size_t index = 0; index < records.items.size() && !unused.empty(); ++index) {
    unused.erase(wordKey(records.items[index].type));
  }
  if (unused.empty()) {
    return std::nullopt;
  }
  std::vector<std::string> names;
  std::ranges::transform(unused, std::back_inserter(names), inQuotes);
  return Warning{.code = "unused-correction",
                 .message = "No item has a status, resolution or type like " + listed(names) +
                            ". Check the spelling in states and types."};
}

Finding unusedSkips(const ReadingContext& context) {
  std::vector<std::string> unused;
  for (const std::string& entry : context.corrections->skipRows) {
    if (!context.usedSkips.contains(entry)) {
      unused.push_back(inQuotes(entry));
    }
  }
  if (unused.empty()) {
    return std::nullopt;
  }
  return Warning{.code = "unused-correction",
                 .message = "No row is " + listed(unused) +
                            R"(. In skipRows, give a row's number, "FILE:ROW" or an item's key.)"};
}

}  // namespace

void requireNamedColumns(const ReadingContext& context) {
  if (context.corrections->columns.empty() && context.corrections->keepColumns.empty()) {
    return;
  }
  std::vector<Headers> headers;
  std::vector<std::string> names;
  for (const TableFile& source : context.sources) {
    headers.emplace_back(source.table.header);
    names.insert(names.end(), source.table.header.begin(), source.table.header.end());
  }
  const auto require = [&](std::string_view option, const std::string& name) {
    if (std::ranges::all_of(headers, [&](const Headers& h) { return h.named(name).empty(); })) {
      throw badOption(option, "names " + inQuotes(name) + ", but no file has such a column. " +
                                  "The nearest is " +
                                  inQuotes(nearestWord(name, names).value_or("")));
    }
  };
  for (const ColumnCorrection& correction : context.corrections->columns) {
    require("columns", correction.column);
  }
  for (const std::string& name : context.corrections->keepColumns) {
    require("filter", name);
  }
}

Warnings reviewReading(const ReadingContext& context, const Records& records) {
  Warnings warnings;
  for (std::size_t file = 0; file < context.sources.size(); ++file) {
    reviewFile(context.sources[file], context.log.files[file], *context.corrections, warnings);
  }
  const Deliveries deliveries = deliveredStories(records);
  for (const Finding& finding :
       {cutShort(context), repeatedRows(context.log), unknownWords(context.log),
        undatedDeliveries(deliveries.undated, records, context.log), bulkCloses(deliveries.days),
        unusedCorrections(context, records), unusedSkips(context)}) {
    if (finding) {
      warnings.push_back(*finding);
    }
  }
  return warnings;
}

std::optional<Error> findObstacle(const Records& records, const ReadingLog& log) {
  const auto hasVelocity = [](const Sprint& sprint) { return sprint.velocity.has_value(); };
  if (log.files.empty() || !records.items.empty() || !records.series.empty() ||
      !records.panel.empty() || std::ranges::any_of(records.sprints, hasVelocity)) {
    return std::nullopt;
  }
  const FileLog& file = log.files.front();
  const bool lacksVelocity = file.shape == Shape::sprints &&
                             !std::ranges::contains(file.columns, Role::velocity, &ColumnLog::role);
  if (file.shape == Shape::unknown || lacksVelocity) {
    return Error("missing-column", missingColumns(file), {.file = file.name});
  }
  const bool isDelimited = file.format == TextFormat::delimited;
  const std::string why = log.skipped.empty()
                              ? std::string("It has only ") +
                                    (isDelimited ? "a header." : "change logs. Add their issues.")
                              : "Row " + std::to_string(log.skipped.front().place.row) +
                                    " was skipped: " + std::string(log.skipped.front().reason);
  return Error("no-history", inQuotes(file.name) + " has no row that can be used. " + why,
               {.file = file.name});
}

}  // namespace whenabouts::reading
