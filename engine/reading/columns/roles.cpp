#include "reading/columns/roles.hpp"

#include <array>

namespace whenabouts::reading {
namespace {

constexpr RoleInfo text(Role role, std::string_view name, std::string_view label) {
  return {.role = role, .name = name, .label = label, .kind = ValueKind::text};
}

constexpr RoleInfo date(Role role, std::string_view name, std::string_view label) {
  return {.role = role, .name = name, .label = label, .kind = ValueKind::date};
}

constexpr RoleInfo number(Role role, std::string_view name, std::string_view label) {
  return {.role = role, .name = name, .label = label, .kind = ValueKind::number};
}

constexpr std::array<RoleInfo, kRoleCount> kRoles{
    text(Role::ignore, "ignore", "Not used"),
    text(Role::id, "id", "Id"),
    text(Role::internalId, "internalId", "Internal id"),
    text(Role::url, "url", "Link"),
    text(Role::type, "type", "Type"),
    text(Role::title, "title", "Title"),
    text(Role::status, "status", "Status"),
    text(Role::statusCategory, "statusCategory", "Status category"),
    text(Role::resolution, "resolution", "Resolution"),
    text(Role::done, "done", "Done, yes or no"),
    text(Role::archived, "archived", "Archived"),
    text(Role::flagged, "flagged", "Flagged as blocked"),
    text(Role::pullRequest, "pullRequest", "Is a pull request"),
    number(Role::estimate, "estimate", "Estimate"),
    date(Role::created, "created", "Created date"),
    date(Role::started, "started", "Started date"),
    date(Role::resolved, "resolved", "Finished date"),
    date(Role::canceled, "canceled", "Canceled date"),
    date(Role::statusChanged, "statusChanged", "Status changed date"),
    date(Role::updated, "updated", "Updated date"),
    date(Role::due, "due", "Due date"),
    text(Role::parent, "parent", "Parent or epic"),
    text(Role::blockedBy, "blockedBy", "Is blocked by"),
    text(Role::blocks, "blocks", "Blocks"),
    text(Role::sprint, "sprint", "Sprint"),
    date(Role::sprintStart, "sprintStart", "Sprint start"),
    date(Role::sprintEnd, "sprintEnd", "Sprint end"),
    number(Role::hours, "hours", "Hours spent"),
    number(Role::minutes, "minutes", "Minutes spent"),
    number(Role::seconds, "seconds", "Seconds spent"),
    number(Role::milliseconds, "milliseconds", "Milliseconds spent"),
    text(Role::workLog, "workLog", "Work log"),
    text(Role::team, "team", "Team"),
    text(Role::assignee, "assignee", "Assignee"),
    text(Role::priority, "priority", "Priority"),
    text(Role::rank, "rank", "Backlog order"),
    text(Role::version, "version", "Version"),
    text(Role::label, "label", "Labels"),
    number(Role::velocity, "velocity", "Velocity"),
    number(Role::lengthDays, "lengthDays", "Sprint length in days"),
    number(Role::scopeAdded, "scopeAdded", "Scope added"),
    number(Role::bugShare, "bugShare", "Share of bug work"),
    number(Role::teamSize, "teamSize", "Team size"),
    number(Role::committed, "committed", "Work committed"),
    text(Role::storySizes, "storySizes", "Story sizes"),
    date(Role::period, "period", "Week, month or stage"),
    text(Role::project, "project", "Project"),
    text(Role::methodology, "methodology", "Methodology"),
    number(Role::defects, "defects", "Defects found"),
    number(Role::planned, "planned", "Work planned"),
    number(Role::completed, "completed", "Work completed"),
    number(Role::plannedTest, "plannedTest", "Tests planned"),
    number(Role::completedTest, "completedTest", "Tests completed"),
    number(Role::expert1, "expert1", "Estimate a week before"),
    number(Role::expert2, "expert2", "Estimate two weeks before"),
    number(Role::expert3, "expert3", "Estimate three weeks before"),
    number(Role::expertPlan, "expertPlan", "Estimate at the start"),
    text(Role::milestone, "milestone", "Milestone"),
    text(Role::epicId, "epicId", "Epic id"),
    number(Role::dsp, "dsp", "Delayed story points"),
    number(Role::predictor, "predictor", "Predictor"),
};

}  // namespace

std::span<const RoleInfo> allRoles() { return kRoles; }

}  // namespace whenabouts::reading
