#pragma once

#include <map>
#include <string>

#include "reading/columns/dialects.hpp"
#include "reading/corrections.hpp"
#include "reading/log.hpp"
#include "reading/text/text_map.hpp"

namespace whenabouts::reading {

/// Where each status and resolution is in the log, by `wordKey`, over all files.
struct WordPlaces {
  std::map<std::string, std::uint32_t> statuses;
  std::map<std::string, std::uint32_t> resolutions;
};

/// What one file's statuses, resolutions and types mean. Each word is looked up once.
class WordLookup {
 public:
  template <typename Meaning>
  struct Word {
    std::optional<std::uint32_t> index;  ///< Into the log's list. Empty for no word.
    std::optional<Meaning> meaning;
    bool isAcceptance = false;  ///< Of the finished work in one tracker, of the task in another.
    std::optional<State> corrected;
  };

  WordLookup(const Dialect& dialect, const Corrections& corrections, ReadingLog& log,
             WordPlaces& places)
      : dialect_(&dialect), corrections_(&corrections), log_(&log), places_(&places) {}

  /// The text must outlive the lookup.
  const Word<StatusMeaning>& status(const std::string_view& text);
  const Word<ResolutionMeaning>& resolution(const std::string_view& text);
  std::optional<StatusMeaning> category(const std::string_view& text);
  /// Empty for a word that is in no table and was not corrected by name.
  std::optional<TypeMeaning> type(const std::string_view& text);
  [[nodiscard]] bool isCorrectedType(std::string_view text) const;

 private:
  [[nodiscard]] std::optional<StatusMeaning> meaningOf(std::string_view status) const;

  const Dialect* dialect_;
  const Corrections* corrections_;
  ReadingLog* log_;
  WordPlaces* places_;
  TextMap<Word<StatusMeaning>> statuses_;
  TextMap<Word<ResolutionMeaning>> resolutions_;
  TextMap<std::optional<StatusMeaning>> categories_;
  TextMap<std::optional<TypeMeaning>> types_;
};

}  // namespace whenabouts::reading
