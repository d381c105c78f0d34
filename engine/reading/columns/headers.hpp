#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace whenabouts::reading {

/// How a header spells a name.
enum class Spelling : std::uint8_t {
  whole,
  customField,  ///< "Custom field (Story Points)"
  withHours,    ///< "Effort (h)"
  withNote,     ///< "Velocity (points)"
};

struct HeaderMatch {
  std::size_t column = 0;
  Spelling spelling = Spelling::whole;
};

/// Finds a table's columns by name.
class Headers {
 public:
  explicit Headers(std::span<const std::string> names);

  [[nodiscard]] std::span<const HeaderMatch> find(const std::string& foldedName) const;

  /// Whether every one, or any one, of "One|Two" is a whole header.
  [[nodiscard]] bool hasAll(std::string_view names) const;
  [[nodiscard]] bool hasAny(std::string_view names) const;

  /// The columns that a user means by a name, or by "#3".
  [[nodiscard]] std::vector<std::size_t> named(std::string_view name) const;

 private:
  [[nodiscard]] bool hasWhole(const std::string& foldedName) const;

  std::size_t count_;
  std::map<std::string, std::vector<HeaderMatch>> matches_;
};

bool isCustomField(std::string_view header);

/// Whether a cell is a header of any shape of table, in any dialect.
bool isKnownHeader(std::string_view text);

}  // namespace whenabouts::reading
