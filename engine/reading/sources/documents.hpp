#pragma once

#include <span>
#include <string>

#include "reading/columns/table.hpp"
#include "reading/sources/history.hpp"
#include "reading/text/dates.hpp"
#include "reading/text/formats.hpp"

/// A tracker's JSON or XML becomes the table that its CSV would be, and is then read as one.
namespace whenabouts::reading {

struct Document {
  Table table;
  History history;  ///< Empty for delimited text.
};

/// Throws `not-a-table` or `too-large`.
Document openDocument(std::string name, std::string text, TextFormat format,
                      std::span<const ZoneOffset> zone);

}  // namespace whenabouts::reading
