#include "reading/items/derived_sprints.hpp"

#include <algorithm>
#include <boost/unordered/unordered_flat_set.hpp>
#include <ranges>
#include <string_view>
#include <tuple>

#include "reading/text/text_map.hpp"
#include "reading/text/words.hpp"

namespace whenabouts::reading {
namespace {

/// The little of a story that a sprint's figures need. A large export's items are too big to be
/// visited again for each figure.
struct Story {
  State state = State::open;
  bool isBug = false;
  bool isInOneSprint = false;
  bool endsHere = false;  ///< This was its last sprint.
  std::optional<Day> created;
  std::optional<Day> resolved;
  std::optional<double> estimate;
  std::size_t person = 0;  ///< From 1; 0 for nobody.

  [[nodiscard]] bool isDelivered() const { return state == State::delivered; }
};

/// A sprint, and the stories that were ever in it.
struct Members {
  Sprint sprint;
  std::vector<Story> stories;
  std::optional<Day> when;  ///< Its place in time. Empty if nothing tells.
  std::optional<std::size_t> sheetRow;

  [[nodiscard]] auto ending() const { return stories | std::views::filter(&Story::endsHere); }
};

/// Work carried over ends late, so the items that were in this sprint alone place it best.
std::optional<Day> typicalDelivery(const std::vector<Story>& stories) {
  for (const bool aloneOnly : {true, false}) {
    std::vector<Day> days;
    for (const Story& story : stories) {
      if (story.isDelivered() && story.resolved && (!aloneOnly || story.isInOneSprint)) {
        days.push_back(*story.resolved);
      }
    }
    if (!days.empty()) {
      const auto middle = days.begin() + static_cast<std::ptrdiff_t>(days.size() / 2);
      std::ranges::nth_element(days, middle);
      return *middle;
    }
  }
  return std::nullopt;
}

/// Ties go by name, the shorter first as with 9 and 10, so that the rows' order does not matter.
bool comesBefore(const Members& a, const Members& b) {
  const auto keyOf = [](const Members& members) {
    const std::string_view name = members.sprint.id;
    return std::tuple(!members.when, members.when, name.size(), name);
  };
  return keyOf(a) < keyOf(b);
}

class SprintMembership {
 public:
  SprintMembership(const std::map<std::string, SprintDates>& dates, const Records& records) {
    std::map<std::string, std::size_t> sheetRows;
    for (std::size_t row = 0; row < records.sprints.size(); ++row) {
      sheetRows[wordKey(records.sprints[row].id)] = row;
    }
    for (const Item& item : records.items) {
      enter(item);
    }
    for (Members& members : sprints_) {
      if (const auto row = sheetRows.find(wordKey(members.sprint.id)); row != sheetRows.end()) {
        members.sheetRow = row->second;
        // The items' spelling, so that whoever looks a sprint up by an item's name finds it.
        std::string id = std::move(members.sprint.id);
        members.sprint = records.sprints[row->second];
        members.sprint.id = std::move(id);
      }
      if (const auto found = dates.find(members.sprint.id);
          found != dates.end() && !members.sheetRow) {
        members.sprint.start = found->second.start;
        members.sprint.end = found->second.end;
      }
      members.when = members.sprint.end ? members.sprint.end : typicalDelivery(members.stories);
    }
    assignEndings();
  }

  [[nodiscard]] Day latestActivity() const { return activity_.last; }

  std::vector<Members> inOrder() && {
    std::ranges::stable_sort(sprints_, comesBefore);
    return std::move(sprints_);
  }

 private:
  /// Where a story stands in one of its sprints.
  struct Seat {
    std::size_t sprint = 0;
    std::size_t story = 0;
  };

  Story storyOf(const Item& item) {
    const auto dayOf = [](Stamp stamp) { return stamp.day; };
    return {.state = item.state,
            .isBug = item.isBug,
            .isInOneSprint = item.sprints.size() == 1,
            .endsHere = item.sprints.size() == 1,
            .created = item.created.transform(dayOf),
            .resolved = item.resolved.transform(dayOf),
            .estimate = item.estimate,
            .person = people_.try_emplace(item.assignee, people_.size()).first->second};
  }

  void enter(const Item& item) {
    item.forEachDay([&](Day day) { activity_.include(day); });
    if (item.sprints.empty()) {
      return;
    }
    const Story story = storyOf(item);
    std::vector<Seat> seats;
    for (const std::string& name : item.sprints) {
      const auto [place, isNew] = places_.try_emplace(name, sprints_.size());
      if (isNew) {
        sprints_.push_back({.sprint = {.id = name}});
      }
      if (item.level != Level::story) {
        continue;
      }
      std::vector<Story>& stories = sprints_[place->second].stories;
      if (item.sprints.size() > 1) {
        seats.reserve(item.sprints.size());
        seats.push_back({.sprint = place->second, .story = stories.size()});
      }
      stories.push_back(story);
    }
    if (!seats.empty()) {
      carriedOver_.push_back(std::move(seats));
    }
  }

  /// An item's sprints are not always listed in time order.
  void assignEndings() {
    for (const std::vector<Seat>& seats : carriedOver_) {
      Seat last = seats.front();
      for (const Seat& seat : seats) {
        last = comesBefore(sprints_[seat.sprint], sprints_[last.sprint]) ? last : seat;
      }
      sprints_[last.sprint].stories[last.story].endsHere = true;
    }
  }

  std::vector<Members> sprints_;
  std::vector<std::vector<Seat>> carriedOver_;
  TextMap<std::size_t> places_;
  TextMap<std::size_t> people_{{"", 0}};
  DaySpan activity_;
};

/// Points are used if at least half of the items in sprints have them.
bool hasFewEstimates(const std::vector<Members>& sprints) {
  std::ptrdiff_t balance = 0;
  for (const Members& members : sprints) {
    for (const Story& story : members.ending()) {
      balance += story.estimate ? 1 : -1;
    }
  }
  return balance < 0;
}

/// Closing a sprint moves its unfinished items on. A few left in an old one are strays.
bool hasFinished(const Members& members, Day today) {
  constexpr int kLongestSprint = 35;
  if (members.sprint.end) {
    return *members.sprint.end <= today;
  }
  const bool hasWorkLeft = !std::ranges::all_of(members.ending(), isFinished, &Story::state);
  return members.when && (!hasWorkLeft || today - *members.when > kLongestSprint);
}

void measure(Members& members, bool countsItems) {
  Sprint& sprint = members.sprint;
  const auto sizeOf = [&](const Story& story) {
    return countsItems ? 1 : story.estimate.value_or(0);
  };
  const auto wasAdded = [&](const Story& story) {
    return sprint.start && story.created > sprint.start;
  };
  double velocity = 0;
  double bugs = 0;
  double added = 0;
  boost::unordered_flat_set<std::size_t> people;
  for (const Story& story : members.ending()) {
    if (!story.isDelivered()) {
      continue;
    }
    velocity += sizeOf(story);
    bugs += story.isBug ? sizeOf(story) : 0;
    added += wasAdded(story) ? sizeOf(story) : 0;
    people.insert(story.person);
    if (story.estimate) {
      sprint.storySizes.push_back(*story.estimate);
    }
  }
  people.erase(0);
  double committed = 0;
  for (const Story& story : members.stories) {
    committed += wasAdded(story) || story.state == State::dropped ? 0 : sizeOf(story);
  }

  sprint.countsItems = countsItems;
  sprint.velocity = velocity;
  sprint.committed = committed;
  sprint.scopeAdded = sprint.start ? std::optional(added) : std::nullopt;
  sprint.bugShare = velocity > 0 ? std::optional(bugs / velocity) : std::nullopt;
  if (!people.empty() && !sprint.teamSize) {
    sprint.teamSize = static_cast<double>(people.size());
  }
}

}  // namespace

void deriveSprints(const std::map<std::string, SprintDates>& dates, Records& records) {
  SprintMembership membership(dates, records);
  const Day today = membership.latestActivity();
  std::vector<Members> sprints = std::move(membership).inOrder();
  const bool countsItems = hasFewEstimates(sprints);
  for (Members& members : sprints) {
    if (!members.sprint.velocity) {
      members.sprint.derived = true;
      if (hasFinished(members, today)) {
        measure(members, countsItems);
      }
    }
    if (members.sheetRow) {
      records.sprints[*members.sheetRow] = std::move(members.sprint);
    } else {
      records.sprints.push_back(std::move(members.sprint));
    }
  }
}

}  // namespace whenabouts::reading
