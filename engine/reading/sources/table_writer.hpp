#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "reading/columns/table.hpp"

namespace whenabouts::reading {

/// Writes items as a sparse table, a row at a time. A column is made when it is first named.
class TableWriter {
 public:
  explicit TableWriter(std::string fileName) : fileName_(std::move(fileName)) {}

  /// A second value under one name goes into a second column, as in Jira's CSV.
  void add(std::string_view column, std::string_view value);
  /// As `add`, but no column is made for an empty value.
  void addIfFilled(std::string_view column, std::string_view value);
  /// Gives the row's number, which counts the header.
  int endRow();
  void rename(std::string_view column, const std::string& header);

  [[nodiscard]] std::size_t rows() const { return rows_; }
  Table finish(Dialect dialect) &&;

 private:
  struct Columns {
    std::vector<std::size_t> places;
    std::size_t used = 0;  ///< In the row `lastRow`.
    std::size_t lastRow = 0;
  };

  std::string fileName_;
  std::map<std::string, Columns, std::less<>> columns_;
  std::vector<std::string> header_;
  std::size_t rows_ = 0;
  std::string text_ = "\n";  ///< The header's row is left empty.
};

}  // namespace whenabouts::reading
