#include "reading/sources/jira_json.hpp"

#include <algorithm>
#include <cstddef>
#include <map>
#include <optional>
#include <ranges>
#include <span>
#include <string>
#include <string_view>
#include <utility>

#include "core/text.hpp"
#include "reading/sources/jira_change_log.hpp"
#include "reading/sources/jira_fields.hpp"
#include "reading/text/words.hpp"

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

class JiraReader final : public TrackerReader {
 public:
  explicit JiraReader(Transcript& out) : out_(&out), customFields_(out) {}

  bool take(std::string_view /*list*/, const Node& object) override {
    for (const Node& name : object["names"].children) {
      if (name.name.starts_with("customfield_")) {
        customFields_.name(name.name, name.text);
      }
    }
    const Node& fields = object["fields"];
    if (!object.has("key") || fields.kind != Node::Kind::object) {
      return false;
    }
    addIdentity(object);
    addState(fields);
    addGroups(fields);
    addLinks(fields);
    addTime(fields);
    for (const Node& field : fields.children) {
      addCustomField(field);
    }
    ChangeLog log = readChangeLog(object, *out_, customFields_);
    partialLogs_ += log.isWhole ? 0U : 1U;
    log.history.row = out_->table.endRow();
    if (!log.history.statuses.empty() || !log.history.scopes.empty()) {
      out_->history.items.push_back(std::move(log.history));
    }
    return true;
  }

  void finish() override {
    out_->useDialect("jira", "Jira JSON export");
    for (const auto& [type, meaning] : levels_) {
      out_->dialect.types.add(type, meaning);
    }
    customFields_.finish();
    if (partialLogs_ > 0) {
      out_->warn("history-cut-short",
                 "seems to have only part of the change log of " + counted(partialLogs_, "item") +
                     ", as Jira's search gives. Their earlier starts and moves are not known.");
    }
    if (partialWorkLogs_ > 0) {
      out_->warn("history-cut-short",
                 "has only part of the work log of " + counted(partialWorkLogs_, "item") +
                     ", so only their total time is read. The CSV export has every entry.");
    }
  }

 private:
  void addIdentity(const Node& issue) {
    const std::string& key = issue["key"].text;
    const Node& type = issue["fields"]["issuetype"];
    TableWriter& table = out_->table;
    table.add("Issue key", key);
    table.add("Issue id", issue["id"].text);
    table.add("Summary", issue["fields"]["summary"].text);
    table.add("Issue Type", type.label());
    if (type["subtask"].isTrue()) {
      levels_.emplace(type.label(), TypeMeaning::subtask);
    } else if (type["hierarchyLevel"].count() > 0 ||
               meaningOfType(type.label()) == TypeMeaning::epic) {
      levels_.emplace(type.label(), TypeMeaning::epic);
      customFields_.noteEpic(key);
      out_->history.epics.addCurrent(issue["id"].text, key);
    }
  }

  void addState(const Node& fields) {
    const Node& status = fields["status"];
    addJiraStatus(*out_, status.label(), status["statusCategory"].either("key", "name").text);
    out_->history.statuses.addCurrent(status["id"].text, status.label());
    TableWriter& table = out_->table;
    table.add("Resolution", fields["resolution"].label());
    table.add("Created", fields["created"].text);
    table.add("Resolved", fields["resolutiondate"].text);
    table.addIfFilled("Status Category Changed", fields["statuscategorychangedate"].text);
    table.add("Updated", fields["updated"].text);
    table.add("Due date", plannedDayCell(fields["duedate"].text));
  }

  void addGroups(const Node& fields) {
    TableWriter& table = out_->table;
    table.add("Priority", fields["priority"].label());
    table.add("Assignee", fields["assignee"].label());
    table.add("Labels", joinedLabels(fields["labels"]));
    table.addIfFilled("Project name", fields["project"]["name"].text);
    table.addIfFilled("Project key", fields["project"]["key"].text);
    for (const Node& component : fields["components"].children) {
      table.add("Components", component.label());
    }
    for (const Node& version : fields["fixVersions"].children) {
      table.add("Fix versions", version.label());
      out_->history.versions.addCurrent(version["id"].text, version.label());
      out_->noteVersion(version.label(), out_->plannedDay(version["releaseDate"].text),
                        version["released"].isTrue());
    }
  }

  void addLinks(const Node& fields) {
    out_->table.addIfFilled("Parent key", fields.either("parent", "epic")["key"].text);
    for (const Node& link : fields["issuelinks"].children) {
      for (const std::string side : {"inward", "outward"}) {
        addJiraLink(*out_, {.type = link["type"]["name"].text,
                            .isInward = side == "inward",
                            .phrase = link["type"][side].text,
                            .otherKey = link[side + "Issue"]["key"].text});
      }
    }
  }

  void addTime(const Node& fields) {
    const Node& spent =
        fields.has("timespent") ? fields["timespent"] : fields["timetracking"]["timeSpentSeconds"];
    out_->table.addIfFilled("Seconds spent", spent.text);
    const auto& entries = fields["worklog"]["worklogs"].children;
    if (fields["worklog"]["total"].count() > entries.size()) {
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

  void addSprint(const Node& sprint) {
    const auto dayOf = [&](std::string_view name) {
      return out_->stamp(sprint[name].text).transform([](Stamp stamp) { return stamp.day; });
    };
    out_->table.add("Sprint", sprint["name"].text);
    // It is often closed on the Monday after its planned end, which would blur the rhythm.
    const auto planned = dayOf("endDate");
    const auto closed = dayOf("completeDate");
    out_->noteSprint(sprint["name"].text, dayOf("startDate"),
                     planned && closed ? std::min(planned, closed) : std::max(planned, closed));
  }

  Transcript* out_;
  JiraCustomFields customFields_;
  std::map<std::string, TypeMeaning> levels_;
  std::size_t partialLogs_ = 0;
  std::size_t partialWorkLogs_ = 0;
};

}  // namespace

std::unique_ptr<TrackerReader> jiraReader(Transcript& out) {
  return std::make_unique<JiraReader>(out);
}

}  // namespace whenabouts::reading
