#include "reading/items/merging.hpp"

#include <algorithm>
#include <bit>
#include <boost/sort/pdqsort/pdqsort.hpp>
#include <limits>
#include <ranges>
#include <tuple>

#include "reading/text/numbers.hpp"
#include "reading/text/text_map.hpp"

namespace whenabouts::reading {
namespace {

constexpr double kLast = std::numeric_limits<double>::infinity();

/// Jira's ranks, such as 0|i0001:, are text that sorts. Other trackers' are numbers.
std::optional<double> numberOf(std::string_view rank) {
  const bool isText = rank.size() > 1 && rank[1] == '|';
  const auto number = isText ? std::nullopt : parseNumber(rank);
  return number.transform([](const Number& read) { return read.value; });
}

/// The start of a rank as one integer, since comparing texts would be most of a large reading.
/// Numbers come first, then texts, and then no rank.
std::uint64_t headOf(std::string_view rank) {
  constexpr std::uint64_t kTopBit = std::uint64_t{1} << 63U;
  if (rank.empty()) {
    return kTopBit;
  }
  if (const auto number = numberOf(rank)) {
    const auto bits = std::bit_cast<std::uint64_t>(*number);
    return (*number < 0 ? ~bits : bits | kTopBit) >> 2U;
  }
  // Seven bits a character. Nothing after one that is not ASCII may count.
  constexpr std::size_t kCharacters = 9;
  std::uint64_t bits = 0;
  bool isAscii = true;
  for (std::size_t at = 0; at < kCharacters; ++at) {
    const unsigned code = at < rank.size() ? static_cast<unsigned char>(rank[at]) : 0U;
    isAscii = isAscii && code < 0x7F;
    bits = (bits << 7U) | (isAscii ? code : 0x7FU);
  }
  return (kTopBit >> 1U) | (bits >> 1U);
}

struct Place {
  std::uint64_t head = 0;
  std::uint64_t tail = 0;  ///< The urgency's bits, which sort as it does, and then the index.

  [[nodiscard]] std::uint32_t index() const { return static_cast<std::uint32_t>(tail); }
};

}  // namespace

bool rankItems(UnmergedItems& unmerged) {
  const bool hasRanks = std::ranges::any_of(
      unmerged.hints, [](const MergeHints& hints) { return !hints.rank.empty(); });
  if (!hasRanks && std::ranges::all_of(unmerged.items, &SharedText::empty, &Item::priority)) {
    for (std::uint32_t rank = 0; Item& item : unmerged.items) {
      item.rank = rank++;
    }
    return false;
  }
  AddressMap<float> urgencies;
  std::vector<Place> places;
  places.reserve(unmerged.items.size());
  for (std::uint32_t index = 0; index < unmerged.items.size(); ++index) {
    const std::string& rank = unmerged.hints[index].rank;
    const std::string& priority = unmerged.items[index].priority;
    const auto [urgency, isNew] = urgencies.try_emplace(&priority);
    if (isNew) {
      urgency->second = static_cast<float>(urgencyOfPriority(priority).value_or(kLast));
    }
    const std::uint64_t urgencyBits = std::bit_cast<std::uint32_t>(urgency->second);
    places.push_back({.head = headOf(rank), .tail = (urgencyBits << 32U) | index});
  }
  boost::sort::pdqsort_branchless(places.begin(), places.end(), [](Place a, Place b) {
    return (a.head == b.head ? a.tail : a.head) < (a.head == b.head ? b.tail : b.head);
  });

  const auto rankAt = [&](Place place) -> std::string_view {
    return unmerged.hints[place.index()].rank;
  };
  const auto startAlike = [](Place a, Place b) { return a.head == b.head; };
  std::uint32_t next = 0;
  for (const auto alike : places | std::views::chunk_by(startAlike)) {
    if (std::ranges::adjacent_find(alike, std::not_fn(TextEquality()), rankAt) != alike.end()) {
      std::ranges::stable_sort(alike, {}, [&](Place place) {
        return std::tuple(numberOf(rankAt(place)), rankAt(place));
      });
    }
    for (const Place place : alike) {
      unmerged.items[place.index()].rank = next++;
    }
  }
  return hasRanks;
}

}  // namespace whenabouts::reading
