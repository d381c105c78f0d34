#include <algorithm>
#include <array>

#include "reading/sources/trackers.hpp"

namespace whenabouts::reading {
namespace {

/// The user chooses gh's fields. Other trackers have numbers too, but other states.
bool isIssue(const Node& object) {
  const std::string state = fold(object["state"].text);
  const std::string_view url = object["url"].text;
  const bool hasNumber =
      object["number"].count() || url.substr(0, url.rfind('/')).ends_with("/issues");
  const bool isDated = object.at("createdAt|created_at").exists();
  if (!object.has("state")) {
    return hasNumber && isDated && !object.has("status");
  }
  const bool isMilestone = object.has("open_issues");
  return (state == "open" || state == "closed" || state == "merged") && (hasNumber || isDated) &&
         !isMilestone;
}

bool isPullRequest(const Node& issue) {
  const auto has = [&](const char* name) { return issue.has(name); };
  return issue.at("html_url|url").text.contains("/pull/") || issue["isPullRequest"].isTrue() ||
         fold(issue["state"].text) == "merged" ||
         std::ranges::any_of(std::array{"pull_request", "head", "headRefName", "isDraft"}, has);
}

/// A card says how far an open issue has come, and whether a closed one was given up.
std::string_view statusOf(const Node& issue, const Node& card) {
  const std::string_view status = card["status"].label();
  const bool isClosed = fold(issue["state"].text) == "closed";
  const bool isTold =
      isClosed ? meaningOfStatus(status) == StatusMeaning::dropped : !status.empty();
  return isTold ? status : issue["state"].text;
}

void addMilestone(const Node& milestone, Transcript& out) {
  out.table.add("Milestone", milestone.label());
  const auto closed = out.dayOf(milestone.at("closedAt|closed_at"));
  const bool isClosed = fold(milestone["state"].text) == "closed";
  const auto due = out.plannedDay(milestone.at("dueOn|due_on"));
  out.noteVersion(milestone.label(), isClosed && closed ? closed : due, isClosed);
}

/// A project names its own fields.
void addCard(const Node& card, Transcript& out) {
  constexpr auto kCommon = std::to_array<std::string_view>(
      {"id", "title", "content", "status", "milestone", "repository", "priority"});
  constexpr std::size_t kLongestSprint = 366;
  out.copy(card, {{"Labels", "labels"},
                  {"Assignee", "assignees"},
                  {"Priority", "priority"},
                  {"Due date", "target date|target Date|due date|due Date", Field::Kind::day}});
  for (const Node& field : card.children) {
    if (const auto days = field["duration"].count(); days > 0 && days <= kLongestSprint) {
      const auto start = out.plannedDay(field["startDate"]);
      out.addSprint("Iteration", field.label(), start,
                    start.transform([&](Day day) { return day + static_cast<int>(*days) - 1; }));
    } else if (!std::ranges::contains(kCommon, field.name)) {
      out.table.addIfFilled("Custom field (" + field.name + ")",
                            field.has("number") ? field["number"].text : field.label());
    }
  }
}

bool takeIssue(const Node& object, Transcript& out) {
  using enum Field::Kind;
  if (object.has("event") && object.has("created_at")) {
    throw out.refusal("a list of GitHub's events, not of its issues. Export the issues instead.");
  }
  const bool isCard = object.at("content.title|content.url").exists();
  if (!isCard && !isIssue(object)) {
    return false;
  }
  const Node& issue = isCard ? object["content"] : object;
  const Node& card = isCard ? object : object["content"];
  TableWriter& table = out.table;
  // A draft has only its card's id.
  table.add("Number", (issue.has("number") ? issue["number"] : card["id"]).text);
  table.add("Type", isPullRequest(issue) ? "Pull request" : issue.at("issueType|type").label());
  table.add("State", statusOf(issue, card));
  // `gh search` writes the year 1 for never.
  const std::string_view closed = issue.at("closedAt|closed_at").text;
  table.add("Closed at", closed.starts_with("0001") ? "" : closed);
  out.copy(issue, {{"Title", "title"},
                   {"State reason", "stateReason|state_reason"},
                   {"Created at", "createdAt|created_at"},
                   {"Updated at", "updatedAt|updated_at"},
                   {"Labels", "labels"},
                   {"Assignee", "assignees|assignee"},
                   {"Parent", "parent.url|parent_issue_url|parent.number", optional},
                   {"Blocked by", "blockedBy.url|blockedBy.number", optional},
                   {"Blocks", "blocking.url|blocking.number", optional},
                   {"URL", "html_url|url"}});
  addMilestone(object.at("milestone|content.milestone"), out);
  if (isCard) {
    addCard(card, out);
  }
  table.endRow();
  return true;
}

}  // namespace

TrackerReader gitHubReader(Transcript& out) {
  return {.dialect = "github",
          .description = "GitHub JSON export",
          // A page by default and at most, and the round limits that people type.
          .rowCaps = {30, 100, 500, 1000, 5000, 10'000},
          .take = [&out](auto /*list*/, const Node& object) { return takeIssue(object, out); }};
}

}  // namespace whenabouts::reading
