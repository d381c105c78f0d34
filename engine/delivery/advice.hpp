#pragma once

#include <optional>
#include <vector>

#include "delivery/futures.hpp"

/// What would make a date 85% likely. Each change has been run, so making it gives those odds.
namespace whenabouts::delivery {

inline constexpr double kLikely = 0.85;

/// Some work, and when it should be done.
struct Goal {
  Day deadline;
  Tickets tickets;       ///< By rank.
  OpenScopeIndex scope;  ///< With none, the goal is for the futures' own work.
};

/// The fewest of the goal's tickets to exclude, from the bottom. Empty if no cut will do.
std::optional<Tickets> cutNeeded(const Futures& futures, const Goal& goal);

/// The least whole cut of `WhatIfs::remaining`. It is all of that if no cut will do.
double cutOfTypedAmount(const Futures& futures, Day deadline);

/// The least factor on the pace, to a hundredth. Empty if ten times the pace will not do.
std::optional<double> paceFactorNeeded(const Futures& futures, const Goal& goal);

inline std::optional<Tickets> cutNeeded(const Futures& futures, Day deadline) {
  return cutNeeded(futures, Goal{.deadline = deadline, .tickets = futures.work.tickets});
}

inline std::optional<double> paceFactorNeeded(const Futures& futures, Day deadline) {
  return paceFactorNeeded(futures, Goal{.deadline = deadline});
}

}  // namespace whenabouts::delivery
