#include "reading/items/merging.hpp"

#include <algorithm>
#include <set>
#include <string_view>
#include <tuple>

#include "reading/text/text_map.hpp"
#include "reading/text/words.hpp"

namespace whenabouts::reading {
namespace {

/// A sprint, and the sums over the stories that were ever in it.
struct Members {
  Sprint sprint;
  std::optional<std::size_t> sheetRow;
  std::vector<Day> deliveries;
  std::vector<Day> ownDeliveries;  ///< Of the stories that were in this sprint alone.
  std::optional<Day> when;         ///< Its place in time. Empty if nothing tells.
  std::size_t order = 0;

  double committed = 0;
  /// The rest are of the stories whose last sprint this was.
  bool hasWorkLeft = false;
  double velocity = 0;
  double bugs = 0;
  double added = 0;
  std::vector<double> sizes;
  AddressMap<std::string_view> people;
};

/// Work carried over ends late, so the items that were in this sprint alone place it best.
std::optional<Day> typicalDelivery(Members& members) {
  std::vector<Day>& days =
      members.ownDeliveries.empty() ? members.deliveries : members.ownDeliveries;
  if (days.empty()) {
    return std::nullopt;
  }
  const auto middle = days.begin() + (std::ssize(days) / 2);
  std::ranges::nth_element(days, middle);
  return *middle;
}

/// Closing a sprint moves its unfinished items on. A few left in an old one are strays.
bool hasFinished(const Members& members, Day today) {
  constexpr int kLongestSprint = 35;
  if (members.sprint.end) {
    return *members.sprint.end <= today;
  }
  return members.when && (!members.hasWorkLeft || today - *members.when > kLongestSprint);
}

void measure(Members& members, bool countsItems) {
  Sprint& sprint = members.sprint;
  sprint.countsItems = countsItems;
  sprint.velocity = members.velocity;
  sprint.committed = members.committed;
  sprint.scopeAdded = sprint.start ? std::optional(members.added) : std::nullopt;
  sprint.bugShare =
      members.velocity > 0 ? std::optional(members.bugs / members.velocity) : std::nullopt;
  sprint.storySizes.append_range(members.sizes);
  std::set<std::string_view> people;
  for (const auto& [address, name] : members.people) {
    people.insert(name);
  }
  if (!people.empty() && !sprint.teamSize) {
    sprint.teamSize = static_cast<double>(people.size());
  }
}

class SprintDeriver {
 public:
  explicit SprintDeriver(Records& records) : records_(&records) {}

  void derive(const std::map<std::string, SprintDates>& dates) && {
    for (const Item& item : records_->items) {
      enter(item);
    }
    const std::vector<Members*> inOrder = placeInTime(dates);
    for (const Item& item : records_->items) {
      if (item.level == Level::story && !item.sprints.empty()) {
        addUp(item);
      }
    }
    for (Members* members : inOrder) {
      if (!members->sprint.velocity) {
        members->sprint.derived = true;
        if (hasFinished(*members, activity_.last)) {
          measure(*members, countsItems());
        }
      }
      (members->sheetRow ? records_->sprints[*members->sheetRow]
                         : records_->sprints.emplace_back()) = std::move(members->sprint);
    }
  }

 private:
  /// Points are used if at least half of the stories in sprints have them.
  [[nodiscard]] bool countsItems() const { return estimatedLessOthers_ < 0; }

  const std::vector<Members*>& sprintsOf(const Item& item) {
    const auto [list, isNew] = byList_.try_emplace(&*item.sprints);
    for (std::size_t next = 0; isNew && next < item.sprints.size(); ++next) {
      list->second.push_back(&byName_[(*item.sprints)[next]]);
    }
    return list->second;
  }

  void enter(const Item& item) {
    item.forEachDay([&](Day day) { activity_.include(day); });
    if (item.sprints.empty()) {
      return;
    }
    const std::vector<Members*>& sprints = sprintsOf(item);
    if (item.level != Level::story) {
      return;
    }
    estimatedLessOthers_ += item.estimate ? 1 : -1;
    if (item.state == State::delivered && item.resolved) {
      for (Members* members : sprints) {
        (sprints.size() == 1 ? members->ownDeliveries : members->deliveries)
            .push_back(item.resolved->day);
      }
    }
  }

  std::vector<Members*> placeInTime(const std::map<std::string, SprintDates>& dates) {
    std::map<std::string, std::size_t> sheetRows;
    for (std::size_t row = 0; row < records_->sprints.size(); ++row) {
      sheetRows[wordKey(records_->sprints[row].id)] = row;
    }
    std::vector<Members*> inOrder;
    for (auto& [name, members] : byName_) {
      if (const auto row = sheetRows.find(wordKey(name)); row != sheetRows.end()) {
        members.sheetRow = row->second;
        members.sprint = records_->sprints[row->second];
      } else if (const auto found = dates.find(name); found != dates.end()) {
        members.sprint = {.start = found->second.start, .end = found->second.end};
      }
      // The items' spelling, so that whoever looks a sprint up by an item's name finds it.
      members.sprint.id = name;
      members.when = members.sprint.end ? members.sprint.end : typicalDelivery(members);
      inOrder.push_back(&members);
    }
    // Ties go by name, the shorter first as with 9 and 10.
    std::ranges::stable_sort(inOrder, {}, [](const Members* members) {
      return std::tuple(!members->when, members->when, members->sprint.id.size());
    });
    for (std::size_t order = 0; order < inOrder.size(); ++order) {
      inOrder[order]->order = order;
    }
    return inOrder;
  }

  void addUp(const Item& story) {
    const double size = countsItems() ? 1 : story.estimate.value_or(0);
    const auto wasAddedTo = [&](const Members& members) {
      return members.sprint.start && story.created && story.created->day > *members.sprint.start;
    };
    const std::vector<Members*>& sprints = sprintsOf(story);
    for (Members* members : sprints) {
      members->committed += wasAddedTo(*members) || story.state == State::dropped ? 0 : size;
    }
    // An item's sprints are not always listed in time order.
    Members& last = *std::ranges::max(sprints, {}, &Members::order);
    last.hasWorkLeft = last.hasWorkLeft || !isFinished(story.state);
    if (story.state != State::delivered) {
      return;
    }
    last.velocity += size;
    last.bugs += story.isBug ? size : 0;
    last.added += wasAddedTo(last) ? size : 0;
    if (!story.assignee.empty()) {
      last.people.try_emplace(&*story.assignee, story.assignee);
    }
    if (story.estimate) {
      last.sizes.push_back(*story.estimate);
    }
  }

  Records* records_;
  std::map<std::string, Members> byName_;
  AddressMap<std::vector<Members*>> byList_;
  std::ptrdiff_t estimatedLessOthers_ = 0;
  DaySpan activity_;
};

}  // namespace

void deriveSprints(const std::map<std::string, SprintDates>& dates, Records& records) {
  SprintDeriver(records).derive(dates);
}

}  // namespace whenabouts::reading
