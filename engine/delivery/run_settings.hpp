#pragma once

#include <cstdint>
#include <optional>
#include <set>

#include "delivery/tracker.hpp"
#include "flow/context.hpp"

namespace whenabouts::delivery {

struct RunSettings {
  static constexpr int kLongestWeeks = 520;

  Day from;  ///< The first day of the work ahead.
  std::uint64_t seed = 1;
  /// By default, a smaller tracker gets more. A run is the same whatever their number.
  std::optional<int> runs;
  int weeks = kLongestWeeks;  ///< The horizon. A run is the same up to it, whatever it is.
  /// If there are any, a run stops once these are closed, and nothing else can be read from it.
  std::set<TicketIndex> until;
  Progress progress = ignoreProgress;
};

/// The context must have dates.
inline RunSettings runSettingsOf(const Context& context, std::optional<int> runs = {}) {
  return {.from = *context.from, .seed = context.seed, .runs = runs, .progress = context.progress};
}

}  // namespace whenabouts::delivery
