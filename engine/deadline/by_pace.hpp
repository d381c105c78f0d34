#pragma once

#include <functional>

#include "deadline/result.hpp"
#include "flow/snapshot.hpp"

namespace whenabouts::deadline {

struct PaceQuestion {
  const Backlog* backlog = nullptr;
  const Snapshot* history = nullptr;  ///< Of those whose pace it is. It has a delivery.
  /// The last day for a team of that name, or with none for everyone.
  std::function<Day(const std::string& team)> deadlineOf;
};

/// The odds that the plan gives the stories, which it counts whatever their size.
PlanOdds oddsFromPace(const PaceQuestion& question, const Context& context, const Options& options,
                      Warnings& warnings);

}  // namespace whenabouts::deadline
