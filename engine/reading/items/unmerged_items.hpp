#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/records.hpp"
#include "reading/items/word_lookup.hpp"
#include "reading/log.hpp"

namespace whenabouts::reading {

/// What a row says that is needed only to merge, link and order the items.
struct MergeHints {
  std::string internalId;
  std::string_view address;  ///< Where ids are unique within one project only: that project's.
  std::string_view project;
  std::string_view sprintPath;
  bool isNumberedPerProject = false;
  bool isPullRequest = false;
  bool isSubtaskIfChild = false;  ///< Unless its parent turns out to be an epic.
  SmallOptional<Stamp> updated;
  std::string_view rank;
  SharedList<std::string> blocks;
};

struct SprintDates {
  Day start;
  Day end;
};

/// The items of all the files, before they are merged. Its views point into the files' text.
struct UnmergedItems {
  std::vector<Item> items;
  std::vector<MergeHints> hints;    ///< One for each item.
  std::vector<ItemOrigin> origins;  ///< Likewise.
  std::map<std::string, SprintDates> sprintDates;
  WordPlaces words;
};

}  // namespace whenabouts::reading
