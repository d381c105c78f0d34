#include "reading/row_reader.hpp"

#include <algorithm>
#include <array>
#include <ranges>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "reading/text/formats.hpp"
#include "reading/text/words.hpp"

namespace whenabouts::reading {
namespace {

constexpr std::size_t kRowsPerReport = 4096;
constexpr int kDaysFrom1900To1904 = 1462;

}  // namespace

RowReader::RowReader(ReadingContext& context, int file)
    : context_(&context),
      file_(file),
      source_(&context.sources[static_cast<std::size_t>(file)]),
      cursor_(source_->table) {
  for (const std::string& entry : context.corrections->skipRows) {
    skips_.emplace(entry, true);
  }
  for (const RoleInfo& info : allRoles().subspan(1)) {
    for (const std::size_t column : layout().columns(info.role) | std::views::reverse) {
      columns_.emplace_back(info.role, column);
    }
  }
}

void RowReader::findCells() {
  const Row& current = row();
  Role previous = Role::ignore;
  for (const auto& [role, column] : columns_) {
    const std::string_view text = current.view(column);
    if (std::exchange(previous, role) != role || !text.empty()) {
      cells_[std::to_underlying(role)] = {.text = text, .column = column};
    }
  }
}

std::string_view RowReader::adjacentCells(Role role) const {
  const auto columns = layout().columns(role);
  if (columns.size() == 1) {
    return view(role);
  }
  const auto& cells = row().cells;
  const auto isApart = [](std::size_t column, std::size_t next) { return next != column + 1; };
  if (cursor_.isRearranged() || columns.back() >= cells.size() ||
      std::ranges::adjacent_find(columns, isApart) != columns.end()) {
    return {};
  }
  return {cells[columns.front()].begin(), cells[columns.back()].end()};
}

FileLog& RowReader::fileLog() const { return context_->log.files[static_cast<std::size_t>(file_)]; }

bool RowReader::advance() {
  while (cursor_.advance()) {
    ++fileLog().rows;
    if (++context_->rowsRead > limits::kRows) {
      throw tooManyRows(table().name);
    }
    if (context_->rowsRead % kRowsPerReport == 0) {
      context_->onBytes(cursor_.position());
    }
    findCells();
    if (cursor_.isHeader()) {
      skipQuietly("It repeats the header.");
    } else if (!skips_.empty() && isChosenToSkip()) {
      skip("You chose to leave it out.");
    } else if (cursor_.overflows()) {
      skip("It has more cells than the header. Put quotes around cells that hold the delimiter.");
    } else if (isTotal()) {
      skipQuietly("It is a total, or an average.");
    } else if (cursor_.position() == table().text.size() && isCutOff()) {
      skipQuietly("The file seems to stop in the middle of it.");
      note("maybe-cut-short",
           "skipped, as the file seems to stop in the middle of it. Export it again or, if the "
           "row is whole, end it with a line break.");
    } else {
      return true;
    }
  }
  return false;
}

/// A bare number is a row of the first file, and never an id.
bool RowReader::isChosenToSkip() {
  const std::string number = std::to_string(row().number);
  const std::string_view id = view(layout().shape == Shape::sprints ? Role::sprint : Role::id);
  bool isChosen = false;
  for (const std::string& entry :
       {table().name + ":" + number, "#" + std::to_string(file_ + 1) + ":" + number,
        file_ == 0 ? number : "", std::string(std::ranges::all_of(id, isDigit) ? "" : id)}) {
    if (!entry.empty() && skips_.contains(entry)) {
      context_->usedSkips.insert(entry);
      isChosen = true;
    }
  }
  return isChosen;
}

/// An item or a project can be called "Total" too, but then its row has a date or a status.
bool RowReader::isTotal() const {
  const std::size_t first = row().firstFilled();
  if (!isTotalLabel(row().view(first))) {
    return false;
  }
  const auto isFilledBesides = [&](Role role) {
    const auto column = filledColumn(role);
    return column && *column != first;
  };
  return std::ranges::none_of(
      std::array{Role::id, Role::status, Role::created, Role::resolved, Role::period},
      isFilledBesides);
}

/// A last row with no line break, that is shorter than the rows before it or ends in half a name.
bool RowReader::isCutOff() const {
  constexpr std::size_t kFewestRows = 3;
  const std::size_t cells = row().cells.size();
  const std::string_view last = row().view(cells - 1);
  const bool isNote = cells == 1 && (last.contains(' ') || isAside(last));
  if (layout().shape != Shape::items || table().text.ends_with('\n') ||
      table().text.ends_with('\r') || table().sample.size() <= kFewestRows || isNote) {
    return false;
  }
  const auto isWhole = [&](const Row& other) {
    return other.number == row().number || other.cells.size() >= table().header.size();
  };
  // A paste often loses its last tabs.
  const bool isShort = cells < table().header.size() && table().delimiter != '\t';
  return (isShort && std::ranges::all_of(table().sample, isWhole)) ||
         (cells <= table().header.size() && isHalfAName(cells - 1));
}

/// Whether no other row has the cell, and one has a name that goes on from it. "Sprint 1" is whole
/// beside "Sprint 12", and so are a known status and a folder.
bool RowReader::isHalfAName(std::size_t column) const {
  const std::string_view cell = row().view(column);
  const Role role = layout().roleOf(column);
  if (cell.empty() || row().cells[column].ends_with('"') || meaningOfStatus(cell) ||
      !std::ranges::contains(
          std::array{Role::version, Role::sprint, Role::status, Role::type, Role::team}, role)) {
    return false;
  }
  bool isStartOfOne = false;
  for (RowCursor others(table()); others.advance() && others.row().number < row().number;) {
    const std::string_view other = others.row().view(column);
    if (other == cell) {
      return false;
    }
    const bool goesOn =
        other.size() > cell.size() && other.starts_with(cell) && other[cell.size()] != '\\';
    isStartOfOne =
        isStartOfOne || (goesOn && !(isDigit(cell.back()) && isDigit(other[cell.size()])));
  }
  return isStartOfOne;
}

[[gnu::noinline]] SmallOptional<Stamp> RowReader::firstStamp(Role role) {
  for (const std::size_t column : layout().columns(role)) {
    const std::string_view cell = row().view(column);
    if (cell.empty() || isPlaceholder(cell)) {
      continue;
    }
    if (const auto read = toStamp(cell, column)) {
      return read;
    }
    note("unreadable-date", "the date in column " + inQuotes(table().header[column]) +
                                " cannot be read, so it is left empty. Write it like 2025-03-14.");
  }
  return std::nullopt;
}

std::optional<Stamp> RowReader::toStamp(const std::string_view& text, std::size_t column) {
  if (const auto recalled = days_.recall(text)) {
    return recalled;
  }
  const auto date = parseDate(text);
  const auto read = date && !date->isMonthOnly ? toStamp(*date, text, column) : std::nullopt;
  if (read && !date->offset) {
    days_.remember(text, *read);
  }
  return read;
}

std::optional<Stamp> RowReader::toStamp(const WrittenDate& date, std::string_view text,
                                        std::size_t column) {
  FileLog& file = fileLog();
  file.hasOffsets = file.hasOffsets || date.offset.has_value();
  if (date.needsOrder && !file.dateOrder) {
    const Place cell{.file = file.name, .row = row().number, .column = table().header[column]};
    const auto given = context_->corrections->dateOrder;
    file.dateOrder = given ? *given : settleDateOrder(*source_, context_->sources, text, cell);
  }
  auto read = date.stamp(file.dateOrder.value_or(DateOrder::dayFirst), context_->corrections->zone);
  if (read && date.isSerial && file.countsFrom1904) {
    read->day = read->day + kDaysFrom1900To1904;
  }
  return read;
}

std::optional<Number> RowReader::toNumber(const std::string_view& text, std::size_t column) {
  auto number = parseNumber(text);
  if (!number || !number->doubtfulMark) {
    return number;
  }
  const auto proven = provenDecimalMark(*source_);
  // A program that writes decimal commas cannot also put commas between cells.
  const char mark = proven.value_or(table().delimiter == ',' ? '.' : *number->doubtfulMark);
  if (!proven && (number->doubtfulMark == ',' || table().delimiter == ';')) {
    const std::string example = std::string("1") + *number->doubtfulMark + "250";
    note("ambiguous-number", "in column " + inQuotes(table().header[column]) +
                                 ", a number such as " + example + " is read as " +
                                 (mark == number->doubtfulMark ? "1.25" : "1250") +
                                 ". If that is wrong, write it as 1250 or 1.25.");
  }
  number->value = number->valueWith(mark);
  return number;
}

std::optional<Number> RowReader::number(Role role) {
  return toNumber(view(role), cellOf(role).column);
}

std::optional<double> RowReader::hours(Role role) {
  if (role == Role::seconds || role == Role::milliseconds) {
    // No tracker logs thousandths of a second, so "5.400" has its thousands grouped.
    if (const auto read = parseNumber(view(role))) {
      return read->valueWith(read->doubtfulMark == '.' ? ',' : '.') /
             (role == Role::seconds ? 3600 : 3'600'000);
    }
  } else if (const auto read = number(role)) {
    return read->value / (role == Role::minutes ? 60 : 1);
  }
  return parseDuration(view(role));
}

std::optional<double> RowReader::amount(Role role) {
  if (!hasValue(role)) {
    return std::nullopt;
  }
  if (const auto read = number(role); read && read->value >= 0) {
    return read->value;
  }
  ignoreCell(shownColumn(role), "is not a number of 0 or more");
  return std::nullopt;
}

std::size_t RowReader::shownColumn(Role role) const {
  return filledColumn(role).value_or(layout().columns(role).front());
}

std::string RowReader::columnName(Role role) const {
  return inQuotes(table().header[shownColumn(role)]);
}

void RowReader::note(std::string code, std::string text) {
  context_->rowWarnings.add(std::move(code), place(), std::move(text));
}

void RowReader::ignoreCell(std::size_t column, std::string_view fault) {
  note("cell-ignored", "the cell in column " + inQuotes(table().header[column]) + " " +
                           std::string(fault) + ", so it is taken as blank.");
}

void RowReader::skip(std::string_view reason) {
  skipQuietly(reason);
  note("rows-skipped", "skipped. " + std::string(reason));
}

void RowReader::skipQuietly(std::string_view reason) {
  context_->log.skipped.push_back({.place = place(), .reason = reason});
}

Error RowReader::badValue(Role role, std::string_view rule) const {
  const std::string_view cell = view(role);
  return {"bad-value",
          "Row " + std::to_string(row().number) + " of " + inQuotes(table().name) + " has " +
              (cell.empty() ? "nothing" : inQuotes(cell)) + " in column " + columnName(role) +
              ". It must be " + std::string(rule) + ".",
          {.file = table().name, .row = row().number, .column = table().header[shownColumn(role)]}};
}

}  // namespace whenabouts::reading
