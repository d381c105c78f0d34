#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/date.hpp"
#include "core/problems.hpp"
#include "flow/filter.hpp"
#include "flow/pace.hpp"

namespace whenabouts::delivery {

/// The share of a scope that is "most of it".
inline constexpr double kMost = 0.8;

/// Any value between its ends is as likely as another.
struct Range {
  double low = 0;
  double high = 0;

  [[nodiscard]] double at(double share) const { return low + share * (high - low); }
  [[nodiscard]] double middle() const { return at(0.5); }
};

/// Work that may turn up.
struct Risk {
  std::optional<std::string> name;
  double chance = 0;
  double low = 0;
  double high = 0;
};

struct PaceFactor {
  double factor = 1;
  std::optional<Day> from;
};

/// `id` waits for `after`. Each is an item, an epic or a version.
struct Dependency {
  std::string id;
  std::string after;
};

/// People who join or, with a negative `change`, leave.
struct StaffChange {
  double change = 0;
  std::optional<Day> from;
  std::optional<Day> until;  ///< The last day of the change.
  double rampWeeks = 8;
  std::optional<std::string> team;
};

/// An epic that is not in the export.
struct Idea {
  std::string id;
  std::optional<std::string> title;
  std::optional<Range> size;
  std::optional<std::string> team;
};

/// What the user decides or supposes. With none, the teams go on as they have.
struct WhatIfs {
  // These change the work that is asked about.
  std::optional<Range> remaining;  ///< Its size, in place of what its open items add up to.
  Range split{.low = 1, .high = 1};
  std::vector<Risk> risks;
  /// The share of the pace for what is taken first. With no order, the work itself is taken first.
  std::optional<double> focus;

  std::vector<std::string> exclude;  ///< Items, epics and versions.
  std::vector<std::string> epicOrder;
  std::vector<std::string> versionOrder;
  int epicsAtOnce = 1;
  std::map<std::string, Range> sizes;
  std::vector<Idea> ideas;
  std::vector<Dependency> dependencies;
  double doneAt = 1;
  bool moveOut = true;  ///< Scopes can be closed with their last tickets moved out.
  Filter mustHave;      ///< Its tickets are never dropped or moved out.
  bool scopeGrowth = true;
  std::optional<Day> freezeOn;

  std::optional<Pace> pace;  ///< Of all teams together, in place of what they have shown.
  std::map<std::string, Pace> teamPaces;  ///< The same for single teams, by name.
  PaceFactor paceFactor;
  std::vector<StaffChange> people;
  std::optional<double> teamSize;
};

/// Throws unless there are enough people, in a team of this size, for all those who leave.
void requireEnoughPeople(std::span<const StaffChange> people, double teamSize);

/// A change that is dated before the data ends is in the history already, unless it has yet to end.
/// It is taken out, and the warnings say so.
Warnings dropPastChanges(PaceFactor& paceFactor, std::vector<StaffChange>& people,
                         std::optional<Day> asOf);

}  // namespace whenabouts::delivery
