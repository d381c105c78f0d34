#include "reading/columns/headers.hpp"

#include <algorithm>
#include <optional>
#include <unordered_set>

#include "reading/columns/dialects.hpp"
#include "reading/columns/item_headers.hpp"
#include "reading/text/numbers.hpp"
#include "reading/text/words.hpp"

namespace whenabouts::reading {
namespace {

struct InnerName {
  std::string folded;
  Spelling spelling = Spelling::whole;
};

/// The name within a header that has brackets.
std::optional<InnerName> innerName(std::string_view written) {
  const std::string header = narrowed(written);
  const std::size_t open = header.find_first_of("([");
  if (open == std::string::npos || !(header.ends_with(')') || header.ends_with(']'))) {
    return std::nullopt;
  }
  const std::string before = header.substr(0, open);
  std::string inside = fold(header.substr(open));
  if (isCustomFieldWrapper(before)) {
    return InnerName{.folded = std::move(inside), .spelling = Spelling::customField};
  }
  if (std::string link = linkHeaderOf(before, inside); !link.empty() && link != fold(header)) {
    return InnerName{.folded = std::move(link)};
  }
  const bool saysHours = inside == "h" || inside == "hrs" || inside.ends_with("hours");
  return InnerName{.folded = fold(before),
                   .spelling = saysHours ? Spelling::withHours : Spelling::withNote};
}

std::unordered_set<std::string> knownHeaders() {
  std::unordered_set<std::string> known;
  const auto add = [&](const std::vector<ColumnRule>& rules) {
    for (const ColumnRule& rule : rules) {
      known.insert(rule.names.begin(), rule.names.end());
    }
  };
  for (const ShapeInfo& shape : allShapes()) {
    add(shape.columns);
  }
  for (const Dialect& dialect : trackerDialects()) {
    add(dialect.columns);
  }
  return known;
}

}  // namespace

Headers::Headers(std::span<const std::string> names) : count_(names.size()) {
  for (std::size_t column = 0; column < names.size(); ++column) {
    matches_[wordKey(names[column])].push_back({.column = column});
    if (const auto inner = innerName(names[column])) {
      matches_[inner->folded].push_back({.column = column, .spelling = inner->spelling});
    }
  }
}

std::span<const HeaderMatch> Headers::find(const std::string& foldedName) const {
  const auto found = matches_.find(foldedName);
  return found == matches_.end() ? std::span<const HeaderMatch>() : found->second;
}

bool Headers::hasWhole(const std::string& foldedName) const {
  return std::ranges::contains(find(foldedName), Spelling::whole, &HeaderMatch::spelling);
}

bool Headers::hasAll(std::string_view names) const {
  return std::ranges::all_of(foldedAlternatives(names), [&](auto& name) { return hasWhole(name); });
}

bool Headers::hasAny(std::string_view names) const {
  return std::ranges::any_of(foldedAlternatives(names), [&](auto& name) { return hasWhole(name); });
}

std::vector<std::size_t> Headers::named(std::string_view name) const {
  if (const auto place = name.starts_with('#') ? parseNumber(name.substr(1)) : std::nullopt;
      place && place->value >= 1 && place->value <= static_cast<double>(count_)) {
    return {static_cast<std::size_t>(place->value) - 1};
  }
  const std::string key = wordKey(name);
  const bool onlyWhole = hasWhole(key);
  std::vector<std::size_t> columns;
  for (const HeaderMatch& match : find(key)) {
    if (!onlyWhole || match.spelling == Spelling::whole) {
      columns.push_back(match.column);
    }
  }
  return columns;
}

bool isCustomField(std::string_view header) {
  const auto inner = innerName(header);
  return inner && inner->spelling == Spelling::customField;
}

bool isKnownHeader(std::string_view text) {
  constexpr std::size_t kLongest = 80;
  static const std::unordered_set<std::string> kKnown = knownHeaders();
  if (text.size() > kLongest) {
    return false;
  }
  // Folding drops delimiters, and "Story;Points" must not pass for one header.
  if (text.find_first_of(",;\t|") != std::string_view::npos) {
    return false;
  }
  const auto inner = innerName(text);
  return kKnown.contains(fold(text)) || (inner && kKnown.contains(inner->folded));
}

}  // namespace whenabouts::reading
