#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace whenabouts {

/// A uniform random number, as one of so many even steps. Other distributions are then read from
/// tables, as a logarithm for each draw would be half of a run's time.
struct Quantile {
  static constexpr unsigned kBits = 10;
  static constexpr std::size_t kCount = std::size_t{1} << kBits;
  /// The degrees of freedom of `student`.
  static constexpr double kFreedom = 8;

  std::uint32_t step = 0;

  [[nodiscard]] double uniform() const { return (step + 0.5) / kCount; }
  [[nodiscard]] float exponential() const { return kTables.exponential[step]; }
  [[nodiscard]] float normal() const { return kTables.normal[step]; }
  [[nodiscard]] float student() const { return kTables.student[step]; }

 private:
  struct Tables {
    Tables();

    std::array<float, kCount> exponential{};
    std::array<float, kCount> normal{};
    std::array<float, kCount> student{};
  };
  static const Tables kTables;
};

/// A stream of random numbers that costs nothing to start (SplitMix64). Every team, scope and
/// ticket has its own, so a what-if leaves the random numbers of the rest as they were.
class Draws {
 public:
  Draws() = default;
  explicit Draws(std::uint64_t key) : state_(key) {}

  /// Another stream, which depends only on this one's state and the key.
  [[nodiscard]] Draws split(std::uint64_t key) const {
    return Draws(Draws(state_ ^ (key * kSplitter)).nextBits());
  }

  [[nodiscard]] std::uint64_t key() const { return state_; }

  /// One number that depends only on this stream's state and the key.
  [[nodiscard]] Quantile at(std::uint64_t key) const {
    return Draws(state_ ^ (key * kSplitter)).next();
  }

  Quantile next() { return {static_cast<std::uint32_t>(nextBits() >> (64 - Quantile::kBits))}; }

  /// This stream's one number for a run. Every 256 runs in a row cover the distribution evenly, in
  /// an order of the stream's own (Latin hypercube sampling).
  [[nodiscard]] Quantile stratified(int run) const {
    constexpr unsigned kLast = 255;
    constexpr unsigned kStepsPerStratum = Quantile::kCount / (kLast + 1);
    std::uint64_t keys = split(run / (kLast + 1)).state_;
    auto stratum = static_cast<unsigned>(run);
    // Each round can be undone, so together they shuffle the strata.
    for (int round = 0; round < 3; ++round, keys >>= 16U) {
      stratum = ((stratum ^ keys) * ((keys >> 8U) | 1U)) & kLast;
      stratum ^= stratum >> 4U;
    }
    return {static_cast<std::uint32_t>((stratum * kStepsPerStratum) + (keys % kStepsPerStratum))};
  }

 private:
  static constexpr std::uint64_t kSplitter = 0xd1342543de82ef95U;
  static constexpr std::uint64_t kStride = 0x9e3779b97f4a7c15U;

  std::uint64_t nextBits() {
    std::uint64_t bits = state_ += kStride;
    bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111ebU;
    return bits ^ (bits >> 31U);
  }

  std::uint64_t state_ = 0;
};

/// A key for `Draws::split` that is the same in every build. An empty name gives 0.
constexpr std::uint64_t keyOf(std::string_view name) {
  constexpr std::uint64_t kFnvPrime = 0x100000001b3U;
  std::uint64_t key = 0;
  for (const char letter : name) {
    key = (key ^ static_cast<unsigned char>(letter)) * kFnvPrime;
  }
  return key;
}

}  // namespace whenabouts
