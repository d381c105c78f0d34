#include "reading/text/formats.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <span>

#include "core/problems.hpp"
#include "core/text.hpp"
#include "reading/text/byte_block.hpp"
#include "reading/text/utf8.hpp"
#include "reading/text/words.hpp"

namespace whenabouts::reading {
namespace {

constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";
constexpr std::size_t kSampleBytes = 4096;

struct OtherFormat {
  std::string_view start;
  std::string_view what;
};

constexpr auto kBinaryFormats = std::to_array<OtherFormat>({
    {.start = "PK\x03\x04", .what = "a zip archive"},
    {.start = "\x1F\x8B", .what = "a compressed archive"},
    {.start = "\xD0\xCF\x11\xE0", .what = "an old or password-protected Office file"},
    {.start = "%PDF", .what = "a PDF"},
    {.start = "\x89PNG", .what = "an image"},
    {.start = "\xFF\xD8\xFF", .what = "an image"},
});

struct TextStart {
  std::string_view start;  ///< In lower case, with white space left out.
  TextFormat format;
};

constexpr auto kTextStarts = std::to_array<TextStart>({
    {.start = "<?xml", .format = TextFormat::xml},
    {.start = "<rss", .format = TextFormat::xml},
    {.start = "<!--", .format = TextFormat::xml},
    {.start = "<!doctyperss", .format = TextFormat::xml},
    {.start = "thisxmlfiledoesnot", .format = TextFormat::xml},  // Copied from a browser's window.
    {.start = "{", .format = TextFormat::json},
    {.start = "[{", .format = TextFormat::json},
    {.start = "[[", .format = TextFormat::json},
    {.start = "[]", .format = TextFormat::json},
});

constexpr auto kWebPages = std::to_array<OtherFormat>({
    {.start = "<!doctype", .what = "a web page"},
    {.start = "<html", .what = "a web page"},
    {.start = "<table", .what = "a web page"},
});

Error notATable(const std::string& fileName, std::string_view what) {
  return {"not-a-table",
          inQuotes(fileName) + " is " + std::string(what) +
              ", not a table. Export or save it as CSV or .xlsx.",
          {.file = fileName}};
}

void rejectFormats(const std::string& fileName, std::string_view start,
                   std::span<const OtherFormat> formats) {
  for (const OtherFormat& format : formats) {
    if (start.starts_with(format.start)) {
      throw notATable(fileName, format.what);
    }
  }
}

}  // namespace

bool needsDecoding(std::string_view bytes) {
  const auto startsIt = [&](const OtherFormat& format) { return bytes.starts_with(format.start); };
  if (std::ranges::any_of(kBinaryFormats, startsIt)) {
    return false;
  }
  for (std::size_t at = 0; at < bytes.size();) {
    const ByteBlock block(bytes, at);
    if (block.isAscii()) {
      at += ByteBlock::kSize;
      continue;
    }
    at += static_cast<std::size_t>(std::countr_zero(block.beyondAscii()));
    while (at < bytes.size() && static_cast<unsigned char>(bytes[at]) >= 0x80) {
      const std::size_t length = firstCharacter(bytes.substr(at)).bytes;
      if (length == 0) {
        return true;
      }
      at += length;
    }
  }
  // English in UTF-16 is well-formed UTF-8 too, but no text of ours starts with a zero byte.
  return bytes.substr(0, 2).contains('\0');
}

TextFormat formatOf(const std::string& fileName, std::string& text) {
  rejectFormats(fileName, text, kBinaryFormats);
  if (text.starts_with(kUtf8Mark)) {
    text.erase(0, kUtf8Mark.size());
  }
  if (trim(text).empty()) {
    throw Error(
        "empty-file",
        inQuotes(fileName) + " is empty. Export it again. If a command wrote it, check its token.",
        {.file = fileName});
  }
  std::string start = lowerCase(std::string_view(text).substr(0, kSampleBytes));
  const auto controls = std::ranges::count_if(start, [](unsigned char byte) {
    return byte < '\t' || (byte > '\r' && byte < ' ' && byte != '\x1A');
  });
  constexpr std::size_t kBytesPerStrayControl = 25;
  if (static_cast<std::size_t>(controls) * kBytesPerStrayControl > start.size()) {
    throw notATable(fileName, "binary data");
  }
  while (isAside(trim(start))) {
    start.erase(0, std::min(start.find('\n'), start.size() - 1) + 1);
  }
  std::erase_if(start, [](unsigned char byte) { return byte <= ' '; });
  for (const TextStart& known : kTextStarts) {
    if (start.starts_with(known.start)) {
      return known.format;
    }
  }
  rejectFormats(fileName, start, kWebPages);
  return TextFormat::delimited;
}

}  // namespace whenabouts::reading
