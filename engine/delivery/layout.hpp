#pragma once

#include <span>
#include <string>

#include "delivery/tracker.hpp"

namespace whenabouts::delivery {

/// With `byTeam`, each team that has a pace of its own is kept apart.
Tracker layOutTracker(const Records& records, const Snapshot& snapshot, bool byTeam,
                      std::span<const std::string> closed = {});

}  // namespace whenabouts::delivery
