#include "reading/sources/table_writer.hpp"

#include <utility>

#include "core/limits.hpp"
#include "core/problems.hpp"
#include "core/text.hpp"
#include "reading/text/words.hpp"

namespace whenabouts::reading {
namespace {

void appendCell(std::string& text, std::string_view cell) {
  if (cell.find_first_of(",\"\r\n") == std::string_view::npos) {
    text += cell;
    return;
  }
  text += '"';
  for (const char byte : cell) {
    text.append(byte == '"' ? 2 : 1, byte);
  }
  text += '"';
}

Error tooManyFields(const std::string& fileName) {
  return {"too-large",
          inQuotes(fileName) + " has too many fields. Export only those that you need.",
          {.file = fileName}};
}

}  // namespace

void TableWriter::add(std::string_view column, std::string_view value) {
  auto found = columns_.find(column);
  if (found == columns_.end()) {
    found = columns_.emplace(column, Columns()).first;
  }
  Columns& columns = found->second;
  if (std::exchange(columns.lastRow, rows_) != rows_) {
    columns.used = 0;
  }
  if (columns.used == columns.places.size()) {
    if (header_.size() == limits::kColumns) {
      throw tooManyFields(fileName_);
    }
    columns.places.push_back(header_.size());
    header_.emplace_back(column);
  }
  if (const std::string_view cell = trim(value); !cell.empty()) {
    text_ += std::to_string(columns.places[columns.used++]);
    text_ += ',';
    appendCell(text_, cell);
    text_ += ',';
  }
}

void TableWriter::addIfFilled(std::string_view column, std::string_view value) {
  if (!value.empty()) {
    add(column, value);
  }
}

int TableWriter::endRow() {
  if (++rows_ > limits::kRows) {
    throw tooManyRows(fileName_);
  }
  text_ += '\n';
  if (text_.size() > limits::kBytes) {
    throw tooManyFields(fileName_);
  }
  return static_cast<int>(rows_) + 1;
}

void TableWriter::rename(std::string_view column, const std::string& header) {
  if (const auto found = columns_.find(column); found != columns_.end()) {
    for (const std::size_t place : found->second.places) {
      header_[place] = header;
    }
  }
}

Table TableWriter::finish(Dialect dialect) && {
  Table table =
      openOwnTable(std::move(fileName_), std::move(header_), std::move(text_), std::move(dialect));
  table.likelyRows = rows_;
  return table;
}

}  // namespace whenabouts::reading
