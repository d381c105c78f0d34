#include "reading/columns/table.hpp"

#include <algorithm>
#include <charconv>
#include <map>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "reading/columns/sniffing.hpp"
#include "reading/columns/velocity_lists.hpp"
#include "reading/text/words.hpp"

namespace whenabouts::reading {
namespace {

constexpr std::size_t kSampleRows = 300;

void requireNoFault(const Table& table, const CsvScanner& scanner) {
  const Row& row = scanner.row();
  Place place{.file = table.name, .row = row.number};
  const std::string where = "Row " + std::to_string(row.number) + " of " + inQuotes(table.name);
  if (scanner.fault() == CsvScanner::Fault::tooManyColumns) {
    throw Error("too-large",
                where + " has more than " + counted(limits::kColumns, "column") +
                    ". Export only the columns that you need.",
                place);
  }
  if (scanner.fault() == CsvScanner::Fault::unclosedQuote) {
    const std::size_t column = row.cells.size();
    place.column =
        column < table.header.size() ? table.header[column] : "#" + std::to_string(column + 1);
    throw Error("unclosed-quote",
                where + " opens a quote in column " + inQuotes(*place.column) +
                    " that is never closed. Remove or close it. If the file was cut short, export "
                    "it again.",
                place);
  }
}

/// Takes off a first line such as `sep=;`, and gives its delimiter.
std::optional<char> takeSeparatorLine(Table& table) {
  const std::size_t start = table.text.starts_with('"') ? 1 : 0;
  const std::string_view line = table.text.substr(start, table.text.find_first_of("\r\n") - start);
  constexpr std::string_view kPrefix = "sep=";
  if (line.size() <= kPrefix.size() || lowerCase(line.substr(0, kPrefix.size())) != kPrefix) {
    return std::nullopt;
  }
  const char delimiter = line[kPrefix.size()];
  if (isLetter(delimiter) || delimiter == '"' || delimiter == ' ') {
    return std::nullopt;
  }
  table.text.remove_prefix(start + line.size());
  table.text.remove_prefix(
      std::min<std::size_t>(table.text.starts_with("\r\n") ? 2 : 1, table.text.size()));
  return delimiter;
}

CsvScanner scannerAtHeader(const Table& table) {
  CsvScanner scanner(table.text, table.delimiter, table.obeysQuotes);
  while (!table.dialect && scanner.row().number < table.headerRow && scanner.advance()) {
  }
  return scanner;
}

/// Many programs write tabs and never quote, so a cell may start with a quote that nothing closes.
/// A quoted tab would make the quote's line too wide, and a quoted line break too narrow.
bool isOneRowALine(std::string_view text, int headerRow) {
  const auto hasQuote = [](std::string_view cell) { return cell.contains('"'); };
  CsvScanner scanner(text, '\t', false);
  std::size_t width = 0;
  while (scanner.advance()) {
    const std::size_t cells = scanner.row().cells.size();
    width = scanner.row().number == headerRow ? cells : width;
    const bool isUneven = width > 0 && (cells > width || 2 * cells <= width + 1);
    if (isUneven && std::ranges::any_of(scanner.row().cells, hasQuote)) {
      return false;
    }
  }
  return width > 0 && scanner.fault() == CsvScanner::Fault::none;
}

void readHeader(Table& table) {
  CsvScanner scanner = scannerAtHeader(table);
  requireNoFault(table, scanner);
  for (std::size_t column = 0; column < scanner.row().cells.size(); ++column) {
    table.header.push_back(scanner.row().text(column));
  }

  const std::size_t start = scanner.position();
  while (table.sample.size() < kSampleRows && scanner.advance()) {
    table.sample.push_back(scanner.row());
  }
  requireNoFault(table, scanner);
  if (!table.sample.empty()) {
    const std::size_t bytesPerRow = (scanner.position() - start) / table.sample.size();
    table.likelyRows = (table.text.size() - start) / bytesPerRow;
  }
}

/// Refuses a file that is over the limit before any record is built.
void requireFewEnoughRows(const Table& table) {
  if (table.likelyRows < limits::kRows / 2) {
    return;
  }
  RowCursor cursor(table);
  for (std::size_t rows = 0; cursor.advance(); ++rows) {
    if (rows == limits::kRows) {
      throw tooManyRows(table.name);
    }
  }
}

Table holding(std::string name, std::string text) {
  Table table{.name = std::move(name),
              .storage = std::make_unique<const std::string>(std::move(text))};
  table.text = *table.storage;
  return table;
}

}  // namespace

Error tooManyRows(const std::string& fileName) {
  return {"too-large",
          "With " + inQuotes(fileName) + " there are more than " + counted(limits::kRows, "row") +
              ". Export a shorter period or fewer projects.",
          {.file = fileName}};
}

Table openOwnTable(std::string name, std::vector<std::string> header, std::string text,
                   Dialect dialect) {
  Table table = holding(std::move(name), std::move(text));
  table.dialect = std::make_unique<const Dialect>(std::move(dialect));
  table.header = std::move(header);
  for (RowCursor cursor(table); table.sample.size() < kSampleRows && cursor.advance();) {
    table.sample.push_back(cursor.row());
  }
  return table;
}

Table openTable(std::string name, std::string text) {
  if (auto sheet = asVelocitySheet(text)) {
    text = std::move(sheet->rows);
    Table table = holding(std::move(name), std::move(text));
    table.delimiter = '\t';
    table.obeysQuotes = false;
    table.headerRow = sheet->header.empty() ? 1 : 0;
    table.header = std::move(sheet->header);
    readHeader(table);
    return table;
  }
  Table table = holding(std::move(name), std::move(text));
  const std::optional<char> declared = takeSeparatorLine(table);
  const TableFormat format = sniffFormat(table.name, table.text, declared);
  table.delimiter = format.delimiter;
  table.headerRow = format.headerRow;
  table.obeysQuotes = table.delimiter != '\t' || !isOneRowALine(table.text, table.headerRow);
  readHeader(table);
  requireFewEnoughRows(table);
  return table;
}

RowCursor::RowCursor(const Table& table)
    : table_(&table), scanner_(scannerAtHeader(table)), width_(table.header.size()) {
  for (const std::string& name : table.header) {
    names_.emplace(name, true);
    foldedNames_.insert(wordKey(name));
  }
}

bool RowCursor::advance() {
  if (!scanner_.advance()) {
    requireNoFault(*table_, scanner_);
    return false;
  }
  const Row& scanned = scanner_.row();
  if (table_->dialect) {
    spread(scanned);
    return true;
  }
  isHeader_ = looksLikeHeader(scanned);
  if (isHeader_) {
    followHeader(scanned);
  }
  if (!sources_.empty()) {
    reordered_.number = scanned.number;
    reordered_.cells.clear();
    for (const std::size_t source : sources_) {
      reordered_.cells.push_back(source < scanned.cells.size() ? scanned.cells[source] : "");
    }
  }
  return true;
}

void RowCursor::spread(const Row& pairs) {
  reordered_.number = pairs.number;
  reordered_.cells.resize(width_);
  for (const std::size_t column : filled_) {
    reordered_.cells[column] = {};
  }
  filled_.clear();
  for (std::size_t at = 0; at + 1 < pairs.cells.size(); at += 2) {
    const std::string_view digits = pairs.cells[at];
    std::from_chars(digits.data(), digits.data() + digits.size(), filled_.emplace_back());
    reordered_.cells[filled_.back()] = pairs.cells[at + 1];
  }
}

bool RowCursor::overflows() const {
  const Row& scanned = scanner_.row();
  return !table_->dialect && scanned.firstFilled(width_) < scanned.cells.size();
}

bool RowCursor::looksLikeHeader(const Row& row) const {
  const auto nameAt = [&](std::size_t column) {
    constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";
    const std::string_view cell = row.view(column);
    return cell.starts_with(kByteOrderMark)
               ? Row{.cells = {cell.substr(kByteOrderMark.size())}}.view(0)
               : cell;
  };
  // Every row passes here, so its first cell must be a name as written, or in its own column.
  const std::size_t first = row.firstFilled();
  const std::string_view start = nameAt(first);
  const bool isInPlace = first < table_->header.size() &&
                         start.size() == table_->header[first].size() &&
                         lowerCase(start) == lowerCase(table_->header[first]);
  if (!isInPlace && !names_.contains(start)) {
    return false;
  }
  std::size_t names = 0;
  for (std::size_t column = 0; column < row.cells.size(); ++column) {
    names += !nameAt(column).empty() && foldedNames_.contains(wordKey(nameAt(column))) ? 1U : 0U;
  }
  // Values such as "Done" can be column names too, but never most of both rows.
  const std::size_t narrower = std::min(width_, std::max<std::size_t>(row.cells.size(), 2));
  return names * 4 >= row.filledCount() * 3 && names * 2 > narrower;
}

void RowCursor::followHeader(const Row& header) {
  std::multimap<std::string, std::size_t> places;
  for (std::size_t column = 0; column < header.cells.size(); ++column) {
    places.emplace(fold(header.view(column)), column);
  }
  sources_.clear();
  for (const std::string& name : table_->header) {
    const auto [first, end] = places.equal_range(fold(name));
    sources_.push_back(first == end ? limits::kColumns : first->second);
    if (first != end) {
      places.erase(first);
    }
  }
  width_ = header.cells.size();
}

}  // namespace whenabouts::reading
