#include "reading/items/merging.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "core/limits.hpp"
#include "core/text.hpp"

namespace whenabouts::reading {
namespace {

using Index = std::uint32_t;

/// The names of items whose numbers are unique within their own project only.
class Numbering {
 public:
  /// Without an address to tell projects apart, another creation time does.
  std::string nameOf(const Item& item, const std::string& address) {
    addresses_.insert(address);
    return nameIn(item.id, {address, address.empty() ? item.created.get() : std::nullopt});
  }

  /// `link` is "12", "&12", or with its project's path "shop/api#12". It stands in `item`.
  std::string nameOfLink(const std::string& link, const Item& item, const std::string& address) {
    const std::size_t hash = link.rfind('#');
    std::string id = link.substr(hash + 1);
    if (address.empty()) {
      return id;
    }
    if (hash == std::string::npos) {
      return id.starts_with('&') ? nearestEpic(id, item, address) : nameIn(id, {address, {}});
    }
    const std::string project = link.substr(0, hash);
    return id.starts_with('&') || addresses_.contains(project) ? nameIn(id, {project, {}}) : link;
  }

 private:
  using Project = std::pair<std::string, std::optional<Stamp>>;

  std::string nameIn(const std::string& id, const Project& project) {
    auto& projects = ordinals_[id];
    const std::size_t ordinal = projects.try_emplace(project, projects.size() + 1).first->second;
    return ordinal == 1 ? id : id + " (" + std::to_string(ordinal) + ")";
  }

  /// An epic that is named by its number alone is in one of the groups above the item.
  std::string nearestEpic(const std::string& id, const Item& item, std::string group) {
    for (; !group.empty(); group.resize(group.contains('/') ? group.rfind('/') : 0)) {
      if (ordinals_[id].contains({group, {}}) && nameIn(id, {group, {}}) != item.id) {
        return nameIn(id, {group, {}});
      }
    }
    return id;
  }

  std::map<std::string, std::map<Project, std::size_t>> ordinals_;
  std::set<std::string> addresses_;
};

/// "A blocks B" is "B is blocked by A". An export may give either, or both.
void reverseBlocks(UnmergedItems& unmerged, const ItemIndex& byId) {
  std::map<Index, std::vector<std::string>> blockers;
  for (Index index = 0; index < unmerged.items.size(); ++index) {
    for (const std::string& blocked : unmerged.hints[index].blocks) {
      const auto found = byId.find(blocked);
      if (found != byId.end() && !unmerged.items[index].id.empty()) {
        blockers[found->second].push_back(unmerged.items[index].id);
      }
    }
  }
  for (auto& [index, ids] : blockers) {
    ids.append_range(*unmerged.items[index].blockedBy);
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

/// By their types: a Feature holds stories, and whatever is under a Story or a Bug is a part of it.
bool holdsStories(const Item& parent, const Item& child) {
  const auto isStory = [](const Item& item) { return fold(item.type).ends_with("story"); };
  return parent.type.empty() || fold(parent.type).ends_with("feature") ||
         (isStory(child) && !isStory(parent) && !parent.isBug);
}

}  // namespace

void renameLinks(UnmergedItems& unmerged, const LinkNamer& nameOf) {
  for (Index index = 0; index < unmerged.items.size(); ++index) {
    Item& item = unmerged.items[index];
    if (SharedText name = item.parent.empty() ? SharedText() : nameOf(index, item.parent);
        !name.empty()) {
      item.parent = std::move(name);
    }
    const auto rename = [&](std::vector<std::string>& links) {
      for (std::string& link : links) {
        const SharedText name = nameOf(index, link);
        link = name.empty() ? link : *name;
      }
    };
    for (SharedList<std::string>* links : {&item.blockedBy, &unmerged.hints[index].blocks}) {
      if (!links->empty()) {
        links->edit(rename);
      }
    }
  }
}

void separateProjects(UnmergedItems& unmerged) {
  Numbering numbering;
  bool hasAny = false;
  for (Index index = 0; index < unmerged.items.size(); ++index) {
    const MergeHints& hints = unmerged.hints[index];
    if (unmerged.dialectOf(index).numbersPerProject && !unmerged.items[index].id.empty()) {
      unmerged.items[index].id = numbering.nameOf(unmerged.items[index], hints.address);
      hasAny = true;
    }
  }
  if (hasAny) {
    renameLinks(unmerged, [&](std::size_t item, const std::string& link) -> SharedText {
      const MergeHints& hints = unmerged.hints[item];
      return unmerged.dialectOf(item).numbersPerProject
                 ? numbering.nameOfLink(link, unmerged.items[item], hints.address)
                 : "";
    });
  }
}

Warnings resolveLinks(UnmergedItems& unmerged, const ItemIndexes& indexes) {
  // Siblings mostly stand together.
  std::string lastLink;
  SharedText lastId;
  renameLinks(unmerged, [&](std::size_t /*item*/, const std::string& link) {
    if (!TextEquality()(link, lastLink)) {
      const auto target = indexes.byInternalId.find(link);
      lastId = target == indexes.byInternalId.end() ? "" : unmerged.items[target->second].id;
      lastLink = link;
    }
    return lastId;
  });
  reverseBlocks(unmerged, indexes.byId);
  return linkParents(unmerged.items, indexes.byId);
}

Warnings linkParents(std::vector<Item>& items, const ItemIndex& byId) {
  for (Item& item : items) {
    if (const auto parent = item.parent.empty() ? byId.end() : byId.find(item.parent);
        parent != byId.end()) {
      item.parentIndex = parent->second;
    }
  }
  return byId.empty() ? Warnings() : cutCycles(items);
}

void settleLevels(UnmergedItems& unmerged) {
  std::vector<Item>& items = unmerged.items;
  const auto mayChange = [&](Index index) {
    return items[index].level == Level::story && !unmerged.hints[index].keepsLevel;
  };
  std::vector<Index> children;
  for (Index index = 0; index < items.size(); ++index) {
    const Item& item = items[index];
    const bool isUnderEpic = item.parentIndex && items[*item.parentIndex].level == Level::epic;
    if (item.level == Level::story && !item.parent.empty() && !isUnderEpic) {
      children.push_back(index);
    }
  }
  for (const Index child : children) {
    const Dialect& dialect = unmerged.dialectOf(child);
    const auto parent = items[child].parentIndex;
    if (parent && mayChange(*parent) && !dialect.childrenAreSubtasks &&
        (dialect.parentsAreEpics || holdsStories(items[*parent], items[child]))) {
      items[*parent].level = Level::epic;
    }
  }
  for (const Index child : children) {
    const auto parent = items[child].parentIndex;
    // A parent that is not in the files is an epic, unless the tracker has none.
    if (mayChange(child) && (parent ? items[*parent].level != Level::epic
                                    : unmerged.dialectOf(child).childrenAreSubtasks)) {
      items[child].level = Level::subtask;
    }
  }
}

}  // namespace whenabouts::reading
