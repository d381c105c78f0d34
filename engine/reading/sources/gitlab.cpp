#include "reading/sources/trackers.hpp"

namespace whenabouts::reading {
namespace {

std::string_view typeOf(const Node& issue) {
  if (issue.has("source_branch")) {
    return "Merge request";
  }
  const bool isGroupEpic = issue["web_url"].text.contains("/epics/") ||
                           (issue.has("group_id") && !issue.has("project_id"));
  return isGroupEpic ? "Epic" : issue.at("workItemType|issue_type|type").label();
}

/// glab writes 0 where the API has nothing.
std::string_view unlessZero(const Node& value) {
  return value.text == "0" ? std::string_view() : value.text;
}

/// GitLab has no resolution, but an issue that it closed for another points to that one.
std::string_view resolutionOf(const Node& issue) {
  if (issue.at("_links.closed_as_duplicate_of|duplicatedToWorkItemUrl").exists()) {
    return "Duplicate";
  }
  return unlessZero(issue.at("moved_to_id|movedToWorkItemUrl")).empty() ? "" : "Moved";
}

void addMilestone(const Node& milestone, Transcript& out) {
  const auto start = out.plannedDay(milestone.at("start_date|startDate"));
  const auto due = out.plannedDay(milestone.at("due_date|dueDate"));
  out.table.add("Milestone", milestone.label());
  out.noteVersion(milestone.label(), due, milestone["state"].text == "closed");
  if (start && due && start <= due) {
    out.history.sprints.try_emplace(std::string(trim(milestone.label())), *start, *due);
  }
}

/// An iteration that a cadence made has dates and no title.
void addIteration(const Node& iteration, Transcript& out) {
  const auto start = out.plannedDay(iteration.at("start_date|startDate"));
  const auto end = out.plannedDay(iteration.at("due_date|dueDate"));
  const bool isNamed = !iteration.label().empty() || !start || !end;
  out.addSprint("Iteration", isNamed ? iteration.label() : toIso(*start) + " to " + toIso(*end),
                start, end);
}

bool takeIssue(const Node& issue, Transcript& out) {
  using enum Field::Kind;
  const bool isMilestone = issue.has("expired") || issue.has("sequence");
  if (!issue["iid"].count() || !issue.has("state") || isMilestone) {
    return false;
  }
  out.copy(issue, {{"IID", "iid"},
                   {"Title", "title"},
                   {"State", "widgets.status.name|status.name|state"},
                   {"Status Category", "widgets.status.category|status.category", optional},
                   {"Created at", "created_at|createdAt"},
                   {"Closed at", "closed_at|closedAt"},
                   {"Updated at", "updated_at|updatedAt"},
                   {"Due date", "due_date|dueDate|widgets.dueDate", day},
                   {"Seconds spent", "time_stats.total_time_spent|widgets.totalTimeSpent"},
                   {"Labels", "labels|widgets.labels"},
                   {"Assignee", "assignees|assignee|widgets.assignees"},
                   {"URL", "web_url|webUrl"}});
  TableWriter& table = out.table;
  table.add("Type", typeOf(issue));
  table.addIfFilled("Resolution", resolutionOf(issue));
  table.add("Weight", unlessZero(issue.at("weight|widgets.weight")));
  // A number is unique only within one group, so an address comes first.
  table.addIfFilled("Parent IID", unlessZero(issue.at("widgets.parent.webUrl|epic.url|epic.webUrl|"
                                                      "widgets.parent.iid|epic.iid|parent_iid")));
  for (const Node* link : issue.all("widgets.linkedItems")) {
    if (const std::string type = fold(link->at("linkType").text); type.contains("block")) {
      table.add(type == "blocks" ? "Blocks" : "Blocked by", link->at("workItem.webUrl").text);
    }
  }
  addMilestone(issue.at("milestone|widgets.milestone"), out);
  addIteration(issue.at("iteration|widgets.iteration"), out);
  table.endRow();
  return true;
}

}  // namespace

TrackerReader gitLabReader(Transcript& out) {
  return {.dialect = "gitlab",
          .description = "GitLab JSON export",
          .rowCaps = {20, 30, 100},  // A page of the API, of glab, and the largest.
          .take = [&out](auto /*list*/, const Node& issue) { return takeIssue(issue, out); }};
}

}  // namespace whenabouts::reading
