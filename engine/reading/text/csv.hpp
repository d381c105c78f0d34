#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "reading/text/words.hpp"

namespace whenabouts::reading {

/// One row's cells. They point into the file's text, so a cell that nobody asks for is never
/// copied.
struct Row {
  int number = 0;                       ///< From 1, as a spreadsheet shows it.
  std::vector<std::string_view> cells;  ///< As written, with their quotes.

  /// Trimmed, and without its outer quotes. Empty past the end of a short row.
  [[nodiscard, gnu::always_inline]] std::string_view view(std::size_t column) const {
    if (column >= cells.size()) {
      return {};
    }
    const std::string_view& cell = cells[column];
    if (cell.empty() ||
        (isVisibleAscii(cell.front()) && isVisibleAscii(cell.back()) && cell.back() != '"')) {
      return {cell.data(), cell.size()};
    }
    // Word by word, so that the usual case stays in registers.
    const std::string_view inner = bare(cell);
    return {inner.data(), inner.size()};
  }

  /// As `view`, with doubled quotes undone and a spreadsheet's formula guard dropped.
  [[nodiscard]] std::string text(std::size_t column) const;

  /// The first column from `start` that is not empty, or the number of cells.
  [[nodiscard]] std::size_t firstFilled(std::size_t start = 0) const {
    while (start < cells.size() && view(start).empty()) {
      ++start;
    }
    return start < cells.size() ? start : cells.size();
  }
  [[nodiscard]] bool isBlank() const { return firstFilled() == cells.size(); }
  [[nodiscard]] std::size_t filledCount() const;

 private:
  static std::string_view bare(const std::string_view& written);
};

/// Splits delimited text into rows. A quote is special only at the start of a cell.
class CsvScanner {
 public:
  enum class Fault : std::uint8_t { none, unclosedQuote, tooManyColumns };

  CsvScanner(std::string_view text, char delimiter, bool obeysQuotes = true);

  /// Moves to the next row that is not blank. False at the end, or at a fault.
  bool advance();

  /// After a fault, it holds the cells before the faulty one.
  [[nodiscard]] const Row& row() const { return row_; }
  [[nodiscard]] Fault fault() const { return fault_; }
  /// How many bytes have been read.
  [[nodiscard]] std::size_t position() const { return position_; }

 private:
  void scanRow();
  std::size_t takePlainCells(std::size_t start);
  std::size_t endOfQuotedCell(std::size_t start, std::size_t quote);
  template <std::uint64_t CsvScanner::* Marks>
  std::size_t findMark(std::size_t from);
  void loadBlock(std::size_t start);

  std::string_view text_;
  char delimiter_;
  bool obeysQuotes_;
  std::size_t position_ = 0;
  Row row_;
  Fault fault_ = Fault::none;

  std::size_t blockStart_ = 0;
  std::uint64_t lineEnds_ = 0;
  std::uint64_t cellEnds_ = 0;  ///< The block's delimiters and line ends.
  std::uint64_t quotes_ = 0;
};

}  // namespace whenabouts::reading
