#pragma once

#include <boost/unordered/unordered_flat_map.hpp>
#include <cstdint>
#include <cstring>
#include <string_view>
#include <type_traits>

/// Each row of an export looks up a dozen short words. The usual hash and `memcmp` would take a
/// fifth of the reading in WebAssembly, where both work on a few bytes at a time.
/// Views go by reference wherever every row passes: WebAssembly writes one as two words and copies
/// it as one, which stalls the processor.
namespace whenabouts::reading {

/// Up to eight bytes as one number. Texts of one length have the same number only if they are
/// equal.
[[gnu::always_inline]] inline std::uint64_t packed(const char* bytes, std::size_t size) {
  if (size >= sizeof(std::uint32_t)) {
    std::uint32_t first = 0;
    std::uint32_t last = 0;
    std::memcpy(&first, bytes, sizeof first);
    std::memcpy(&last, bytes + size - sizeof last, sizeof last);
    return (std::uint64_t{last} << 32U) | first;
  }
  std::uint64_t number = 0;
  for (std::size_t at = 0; at < size; ++at) {
    number = (number << 8U) | static_cast<unsigned char>(bytes[at]);
  }
  return number;
}

inline constexpr std::size_t kPackedSize = sizeof(std::uint64_t);

struct TextHash {
  using is_avalanching = std::true_type;  // NOLINT(readability-identifier-naming): Boost's name

  [[gnu::always_inline]] std::size_t operator()(const std::string_view& text) const {
    constexpr std::uint64_t kGoldenRatio = 0x9E3779B97F4A7C15U;
    std::uint64_t hash = text.size();
    const auto mixIn = [&](std::uint64_t number) {
      hash = (hash ^ number) * kGoldenRatio;
      hash ^= hash >> 32U;
    };
    std::size_t at = 0;
    for (; text.size() - at > kPackedSize; at += kPackedSize) {
      mixIn(packed(&text[at], kPackedSize));
    }
    mixIn(packed(text.data() + at, text.size() - at));
    return static_cast<std::size_t>(hash);
  }
};

struct TextEquality {
  [[gnu::always_inline]] bool operator()(const std::string_view& first,
                                         const std::string_view& second) const {
    if (first.size() != second.size()) {
      return false;
    }
    std::size_t at = 0;
    for (; first.size() - at > kPackedSize; at += kPackedSize) {
      if (packed(&first[at], kPackedSize) != packed(&second[at], kPackedSize)) {
        return false;
      }
    }
    const std::size_t rest = first.size() - at;
    return packed(first.data() + at, rest) == packed(second.data() + at, rest);
  }
};

/// The text of its keys must outlive it.
template <typename Value>
using TextMap = boost::unordered_flat_map<std::string_view, Value, TextHash, TextEquality>;

/// Items share their texts and lists, so an address stands for one, and is far quicker to look up.
template <typename Value>
using AddressMap = boost::unordered_flat_map<const void*, Value>;

/// Kept out of the loop over the rows, which browsers would otherwise be slow to optimise.
template <typename Value>
[[gnu::noinline]] const Value& remember(TextMap<Value>& memory, const std::string_view& text,
                                        const auto& lookUp) {
  return memory.emplace(text, lookUp()).first->second;
}

/// Looks each text up only once. No text gives no value. It holds until the next call.
template <typename Value>
const Value& remembered(TextMap<Value>& memory, const std::string_view& text, const auto& lookUp) {
  static constinit const Value kNone{};
  if (text.empty()) {
    return kNone;
  }
  const auto found = memory.find(text);
  return found != memory.end() ? found->second : remember(memory, text, lookUp);
}

}  // namespace whenabouts::reading
