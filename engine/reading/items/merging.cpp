#include "reading/items/merging.hpp"

#include <algorithm>
#include <utility>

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

  ItemIndexes merge() && {
    ItemIndexes indexes = findRepeats();
    if (!std::ranges::contains(isRepeat_, true)) {
      return indexes;
    }
    eraseMarked(*unmerged_, isRepeat_);
    renameLinks(*unmerged_, [&](std::size_t /*item*/, const std::string& link) {
      const auto found = newIds_.find(link);
      return found == newIds_.end() ? SharedText() : found->second;
    });
    // The items have moved, and are indexed afresh.
    return Merger(*unmerged_, *log_).findRepeats();
  }

 private:
  ItemIndexes findRepeats() {
    ItemIndexes indexes;
    indexBy(unmerged_->items, &Item::id, indexes.byId, [&](Index earlier, Index later) {
      const bool areCardAndIssue =
          !unmerged_->hints[later].address.empty() &&
          !unmerged_->items[later].created != !unmerged_->items[earlier].created;
      return areCardAndIssue ? join(earlier, later) : keepOne(earlier, later);
    });
    indexBy(unmerged_->hints, &MergeHints::internalId, indexes.byInternalId,
            [&](Index earlier, Index later) { return keepOneIfMoved(earlier, later); });
    return indexes;
  }

  /// `choose` says which of two rows with one name the index is to hold.
  void indexBy(const auto& rows, auto member, ItemIndex& index, const auto& choose) {
    for (Index row = 0; row < rows.size(); ++row) {
      const std::string& name = rows[row].*member;
      if (name.empty() || isRepeat_[row]) {
        continue;
      }
      if (index.empty()) {
        index.reserve(rows.size() - row);
      }
      if (const auto [found, isNew] = index.try_emplace(name, row); !isNew) {
        found->second = choose(found->second, row);
      }
    }
  }

  /// An issue that moves to another project gets a new key, and keeps its internal id. Two sites
  /// use the same internal ids, but not at the same moment.
  Index keepOneIfMoved(Index earlier, Index later) {
    const Item& one = unmerged_->items[earlier];
    const Item& other = unmerged_->items[later];
    if (unmerged_->dialectOf(later).linksByTitle || one.created != other.created ||
        (!one.created && *one.title != *other.title)) {
      return earlier;
    }
    const Index kept = keepOne(earlier, later);
    newIds_[(kept == later ? one : other).id] = unmerged_->items[kept].id;
    return kept;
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
      issue.status = card.status;
      issue.hold = std::max(issue.hold, card.hold);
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
  std::map<std::string, SharedText> newIds_;  ///< Of the issues that moved, by their old ones.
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

ItemIndexes mergeItems(UnmergedItems& unmerged, ReadingLog& log) {
  return Merger(unmerged, log).merge();
}

}  // namespace whenabouts::reading
