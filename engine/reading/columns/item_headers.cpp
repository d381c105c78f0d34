#include "reading/columns/item_headers.hpp"

#include "reading/text/word_table.hpp"

namespace whenabouts::reading {
namespace {

using enum Role;

/// Those of the trackers, and the plainest.
std::vector<ColumnRule> english() {
  return {
      {id, "Issue key|Key|Work item key|Issue number|Formatted ID"},
      {internalId, "Issue id|Work item id"},
      {url, "URL|Link|Web URL|HTML URL|Issue URL"},
      {type, "Issue Type|Work Item Type|Work type|Story Type"},
      {title, "Summary|Title"},
      {status, "Status|Current State"},
      {statusCategory, "Status Category|State Category|State type|Status type"},
      {resolution, "Resolution|State reason"},
      {done, "Is completed|Is complete|Is done|Is closed|Due complete"},
      {archived, "Archived|Is archived|Archived At|Archived On"},
      {flagged, "Flagged|Blocked|Is blocked|Impediment"},
      {pullRequest, "Is pull request|Is PR|Is merge request"},
      {estimate, "Story Points|Story point estimate|Story Point|Story points estimate"},
      {created, "Created|Created Date|Created At|Created On|Date Created|Creation Date"},
      {started, "Started|Started At|Started On|Started Date|Date Started|Activated Date"},
      {resolved, "Resolved|Resolved At|Resolved On|Resolved Date|Date Resolved|Resolution Date"},
      {canceled, "Canceled|Cancelled|Canceled At|Cancelled At|Canceled Date|Cancelled Date"},
      {statusChanged, "Status Category Changed|Status Category Change Date|State Change Date"},
      {updated, "Updated|Updated At|Updated On|Changed Date|Last Modified|Last Updated|Modified"},
      {due, "Due|Due Date|Due On|Due At|Target Date|Deadline"},
      {parent, "Parent key|Epic Link|Parent issue|Parent|Parent id|Parent Link"},
      {blockedBy,
       "Inward issue link (Blocks)|Inward issue link (Blocker)|Blocked by|Is blocked by|"
       "Depends on|Outward issue link (Depends)|Outward issue link (Dependency)|"
       "Outward issue link (Dependent)"},
      {blocks,
       "Outward issue link (Blocks)|Outward issue link (Blocker)|Blocks|Blocking|"
       "Inward issue link (Depends)|Inward issue link (Dependency)|"
       "Inward issue link (Dependent)"},
      {sprint, "Sprint|Sprints|Sprint name|Iteration Path|Iteration|Cycle Name|Cycle"},
      {sprintStart, "Sprint Start|Sprint Start Date|Cycle Start|Iteration Start"},
      {sprintEnd, "Sprint End|Sprint End Date|Cycle End|Iteration End"},
      {hours,
       "Actual hours|Hours|Hours spent|Logged hours|Completed Work|Time Spent (hours)|"
       "Time Spent (h)"},
      {minutes, "Minutes spent|Time Spent (minutes)"},
      {seconds, "Seconds spent|Time Spent (seconds)|Time Spent"},
      {milliseconds, "Milliseconds spent|Time Spent (ms)"},
      {workLog, "Log Work|Work log"},
      {team, "Team Name|Team|Squad"},
      {project, "Project name|Project key|Project|Team Project|Space name|Space key"},
      {assignee, "Assignee|Assignees|Assigned To|Owned By"},
      {priority, "Priority"},
      {rank, "Rank|Stack Rank|Backlog Priority"},
      {version, "Fix versions|Fix Version/s|Fix version|Target version"},
      {label, "Labels|Label|Tags|Tag"},
  };
}

/// Looser words, for a list that has none of the above.
std::vector<ColumnRule> fallbacks() {
  return {
      {id,
       "ID|Number|#|Task ID|Ticket ID|Item ID|Card ID|Story ID|Bug ID|Ticket number|Identifier"},
      {id, "Ticket|Issue|Ref|No|Nr"},
      {type, "Type|Item Type|Task Type|Ticket Type|Tracker|Kind"},
      {title, "Name|Subject|Task Name|Card Name|Item Name|Story|Short desc"},
      {status, "State"},
      {status,
       "Workflow State|Schedule State|Issue Status|Task Status|Bug Status|State Name|List Name"},
      {estimate,
       "Estimate|Points|SP|Estimation|Weight|Plan Estimate|Estimated hours|Estimated time"},
      {estimate, "Size|T-shirt size|Effort"},
      {created,
       "Opened|Opened At|Open Date|Date Opened|Created Time|Creation Time|Create Date|"
       "Reported|Submitted|Requested|Date Submitted|Date Reported"},
      {started, "In Progress|Start Date|Start|Start Time|Began"},
      {resolved,
       "Done|Completed|Closed|Finished|Done Date|Done At|Completed At|Completed On|"
       "Completed Date|Completion Date|Closed At|Closed On|Closed Date|Close Date|"
       "Date Closed|Date Completed|Date Done|Finished At|Finished Date|Accepted At|"
       "Accepted Date|Accepted|Delivered|Last Resolved"},
      {resolved, "End Date|End|Finish|Finish Date|End Time|Ended"},
      {parent, "Epic|Epic key|Epic id|Parent task"},
      {hours, "Spent time|Actual|Actuals|Actual time|Actual effort|Time logged"},
      {assignee, "Owner|Owners"},
      {version, "Version|Versions|Release|Milestone"},
      {rank, "Order|Position"},
  };
}

}  // namespace

std::vector<ColumnRule> itemHeaders() {
  std::vector<ColumnRule> rules;
  for (const auto& part : {english(), translatedHeaders(), fallbacks()}) {
    rules.insert(rules.end(), part.begin(), part.end());
  }
  return rules;
}

bool isCustomFieldWrapper(std::string_view text) {
  static const WordTable<bool> kWrappers{
      {.meaning = true,
       .words = "Custom field|Campo personalizado|Campos personalizados|Champs personnalisés|"
                "Champ personnalisé|Pole niestandardowe|Benutzerdefinierte Felder|"
                "Benutzerdefiniertes Feld|Пользовательское поле|Настраиваемое поле|"
                "カスタム フィールド|自定义字段|自訂欄位|사용자 정의 필드|사용자 지정 필드"}};
  return kWrappers.find(text).has_value();
}

std::string linkHeaderOf(std::string_view direction, std::string_view type) {
  static const WordTable<std::string_view> kTypes{
      {.meaning = "blocks",
       .words = "Blocks|Blocker|Bloquea|Bloqueos|Bloque|Bloqueia|Blockiert|Blokuje|Блокирует|"
                "Блокировка|ブロック|阻塞|阻止|차단"},
      {.meaning = "depends", .words = "Depends|Dependency|Dependent"}};
  const auto known = kTypes.find(type);
  if (!known) {
    return {};
  }
  const std::string words = fold(direction);
  if (containsAny(words,
                  "outward|salient|extern|sortant|ausgehend|außen|saída|uscita|uitgaand|wychodz|"
                  "zewnętrz|исходящ|внешн|外|出|외부|발신|아웃")) {
    return "outwardissuelink" + std::string(*known);
  }
  const bool isInward = containsAny(words,
                                    "inward|entra|intern|eingehend|innen|inkomend|przychodz|"
                                    "wewnętrz|входящ|внутрен|内|內|入|내부|수신|인워드|인바운드");
  return isInward ? "inwardissuelink" + std::string(*known) : "";
}

bool mayNameAPlan(std::string_view header) {
  static const WordTable<bool> kHeaders{
      {.meaning = true,
       .words = "Start Date|Start|Start Time|End Date|End|End Time|Finish|Finish Date"}};
  return kHeaders.find(header).has_value();
}

bool suitsCustomField(Role role) {
  return role == flagged || role == estimate || role == parent || role == team || role == rank ||
         role == sprint;
}

}  // namespace whenabouts::reading
