#pragma once

#include <optional>
#include <string_view>

namespace whenabouts::reading {

struct Number {
  double value = 0;  ///< A percentage is already divided by 100.
  bool isPercentage = false;
  /// The point or comma that the text shows, by its own form, to be the decimal mark.
  std::optional<char> provenMark;
  /// Set for "1,234" and "1.234". `value` then takes this character for the decimal mark.
  std::optional<char> doubtfulMark;

  /// The value, where the file's decimal mark is `mark`.
  [[nodiscard]] double valueWith(char mark) const;
};

/// Reads "5.0", "0,5", "1 234,5", "12,5%", "1e3" and "8 pts". No value is above 1e15.
std::optional<Number> parseNumber(const std::string_view& text);

/// Hours from "1:30", "90m" or "1mo 2w 3d 4h": 8 hours a day, 5 days a week, 4 weeks a month.
std::optional<double> parseDuration(std::string_view text);

}  // namespace whenabouts::reading
