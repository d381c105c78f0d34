#pragma once

#include <array>
#include <functional>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "reading/columns/conventions.hpp"
#include "reading/log.hpp"
#include "reading/row_warnings.hpp"
#include "reading/text/day_memory.hpp"
#include "reading/text/numbers.hpp"

namespace whenabouts::reading {

/// What the readers of all the files share.
struct ReadingContext {
  const Corrections* corrections = nullptr;
  std::vector<TableFile> sources;
  ReadingLog log;
  RowWarnings rowWarnings;
  std::size_t rowsRead = 0;
  std::set<std::string> usedSkips;  ///< The entries of `skipRows` that have matched a row.
  /// Told now and then how many bytes of the current file are done.
  std::function<void(std::size_t)> onBytes;
};

/// Walks one file's rows of data, and gives their cells by role, as dates and numbers.
class RowReader {
 public:
  RowReader(ReadingContext& context, int file);

  /// Passes over, and accounts for, repeated headers, totals, rows that overflow or are cut
  /// off, and `skipRows`.
  bool advance();

  [[nodiscard]] const Table& table() const { return source_->table; }
  [[nodiscard]] const Layout& layout() const { return source_->layout; }
  [[nodiscard]] const Row& row() const { return cursor_.row(); }
  [[nodiscard]] RowPlace place() const { return {.file = file_, .row = row().number}; }

  /// The first of the role's columns that is filled in this row.
  [[nodiscard]] std::optional<std::size_t> filledColumn(Role role) const {
    return view(role).empty() ? std::nullopt : std::optional(cellOf(role).column);
  }
  [[nodiscard]] const std::string_view& view(Role role) const { return cellOf(role).text; }
  [[nodiscard]] std::string text(Role role) const {
    return view(role).empty() ? std::string() : row().text(cellOf(role).column);
  }
  /// The text from the role's first column to its last. Empty unless they stand side by side.
  [[nodiscard]] std::string_view adjacentCells(Role role) const;
  /// Filled with more than a placeholder such as "n/a".
  [[nodiscard]] bool hasValue(Role role) const {
    const std::string_view& cell = view(role);
    return !cell.empty() && !isPlaceholder(cell);
  }

  /// The first of the role's dates that can be read. One that cannot warns `unreadable-date`.
  SmallOptional<Stamp> stamp(Role role) {
    if (view(role).empty()) {
      return std::nullopt;
    }
    const SmallOptional<Stamp> recalled = days_.recall(view(role));
    return recalled ? recalled : firstStamp(role);
  }
  std::optional<Day> day(Role role) {
    return stamp(role).transform([](Stamp read) { return read.day; });
  }
  /// Each of these is empty if the text cannot be read, and warns of nothing.
  std::optional<Stamp> toStamp(const std::string_view& text, std::size_t column);
  std::optional<Stamp> toStamp(const WrittenDate& date, std::string_view text, std::size_t column);
  std::optional<Number> toNumber(const std::string_view& text, std::size_t column);
  std::optional<Number> number(Role role);
  /// A number, in the role's unit, or a time such as "1h 30m".
  std::optional<double> hours(Role role);
  /// A number of 0 or more. Anything else warns `cell-ignored`.
  std::optional<double> amount(Role role);

  /// The name of the role's column, in quotes.
  [[nodiscard]] std::string columnName(Role role) const;
  void note(std::string code, std::string text);
  /// `fault` ends the sentence "the cell in column X ...".
  void ignoreCell(std::size_t column, std::string_view fault);
  /// Each takes a fixed sentence. Only `skip` warns, with `rows-skipped`.
  void skip(std::string_view reason);
  void skipQuietly(std::string_view reason);
  /// `rule` ends the sentence "it must be ...".
  [[nodiscard]] Error badValue(Role role, std::string_view rule) const;

 private:
  struct Cell {
    std::string_view text;
    std::size_t column = 0;
  };

  [[nodiscard]] const Cell& cellOf(Role role) const { return cells_[std::to_underlying(role)]; }
  void findCells();
  SmallOptional<Stamp> firstStamp(Role role);
  [[nodiscard]] bool isTotal() const;
  [[nodiscard]] bool isCutOff() const;
  [[nodiscard]] bool isHalfAName(std::size_t column) const;
  bool isChosenToSkip();
  [[nodiscard]] FileLog& fileLog() const;
  [[nodiscard]] std::size_t shownColumn(Role role) const;

  ReadingContext* context_;
  int file_;
  TableFile* source_;
  RowCursor cursor_;
  std::vector<std::pair<Role, std::size_t>> columns_;  ///< Those in use, each role's best last.
  std::array<Cell, kRoleCount> cells_;                 ///< Each role is asked for many times a row.
  DayMemory days_;
  TextMap<bool> skips_;
};

}  // namespace whenabouts::reading
