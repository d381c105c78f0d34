#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "stats/distribution.hpp"

namespace whenabouts {

/// Knows which of some times is the earliest, as they change one by one.
class Tournament {
 public:
  explicit Tournament(std::size_t count = 0)
      : leaves_(std::bit_ceil(std::max<std::size_t>(count, 1))), tree_(2 * leaves_) {
    clear();
  }

  void clear() { std::ranges::fill(tree_, std::bit_cast<std::uint64_t>(kNever)); }

  /// `time` is not below 0.
  void set(std::size_t entrant, double time) {
    std::size_t node = leaves_ + entrant;
    std::uint64_t winner = tree_[node] = packed(entrant, time);
    while (node > 1) {
      // Without a branch, which would be mispredicted half of the time.
      const std::uint64_t other = tree_[node ^ 1U];
      winner ^= (winner ^ other) & -static_cast<std::uint64_t>(other < winner);
      node /= 2;
      tree_[node] = winner;
    }
  }

  /// It is 0 while no time is set.
  [[nodiscard]] std::size_t earliest() const { return tree_[1] & (leaves_ - 1); }

 private:
  /// A positive number's bits sort as it does, and its last few can hold the entrant.
  [[nodiscard]] std::uint64_t packed(std::size_t entrant, double time) const {
    return (std::bit_cast<std::uint64_t>(time) & ~std::uint64_t{leaves_ - 1}) | entrant;
  }

  std::size_t leaves_;
  std::vector<std::uint64_t> tree_;  ///< Each node holds the earlier of its two children.
};

}  // namespace whenabouts
