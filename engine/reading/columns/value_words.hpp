#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "core/records.hpp"

/// What the words in cells mean in every tracker. A dialect can say otherwise.
namespace whenabouts::reading {

/// What a status says. `waiting` is weaker than `unfinished`: a resolution or a start outranks it.
enum class StatusMeaning : std::uint8_t { unfinished, waiting, active, delivered, dropped };

enum class ResolutionMeaning : std::uint8_t { unresolved, delivered, dropped };

/// A `request` is a pull or merge request: a step in some item's work.
enum class TypeMeaning : std::uint8_t { epic, story, subtask, bug, request };

std::optional<StatusMeaning> meaningOfStatus(std::string_view text);
std::optional<ResolutionMeaning> meaningOfResolution(std::string_view text);
std::optional<TypeMeaning> meaningOfType(std::string_view text);

/// Lower is more urgent.
std::optional<double> urgencyOfPriority(std::string_view text);

/// A number that keeps sizes such as "S" and "Large" in order.
std::optional<double> pointsOfSize(std::string_view text);

/// The label of a row that sums up the others, such as "Total".
bool isTotalLabel(std::string_view text);

/// Whether a cell under a header such as "Archived" is ticked. So is a date, a link or 100%.
bool saysYes(std::string_view text);

/// Whether a status or a label, such as "Blocked" or "On Hold", says that work cannot go on.
bool saysHeld(std::string_view text);

Level levelOf(TypeMeaning meaning);

}  // namespace whenabouts::reading
