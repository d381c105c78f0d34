#include "flow/current_sprints.hpp"

#include <algorithm>
#include <map>
#include <string_view>
#include <tuple>
#include <utility>

#include "flow/known.hpp"
#include "stats/summary.hpp"

namespace whenabouts {
namespace {

/// With no rhythm, a sprint whose work is typically older than this is over.
constexpr int kLongestUndatedDays = 4 * kDaysPerWeek;

/// The signs of life in a sprint that has no dates, from the items whose last sprint it is.
struct Activity {
  std::vector<double> days;  ///< Of deliveries, and of the starts of what was not carried over.
  int active = 0;
  int toDo = 0;
  std::map<std::string_view, int> teams;

  void add(const Item& item, Day today) {
    ++teams[item.team];
    toDo += isToDoOn(item, today) ? 1 : 0;
    active += item.state == State::active ? 1 : 0;
    if (item.state == State::delivered && item.resolved) {
      days.push_back(item.resolved->day.number);
    } else if (item.state == State::active && item.started && item.sprints.size() == 1) {
      days.push_back(item.started->day.number);
    }
  }

  /// A start can be from an earlier sprint, so one with no delivery yet is taken to be new.
  [[nodiscard]] Day typicalDay(Day today) const {
    return std::ssize(days) > active ? Day{static_cast<int>(median(days))} : today;
  }
};

/// "Checkout Sprint 43" and "Checkout Sprint 44" are of one board.
std::string boardOf(std::string name) {
  std::erase_if(name, [](char letter) { return letter >= '0' && letter <= '9'; });
  return name;
}

CurrentSprint sprintBetween(std::string_view id, DaySpan days, SprintSource source,
                            const Snapshot& snapshot) {
  const Calendar& calendar = snapshot.calendar();
  const int length = calendar.workingDays(days.first, days.last);
  const Day end = length > 0 ? calendar.workingDayAfter(days.first - 1, length) : days.last;
  return {.id = std::string(id),
          .start = days.first,
          .end = end,
          .source = source,
          .isRunning = end > snapshot.day()};
}

/// On each board, the latest sprint that has been worked in, unless its time is up.
std::vector<CurrentSprint> currentOfUndated(const std::map<std::string_view, Activity>& undated,
                                            const Snapshot& snapshot) {
  const Day today = snapshot.day();
  std::map<std::pair<std::string_view, std::string>, std::string_view> latest;
  const auto standing = [&](std::string_view id) {
    const Activity& own = undated.at(id);
    const bool isRecent = today - own.typicalDay(today) <= kUsualSprintWeeks * kDaysPerWeek / 2;
    // One story that was started early, or left behind, does not outrank a sprint in full swing.
    const bool isInFullSwing = isRecent && own.toDo > 0 && own.days.size() + own.active > 2;
    return std::tuple(isInFullSwing, own.typicalDay(today), id.size(), id);
  };
  for (const auto& [id, own] : undated) {
    if (own.active > 0 || !own.days.empty()) {
      const auto team =
          std::ranges::max_element(own.teams, {}, [](auto& one) { return one.second; });
      auto& best = latest.try_emplace({team->first, boardOf(std::string(id))}, id).first->second;
      best = standing(id) > standing(best) ? id : best;
    }
  }

  std::vector<CurrentSprint> current;
  std::map<std::string_view, std::optional<Rhythm>> rhythms;
  for (const auto& [board, id] : latest) {
    const Day typical = undated.at(id).typicalDay(today);
    if (undated.at(id).toDo == 0 || today - typical > 2 * kLongestUndatedDays) {
      continue;
    }
    const auto [rhythm, isNew] = rhythms.try_emplace(board.first);
    if (isNew) {
      Items team = snapshot.items();
      std::erase_if(team, [&](const Item* item) { return item->team != board.first; });
      rhythm->second = rhythmOfNames(team, today);
    }
    if (!rhythm->second) {
      if (today - typical <= kLongestUndatedDays) {
        current.push_back({.id = std::string(id)});
      }
    } else if (const Day end = rhythm->second->endAround(typical); end >= today) {
      const Day start = end - (rhythm->second->weeks * kDaysPerWeek) + 1;
      current.push_back(sprintBetween(id, {start, end}, SprintSource::names, snapshot));
    }
  }
  return current;
}

}  // namespace

CurrentSprints::CurrentSprints(const Records& records, const Snapshot& snapshot) {
  const Day today = snapshot.day();
  std::map<std::string_view, Activity> undated;
  for (const Item* item : snapshot.items()) {
    if (!item->sprints.empty() && item->level == snapshot.counting().level) {
      undated[item->sprints.back()].add(*item, today);
    }
  }
  for (const Sprint& sprint : records.sprints) {
    if (sprint.start && sprint.end) {
      undated.erase(sprint.id);
      if (*sprint.start <= today && today <= *sprint.end) {
        all_.push_back(
            sprintBetween(sprint.id, {*sprint.start, *sprint.end}, SprintSource::dates, snapshot));
      }
    }
  }
  all_.append_range(currentOfUndated(undated, snapshot));
  placeItems(snapshot);
}

void CurrentSprints::placeItems(const Snapshot& snapshot) {
  std::map<std::string_view, std::size_t> places;
  for (const CurrentSprint& sprint : all_) {
    places.emplace(sprint.id, places.size());
  }
  for (const Item* item : snapshot.items()) {
    int running = 0;
    for (const std::string& id : item->sprints) {
      if (const auto found = places.find(id); found != places.end()) {
        placeOf_[item] = found->second;
        running += all_[found->second].isRunning ? 1 : 0;
      }
    }
    if (running > 1 && isToDoOn(*item, snapshot.day())) {
      inSeveral_.push_back(item->id);
    }
  }
  std::ranges::sort(inSeveral_);
}

const CurrentSprint* CurrentSprints::holding(const Item& item) const {
  const auto found = placeOf_.find(&item);
  return found == placeOf_.end() ? nullptr : &all_[found->second];
}

const CurrentSprint* CurrentSprints::runningWith(const Item& item) const {
  const CurrentSprint* sprint = holding(item);
  return sprint != nullptr && sprint->isRunning ? sprint : nullptr;
}

int CurrentSprints::turnOf(const Item& item) const {
  if (item.state == State::active) {
    return 0;
  }
  return runningWith(item) != nullptr ? 1 : 2;
}

}  // namespace whenabouts
