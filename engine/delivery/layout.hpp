#pragma once

#include "delivery/tracker.hpp"

namespace whenabouts::delivery {

/// With `byTeam`, each team that has a pace of its own is kept apart.
Tracker layOutTracker(const Records& records, const Snapshot& snapshot, bool byTeam);

}  // namespace whenabouts::delivery
