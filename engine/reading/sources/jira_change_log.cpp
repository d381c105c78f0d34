#include <algorithm>
#include <vector>

#include "reading/sources/jira_fields.hpp"
#include "reading/text/word_table.hpp"

namespace whenabouts::reading {
namespace {

std::optional<ScopeKind> scopeChangedBy(const Node& change) {
  static const WordTable<ScopeKind> kFields{
      {.meaning = ScopeKind::version, .words = "Fix Version|fixVersions"},
      {.meaning = ScopeKind::epic, .words = "Epic Link|IssueParentAssociation|Parent"},
  };
  return kFields.find(change["fieldId"].text).or_else([&] {
    return kFields.find(change["field"].text);
  });
}

void addChange(const Node& change, Stamp when, ChangeLog& log) {
  const auto sideOf = [&](std::string_view kind, const std::string& side) {
    return named(kind, change[side].text, change[side + "String"].text);
  };
  if (fold(change.at("fieldId|field").text) == "status") {
    log.statuses.push_back(
        {.when = when, .from = sideOf("status", "from"), .to = sideOf("status", "to")});
  } else if (const auto kind = scopeChangedBy(change)) {
    for (const std::string side : {"from", "to"}) {
      if (Named scope = sideOf(kind == ScopeKind::epic ? "epic" : "version", side);
          !scope.name.empty()) {
        log.scopes.push_back(
            {.when = when, .kind = *kind, .scope = std::move(scope), .joined = side == "to"});
      }
    }
  }
}

}  // namespace

ChangeLog readChangeLog(std::vector<const Node*> entries, const Transcript& out,
                        JiraCustomFields& customFields) {
  const auto timeOf = [&](const Node* entry) { return out.stamp((*entry)["created"]); };
  // Cloud lists the newest first, and Data Center the oldest.
  if (!entries.empty() && timeOf(entries.back()) < timeOf(entries.front())) {
    std::ranges::reverse(entries);
  }
  ChangeLog log;
  for (const Node* entry : entries) {
    const auto when = timeOf(entry);
    for (const Node& change : (*entry)["items"].children) {
      if (when) {
        addChange(change, *when, log);
      }
      if (const std::string& id = change["fieldId"].text; id.starts_with("customfield_")) {
        customFields.name(id, change["field"].text);
      }
    }
  }
  return log;
}

}  // namespace whenabouts::reading
