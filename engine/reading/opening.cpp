#include "reading/opening.hpp"

#include <algorithm>
#include <ranges>
#include <span>

#include "core/text.hpp"
#include "reading/columns/values.hpp"
#include "reading/sources/documents.hpp"

namespace whenabouts::reading {
namespace {

FileLog logOf(const TableFile& source, const FileFacts& facts, TextFormat format) {
  const Table& table = source.table;
  const Layout& layout = source.layout;
  FileLog file{facts};
  file.name = table.name;
  file.shape = layout.shape;
  file.dialect = layout.dialect->name;
  file.description = layout.dialect->description.empty() ? infoOf(layout.shape).description
                                                         : layout.dialect->description;
  file.format = format;
  file.delimiter = table.delimiter;
  file.headerRow = table.headerRow;
  for (std::size_t column = 0; column < table.header.size(); ++column) {
    const Role role = layout.roleOf(column);
    file.columns.push_back({.name = table.header[column],
                            .role = role,
                            .holdsNames = holdsNames(table, column, role)});
  }
  return file;
}

OpenFile openFile(InputFile& file, const Corrections& corrections) {
  const TextFormat format = formatOf(file.name, file.bytes);
  Document document =
      format == TextFormat::delimited
          ? Document{.table = openTable(file.name, std::move(file.bytes))}
          : openDocument(file.name, std::move(file.bytes), format, corrections.zone);
  TableFile source(std::move(document.table), corrections);
  FileLog log = logOf(source, file.facts, format);
  return {
      .source = std::move(source), .log = std::move(log), .history = std::move(document.history)};
}

/// Whether two tables of sprints, periods or epics could be two teams', or one a copy of the other.
bool mayOverlap(const TableFile& one, const TableFile& other) {
  for (const Role key : {Role::sprint, Role::period, Role::epicId}) {
    if (one.layout.has(key) && other.layout.has(key)) {
      const Values names = valuesOf(one.table, one.layout.columns(key).front());
      return std::ranges::find_first_of(
                 names, valuesOf(other.table, other.layout.columns(key).front())) != names.end();
    }
  }
  return true;
}

/// A pivot table has a status column too, and a filtered copy has the same rows. So a sheet must
/// have ids by which to merge its items, or go on where the others stop.
bool addsTo(const TableFile& sheet, const TableFile& kept) {
  const Layout& layout = sheet.layout;
  if (layout.shape != Shape::items) {
    return layout.shape == kept.layout.shape ? !mayOverlap(sheet, kept)
                                             : layout.shape == Shape::sprints;
  }
  const auto isInBoth = [&](Role role) { return layout.has(role) && kept.layout.has(role); };
  const bool tellsState = layout.has(Role::status) || layout.has(Role::created) ||
                          layout.has(Role::resolved) || layout.has(Role::done);
  if (kept.layout.shape != Shape::items || layout.has(Role::id) || kept.layout.has(Role::id)) {
    return tellsState && layout.has(Role::id) &&
           (isInBoth(Role::id) || kept.layout.shape != Shape::items);
  }
  return sheet.table.header == kept.table.header || (tellsState && isInBoth(Role::title));
}

/// The first that is not a mere summary beside the largest.
const OpenFile& mainSheet(const std::vector<OpenFile>& sheets) {
  const auto sizeOf = [](const OpenFile& sheet) {
    return sheet.log.shape == Shape::unknown ? 0 : sheet.source.table.text.size();
  };
  const std::size_t largest = sizeOf(*std::ranges::max_element(sheets, {}, sizeOf));
  return *std::ranges::find_if(sheets, [&](auto& sheet) { return 4 * sizeOf(sheet) >= largest; });
}

/// A cover or a page of notes is no table, and is passed over without a word.
std::vector<OpenFile> openSheets(std::span<InputFile> files, const Corrections& corrections,
                                 std::vector<std::string>& unread) {
  std::size_t largest = 0;
  for (const InputFile& file : files) {
    largest = std::max(largest, file.bytes.size());
  }
  std::vector<OpenFile> sheets;
  std::optional<Error> ofLargest;
  for (InputFile& file : files) {
    const bool isLargest = file.bytes.size() == largest;
    try {
      sheets.push_back(openFile(file, corrections));
    } catch (const Error& error) {
      if (error.code() == "too-large") {
        throw;
      }
      ofLargest = isLargest ? error : ofLargest;
      if (error.code() != "empty-file" && error.code() != "not-a-table") {
        unread.push_back(inQuotes(file.name));
      }
    }
  }
  if (sheets.empty()) {
    throw Error(*ofLargest);
  }
  return sheets;
}

void addWorkbook(std::span<InputFile> files, const Corrections& corrections,
                 std::vector<OpenFile>& opened, Warnings& warnings) {
  std::vector<std::string> unread;
  std::vector<OpenFile> sheets = openSheets(files, corrections, unread);
  std::vector<const OpenFile*> kept{&mainSheet(sheets)};
  for (const OpenFile& sheet : sheets) {
    const auto isAddedTo = [&](const OpenFile* other) {
      const bool isRival = other == kept.front() || other->log.shape == sheet.log.shape;
      return !isRival || addsTo(sheet.source, other->source);
    };
    if (&sheet == kept.front()) {
      continue;
    }
    if (std::ranges::all_of(kept, isAddedTo)) {
      kept.push_back(&sheet);
    } else {
      unread.push_back(inQuotes(sheet.log.name));
    }
  }
  for (OpenFile& sheet : sheets) {
    if (std::ranges::contains(kept, &sheet)) {
      opened.push_back(std::move(sheet));
    }
  }
  if (!unread.empty()) {
    warnings.push_back({.code = "rows-skipped",
                        .message = "We did not read " + listed(unread) +
                                   ", as it does not go with the workbook's other sheets. To "
                                   "read a sheet, save it as a file of its own."});
  }
}

}  // namespace

std::vector<OpenFile> openFiles(std::vector<InputFile> files, const Corrections& corrections,
                                Warnings& warnings) {
  const auto shareWorkbook = [](const InputFile& one, const InputFile& next) {
    return one.facts.workbook && one.facts.workbook == next.facts.workbook;
  };
  std::vector<OpenFile> opened;
  for (const auto sheets : files | std::views::chunk_by(shareWorkbook)) {
    if (sheets.size() == 1) {
      opened.push_back(openFile(sheets.front(), corrections));
    } else {
      addWorkbook(sheets, corrections, opened, warnings);
    }
  }
  return opened;
}

}  // namespace whenabouts::reading
