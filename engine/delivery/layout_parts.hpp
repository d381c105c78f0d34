#pragma once

#include <optional>

#include <span>
#include <string>

#include "delivery/tracker.hpp"

/// The steps of laying out a tracker that has its tickets.
namespace whenabouts::delivery {

inline int dayOf(const std::optional<Stamp>& stamp, int otherwise) {
  return stamp ? stamp->day.number : otherwise;
}

inline bool isClosed(const Item& item) {
  return item.state == State::delivered || item.state == State::dropped;
}

void findScopes(Tracker& tracker, const Records& records, const Snapshot& snapshot,
                std::span<const std::string> closed);

/// After the scopes, since it gives each its team.
void findTeams(Tracker& tracker, const Snapshot& snapshot, bool byTeam);

}  // namespace whenabouts::delivery
