#include "reading/text/csv.hpp"

#include <algorithm>
#include <bit>

#include "core/limits.hpp"
#include "reading/text/byte_block.hpp"
#include "reading/text/words.hpp"

namespace whenabouts::reading {
namespace {

bool isQuoted(std::string_view cell) {
  return cell.size() >= 2 && cell.front() == '"' && cell.back() == '"';
}

bool hasFormulaGuard(std::string_view text) {
  return text.size() >= 2 && text.front() == '\'' && std::string_view("=@-+").contains(text[1]);
}

}  // namespace

std::string_view Row::bare(const std::string_view& written) {
  std::string_view cell = trim(written);
  // Some tools write ="0042", so that a spreadsheet keeps the cell as text.
  if (cell.starts_with('=') && isQuoted(cell.substr(1))) {
    cell.remove_prefix(1);
  }
  return isQuoted(cell) ? trim(cell.substr(1, cell.size() - 2)) : cell;
}

std::string Row::text(std::size_t column) const {
  std::string_view rest = view(column);
  if (hasFormulaGuard(rest)) {
    rest.remove_prefix(1);
  }
  if (rest.empty() || rest.size() == cells[column].size() || !rest.contains('"') ||
      !isQuoted(trim(cells[column]))) {
    return std::string(rest);
  }
  std::string undone;
  undone.reserve(rest.size());
  for (auto at = rest.find("\"\""); at != std::string_view::npos; at = rest.find("\"\"")) {
    undone += rest.substr(0, at + 1);
    rest.remove_prefix(at + 2);
  }
  undone += rest;
  return undone;
}

std::size_t Row::filledCount() const {
  std::size_t count = 0;
  for (std::size_t column = 0; column < cells.size(); ++column) {
    count += view(column).empty() ? 0U : 1U;
  }
  return count;
}

CsvScanner::CsvScanner(std::string_view text, char delimiter, bool obeysQuotes)
    : text_(text), delimiter_(delimiter), obeysQuotes_(obeysQuotes) {
  if (!text_.empty()) {
    loadBlock(0);
  }
}

void CsvScanner::loadBlock(std::size_t start) {
  const ByteBlock block(text_, start);
  blockStart_ = start;
  lineEnds_ = block.matching('\n', '\r');
  cellEnds_ = lineEnds_ | block.matching(delimiter_);
  quotes_ = block.matching('"');
}

/// The first marked byte at or after `from`, or the end of the text.
template <std::uint64_t CsvScanner::* Marks>
[[gnu::always_inline]] inline std::size_t CsvScanner::findMark(std::size_t from) {
  while (from < text_.size()) {
    // Unsigned, so a place before the block is outside it too.
    if (from - blockStart_ >= ByteBlock::kSize) {
      // Most of an export's bytes are long quoted text, in which only a quote matters.
      if (Marks == &CsvScanner::quotes_ && !ByteBlock(text_, from).has('"')) {
        from += ByteBlock::kSize;
        continue;
      }
      loadBlock(from);
    }
    if (const std::uint64_t ahead = this->*Marks >> (from - blockStart_); ahead != 0) {
      return from + static_cast<std::size_t>(std::countr_zero(ahead));
    }
    from = blockStart_ + ByteBlock::kSize;
  }
  return text_.size();
}

std::size_t CsvScanner::endOfQuotedCell(std::size_t start, std::size_t quote) {
  std::size_t close = findMark<&CsvScanner::quotes_>(quote + 1);
  while (close + 1 < text_.size() && text_[close + 1] == '"') {
    close = findMark<&CsvScanner::quotes_>(close + 2);
  }
  if (close == text_.size()) {
    fault_ = Fault::unclosedQuote;
    return close;
  }
  // Text after the closing quote is harmless on one line, as in `"Pay" button`. On a later line,
  // that quote opened another cell, and the rows between would be swallowed.
  const std::size_t end = findMark<&CsvScanner::cellEnds_>(close + 1);
  if (end > close + 1 && !trim(text_.substr(close + 1, end - close - 1)).empty() &&
      text_.substr(start, close - start).find_first_of("\r\n") != std::string_view::npos) {
    fault_ = Fault::unclosedQuote;
  }
  return end;
}

/// Most cells are short and have no quote. This takes all those that end at a delimiter in the
/// loaded block, and gives the start of the next cell.
[[gnu::always_inline]] inline std::size_t CsvScanner::takePlainCells(std::size_t start) {
  const std::size_t offset = start - blockStart_;
  if (offset >= ByteBlock::kSize || row_.cells.size() + ByteBlock::kSize > limits::kColumns) {
    return start;
  }
  const std::uint64_t stops = (quotes_ | lineEnds_) >> offset;
  const std::uint64_t beforeFirstStop = (stops - 1) & ~stops;
  const char* const origin = text_.data() + start;
  std::size_t taken = 0;
  for (std::uint64_t ends = (cellEnds_ >> offset) & beforeFirstStop; ends != 0; ends &= ends - 1) {
    const auto end = static_cast<std::size_t>(std::countr_zero(ends));
    row_.cells.emplace_back(origin + taken, end - taken);
    taken = end + 1;
  }
  return start + taken;
}

void CsvScanner::scanRow() {
  ++row_.number;
  row_.cells.clear();
  const std::string_view text = text_;
  const char delimiter = delimiter_;
  for (std::size_t start = position_;;) {
    start = takePlainCells(start);
    std::size_t first = start;
    while (first < text.size() && text[first] == ' ') {
      ++first;
    }
    const bool quoted = obeysQuotes_ && first < text.size() && text[first] == '"';
    const std::size_t end =
        quoted ? endOfQuotedCell(start, first) : findMark<&CsvScanner::cellEnds_>(first);
    if (row_.cells.size() == limits::kColumns) {
      fault_ = Fault::tooManyColumns;
    }
    if (fault_ != Fault::none) {
      return;
    }
    row_.cells.push_back(text.substr(start, end - start));
    if (end == text.size() || text[end] != delimiter) {
      position_ = std::min(end + (text.substr(end).starts_with("\r\n") ? 2 : 1), text.size());
      return;
    }
    start = end + 1;
  }
}

bool CsvScanner::advance() {
  while (fault_ == Fault::none && position_ < text_.size()) {
    scanRow();
    if (fault_ == Fault::none && !row_.isBlank()) {
      return true;
    }
  }
  return false;
}

}  // namespace whenabouts::reading
