#include <algorithm>
#include <map>
#include <memory>
#include <set>
#include <string>

#include "reading/sources/jira_fields.hpp"
#include "reading/sources/trackers.hpp"

namespace whenabouts::reading {
namespace {

/// "Unresolved" and "Unassigned", in any language, have the id -1.
std::string_view unlessNone(const Node& node) {
  const auto isNone = [](const Node& attribute) { return attribute.text == "-1"; };
  return std::ranges::any_of(node.children, isNone) ? std::string_view() : node.text;
}

class JiraXmlReader {
 public:
  explicit JiraXmlReader(Transcript& out) : out_(&out), customFields_(out) {}

  bool take(const Node& element) {
    if (element.name == "issue") {
      Paging& paging = out_->history.paging;
      paging.total = std::max(paging.total, element["@total"].count().value_or(0));
    } else if (!element["key"].text.empty()) {
      addFields(element);
      addLinks(element);
      for (const Node* field : element.all("customfields.customfield")) {
        addCustomField(*field, element["key"].text);
      }
      out_->table.endRow();
    }
    return true;
  }

  void finish() {
    for (const auto& [type, key] : childOfType_) {
      if (subtasks_.contains(key)) {
        out_->dialect.types.add(type, TypeMeaning::subtask);
      }
    }
    customFields_.finish();
  }

 private:
  void addFields(const Node& item) {
    using enum Field::Kind;
    out_->copy(item, {{"Issue key", "key"},
                      {"Issue id", "key.@id"},
                      {"Summary", "summary|title"},
                      {"Issue Type", "type"},
                      {"Created", "created"},
                      {"Resolved", "resolved"},
                      {"Updated", "updated"},
                      {"Due date", "due", day},
                      {"Seconds spent", "timespent.@seconds", optional},
                      {"Priority", "priority"},
                      {"Labels", "labels.label"},
                      {"Project name", "project", optional},
                      {"Project key", "project.@key", optional},
                      {"Components", "component", optional},
                      {"Fix versions", "fixVersion", optional},
                      {"Parent key", "parent", optional}});
    addJiraStatus(*out_, {.name = item["status"].text}, item["statusCategory"]["@key"].text);
    out_->table.add("Resolution", unlessNone(item["resolution"]));
    out_->table.add("Assignee", unlessNone(item["assignee"]));
  }

  void addLinks(const Node& item) {
    if (item.has("parent")) {
      childOfType_.try_emplace(item["type"].text, item["key"].text);
    }
    if (meaningOfType(item["type"].text) != TypeMeaning::epic) {
      for (const Node& subtask : item["subtasks"].children) {
        subtasks_.insert(subtask.text);
      }
    }
    for (const Node& type : item["issuelinks"].children) {
      for (const Node& side : type.children) {
        for (const Node* key : side.all("issuelink.issuekey")) {
          addJiraLink(*out_, {.type = type["name"].text,
                              .isInward = side.name == "inwardlinks",
                              .phrase = side["@description"].text,
                              .otherKey = key->text});
        }
      }
    }
  }

  void addCustomField(const Node& field, const std::string& key) {
    const std::string& kind = field["@key"].text;
    const std::string& name = field["customfieldname"].text;
    const std::string id = field.has("@id") ? field["@id"].text : "customfield " + name;
    // The kind of a built-in field is the same in every language.
    customFields_.name(id, kind.ends_with(":gh-epic-link") ? "Epic Link" : name);
    for (const Node& value : field["customfieldvalues"].children) {
      if (kind.ends_with(":gh-sprint")) {
        out_->table.add("Sprint", value.text);
      } else if (kind.ends_with(":gh-epic-label") && !value.text.empty()) {
        out_->history.epicKeys.try_emplace(value.text, key);
      } else {
        customFields_.add(id, value.text, false);
      }
    }
  }

  Transcript* out_;
  JiraCustomFields customFields_;
  std::map<std::string, std::string> childOfType_;  ///< One key for each type that has parents.
  std::set<std::string> subtasks_;
};

}  // namespace

TrackerReader jiraXmlReader(Transcript& out) {
  const auto reader = std::make_shared<JiraXmlReader>(out);
  return {.dialect = "jira",
          .description = "Jira XML export",
          .take = [reader](auto /*list*/, const Node& element) { return reader->take(element); },
          .finish = [reader] { reader->finish(); }};
}

}  // namespace whenabouts::reading
