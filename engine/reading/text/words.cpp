#include "reading/text/words.hpp"

#include <algorithm>
#include <array>

#include "core/text.hpp"
#include "reading/text/utf8.hpp"

namespace whenabouts::reading {
namespace {

constexpr auto kWideSpaces = std::to_array<std::string_view>({"\u00A0", "\u3000"});

/// The bare letter of each character from U+00C0 to U+017F.
constexpr char32_t kFirstAccented = 0xC0;
constexpr std::string_view kBareLetters =
    "aaaaaaaceeeeiiiidnoooooxouuuuytsaaaaaaaceeeeiiiidnooooo-ouuuuyty"
    "aaaaaaccccccccddddeeeeeeeeeegggggggghhhhiiiiiiiiiiiijjkkklllllll"
    "lllnnnnnnnnnoooooooorrrrrrssssssssttttttuuuuuuuuuuuuwwyyyzzzzzzs";

bool isSpace(char byte) { return static_cast<unsigned char>(byte) <= ' '; }

char32_t narrowTwin(char32_t code) {
  return code >= U'！' && code <= U'～' ? code - U'！' + U'!' : code;
}

/// Combining accents, punctuation, symbols and emoji.
bool isDecoration(char32_t code) {
  return code < kFirstAccented || (code >= 0x300 && code < 0x370) ||
         (code >= 0x2000 && code < 0x2C00) || (code >= 0x3000 && code < 0x3020) || code == U'・' ||
         (code >= 0xFE00 && code < 0xFF00) || code >= 0x1F000;
}

void appendFoldedAscii(std::string& folded, char byte) {
  if (isLetter(byte)) {
    folded += byte <= 'Z' ? static_cast<char>(byte - 'A' + 'a') : byte;
  } else if (isDigit(byte) || byte == '%' || byte == '#') {
    folded += byte;
  }
}

/// A Mac may save a kana and its voicing mark apart, or a Korean syllable letter by letter.
/// 0 if the two are no such pair.
char32_t composed(char32_t first, char32_t second) {
  constexpr char32_t kVowels = 21;
  constexpr char32_t kEndings = 28;
  if ((second == 0x3099 || second == 0x309A) && first >= U'か' && first <= U'ホ') {
    return first + (second - 0x3098);
  }
  if (first >= 0x1100 && first <= 0x1112 && second >= 0x1161 && second <= 0x1175) {
    return U'가' + ((((first - 0x1100) * kVowels) + (second - 0x1161)) * kEndings);
  }
  const bool isOpenSyllable = first >= U'가' && first <= U'힣' && (first - U'가') % kEndings == 0;
  return isOpenSyllable && second >= 0x11A8 && second <= 0x11C2 ? first + (second - 0x11A7) : 0;
}

void appendFolded(std::string& folded, char32_t code) {
  constexpr std::size_t kWideBytes = 3;
  const std::size_t last = folded.size() - std::min(folded.size(), kWideBytes);
  if (const char32_t joined =
          folded.empty()
              ? 0
              : composed(firstCharacter(std::string_view(folded).substr(last)).code, code);
      joined != 0) {
    folded.resize(last);
    appendUtf8(folded, joined);
    return;
  }
  if (narrowTwin(code) != code) {
    appendFoldedAscii(folded, static_cast<char>(narrowTwin(code)));
    return;
  }
  if (isDecoration(code)) {
    return;
  }
  code = code == U'Ё' || code == U'ё' ? U'е' : code;
  code = code == U'Й' || code == U'й' ? U'и' : code;
  if (code - kFirstAccented < kBareLetters.size()) {
    folded += kBareLetters[code - kFirstAccented];
    return;
  }
  const bool isCyrillicCapital = code >= U'А' && code <= U'Я';
  appendUtf8(folded, isCyrillicCapital ? code + (U'а' - U'А') : code);
}

}  // namespace

std::string_view trim(const std::string_view& written) {
  std::string_view text(written.data(), written.size());
  if (text.empty() || (isVisibleAscii(text.front()) && isVisibleAscii(text.back()))) {
    return text;
  }
  for (std::size_t before = 0; before != text.size();) {
    before = text.size();
    while (!text.empty() && isSpace(text.front())) {
      text.remove_prefix(1);
    }
    while (!text.empty() && isSpace(text.back())) {
      text.remove_suffix(1);
    }
    for (const std::string_view space : kWideSpaces) {
      text.remove_prefix(text.starts_with(space) ? space.size() : 0);
      text.remove_suffix(text.ends_with(space) ? space.size() : 0);
    }
  }
  return text;
}

std::string narrowed(std::string_view text) {
  std::string narrow;
  while (!text.empty()) {
    const Character character = firstCharacter(text);
    const std::size_t length = std::max<std::size_t>(character.bytes, 1);
    if (narrowTwin(character.code) != character.code) {
      narrow += static_cast<char>(narrowTwin(character.code));
    } else {
      narrow +=
          std::ranges::contains(kWideSpaces, text.substr(0, length)) ? " " : text.substr(0, length);
    }
    text.remove_prefix(length);
  }
  return narrow;
}

std::string fold(std::string_view text) {
  std::string folded;
  while (!text.empty()) {
    const char byte = text.front();
    std::size_t length = 1;
    if (static_cast<unsigned char>(byte) >= 0x80) {
      const Character character = firstCharacter(text);
      appendFolded(folded, character.code);
      length = std::max(character.bytes, length);
    } else {
      appendFoldedAscii(folded, byte);
    }
    text.remove_prefix(length);
  }
  return folded;
}

std::string wordKey(std::string_view text) {
  std::string folded = fold(text);
  return folded.empty() ? std::string(trim(text)) : folded;
}

std::vector<std::string_view> split(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> parts;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find_first_of(separators), text.size());
    if (const std::string_view part = trim(text.substr(0, end)); !part.empty()) {
      parts.push_back(part);
    }
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return parts;
}

std::vector<std::string> foldedAlternatives(std::string_view words) {
  std::vector<std::string> folded;
  for (const std::string_view word : split(words, "|")) {
    folded.push_back(fold(word));
  }
  return folded;
}

bool containsAny(std::string_view folded, std::string_view parts) {
  return std::ranges::any_of(foldedAlternatives(parts),
                             [&](const std::string& part) { return folded.contains(part); });
}

bool isKey(std::string_view text) {
  const std::size_t dash = text.find_last_not_of("0123456789");
  return dash > 0 && dash < text.size() - 1 && text[dash] == '-' && isLetter(text.front()) &&
         !text.contains(' ');
}

bool looksLikeId(std::string_view text) {
  return isKey(text) || text.find_first_not_of("0123456789#&.,() ") == std::string_view::npos;
}

bool isPlaceholderWord(std::string_view text) {
  constexpr auto kPlaceholders =
      std::to_array<std::string_view>({"-", "--", "---", "[]", "{}", "–", "—", "?", "n/a", "#n/a",
                                       "na", "nan", "nat", "null", "none", "tbd", "\\n"});
  return std::ranges::contains(kPlaceholders, lowerCase(text));
}

}  // namespace whenabouts::reading
