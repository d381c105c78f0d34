#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "reading/sources/transcript.hpp"

/// One reader for each tracker's JSON or XML.
namespace whenabouts::reading {

struct TrackerReader {
  std::string_view dialect;  ///< That of the tracker's CSV.
  std::string_view description;
  std::vector<int> rowCaps;
  /// False if the object is not this tracker's. `list` is the key under which it stands.
  std::function<bool(std::string_view list, const Node& object)> take;
  /// If set, it is called after the last object, once the transcript has its dialect.
  std::function<void()> finish;
};

/// Issues from the REST API, Cloud or Data Center, and change logs within them or in bulk.
TrackerReader jiraReader(Transcript& out);
/// The XML export of a search or an issue. It has no change log and no dates of sprints.
TrackerReader jiraXmlReader(Transcript& out);
/// Work items from the Analytics service.
TrackerReader azureReader(Transcript& out);
/// Issues from GraphQL.
TrackerReader linearReader(Transcript& out);
/// Issues and epics from the REST API or `glab`, and work items from GraphQL.
TrackerReader gitLabReader(Transcript& out);
/// Issues and a project's cards, as `gh`, GraphQL and the REST API spell them.
TrackerReader gitHubReader(Transcript& out);
/// A board, with its lists as statuses and its actions as their history.
TrackerReader trelloReader(Transcript& out);

}  // namespace whenabouts::reading
