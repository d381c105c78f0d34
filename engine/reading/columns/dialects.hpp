#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "reading/columns/shapes.hpp"
#include "reading/columns/value_words.hpp"
#include "reading/text/word_table.hpp"

namespace whenabouts::reading {

/// How one tracker's export differs from a plain list of items.
struct Dialect {
  std::string_view name;
  std::string_view description;
  /// A file is in this dialect if it has every header of any one of these "One|Two" sets.
  std::vector<std::string_view> signatures;

  /// Each of these comes before the common table of its kind.
  std::vector<ColumnRule> columns;
  WordTable<StatusMeaning> statuses;
  WordTable<TypeMeaning> types;

  std::vector<int> rowCaps;        ///< Row counts at which its exports stop.
  bool hasOneNamePerCell = false;  ///< A comma in a sprint or version is part of the name.
  bool hasOneSprint = false;       ///< Its sprint columns are other names for the same sprint.
  bool hasSprintPaths = false;     ///< The sprint is the last part of `App\Sprint 12`.
  bool hasTitleTree = false;       ///< The filled title column gives the depth in a tree.
  bool hasTypeInLabels = false;
  bool numbersPerProject = false;    ///< An id is unique within one project only.
  bool resolutionOnlyDrops = false;  ///< Unfinished items have one too, so it cannot finish any.
  bool writesZeroForNoTime = false;
  bool writesMinusOneForNoSize = false;
  bool writesMilliseconds = false;   ///< In estimates of time.
  bool datesOnlyFinished = false;    ///< Reopening an item clears its finished date.
  bool dateOutranksStatus = false;   ///< Its status is a custom field, which people forget.
  bool childrenAreSubtasks = false;  ///< Whatever has a parent is one, unless that is an epic.
  bool parentsAreEpics = false;      ///< Whatever has stories below it is one.
  bool nestsVersions = false;        ///< An item's second version is a milestone of its first.
  bool linksByTitle = false;
  bool numbersEpicsApart = false;  ///< Epic 12 and item 12 are not the same, so the epic is "&12".
};

/// A file takes the first whose signature it has.
std::span<const Dialect> trackerDialects();

const Dialect& plainDialect();
/// One date column for each stage of the work.
const Dialect& stageDatesDialect();

}  // namespace whenabouts::reading
