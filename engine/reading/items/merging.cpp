#include "reading/items/merging.hpp"

#include <algorithm>
#include <deque>
#include <numeric>
#include <tuple>
#include <utility>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "reading/text/numbers.hpp"
#include "reading/text/text_map.hpp"

namespace whenabouts::reading {
namespace {

using Index = std::uint32_t;
using IndexByName = TextMap<Index>;

/// Two projects can both have an item 12. The later ones become "12 (2)", "12 (3)" and so on.
/// Without an address to tell projects apart, another creation time does.
void separateProjects(UnmergedItems& unmerged) {
  using Project = std::pair<std::string_view, std::optional<Stamp>>;
  std::map<std::string, std::map<Project, std::size_t>> ordinals;
  const auto nameIn = [&](const std::string& id, const Project& project) {
    auto& projects = ordinals[id];
    const std::size_t ordinal = projects.try_emplace(project, projects.size() + 1).first->second;
    return ordinal == 1 ? id : id + " (" + std::to_string(ordinal) + ")";
  };
  for (Index index = 0; index < unmerged.items.size(); ++index) {
    Item& item = unmerged.items[index];
    const MergeHints& hints = unmerged.hints[index];
    if (!hints.isNumberedPerProject || item.id.empty()) {
      continue;
    }
    item.id =
        nameIn(item.id, {hints.address, hints.address.empty() ? item.created.get() : std::nullopt});
    if (!item.parent.empty() && !item.parent->starts_with('&') && !hints.address.empty()) {
      item.parent = nameIn(item.parent, {hints.address, std::nullopt});
    }
  }
}

std::vector<bool> findRepeats(const UnmergedItems& unmerged, ReadingLog& log) {
  std::vector<bool> isRepeat(unmerged.items.size());
  const auto hasId = [](const Item& item) { return !item.id.empty(); };
  IndexByName kept(std::ranges::count_if(unmerged.items, hasId));
  for (Index index = 0; index < unmerged.items.size(); ++index) {
    const std::string& id = unmerged.items[index].id;
    const auto [found, isNew] = kept.try_emplace(id, index);
    if (isNew || id.empty()) {
      continue;
    }
    const auto& updated = unmerged.hints[index].updated;
    const auto& keptUpdated = unmerged.hints[found->second].updated;
    const bool isOlder = updated && keptUpdated && *updated < *keptUpdated;
    const Index repeat = isOlder ? index : std::exchange(found->second, index);
    isRepeat[repeat] = true;
    log.repeated.push_back({.place = unmerged.origins[repeat].place,
                            .id = id,
                            .reason = isOlder ? "Another row with this id was updated later."
                                              : "A later row has the same id."});
  }
  return isRepeat;
}

template <typename Value>
void eraseMarked(std::vector<Value>& values, const std::vector<bool>& isMarked) {
  std::erase_if(values, [&](const Value& value) {
    return isMarked[static_cast<std::size_t>(&value - values.data())];
  });
}

void eraseMarked(UnmergedItems& unmerged, const std::vector<bool>& isMarked) {
  eraseMarked(unmerged.items, isMarked);
  eraseMarked(unmerged.hints, isMarked);
  eraseMarked(unmerged.origins, isMarked);
}

/// The first item that goes by each of the names that are wanted. Few items are ever referred to,
/// so this table is far smaller than one of all their names.
class Referents {
 public:
  void want(std::string_view name) {
    // Siblings mostly stand together.
    if (!name.empty() && (names_.empty() || !TextEquality()(name, names_.back())) &&
        !found_.contains(name)) {
      found_.try_emplace(names_.emplace_back(name));
    }
  }

  [[nodiscard]] bool isEmpty() const { return found_.empty(); }

  void offer(std::string_view name, Index index) {
    if (const auto wanted = found_.find(name); wanted != found_.end() && !wanted->second) {
      wanted->second = index;
    }
  }

  [[nodiscard]] std::optional<Index> find(std::string_view name) const {
    const auto wanted = found_.find(name);
    return wanted == found_.end() ? std::nullopt : wanted->second;
  }

 private:
  std::deque<std::string> names_;  ///< The keys, which outlast a change to their links.
  TextMap<std::optional<Index>> found_;
};

void replaceInternalIds(UnmergedItems& unmerged) {
  Referents referents;
  const auto want = [&](std::string_view link) { referents.want(link); };
  for (Index index = 0; index < unmerged.items.size(); ++index) {
    want(unmerged.items[index].parent);
    std::ranges::for_each(unmerged.items[index].blockedBy, want);
    std::ranges::for_each(unmerged.hints[index].blocks, want);
  }
  if (referents.isEmpty()) {
    return;
  }
  for (Index index = 0; index < unmerged.hints.size(); ++index) {
    referents.offer(unmerged.hints[index].internalId, index);
  }
  const auto replace = [&](std::vector<std::string>& links) {
    for (std::string& link : links) {
      const auto target = referents.find(link);
      link = target ? unmerged.items[*target].id : link;
    }
  };
  std::vector<SharedText> parentIds(unmerged.items.size());
  for (Index index = 0; index < unmerged.items.size(); ++index) {
    Item& item = unmerged.items[index];
    if (const auto parent = referents.find(item.parent)) {
      SharedText& id = parentIds[*parent];
      if (id.empty()) {
        id = unmerged.items[*parent].id;
      }
      item.parent = id;
    }
    for (SharedList<std::string>* links : {&item.blockedBy, &unmerged.hints[index].blocks}) {
      if (!links->empty()) {
        links->edit(replace);
      }
    }
  }
}

/// "A blocks B" is "B is blocked by A". An export may give either, or both.
void reverseBlocks(UnmergedItems& unmerged) {
  if (std::ranges::all_of(unmerged.hints, [](const auto& hints) { return hints.blocks.empty(); })) {
    return;
  }
  Referents byId;
  for (const MergeHints& hints : unmerged.hints) {
    for (const std::string& blocked : hints.blocks) {
      byId.want(blocked);
    }
  }
  for (Index index = 0; index < unmerged.items.size(); ++index) {
    byId.offer(unmerged.items[index].id, index);
  }
  std::map<Index, std::vector<std::string>> blockers;
  for (Index index = 0; index < unmerged.items.size(); ++index) {
    for (const std::string& blocked : unmerged.hints[index].blocks) {
      const auto found = byId.find(blocked);
      if (found && !unmerged.items[index].id.empty()) {
        blockers[*found].push_back(unmerged.items[index].id);
      }
    }
  }
  for (Index index = 0; index < unmerged.items.size(); ++index) {
    std::vector<std::string> ids = unmerged.items[index].blockedBy;
    if (const auto more = blockers.find(index); more != blockers.end()) {
      ids.insert(ids.end(), more->second.begin(), more->second.end());
    }
    std::ranges::sort(ids);
    ids.erase(std::ranges::unique(ids).begin(), ids.end());
    unmerged.items[index].blockedBy = std::move(ids);
  }
}

/// Finds each item's depth by walking up to an item whose depth is known.
Warnings cutCycles(std::vector<Item>& items) {
  constexpr int kUnknown = -1;
  constexpr int kOnPath = -2;
  std::vector<int> depths(items.size(), kUnknown);
  std::vector<std::string> cut;
  std::vector<Index> path;
  for (Index start = 0; start < items.size(); ++start) {
    std::optional<Index> above = start;
    for (; above && depths[*above] == kUnknown; above = items[*above].parentIndex) {
      depths[*above] = kOnPath;
      path.push_back(*above);
    }
    if (above && depths[*above] == kOnPath) {
      cut.push_back(inQuotes(items[path.back()].id));
      above = items[path.back()].parentIndex = std::nullopt;
    }
    for (int depth = above ? depths[*above] + 1 : 0; !path.empty(); path.pop_back(), ++depth) {
      depths[path.back()] = depth;
      if (depth > limits::kParentDepth) {
        throw Error("too-large",
                    "Item " + inQuotes(items[path.back()].id) + " has more than " +
                        counted(limits::kParentDepth, "level") +
                        " of parents above it. Check the parent column, or ignore it.");
      }
    }
  }
  if (cut.empty()) {
    return {};
  }
  return {{.code = "parent-cycle",
           .message = "The parents of " + listed(cut) +
                      " lead back to the item itself, so its parent is not followed."}};
}

}  // namespace

void skipPullRequests(UnmergedItems& unmerged, ReadingLog& log, RowWarnings& warnings) {
  const auto requests = std::ranges::count(unmerged.hints, true, &MergeHints::isPullRequest);
  if (requests == 0 || std::cmp_equal(requests, unmerged.hints.size())) {
    return;
  }
  constexpr std::string_view kReason = "It is a pull or merge request, not an item of work.";
  std::vector<bool> isRequest;
  for (Index index = 0; index < unmerged.items.size(); ++index) {
    const MergeHints& hints = unmerged.hints[index];
    isRequest.push_back(hints.isPullRequest);
    if (hints.isPullRequest) {
      log.skipped.push_back({.place = unmerged.origins[index].place,
                             .id = unmerged.items[index].id,
                             .reason = kReason});
      warnings.add(
          "rows-skipped", unmerged.origins[index].place,
          "skipped. " + std::string(kReason) + " To count it, make its type a story in types.");
    }
  }
  eraseMarked(unmerged, isRequest);
}

void mergeItems(UnmergedItems& unmerged, ReadingLog& log) {
  separateProjects(unmerged);
  const std::vector<bool> isRepeat = findRepeats(unmerged, log);
  if (std::ranges::contains(isRepeat, true)) {
    eraseMarked(unmerged, isRepeat);
  }
  replaceInternalIds(unmerged);
  reverseBlocks(unmerged);
}

Warnings linkParents(std::vector<Item>& items) {
  if (std::ranges::all_of(items, [](const Item& item) { return item.parent.empty(); })) {
    return {};
  }
  Referents parents;
  for (const Item& item : items) {
    parents.want(item.parent);
  }
  for (Index index = 0; index < items.size(); ++index) {
    parents.offer(items[index].id, index);
  }
  for (Item& item : items) {
    item.parentIndex = parents.find(item.parent);
  }
  return cutCycles(items);
}

void markSubtasks(UnmergedItems& unmerged) {
  for (Index index = 0; index < unmerged.items.size(); ++index) {
    Item& item = unmerged.items[index];
    if (unmerged.hints[index].isSubtaskIfChild && item.level == Level::story &&
        !item.parent.empty() &&
        (!item.parentIndex || unmerged.items[*item.parentIndex].level != Level::epic)) {
      item.level = Level::subtask;
    }
  }
}

bool rankItems(UnmergedItems& unmerged) {
  bool hasRanks = false;
  bool hasPriorities = false;
  for (Index index = 0; index < unmerged.items.size(); ++index) {
    unmerged.items[index].rank = index;
    hasRanks = hasRanks || !unmerged.hints[index].rank.empty();
    hasPriorities = hasPriorities || !unmerged.items[index].priority.empty();
  }
  if (!hasRanks && !hasPriorities) {
    return false;
  }
  constexpr double kLast = std::numeric_limits<double>::infinity();
  // Jira's ranks, such as 0|i0001:, are text that sorts. Other trackers' are numbers.
  using Key = std::tuple<bool, double, std::string_view, double>;
  TextMap<double> urgencies;
  std::vector<Key> keys;
  keys.reserve(unmerged.items.size());
  for (Index index = 0; index < unmerged.items.size(); ++index) {
    const std::string_view rank = unmerged.hints[index].rank;
    const std::string& priority = unmerged.items[index].priority;
    const auto [urgency, isNew] = urgencies.try_emplace(priority, kLast);
    if (isNew) {
      urgency->second = urgencyOfPriority(priority).value_or(kLast);
    }
    const auto number = rank.empty() || rank.contains('|') ? std::nullopt : parseNumber(rank);
    keys.emplace_back(rank.empty(), number ? number->value : kLast, rank, urgency->second);
  }

  std::vector<Index> order(keys.size());
  std::iota(order.begin(), order.end(), Index{0});
  if (!std::ranges::is_sorted(keys)) {
    std::ranges::stable_sort(order, [&](Index a, Index b) { return keys[a] < keys[b]; });
  }
  for (Index rank = 0; rank < order.size(); ++rank) {
    unmerged.items[order[rank]].rank = rank;
  }
  return hasRanks;
}

}  // namespace whenabouts::reading
