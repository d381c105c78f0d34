#pragma once

#include <map>
#include <string>
#include <vector>

#include "core/records.hpp"
#include "reading/columns/dialects.hpp"
#include "reading/items/word_lookup.hpp"
#include "reading/log.hpp"

namespace whenabouts::reading {

/// What a row says that is needed only to merge, link and order the items.
struct MergeHints {
  std::string internalId;
  std::string rank;
  SharedText address;  ///< Where ids are unique within one project only: that project's path.
  SharedText project;
  SharedText sprintPath;
  SharedList<std::string> blocks;
  SmallOptional<Stamp> updated;
  bool isPullRequest = false;
  bool keepsLevel = false;  ///< Whatever its parent or its children are.
};

struct SprintDates {
  Day start;
  Day end;
};

/// The items of all the files, before they are merged.
struct UnmergedItems {
  std::vector<Item> items;
  std::vector<MergeHints> hints;    ///< One for each item.
  std::vector<ItemOrigin> origins;  ///< Likewise.
  std::map<std::string, SprintDates> sprintDates;
  bool mayHaveNamesakes = false;  ///< A sprint's or a version's name may be `qualified`.
  WordPlaces words;
  std::vector<const Dialect*> dialects;  ///< One for each file.

  [[nodiscard]] const Dialect& dialectOf(std::size_t item) const {
    return *dialects[static_cast<std::size_t>(origins[item].place.file)];
  }
};

}  // namespace whenabouts::reading
