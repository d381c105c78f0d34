#include "reading/sources/jira_xml.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <string>

#include "reading/sources/jira_fields.hpp"
#include "reading/sources/xml_stream.hpp"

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

  void take(const Node& element) {
    if (element.name == "issue") {
      Paging& paging = out_->history.paging;
      paging.total = std::max(paging.total, element["@total"].count().value_or(0));
    } else if (!element["key"].text.empty()) {
      addFields(element);
      addGroups(element);
      addLinks(element);
      for (const Node& field : element["customfields"].all("customfield")) {
        addCustomField(field, element["key"].text);
      }
      out_->table.endRow();
    }
  }

  void finish() {
    out_->useDialect("jira", "Jira XML export");
    for (const auto& [type, key] : childOfType_) {
      if (subtasks_.contains(key)) {
        out_->dialect.types.add(type, TypeMeaning::subtask);
      }
    }
    customFields_.finish();
  }

 private:
  void addFields(const Node& item) {
    TableWriter& table = out_->table;
    table.add("Issue key", item["key"].text);
    table.add("Issue id", item["key"]["@id"].text);
    table.add("Summary", item.either("summary", "title").text);
    table.add("Issue Type", item["type"].text);
    addJiraStatus(*out_, item["status"].text, item["statusCategory"]["@key"].text);
    table.add("Resolution", unlessNone(item["resolution"]));
    table.add("Created", item["created"].text);
    table.add("Resolved", item["resolved"].text);
    table.add("Updated", item["updated"].text);
    table.add("Due date", plannedDayCell(item["due"].text));
    table.addIfFilled("Seconds spent", item["timespent"]["@seconds"].text);
  }

  void addGroups(const Node& item) {
    TableWriter& table = out_->table;
    table.add("Priority", item["priority"].text);
    table.add("Assignee", unlessNone(item["assignee"]));
    table.add("Labels", joinedLabels(item["labels"]));
    table.addIfFilled("Project name", item["project"].text);
    table.addIfFilled("Project key", item["project"]["@key"].text);
    for (const Node& component : item.all("component")) {
      table.add("Components", component.text);
    }
    for (const Node& version : item.all("fixVersion")) {
      table.add("Fix versions", version.text);
    }
  }

  void addLinks(const Node& item) {
    out_->table.addIfFilled("Parent key", item["parent"].text);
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
        for (const Node& link : side.all("issuelink")) {
          addJiraLink(*out_, {.type = type["name"].text,
                              .isInward = side.name == "inwardlinks",
                              .phrase = side["@description"].text,
                              .otherKey = link["issuekey"].text});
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

void readJiraXml(std::string_view text, Transcript& out) {
  JiraXmlReader reader(out);
  streamRss(out.fileName, text, [&](const Node& element) { reader.take(element); });
  reader.finish();
}

}  // namespace whenabouts::reading
