#include "reading/sources/streams.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <nlohmann/json.hpp>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "core/limits.hpp"
#include "reading/columns/table.hpp"
#include "reading/text/byte_block.hpp"
#include "reading/text/formats.hpp"

namespace whenabouts::reading {
namespace {

/// Keys under which trackers, and people's scripts, put items or further pages.
constexpr auto kWrappers = std::to_array<std::string_view>(
    {"issues", "issue", "items", "value", "values", "results", "tickets", "workItems", "pages",
     "data", "search", "nodes", "edges", "node", "board", "boards"});

/// Likewise, unless they are a field of an item.
constexpr auto kOwners =
    std::to_array<std::string_view>({"repository", "repositoryOwner", "organization", "project",
                                     "projectV2", "group", "namespace", "team", "viewer"});

/// The lists of a Trello board. Nothing inside their objects is an item of its own.
constexpr auto kBoardLists =
    std::to_array<std::string_view>({"cards", "lists", "actions", "members", "customFields"});

/// Most of an export's bytes, and of no use to a forecast.
constexpr auto kUnused = std::to_array<std::string_view>(
    {"description", "body",        "desc",       "comment",        "comments",  "self",
     "avatarUrls",  "iconUrl",     "author",     "updateAuthor",   "user",      "memberCreator",
     "attachment",  "attachments", "checklists", "renderedFields", "editmeta",  "schema",
     "transitions", "operations",  "badges",     "limits",         "reactions", "subtasks"});

/// The list's own copy, which outlives the key.
std::optional<std::string_view> among(std::span<const std::string_view> keys,
                                      std::string_view key) {
  const auto found = std::ranges::find(keys, key);
  return found == keys.end() ? std::nullopt : std::optional(*found);
}

/// Counts the objects that stand in lists at the depth of the items, or at the top. This is far
/// quicker than reading them, so that too many are refused at once.
class ObjectCounter {
 public:
  explicit ObjectCounter(std::size_t depth) : depth_(depth) {}

  std::size_t countIn(std::string_view text) {
    std::size_t escaped = text.size();
    for (std::size_t start = 0; start < text.size(); start += ByteBlock::kSize) {
      for (auto marks = ByteBlock(text, start).matching('"', '\\', '{', '}', '[', ']'); marks != 0;
           marks &= marks - 1) {
        if (const auto at = start + static_cast<std::size_t>(std::countr_zero(marks));
            at != escaped) {
          escaped = text[at] == '\\' ? at + 1 : escaped;
          take(text[at]);
        }
      }
    }
    return objects_;
  }

 private:
  void take(char mark) {
    isInString_ = isInString_ != (mark == '"');
    if (!isInString_ && (mark == '{' || mark == '[')) {
      objects_ += mark == '{' && open_ == depth_ && isInList_ ? 1U : 0U;
      isInList_ = ++open_ == depth_ ? mark == '[' : isInList_;
    } else if (!isInString_ && (mark == '}' || mark == ']')) {
      --open_;
    }
  }

  std::size_t depth_;
  std::size_t open_ = 0;
  std::size_t objects_ = 0;
  bool isInList_ = true;
  bool isInString_ = false;
};

class TreeBuilder final : public nlohmann::json_sax<nlohmann::json> {
 public:
  TreeBuilder(const std::string& fileName, std::string_view text, const JsonVisitor& visit)
      : fileName_(&fileName), text_(text), nodes_(fileName), visit_(&visit) {}

  bool null() override { return true; }
  bool binary(binary_t& /*value*/) override { return true; }
  bool boolean(bool value) override { return add(value ? "true" : "false"); }
  bool string(std::string& value) override { return add(value); }
  bool number_integer(std::int64_t value) override { return add(std::to_string(value)); }
  bool number_unsigned(std::uint64_t value) override { return add(std::to_string(value)); }
  bool number_float(double /*value*/, const std::string& written) override {
    // A data frame writes every id and count as a decimal.
    const std::size_t size = written.size() - (written.ends_with(".0") ? 2 : 0);
    return add(std::string_view(written).substr(0, size));
  }
  bool key(std::string& name) override {
    if (unusedDepth_ == 0) {
      key_ = name;
    }
    return true;
  }
  bool start_object(std::size_t /*size*/) override { return open(Node::Kind::object); }
  bool start_array(std::size_t /*size*/) override { return open(Node::Kind::list); }
  bool end_object() override { return close(); }
  bool end_array() override { return close(); }
  bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                   const nlohmann::detail::exception& /*fault*/) override {
    return false;
  }

 private:
  [[nodiscard]] bool isInObject() {
    return !nodes_.isEmpty() && nodes_.innermost().kind == Node::Kind::object;
  }

  [[nodiscard]] std::string_view name() { return isInObject() ? key_ : std::string_view(); }

  [[nodiscard]] bool isUnused() {
    return unusedDepth_ > 0 || (isInObject() && std::ranges::contains(kUnused, key_));
  }

  bool add(std::string_view text) {
    const bool isWanted = isInObject() || innerDepth_ > 0;
    if (isWanted && !isUnused()) {
      nodes_.addLeaf(name(), text);
    }
    return true;
  }

  /// The key of the list that is opening, if items may be in it.
  [[nodiscard]] std::optional<std::string_view> listOfItems() {
    if (innerDepth_ > 0) {
      return std::nullopt;
    }
    const std::string_view around = lists_.empty() ? "" : lists_.back();
    if (!isInObject()) {
      return around;
    }
    if (std::ranges::contains(kBoardLists, around)) {
      return std::nullopt;
    }
    const Node& object = nodes_.innermost();
    const bool isItem = around.starts_with("node") || object.has("title") ||
                        object.has("identifier") || object.has("content");
    if (const auto owner = among(kOwners, key_); owner && !isItem) {
      return owner;
    }
    return among(kWrappers, key_).or_else([&] { return among(kBoardLists, key_); });
  }

  bool open(Node::Kind kind) {
    // Jira's rich text is a list of this name, and the issue on a project's card is an object.
    if (isUnused() || (kind == Node::Kind::list && name() == "content")) {
      ++unusedDepth_;
      return true;
    }
    if (const auto list = listOfItems()) {
      lists_.push_back(*list);
    } else {
      ++innerDepth_;
    }
    nodes_.open(kind, name());
    return true;
  }

  bool close() {
    if (unusedDepth_ > 0) {
      --unusedDepth_;
    } else if (innerDepth_ > 0) {
      --innerDepth_;
      nodes_.close();
    } else {
      const Node node = nodes_.release();
      if (node.kind == Node::Kind::object && (*visit_)(lists_.back(), node) &&
          !std::exchange(hasItem_, true) &&
          ObjectCounter(nodes_.depthOfElement()).countIn(text_) > limits::kRows) {
        throw tooManyRows(*fileName_);
      }
      lists_.pop_back();
    }
    return true;
  }

  const std::string* fileName_;
  std::string_view text_;
  bool hasItem_ = false;
  NodeStack nodes_;
  const JsonVisitor* visit_;
  std::string key_;
  std::vector<std::string_view> lists_;  ///< For each open value that may hold items, its key.
  std::size_t innerDepth_ = 0;           ///< Open values that are part of an item.
  std::size_t unusedDepth_ = 0;
};

/// Its copies share one position, which tells where the parser stopped.
struct SharedCursor {
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = const char&;

  const char** at;

  reference operator*() const { return **at; }
  SharedCursor& operator++() {
    ++*at;
    return *this;
  }
  bool operator==(const SharedCursor& other) const { return *at == *other.at; }
};

/// Whether an escape from \uD800 to \uDFFF starts here, with one of `thirdDigits`.
bool isSurrogateAt(std::string_view text, std::size_t at, std::string_view thirdDigits) {
  const std::string_view escape = text.substr(std::min(at, text.size()), 6);
  return escape.size() == 6 && (escape.starts_with("\\ud") || escape.starts_with("\\uD")) &&
         thirdDigits.contains(escape[3]);
}

void mendLoneSurrogates(std::string& text) {
  constexpr std::string_view kReplacement = "\\uFFFD";
  constexpr std::size_t kSize = kReplacement.size();
  for (std::size_t at = text.find('\\'); at != std::string::npos; at = text.find('\\', at + 2)) {
    if (isSurrogateAt(text, at, "89abAB") && isSurrogateAt(text, at + kSize, "cdefCDEF")) {
      at += kSize;
    } else if (isSurrogateAt(text, at, "89abcdefABCDEF")) {
      text.replace(at, kSize, kReplacement);
    }
  }
}

}  // namespace

void streamJson(const std::string& fileName, std::string& text, const JsonVisitor& visit) {
  mendLoneSurrogates(text);
  TreeBuilder builder(fileName, text, visit);
  // Where files were joined, each may have brought its byte order mark.
  constexpr std::string_view kBetweenDocuments = " \t\r\n,\x1A\xEF\xBB\xBF";
  const char* end = text.data() + text.size();
  std::size_t position = 0;
  while ((position = text.find_first_not_of(kBetweenDocuments, position)) != std::string::npos) {
    if (isAside(std::string_view(text).substr(position))) {
      position = text.find('\n', position);
      continue;
    }
    const char* next = &text[position];
    const bool mustEndText = false;
    const bool isSound =
        (*next == '{' || *next == '[') &&
        nlohmann::json::sax_parse(SharedCursor{&next}, SharedCursor{&end}, &builder,
                                  nlohmann::json::input_format_t::json, mustEndText);
    position = static_cast<std::size_t>(next - text.data());
    if (!isSound) {
      throw damagedDocument(fileName, "JSON", text, position);
    }
  }
}

}  // namespace whenabouts::reading
