#include "reading/items/merging.hpp"

#include <algorithm>
#include <utility>

#include "reading/items/linking.hpp"
#include "reading/text/text_map.hpp"

namespace whenabouts::reading {
namespace {

using Index = std::uint32_t;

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

class Merger {
 public:
  Merger(UnmergedItems& unmerged, ReadingLog& log)
      : unmerged_(&unmerged), log_(&log), isRepeat_(unmerged.items.size()) {}

  void merge() && {
    mergeById();
    const std::map<std::string, SharedText> newIds = mergeMoved();
    if (std::ranges::contains(isRepeat_, true)) {
      eraseMarked(*unmerged_, isRepeat_);
    }
    if (!newIds.empty()) {
      renameLinks(*unmerged_, [&](std::size_t /*item*/, const std::string& link) {
        const auto found = newIds.find(link);
        return found == newIds.end() ? SharedText() : found->second;
      });
    }
  }

 private:
  void mergeById() {
    const std::vector<Item>& items = unmerged_->items;
    TextMap<Index> kept;
    for (Index index = 0; index < items.size(); ++index) {
      if (items[index].id.empty()) {
        continue;
      }
      if (kept.empty()) {
        kept.reserve(items.size() - index);
      }
      const auto [found, isNew] = kept.try_emplace(items[index].id, index);
      if (isNew) {
        continue;
      }
      const bool areCardAndIssue = !unmerged_->hints[index].address.empty() &&
                                   !items[index].created != !items[found->second].created;
      found->second = areCardAndIssue ? join(found->second, index) : keepOne(found->second, index);
    }
  }

  /// An issue that moves to another project gets a new key, and keeps its internal id. Two sites
  /// use the same internal ids, but not at the same moment. Gives the new keys by the old.
  std::map<std::string, SharedText> mergeMoved() {
    const std::vector<Item>& items = unmerged_->items;
    std::map<std::string, SharedText> newIds;
    TextMap<Index> kept;
    for (Index index = 0; index < items.size(); ++index) {
      const MergeHints& hints = unmerged_->hints[index];
      if (hints.internalId.empty() || hints.dialect->linksByTitle || isRepeat_[index]) {
        continue;
      }
      if (kept.empty()) {
        kept.reserve(items.size() - index);
      }
      const auto [found, isNew] = kept.try_emplace(hints.internalId, index);
      const Index earlier = found->second;
      if (!isNew && items[earlier].created == items[index].created &&
          (items[index].created || *items[earlier].title == *items[index].title)) {
        found->second = keepOne(earlier, index);
        newIds[items[found->second == index ? earlier : index].id] = items[found->second].id;
      }
    }
    return newIds;
  }

  /// A workbook often holds a view of its main sheet, with fewer columns.
  [[nodiscard]] bool isViewOf(Index row, Index other) const {
    const auto fileOf = [&](Index index) -> const FileLog& {
      return log_->files[static_cast<std::size_t>(unmerged_->origins[index].place.file)];
    };
    const auto used = [](const FileLog& file) {
      return std::ssize(file.columns) -
             std::ranges::count(file.columns, Role::ignore, &ColumnLog::role);
    };
    return fileOf(row).workbook && fileOf(row).workbook == fileOf(other).workbook &&
           used(fileOf(row)) < used(fileOf(other));
  }

  Index keepOne(Index earlier, Index later) {
    const auto& before = unmerged_->hints[earlier].updated;
    const auto& after = unmerged_->hints[later].updated;
    if (before && after && *after < *before) {
      leaveOut(later, log_->repeated, "Another row for this item was updated later.");
    } else if (isViewOf(later, earlier)) {
      leaveOut(later, log_->repeated, "Another sheet says more of this item.");
    } else {
      leaveOut(earlier, log_->repeated, "A later row is for the same item.");
      return later;
    }
    return earlier;
  }

  /// A card of GitHub's Projects has the status, size and sprint, and its issue has the dates.
  Index join(Index one, Index other) {
    const auto [ofIssue, ofCard] =
        unmerged_->items[one].created ? std::pair(one, other) : std::pair(other, one);
    Item& issue = unmerged_->items[ofIssue];
    const Item& card = unmerged_->items[ofCard];
    if (card.estimate) {
      issue.estimate = card.estimate;
      issue.sizeName = card.sizeName;
    }
    issue.due = card.due ? card.due : issue.due;
    issue.sprints = card.sprints.empty() ? issue.sprints : card.sprints;
    issue.team = card.team.empty() ? issue.team : card.team;
    issue.priority = card.priority.empty() ? issue.priority : card.priority;
    if (!isFinished(issue.state) || card.state == State::dropped) {
      issue.state = card.state;
      const RowPlace place = unmerged_->origins[ofIssue].place;
      unmerged_->origins[ofIssue] = unmerged_->origins[ofCard];
      unmerged_->origins[ofIssue].place = place;
    }
    leaveOut(ofCard, log_->skipped, "It is a project's card, and was joined to its issue.");
    return ofIssue;
  }

  void leaveOut(Index index, std::vector<UnusedRow>& list, std::string_view reason) {
    isRepeat_[index] = true;
    list.push_back({.place = unmerged_->origins[index].place,
                    .id = unmerged_->items[index].id,
                    .reason = reason});
  }

  UnmergedItems* unmerged_;
  ReadingLog* log_;
  std::vector<bool> isRepeat_;
};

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

void mergeItems(UnmergedItems& unmerged, ReadingLog& log) { Merger(unmerged, log).merge(); }

}  // namespace whenabouts::reading
