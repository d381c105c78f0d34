#include "reading/items/namesakes.hpp"
#include "reading/sources/trackers.hpp"

namespace whenabouts::reading {
namespace {

/// A project is a version, and so is each of its milestones.
void noteProject(const Node& issue, Transcript& out) {
  const Node& project = issue["project"];
  const auto completed = out.dayOf(project["completedAt"]);
  out.noteVersion(project.label(), completed ? completed : out.plannedDay(project["targetDate"]),
                  completed.has_value());
  const Node& milestone = issue["projectMilestone"];
  out.noteVersion(qualified(milestone.label(), project.label()),
                  out.plannedDay(milestone["targetDate"]), milestone["status"].text == "done");
}

ChangeLog readHistory(const Node& issue, Transcript& out) {
  ChangeLog log;
  for (const Node* entry : issue.all("history")) {
    const auto when = out.stamp((*entry)["createdAt"]);
    if (when && entry->has("toState")) {
      log.statuses.push_back({.when = *when,
                              .from = {.name = entry->at("fromState.type|fromState.name").text},
                              .to = {.name = entry->at("toState.type|toState.name").text}});
    }
    for (const std::string side : {"from", "to"}) {
      if (const Node& project = entry->at(side + "Project.name"); when && project.exists()) {
        log.scopes.push_back(
            {.when = *when, .scope = {.name = project.text}, .joined = side == "to"});
      }
    }
  }
  return log;
}

void addBlocks(const Node& issue, std::string_view relations, Field other, Transcript& out) {
  for (const Node* relation : issue.all(relations)) {
    if (relation->at("type").text == "blocks") {
      out.table.add(other.column, relation->at(other.paths).text);
    }
  }
}

bool takeIssue(const Node& issue, Transcript& out) {
  using enum Field::Kind;
  if (!isKey(issue["identifier"].text)) {
    return false;
  }
  out.copy(issue, {{"ID", "identifier"},
                   {"UUID", "id"},
                   {"Title", "title"},
                   {"Status", "state"},
                   {"Status type", "state.type"},
                   {"Created", "createdAt"},
                   {"Started", "startedAt"},
                   {"Completed", "completedAt"},
                   {"Canceled", "canceledAt"},
                   {"Archived", "archivedAt"},
                   {"Updated", "updatedAt"},
                   {"Due Date", "dueDate", day},
                   {"Estimate", "estimate"},
                   {"Priority", "priorityLabel"},
                   {"Rank", "sortOrder"},
                   {"Team", "team.name|team.key"},
                   {"Assignee", "assignee"},
                   {"Labels", "labels"},
                   {"Parent issue", "parent.identifier"},
                   {"Project", "project"},
                   {"Project Milestone", "projectMilestone"},
                   {"Cycle Name", "cycle.name"},
                   {"Cycle Number", "cycle.number"},
                   {"Cycle Start", "cycle.startsAt"},
                   {"Cycle End", "cycle.endsAt"}});
  out.table.addIfFilled("Resolution", issue["trashed"].isTrue() ? "Deleted" : "");
  addBlocks(issue, "relations", {"Blocks", "relatedIssue.identifier"}, out);
  addBlocks(issue, "inverseRelations", {"Blocked by", "issue.identifier"}, out);
  noteProject(issue, out);
  out.history.addLog(out.table.endRow(), readHistory(issue, out));
  return true;
}

}  // namespace

TrackerReader linearReader(Transcript& out) {
  return {.dialect = "linear",
          .description = "Linear JSON export",
          .take = [&out](auto /*list*/, const Node& issue) { return takeIssue(issue, out); }};
}

}  // namespace whenabouts::reading
