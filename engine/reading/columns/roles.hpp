#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

namespace whenabouts::reading {

/// What a column is read as.
enum class Role : std::uint8_t {
  ignore,
  id,
  internalId,
  url,
  type,
  title,
  status,
  statusCategory,
  resolution,
  done,
  archived,
  flagged,
  pullRequest,
  estimate,
  created,
  started,
  resolved,
  canceled,
  statusChanged,
  updated,
  due,
  parent,
  blockedBy,
  blocks,
  sprint,
  sprintStart,
  sprintEnd,
  hours,
  minutes,
  seconds,
  milliseconds,
  workLog,
  team,
  assignee,
  priority,
  rank,
  version,
  label,
  velocity,
  lengthDays,
  scopeAdded,
  bugShare,
  teamSize,
  committed,
  storySizes,
  period,
  project,
  methodology,
  defects,
  planned,
  completed,
  plannedTest,
  completedTest,
  expert1,
  expert2,
  expert3,
  expertPlan,
  milestone,
  epicId,
  dsp,
  predictor,
};

inline constexpr std::size_t kRoleCount = static_cast<std::size_t>(Role::predictor) + 1;

enum class ValueKind : std::uint8_t { text, date, number };

struct RoleInfo {
  Role role;
  std::string_view name;   ///< In options and results.
  std::string_view label;  ///< For people.
  ValueKind kind;
};

/// In the order of `Role`.
std::span<const RoleInfo> allRoles();

inline const RoleInfo& infoOf(Role role) { return allRoles()[static_cast<std::size_t>(role)]; }

}  // namespace whenabouts::reading
