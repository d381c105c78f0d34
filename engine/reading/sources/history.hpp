#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "reading/corrections.hpp"
#include "reading/items/unmerged_items.hpp"

namespace whenabouts::reading {

/// A status, a version or an epic. A change log keeps the name of its day, so where there is an id,
/// that tells what it is called now.
struct Named {
  std::string key;  ///< Such as "status 3". Empty if it has no id.
  std::string name;
};

Named named(std::string_view kind, std::string_view id, std::string_view name);

struct StatusChange {
  Stamp when;
  Named from;  ///< Has no name if the item has just arrived.
  Named to;
};

struct ScopeChange {
  Stamp when;
  ScopeKind kind = ScopeKind::version;
  Named scope;
  bool joined = true;
};

/// Changes at the same moment are listed as they happened.
struct ChangeLog {
  std::vector<StatusChange> statuses;
  std::vector<ScopeChange> scopes;
  bool isWhole = false;  ///< It is known to go back to the item's creation.
  bool isCutShort = false;
  /// For when no change of status tells.
  std::optional<Stamp> delivered;
  std::optional<Stamp> dropped;
};

/// What the pages of a search say of the whole.
struct Paging {
  std::size_t items = 0;
  std::size_t total = 0;
  bool hasEarlyPage = false;
  bool hasLastPage = false;
};

/// What a JSON or XML export says that does not fit into rows.
struct History {
  std::map<int, ChangeLog> logsByRow;
  /// Jira's bulk change logs, whose issues may be in any of the files.
  std::multimap<std::string, ChangeLog> logsByInternalId;
  std::map<std::string, std::string> names;  ///< The current ones, by `Named::key`.
  std::map<std::string, State> categories;   ///< Of statuses, by `Named::key` and by `wordKey`.
  std::map<std::string, Version> releases;
  std::map<std::string, SprintDates> sprints;
  std::map<std::string, std::string> epicKeys;  ///< By name, for links that give only that.
  Paging paging;
  Warnings warnings;

  void addLog(int row, ChangeLog log);
  void noteName(const Named& current);
};

/// The histories of all the files, as one part of an export may explain another's statuses.
class Histories {
 public:
  Histories(std::vector<History> files, const Corrections& corrections);

  /// Gives a file's items their dates and moves. They are those from `firstItem` on.
  void apply(std::size_t file, std::size_t firstItem, UnmergedItems& unmerged);

  [[nodiscard]] std::vector<Version> versions() const;
  /// Once they have been applied.
  [[nodiscard]] Warnings warnings() const;

 private:
  [[nodiscard]] ChangeLog logOf(const History& file, int row, const std::string& internalId) const;
  [[nodiscard]] const std::string& nameOf(const Named& logged, const History& file) const;
  [[nodiscard]] State stateOf(const Named& status, const History& file) const;
  void applyStatuses(const ChangeLog& log, const History& file, Item& item) const;
  void applyScopes(const ChangeLog& log, const History& file, Item& item) const;

  std::vector<History> files_;
  History all_;
  const Corrections* corrections_;
  std::size_t logsCutShort_ = 0;
};

}  // namespace whenabouts::reading
