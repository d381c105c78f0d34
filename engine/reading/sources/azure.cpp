#include "reading/sources/trackers.hpp"

namespace whenabouts::reading {
namespace {

bool takeWorkItem(const Node& item, Transcript& out) {
  using enum Field::Kind;
  if (!item.has("WorkItemId")) {
    return false;
  }
  out.copy(item, {{"ID", "WorkItemId"},
                  {"Work Item Type", "WorkItemType"},
                  {"Title", "Title"},
                  {"State", "State"},
                  {"State Category", "StateCategory"},
                  {"Reason", "Reason"},
                  {"Resolved Reason", "ResolvedReason"},
                  {"Created Date", "CreatedDate"},
                  {"Activated Date", "InProgressDate|ActivatedDate"},
                  {"Closed Date", "CompletedDate|ClosedDate"},
                  {"State Change Date", "StateChangeDate"},
                  {"Changed Date", "ChangedDate"},
                  {"Target Date", "TargetDate|DueDate", day},
                  {"Story Points", "StoryPoints|Effort|Size"},
                  {"Completed Work", "CompletedWork"},
                  {"Stack Rank", "StackRank|BacklogPriority"},
                  {"Priority", "Priority"},
                  {"Parent", "ParentWorkItemId|Parent.WorkItemId"},
                  {"Area Path", "Area.AreaPath"},
                  {"Team Project", "Project.ProjectName"},
                  {"Assigned To", "AssignedTo.UserName"},
                  {"Tags", "TagNames"},
                  {"Iteration Path", "Iteration.IterationPath"},
                  {"Iteration Start", "Iteration.StartDate", day},
                  {"Iteration End", "Iteration.EndDate", day}});
  for (const Node* link : item.all("Links")) {
    const std::string& type = link->at("LinkTypeName").text;
    if (type == "Predecessor" || type == "Successor") {
      out.table.add(type == "Successor" ? "Blocks" : "Blocked by",
                    link->at("TargetWorkItemId").text);
    }
  }
  out.table.endRow();
  return true;
}

}  // namespace

TrackerReader azureReader(Transcript& out) {
  return {.dialect = "azure-devops",
          .description = "Azure DevOps Analytics export",
          .take = [&out](auto /*list*/, const Node& item) { return takeWorkItem(item, out); }};
}

}  // namespace whenabouts::reading
