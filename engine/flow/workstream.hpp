#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "flow/pace.hpp"
#include "flow/throughput.hpp"

namespace whenabouts {

/// Work that is added as time goes on, in a period.
struct Growth {
  double rate = 0;
  double sigma = 0;  ///< On the log scale.
};

/// The pace at which some work gets done.
struct Workstream {
  Pace pace;
  /// The share of the pace that it gets in each coming period. The last one holds from then on.
  std::vector<double> shares{1};
  Growth growth;
  bool wholeItems = false;  ///< Work is done an item at a time.

  /// The mean share from one time to a later one, in periods.
  [[nodiscard]] double shareOver(double from, double to) const;
};

/// Under this many items done, a team or a scope has no pace of its own.
inline constexpr std::size_t kEnoughDelivered = 5;

/// A scope's arrivals less its drops, leaving out its first filling, and what was made
/// and closed on a day of bulk closes.
Growth measureGrowth(const Items& scope, const Counting& counting, std::span<const Day> bulkDays);

/// The names of the versions, labels or epic that an item is in.
std::vector<std::string> scopesOf(const Records& records, const Item& item, std::string_view field);

}  // namespace whenabouts
