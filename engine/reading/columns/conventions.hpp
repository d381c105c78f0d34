#pragma once

#include <optional>
#include <span>

#include "reading/columns/detection.hpp"

namespace whenabouts::reading {

/// The first cells of a file that can be read in one way only.
struct Proofs {
  struct Cell {
    int row = 0;
    std::string text;
  };

  std::optional<Cell> dayFirst;
  std::optional<Cell> monthFirst;
  bool decimalPoint = false;
  bool decimalComma = false;
};

/// A table and its layout. What 03/04/2025 and 1,234 mean is settled over the whole of it.
class TableFile {
 public:
  TableFile(Table opened, const Corrections& corrections)
      : table(std::move(opened)), layout(detectLayout(table, corrections)) {}

  Table table;
  Layout layout;

  /// Takes a pass over the file, which most files never need.
  const Proofs& proofs();

 private:
  std::optional<Proofs> proofs_;
};

/// The order that the file proves; else the one that the other parts of the same export do.
/// Throws `ambiguous-dates`, pointing at the cell `text`, which is at `place`.
DateOrder settleDateOrder(TableFile& source, std::span<TableFile> all, std::string_view text,
                          const Place& place);

/// Empty if the file does not show it.
std::optional<char> provenDecimalMark(TableFile& source);

}  // namespace whenabouts::reading
