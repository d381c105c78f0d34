#pragma once

#include <optional>
#include <string>
#include <vector>

#include "flow/filter.hpp"
#include "progress/result.hpp"

namespace whenabouts::progress {

/// An unfinished item's status at the end of `today`, by its visits where the export has later
/// ones.
std::optional<std::string> statusOn(const Item& item, std::optional<Day> today);

/// The statuses in which items are in progress, in the order in which most pass through them.
/// `count` is left for the caller. An item that came back to a stage leaves it at its last leaving,
/// and one that skipped it, or was dropped from it, says nothing of it.
std::vector<Stage> stagesOf(const Items& items, Clock clock, Day today);

}  // namespace whenabouts::progress
