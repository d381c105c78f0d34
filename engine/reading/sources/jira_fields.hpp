#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "reading/sources/transcript.hpp"

/// What Jira's JSON and XML have in common.
namespace whenabouts::reading {

/// Custom fields, as columns named as in Jira's CSV. JSON gives their names after the issues, and
/// only if asked to, so those that a forecast needs can also be told by their values.
class JiraCustomFields {
 public:
  explicit JiraCustomFields(Transcript& out) : out_(&out) {}

  void add(const std::string& id, std::string_view value, bool mayBePoints);
  /// The first name holds. A change log's comes first, and is not translated.
  void name(const std::string& id, std::string_view name);
  void noteEpic(const std::string& key) { epics_.insert(key); }
  void finish();

 private:
  struct Tally {
    std::string name;
    std::size_t values = 0;
    std::size_t ranks = 0;
    std::size_t points = 0;
    std::set<std::string, std::less<>> keys;
  };

  void guessPoints();

  Transcript* out_;
  std::map<std::string, Tally> fields_;
  std::set<std::string> epics_;
};

/// Writes the status and its category, whose key is "new", "indeterminate" or "done".
void addJiraStatus(Transcript& out, const Named& status, std::string_view categoryKey);

struct JiraLink {
  std::string_view type;
  bool isInward = false;
  std::string_view phrase;  ///< How this issue stands to the other, such as "is blocked by".
  std::string_view otherKey;
};

/// Only a link that makes one issue wait for the other is written.
void addJiraLink(Transcript& out, const JiraLink& link);

/// The changes of status, version and epic. Also names the custom fields that they mention.
ChangeLog readChangeLog(std::vector<const Node*> entries, const Transcript& out,
                        JiraCustomFields& customFields);

}  // namespace whenabouts::reading
