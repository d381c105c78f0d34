#include <algorithm>
#include <map>
#include <memory>
#include <ranges>
#include <utility>

#include "core/text.hpp"
#include "reading/sources/jira_fields.hpp"
#include "reading/sources/trackers.hpp"

namespace whenabouts::reading {
namespace {

/// Data Center writes a sprint as "...Sprint@1a2b[id=7,name=One, two,startDate=...]". A name may
/// hold commas, so a value ends only where the next key begins.
Node sprintFromText(std::string_view text) {
  text.remove_prefix(std::min(text.find('[') + 1, text.size()));
  text.remove_suffix(text.ends_with(']') ? 1 : 0);
  Node sprint;
  for (const auto piece : std::views::split(text, ',')) {
    const std::string_view part(piece);
    const std::string_view key = part.substr(0, part.find('='));
    if (key.size() < part.size() && std::ranges::all_of(key, isLetter)) {
      sprint.children.push_back({.kind = Node::Kind::text,
                                 .name = std::string(key),
                                 .text = std::string(part.substr(key.size() + 1))});
    } else if (!sprint.children.empty()) {
      sprint.children.back().text += "," + std::string(part);
    }
  }
  return sprint;
}

bool isSprint(const Node& value) {
  const std::string state = fold(value["state"].text);
  const bool hasSprintState = state == "closed" || state == "active" || state == "future";
  return value.has("name") && (hasSprintState || value.has("boardId") || value.has("startDate"));
}

class JiraReader {
 public:
  explicit JiraReader(Transcript& out) : out_(&out), customFields_(out) {}

  bool take(const Node& object) {
    for (const Node& name : object["names"].children) {
      if (name.name.starts_with("customfield_")) {
        customFields_.name(name.name, name.text);
      }
    }
    if (object.has("issueChangeLogs")) {
      takeBulkLogs(object);
      return true;
    }
    const Node& fields = object["fields"];
    if (!object.has("key") || fields.kind != Node::Kind::object) {
      return false;
    }
    addFields(object);
    noteLevel(object);
    addLinks(fields);
    addWorkLogs(fields["worklog"]);
    for (const Node& field : fields.children) {
      addCustomField(field);
    }
    out_->history.addLog(out_->table.endRow(), ownLog(object));
    return true;
  }

  void finish() {
    for (const auto& [type, meaning] : levels_) {
      out_->dialect.types.add(type, meaning);
    }
    customFields_.finish();
    if (logPagesGoOn_) {
      out_->warn("history-cut-short",
                 "stops before the last page of its change logs, so some starts and moves are "
                 "wrong or missing. Export it again.");
    }
    if (partialWorkLogs_ > 0) {
      out_->warn("history-cut-short",
                 "has only part of the work log of " + counted(partialWorkLogs_, "item") +
                     ", so only their total time is read. The CSV export has every entry.");
    }
  }

 private:
  void takeBulkLogs(const Node& page) {
    for (const Node* log : page.all("issueChangeLogs")) {
      if (const Node& id = log->at("issueId"); id.exists()) {
        out_->history.logsByInternalId.emplace(
            id.text, readChangeLog(log->all("changeHistories"), *out_, customFields_));
      }
    }
    logPagesGoOn_ = page.at("nextPageToken").exists();
  }

  ChangeLog ownLog(const Node& issue) {
    const Node& changelog = issue["changelog"];
    const auto entries = issue.all(
        changelog.kind == Node::Kind::list ? "changelog" : "changelog.histories|changelog.values");
    ChangeLog log = readChangeLog(entries, *out_, customFields_);
    // Where Cloud's search stops, its total may stop too.
    constexpr std::size_t kMostInSearch = 40;
    log.isCutShort = changelog["total"].count() > entries.size() || entries.size() == kMostInSearch;
    log.isWhole = changelog.exists() && !log.isCutShort;
    return log;
  }

  void addFields(const Node& issue) {
    using enum Field::Kind;
    const Node& fields = issue["fields"];
    out_->copy(issue, {{"Issue key", "key"}, {"Issue id", "id"}});
    out_->copy(fields, {{"Summary", "summary"},
                        {"Issue Type", "issuetype"},
                        {"Resolution", "resolution"},
                        {"Created", "created"},
                        {"Resolved", "resolutiondate"},
                        {"Status Category Changed", "statuscategorychangedate", optional},
                        {"Updated", "updated"},
                        {"Due date", "duedate", day},
                        {"Priority", "priority"},
                        {"Assignee", "assignee"},
                        {"Labels", "labels"},
                        {"Project name", "project.name", optional},
                        {"Project key", "project.key", optional},
                        {"Components", "components", optional},
                        {"Fix versions", "fixVersions", optional},
                        {"Parent key", "parent.key|epic.key", optional},
                        {"Seconds spent", "timespent|timetracking.timeSpentSeconds", optional}});
    const Node& status = fields["status"];
    addJiraStatus(*out_, named("status", status["id"].text, status.label()),
                  status["statusCategory"].at("key|name").text);
    for (const Node& version : fields["fixVersions"].children) {
      out_->history.noteName(named("version", version["id"].text, version.label()));
      out_->noteVersion(version.label(), out_->plannedDay(version["releaseDate"]),
                        version["released"].isTrue());
    }
  }

  void noteLevel(const Node& issue) {
    const Node& type = issue["fields"]["issuetype"];
    if (type["subtask"].isTrue()) {
      levels_.emplace(type.label(), TypeMeaning::subtask);
    } else if (type["hierarchyLevel"].count() > 0 ||
               meaningOfType(type.label()) == TypeMeaning::epic) {
      levels_.emplace(type.label(), TypeMeaning::epic);
      customFields_.noteEpic(issue["key"].text);
      out_->history.noteName(named("epic", issue["id"].text, issue["key"].text));
    }
  }

  void addLinks(const Node& fields) {
    for (const Node& link : fields["issuelinks"].children) {
      for (const std::string side : {"inward", "outward"}) {
        addJiraLink(*out_, {.type = link["type"]["name"].text,
                            .isInward = side == "inward",
                            .phrase = link["type"][side].text,
                            .otherKey = link[side + "Issue"]["key"].text});
      }
    }
  }

  void addWorkLogs(const Node& log) {
    const auto& entries = log["worklogs"].children;
    if (log["total"].count() > entries.size()) {
      ++partialWorkLogs_;
      return;
    }
    for (const Node& entry : entries) {
      out_->table.add("Log Work",
                      ";" + entry["started"].text + ";;" + entry["timeSpentSeconds"].text);
    }
  }

  void addCustomField(const Node& field) {
    const bool isAgile = field.name == "sprint" || field.name == "closedSprints";
    if (!field.name.starts_with("customfield_") && !isAgile) {
      return;
    }
    const bool isList = field.kind == Node::Kind::list;
    for (const Node& value : isList ? std::span(field.children) : std::span(&field, 1)) {
      if (value.text.contains(".sprint.Sprint@")) {
        addSprint(sprintFromText(value.text));
      } else if (isSprint(value)) {
        addSprint(value);
      } else {
        customFields_.add(field.name, value.label(), value.kind == Node::Kind::text);
      }
    }
  }

  /// It is often closed on the Monday after its planned end, which would blur the rhythm.
  void addSprint(const Node& sprint) {
    const auto planned = out_->dayOf(sprint["endDate"]);
    const auto closed = out_->dayOf(sprint["completeDate"]);
    out_->addSprint("Sprint", sprint["name"].text, out_->dayOf(sprint["startDate"]),
                    planned && closed ? std::min(planned, closed) : std::max(planned, closed));
  }

  Transcript* out_;
  JiraCustomFields customFields_;
  std::map<std::string, TypeMeaning> levels_;
  bool logPagesGoOn_ = false;
  std::size_t partialWorkLogs_ = 0;
};

}  // namespace

TrackerReader jiraReader(Transcript& out) {
  const auto reader = std::make_shared<JiraReader>(out);
  return {.dialect = "jira",
          .description = "Jira JSON export",
          .take = [reader](auto /*list*/, const Node& object) { return reader->take(object); },
          .finish = [reader] { reader->finish(); }};
}

}  // namespace whenabouts::reading
