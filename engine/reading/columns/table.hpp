#pragma once

#include <memory>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "core/problems.hpp"
#include "reading/columns/dialects.hpp"
#include "reading/text/csv.hpp"
#include "reading/text/text_map.hpp"

namespace whenabouts::reading {

/// A file's text, with its delimiter and header found.
struct Table {
  std::string name;
  std::unique_ptr<const std::string> storage;  ///< On the heap, so that views outlive a move.
  std::string_view text;                       ///< After any `sep=` line.
  char delimiter = ',';
  bool obeysQuotes = true;
  int headerRow = 1;  ///< 0 if the text has none, and we supplied it.
  std::vector<std::string> header;
  std::vector<Row> sample;  ///< The first rows under the header.
  std::size_t likelyRows = 0;
  /// Set if the table was made from JSON or XML, so that its shape and dialect are known.
  std::unique_ptr<const Dialect> dialect;
};

/// Throws `empty-file`, `not-a-table`, `missing-header`, `unclosed-quote` or `too-large`.
Table openTable(std::string name, std::string text);

/// For a list of items that we wrote ourselves. Most of a tracker's fields are empty in most items,
/// so each row lists only its filled cells, each after its column's number.
Table openOwnTable(std::string name, std::vector<std::string> header, std::string text,
                   Dialect dialect);

/// Walks the rows under a table's header. Throws `unclosed-quote` or `too-large`.
class RowCursor {
 public:
  explicit RowCursor(const Table& table);

  bool advance();

  /// In the columns of the first header, even after a later one that orders them differently.
  [[nodiscard]] const Row& row() const { return isRearranged() ? reordered_ : scanner_.row(); }
  [[nodiscard]] bool isRearranged() const { return !reordered_.cells.empty(); }

  /// The row is a header again, as where two exports were pasted together.
  [[nodiscard]] bool isHeader() const { return isHeader_; }
  /// The row has filled cells beyond its header, so its cells may be in the wrong columns.
  [[nodiscard]] bool overflows() const;
  /// How many bytes have been read.
  [[nodiscard]] std::size_t position() const { return scanner_.position(); }

 private:
  [[nodiscard]] bool looksLikeHeader(const Row& row) const;
  void followHeader(const Row& header);
  void spread(const Row& pairs);

  const Table* table_;
  CsvScanner scanner_;
  TextMap<bool> names_;
  std::set<std::string> foldedNames_;
  bool isHeader_ = false;
  std::size_t width_;
  std::vector<std::size_t> sources_;  ///< Where each column now is. Empty while none has moved.
  std::vector<std::size_t> filled_;   ///< In the last row of a table of our own.
  Row reordered_;
};

Error tooManyRows(const std::string& fileName);

}  // namespace whenabouts::reading
