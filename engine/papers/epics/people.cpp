#include "papers/epics/people.hpp"

#include <algorithm>
#include <iterator>

namespace whenabouts::epics {
namespace {

template <typename Key>
void keepEarliest(std::map<Key, Day>& days, Key key, Day day) {
  Day& kept = days.try_emplace(key, day).first->second;
  kept = std::min(kept, day);
}

}  // namespace

std::string_view teamOf(const Snapshot& known, const Item& item) {
  const Item* epic = item.level == Level::epic ? nullptr : known.epicOf(item);
  return epic != nullptr ? epic->team : item.team;
}

std::optional<Day> deliveryDay(const Item& item) {
  const bool isDated = item.state == State::delivered && item.resolved;
  return isDated ? std::optional(item.resolved->day) : std::nullopt;
}

double Person::pointsBy(Day day) const {
  const auto later = std::ranges::upper_bound(deliveries, day, {}, &Delivery::day);
  return later == deliveries.begin() ? 0 : std::prev(later)->pointsSoFar;
}

People::People(const Snapshot& known) {
  for (const Item* each : known.items()) {
    const Item& item = *each;
    const auto day = deliveryDay(item);
    if (!day || item.assignee.empty()) {
      continue;
    }
    // The points of an epic or a sub-task would count a story's work twice.
    const double points = item.level == Level::story ? item.estimate.value_or(0) : 0;
    Person& person = byName_[item.assignee];
    person.deliveries.push_back({.day = *day, .pointsSoFar = points});
    keepEarliest(person.firstInTeam, teamOf(known, item), *day);
  }
  for (auto& [name, person] : byName_) {
    std::ranges::stable_sort(person.deliveries, {}, &Person::Delivery::day);
    for (std::size_t index = 1; index < person.deliveries.size(); ++index) {
      person.deliveries[index].pointsSoFar += person.deliveries[index - 1].pointsSoFar;
    }
  }
}

std::vector<Member> People::membersOf(const Items& children) const {
  std::map<const Person*, Day> firstDays;
  for (const Item* child : children) {
    const auto day = deliveryDay(*child);
    if (day && !child->assignee.empty()) {
      keepEarliest(firstDays, &byName_.at(child->assignee), *day);
    }
  }
  std::vector<Member> members;
  members.reserve(firstDays.size());
  for (const auto& [person, since] : firstDays) {
    members.push_back({.person = person, .since = since});
  }
  return members;
}

}  // namespace whenabouts::epics
