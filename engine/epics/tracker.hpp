#pragma once

#include <functional>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "epics/history.hpp"

namespace whenabouts::epics {

/// The epics that are among some of the records' items, or just above them.
std::unordered_set<const Item*> selectEpics(const Snapshot& known, const Items& passing);

/// The stories anywhere below each epic.
std::unordered_map<const Item*, Items> childrenByEpic(const Snapshot& known);

/// Predictors that a method works out from an export.
struct DerivedColumns {
  std::vector<std::string> names;
  /// Fills their cells, which follow the delayed story points in each epic's rows.
  std::function<void(History&)> fill;
};

/// The epics of the team that the filter names. Each row is derived from what was known on its day.
History readTracker(const Context& context, const DerivedColumns& derived = {});

}  // namespace whenabouts::epics
