#include "reading/text/numbers.hpp"

#include <fast_float/fast_float.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <string>
#include <utility>

#include "reading/text/word_table.hpp"
#include "reading/text/words.hpp"

namespace whenabouts::reading {
namespace {

constexpr std::size_t kLongestText = 64;
constexpr double kLargest = 1e15;
constexpr std::size_t kGroupDigits = 3;

std::optional<double> toDouble(std::string_view text) {
  double value = 0;
  const char* const end = std::to_address(text.end());
  const auto result = fast_float::from_chars(std::to_address(text.begin()), end, value);
  if (result.ec != std::errc() || result.ptr != end || !(std::abs(value) <= kLargest)) {
    return std::nullopt;
  }
  return value;
}

/// Writes each kind of space or apostrophe that groups thousands as one apostrophe.
std::string withPlainGroups(std::string_view text) {
  constexpr auto kMarks = std::to_array<std::string_view>({" ", "\u00A0", "\u202F", "\u2009", "’"});
  std::string plain;
  while (!text.empty()) {
    const auto mark = std::ranges::find_if(kMarks, [&](auto m) { return text.starts_with(m); });
    plain += mark == kMarks.end() ? text.front() : '\'';
    text.remove_prefix(mark == kMarks.end() ? 1 : mark->size());
  }
  return plain;
}

/// Whether `whole` is digits in groups of three, as in "12,345,678".
bool isGrouped(std::string_view whole, char mark) {
  const std::size_t lead = whole.find(mark);
  if (lead == 0 || lead > kGroupDigits || whole.front() == '0' ||
      (whole.size() - lead) % (kGroupDigits + 1) != 0) {
    return false;
  }
  for (std::size_t at = 0; at < whole.size(); ++at) {
    const bool wantsMark = at >= lead && (at - lead) % (kGroupDigits + 1) == 0;
    if (wantsMark ? whole[at] != mark : !isDigit(whole[at])) {
      return false;
    }
  }
  return true;
}

std::optional<Number> parseUnsigned(std::string digits) {
  Number number;
  std::size_t decimal = digits.find_last_of(".,");
  if (decimal != std::string::npos && digits.find(digits[decimal]) != decimal) {
    decimal = std::string::npos;  // A mark that repeats can only group thousands.
  }
  if (decimal != std::string::npos) {
    const char mark = digits[decimal];
    (isGrouped(digits, mark) ? number.doubtfulMark : number.provenMark) = mark;
    digits[decimal] = '.';
  }

  std::string whole = digits.substr(0, decimal);
  const std::string fraction = digits.substr(whole.size());
  if (const std::size_t group = whole.find_first_of(".,'"); group != std::string::npos) {
    const char mark = whole[group];
    if (!isGrouped(whole, mark)) {
      return std::nullopt;
    }
    std::erase(whole, mark);
  }
  const auto value = toDouble(whole + fraction);
  if (!value || *value < 0) {
    return std::nullopt;
  }
  number.value = *value;
  return number;
}

/// What programs write, such as "28800" or "-0.25". With so few digits, one division is exact.
std::optional<Number> parsePlain(std::string_view text) {
  constexpr std::size_t kMostExactDigits = 15;
  const bool isNegative = text.starts_with('-');
  text.remove_prefix(isNegative ? 1 : 0);
  if (text.empty() || text.size() > kMostExactDigits || !isDigit(text.front()) ||
      !isDigit(text.back())) {
    return std::nullopt;
  }
  double digits = 0;
  double divisor = 1;
  bool hasPoint = false;
  for (const char byte : text) {
    if (isDigit(byte)) {
      digits = (10 * digits) + (byte - '0');
      divisor *= hasPoint ? 10 : 1;
    } else if (byte != '.' || std::exchange(hasPoint, true)) {
      return std::nullopt;
    }
  }
  Number number{.value = (isNegative && digits > 0 ? -digits : digits) / divisor};
  if (hasPoint) {
    (divisor == 1000 && isGrouped(text, '.') ? number.doubtfulMark : number.provenMark) = '.';
  }
  return number;
}

std::string_view withoutUnit(std::string_view text) {
  static const WordTable<bool> kUnits{
      {.meaning = true, .words = "p|pt|pts|point|points|sp|story points|item|items|pd|people"}};
  const std::size_t end = text.find_last_of("0123456789") + 1;
  return end < text.size() && kUnits.find(text.substr(end)) ? text.substr(0, end) : text;
}

/// What people and spreadsheets write.
[[gnu::noinline]] std::optional<Number> parseTyped(std::string_view text) {
  if (text.empty() || text.size() > kLongestText) {
    return std::nullopt;
  }
  const std::string narrow = narrowed(text);
  text = narrow;
  const bool isPercentage = text.ends_with('%');
  std::string digits =
      withPlainGroups(isPercentage ? text.substr(0, text.size() - 1) : withoutUnit(text));
  digits.erase(digits.find_last_not_of('\'') + 1);
  digits.erase(0, digits.find_first_not_of('\''));  // A spreadsheet's guard for text.
  const bool isNegative = digits.starts_with('-') || digits.starts_with("−");
  if (isNegative || digits.starts_with('+')) {
    digits.erase(0, digits.starts_with("−") ? std::string_view("−").size() : 1);
  }

  auto number = parseUnsigned(std::move(digits));
  if (number) {
    number->isPercentage = isPercentage;
    number->value /= isPercentage ? 100 : 1;
    number->value *= isNegative && number->value > 0 ? -1 : 1;
  }
  return number;
}

/// "1:30" or "1:30:00".
std::optional<double> parseClock(std::string_view text) {
  constexpr double kSixty = 60;
  const auto parts = split(text, ":");
  if (parts.size() < 2 || parts.size() > 3) {
    return std::nullopt;
  }
  double hours = 0;
  double unit = 1;
  for (const std::string_view part : parts) {
    const auto value = std::ranges::all_of(part, isDigit) ? toDouble(part) : std::nullopt;
    if (!value || (unit < 1 && *value >= kSixty)) {
      return std::nullopt;
    }
    hours += *value * unit;
    unit /= kSixty;
  }
  return hours <= kLargest ? std::optional(hours) : std::nullopt;
}

}  // namespace

double Number::valueWith(char mark) const {
  if (!doubtfulMark || *doubtfulMark == mark) {
    return value;
  }
  return isPercentage ? value * 1000 : std::round(value * 1000);
}

std::optional<Number> parseNumber(const std::string_view& text) {
  std::optional<Number> number = parsePlain(text);
  if (!number) {
    number = parseTyped(trim(text));
  }
  return number;
}

std::optional<double> parseDuration(std::string_view text) {
  static const WordTable<double> kHoursPerUnit{
      {.meaning = 160, .words = "mo|month|months"},
      {.meaning = 40, .words = "w|wk|week|weeks|н|нед|週|周|주"},
      {.meaning = 8, .words = "d|day|days|д|дн|日|天|일"},
      {.meaning = 1, .words = "h|hr|hrs|hour|hours|std|ч|час|часа|часов|時間|小时|小時|시간"},
      {.meaning = 1.0 / 60, .words = "m|min|mins|minute|minutes|м|мин|分|分钟|분"},
      {.meaning = 1.0 / 3600, .words = "s|sec|secs|second|seconds|秒|초"},
  };
  if (text.empty() || text.size() > kLongestText) {
    return std::nullopt;
  }
  const std::string narrow = narrowed(text);
  text = narrow;
  if (text.contains(':')) {
    return parseClock(text);
  }
  double hours = 0;
  while (!text.empty()) {
    const std::size_t unitStart = std::min(text.find_first_not_of("0123456789.,"), text.size());
    const std::size_t unitEnd = std::min(text.find_first_of("0123456789", unitStart), text.size());
    const auto amount = parseNumber(text.substr(0, unitStart));
    const auto unit = kHoursPerUnit.find(text.substr(unitStart, unitEnd - unitStart));
    if (!amount || !unit) {
      return std::nullopt;
    }
    hours += amount->value * *unit;
    text.remove_prefix(unitEnd);
  }
  return hours <= kLargest ? std::optional(hours) : std::nullopt;
}

}  // namespace whenabouts::reading
