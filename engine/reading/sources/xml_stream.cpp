#include "reading/sources/streams.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <system_error>
#include <utility>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "reading/columns/table.hpp"
#include "reading/text/byte_block.hpp"
#include "reading/text/utf8.hpp"
#include "reading/text/words.hpp"

namespace whenabouts::reading {
namespace {

constexpr std::string_view kSpace = " \t\r\n";
constexpr std::string_view kItemTag = "<item>";
constexpr std::string_view kDataStart = "<![CDATA[";

/// Free text. In a copy from a browser's window it holds HTML that is not well-formed.
constexpr auto kUnused =
    std::to_array<std::string_view>({"description", "environment", "comments", "attachments"});

/// One of XML's five entities, or a character by its number.
std::optional<char32_t> characterNamed(std::string_view name) {
  constexpr auto kEntities = std::to_array<std::pair<std::string_view, char32_t>>(
      {{"amp", '&'}, {"lt", '<'}, {"gt", '>'}, {"quot", '"'}, {"apos", '\''}});
  for (const auto& [known, character] : kEntities) {
    if (name == known) {
      return character;
    }
  }
  if (!name.starts_with('#')) {
    return std::nullopt;
  }
  const bool isHex = name.starts_with("#x");
  const char* const end = name.data() + name.size();
  std::uint32_t code = 0;
  const auto [stop, fault] =
      std::from_chars(name.data() + (isHex ? 2 : 1), end, code, isHex ? 16 : 10);
  const bool isCharacter = code > 0 && code <= 0x10FFFF && (code & ~0x7FFU) != 0xD800;
  return fault == std::errc() && stop == end && isCharacter ? std::optional<char32_t>(code)
                                                            : std::nullopt;
}

void appendUnescaped(std::string& to, std::string_view text) {
  constexpr std::size_t kLongestEntity = 10;
  for (auto at = text.find('&'); at != std::string_view::npos; at = text.find('&')) {
    to += text.substr(0, at);
    text.remove_prefix(at + 1);
    const std::size_t end = text.substr(0, kLongestEntity).find(';');
    const auto character =
        end == std::string_view::npos ? std::nullopt : characterNamed(text.substr(0, end));
    appendUtf8(to, character.value_or('&'));
    text.remove_prefix(character ? end + 1 : 0);
  }
  to += text;
}

/// Far quicker than reading them, so that too many are refused at once.
std::size_t itemsIn(std::string_view text) {
  std::size_t items = 0;
  for (std::size_t start = 0; start < text.size(); start += ByteBlock::kSize) {
    for (auto tags = ByteBlock(text, start).matching('<'); tags != 0; tags &= tags - 1) {
      const std::size_t at = start + static_cast<std::size_t>(std::countr_zero(tags));
      items += TextEquality()(text.substr(at, kItemTag.size()), kItemTag) ? 1U : 0U;
    }
  }
  return items;
}

class RssScanner {
 public:
  RssScanner(const std::string& fileName, std::string_view text,
             const std::function<void(const Node&)>& visit)
      : fileName_(&fileName), text_(text), visit_(&visit), nodes_(fileName) {}

  void scan() {
    for (auto tag = text_.find('<'); tag != std::string_view::npos; tag = text_.find('<', at_)) {
      addText(text_.substr(at_, tag - at_));
      at_ = tag;
      takeMarkup();
    }
    if (!nodes_.isEmpty()) {
      throw damagedAt(text_.size());
    }
  }

 private:
  [[nodiscard]] Error damagedAt(std::size_t position) const {
    return damagedDocument(*fileName_, "XML", text_, position);
  }

  bool skip(std::string_view start) {
    const bool isThere = text_.substr(at_).starts_with(start);
    at_ += isThere ? start.size() : 0;
    return isThere;
  }

  /// The text up to a place that was searched for.
  std::string_view takeTo(std::size_t end) {
    if (end == std::string_view::npos) {
      throw damagedAt(text_.size());
    }
    const std::size_t start = std::exchange(at_, end);
    return text_.substr(start, end - start);
  }

  /// The text before `mark`, which is passed too.
  std::string_view takeThrough(std::string_view mark) {
    const std::string_view taken = takeTo(text_.find(mark, at_));
    at_ += mark.size();
    return taken;
  }

  void skipSpace() { takeTo(text_.find_first_not_of(kSpace, at_)); }
  std::string_view takeName() { return takeTo(text_.find_first_of(" \t\r\n/<>=", at_)); }

  void addText(std::string_view text) {
    if (!nodes_.isEmpty() && !trim(text).empty()) {
      appendUnescaped(nodes_.innermost().text, text);
    }
  }

  void takeMarkup() {
    if (skip("<!--")) {
      takeThrough("-->");
    } else if (skip(kDataStart)) {
      const std::string_view data = takeThrough("]]>");
      if (!nodes_.isEmpty()) {
        nodes_.innermost().text += data;
      }
    } else if (skip("<?")) {
      takeThrough("?>");
    } else if (skip("<!")) {
      skipDeclaration();
    } else if (skip("</")) {
      takeEndTag();
    } else {
      takeStartTag();
    }
  }

  /// It stops at a DTD's bracket, as the declarations within are passed over one by one.
  void skipDeclaration() {
    for (;;) {
      takeTo(text_.find_first_of("\"'[>", at_));
      const std::string_view mark = text_.substr(at_++, 1);
      if (mark == "[" || mark == ">") {
        return;
      }
      takeThrough(mark);
    }
  }

  void takeStartTag() {
    ++at_;
    // A copy from a browser's window writes "a < b" as it is.
    if (at_ < text_.size() && !isLetter(text_[at_])) {
      addText("<");
      return;
    }
    const std::string_view name = takeName();
    if (nodes_.isEmpty() && name != "rss") {
      throw Error(
          "not-a-table",
          inQuotes(*fileName_) +
              " is XML, but not Jira's export of a search. Export or save it as CSV or .xlsx.",
          {.file = *fileName_});
    }
    nodes_.open(Node::Kind::object, name);
    for (skipSpace(); !skip(">"); skipSpace()) {
      if (skip("/>")) {
        closeElement();
        return;
      }
      takeAttribute();
    }
    if (std::ranges::contains(kUnused, name)) {
      skipToEndOf(name);
    }
  }

  void takeAttribute() {
    const std::size_t start = at_;
    const std::string name = "@" + std::string(takeName());
    skipSpace();
    const bool hasValue = skip("=");
    skipSpace();
    const std::string_view quote = text_.substr(at_++, 1);
    if (!hasValue || (quote != "\"" && quote != "'")) {
      throw damagedAt(start);
    }
    std::string value;
    appendUnescaped(value, takeThrough(quote));
    nodes_.addLeaf(name, value);
  }

  void skipToEndOf(std::string_view name) {
    const std::string endTag = "</" + std::string(name);
    for (takeTo(text_.find('<', at_)); !text_.substr(at_).starts_with(endTag);
         takeTo(text_.find('<', at_))) {
      if (skip(kDataStart)) {
        takeThrough("]]>");
      } else {
        ++at_;
      }
    }
  }

  /// It also closes what was left open within, such as HTML's `<br>`.
  void takeEndTag() {
    const std::size_t start = at_ - 2;
    const std::string_view name = trim(takeThrough(">"));
    if (!nodes_.isWithin(name)) {
      throw damagedAt(start);
    }
    while (nodes_.innermost().name != name) {
      closeElement();
    }
    closeElement();
  }

  void closeElement() {
    Node& node = nodes_.innermost();
    node.text = std::string(trim(node.text));
    if (node.name == "item" || node.name == "issue") {
      (*visit_)(nodes_.release());
    } else {
      nodes_.close();
    }
  }

  const std::string* fileName_;
  std::string_view text_;
  const std::function<void(const Node&)>* visit_;
  NodeStack nodes_;
  std::size_t at_ = 0;
};

}  // namespace

void streamRss(const std::string& fileName, std::string_view text,
               const std::function<void(const Node&)>& visit) {
  if (itemsIn(text) > limits::kRows) {
    throw tooManyRows(fileName);
  }
  RssScanner(fileName, text, visit).scan();
}

}  // namespace whenabouts::reading
