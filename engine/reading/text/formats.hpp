#pragma once

#include <boost/describe/enum.hpp>
#include <cstdint>
#include <string>
#include <string_view>

namespace whenabouts::reading {

enum class TextFormat : std::uint8_t { delimited, json, xml };
BOOST_DESCRIBE_ENUM(TextFormat, delimited, json, xml)

/// Whether it is neither UTF-8 nor a binary format that `formatOf` can name.
bool needsDecoding(std::string_view bytes);

/// Takes off any byte order mark. Throws `empty-file`, or `not-a-table` saying what the file is.
TextFormat formatOf(const std::string& fileName, std::string& text);

/// Whether a line is a code fence or a comment, as people put around a document.
inline bool isAside(std::string_view line) {
  return line.starts_with("```") || line.starts_with("//");
}

}  // namespace whenabouts::reading
