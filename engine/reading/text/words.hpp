#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace whenabouts::reading {

constexpr bool isDigit(char byte) { return byte >= '0' && byte <= '9'; }

constexpr bool isVisibleAscii(char byte) { return byte > ' ' && byte <= '~'; }

/// An ASCII letter, or a byte of any other character.
constexpr bool isLetter(char byte) {
  return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') ||
         static_cast<unsigned char>(byte) >= 0x80;
}

/// Without white space at either end, no-break spaces included.
std::string_view trim(const std::string_view& written);

/// Whether it may hold the full-width digits, letters or brackets of East Asian text.
inline bool hasFullWidth(std::string_view text) { return text.contains('\xEF'); }

/// With full-width characters and no-break spaces as their ASCII twins.
std::string narrowed(std::string_view text);

/// The form in which names are compared: lower case, with no accents, spaces, punctuation or
/// emoji. So "Created At", "created_at" and "createdAt" are one name. `%` and `#` are kept.
std::string fold(std::string_view text);

/// `fold`, but a word that is all symbols, such as a tick, stays as it is.
std::string wordKey(std::string_view text);

/// The trimmed parts between any of `separators`, without the empty ones.
std::vector<std::string_view> split(std::string_view text, std::string_view separators);

/// The tables of words write their alternatives as "one|two". This gives each, folded.
std::vector<std::string> foldedAlternatives(std::string_view words);

/// Whether folded text has any of "one|two" in it.
bool containsAny(std::string_view folded, std::string_view parts);

/// Such as "SHOP-12".
bool isKey(std::string_view text);

/// A key or a number, not a name.
bool looksLikeId(std::string_view text);

bool isPlaceholderWord(std::string_view text);

/// Words such as "n/a", "-" and "[]", which people and programs write for no value.
inline bool isPlaceholder(const std::string_view& text) {
  constexpr std::size_t kLongest = 4;
  return !text.empty() && text.size() <= kLongest && !isDigit(text.front()) &&
         isPlaceholderWord(text);
}

}  // namespace whenabouts::reading
