#include "reading/items/word_lookup.hpp"

#include "reading/text/words.hpp"

namespace whenabouts::reading {
namespace {

template <typename Value>
std::optional<Value> correctionOf(const std::map<std::string, Value>& corrections,
                                  std::string_view text) {
  const auto found = corrections.find(wordKey(text));
  return found == corrections.end() ? std::nullopt : std::optional(found->second);
}

template <typename Meaning>
WordLookup::Word<Meaning> enter(std::string_view text, WordLookup::Word<Meaning> word,
                                std::map<std::string, std::uint32_t>& places,
                                std::vector<StateWord>& list) {
  const auto [place, isNew] = places.try_emplace(wordKey(text), list.size());
  if (isNew) {
    list.push_back({.name = std::string(text),
                    .known = word.meaning || word.corrected,
                    .corrected = word.corrected});
  }
  word.index = place->second;
  return word;
}

}  // namespace

const WordLookup::Word<StatusMeaning>& WordLookup::status(const std::string_view& text) {
  return remembered(statuses_, text, [&] {
    const Word<StatusMeaning> word{.meaning = meaningOf(text),
                                   .isAcceptance = fold(text) == "accepted",
                                   .corrected = correctionOf(corrections_->statuses, text)};
    return enter(text, word, places_->statuses, log_->statuses);
  });
}

const WordLookup::Word<ResolutionMeaning>& WordLookup::resolution(const std::string_view& text) {
  return remembered(resolutions_, text, [&] {
    Word<ResolutionMeaning> word{.meaning = meaningOfResolution(text),
                                 .corrected = correctionOf(corrections_->resolutions, text)};
    if (isPlaceholder(text) ||
        (dialect_->resolutionOnlyDrops && word.meaning != ResolutionMeaning::dropped)) {
      word.meaning = ResolutionMeaning::unresolved;
    }
    return enter(text, word, places_->resolutions, log_->resolutions);
  });
}

std::optional<StatusMeaning> WordLookup::category(const std::string_view& text) {
  return remembered(categories_, text, [&] {
    const auto meaning = meaningOf(text);
    return meaning == StatusMeaning::waiting ? StatusMeaning::unfinished : meaning;
  });
}

std::optional<StatusMeaning> WordLookup::meaningOf(std::string_view status) const {
  return dialect_->statuses.find(status).or_else([&] { return meaningOfStatus(status); });
}

std::optional<TypeMeaning> WordLookup::type(const std::string_view& text) {
  return remembered(types_, text, [&]() -> std::optional<TypeMeaning> {
    if (const auto corrected = correctionOf(corrections_->types, text)) {
      return corrected;
    }
    if (corrections_->otherTypes) {
      return std::nullopt;
    }
    const auto own = dialect_->types.find(text);
    return own ? own : meaningOfType(text);
  });
}

bool WordLookup::isCorrectedType(std::string_view text) const {
  return corrections_->otherTypes ||
         (!corrections_->types.empty() && correctionOf(corrections_->types, text));
}

}  // namespace whenabouts::reading
