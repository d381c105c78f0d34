#include "progress/stages.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <map>
#include <string_view>
#include <utility>

#include "core/omittable.hpp"
#include "progress/cycle_time.hpp"

namespace whenabouts::progress {
namespace {

/// Each is compared with every other, so only the commonest are kept.
constexpr std::size_t kMostStages = 24;

/// Of the statuses that were in use in the window, by name.
std::vector<std::string_view> commonStatuses(const Items& items, Day today) {
  std::map<std::string_view, int> counts;
  for (const Item* item : items) {
    const bool isOld = item->resolved && item->resolved->day <= today - kWindowDays;
    for (const Visit& visit : item->visits) {
      if (!isOld && visit.state == State::active && !visit.status.empty()) {
        ++counts[visit.status];
      }
    }
  }
  auto names = std::views::keys(counts) | std::ranges::to<std::vector>();
  std::ranges::stable_sort(names, std::greater(), [&](auto name) { return counts[name]; });
  names.resize(std::min(names.size(), kMostStages));
  std::ranges::sort(names);
  return names;
}

/// The stages that an item has been in, by its first visit, each with the day on which it left.
using Passage = std::vector<std::pair<std::size_t, std::optional<Day>>>;

Passage passageOf(const Item& item, const std::vector<std::string_view>& names) {
  Passage passage;
  for (auto visit = item.visits.begin(); visit != item.visits.end(); ++visit) {
    const auto name = std::ranges::lower_bound(names, std::string_view(visit->status));
    if (name == names.end() || visit->status != *name) {
      continue;
    }
    const auto stage = static_cast<std::size_t>(name - names.begin());
    auto own = std::ranges::find(passage, stage, &Passage::value_type::first);
    own = own == passage.end() ? passage.insert(own, {stage, std::nullopt}) : own;
    const auto next = visit + 1;
    const bool isLast = next == item.visits.end();
    own->second.reset();
    if (!isLast && (item.state != State::dropped || next->state < State::delivered)) {
      own->second = next->day;
    } else if (isLast && item.state == State::delivered && item.resolved) {
      own->second = item.resolved->day;
    }
  }
  return passage;
}

}  // namespace

std::optional<std::string> statusOn(const Item& item, std::optional<Day> today) {
  std::string status = item.status;
  if (!item.visits.empty() && today && (status.empty() || item.visits.back().day > today)) {
    const auto later = std::ranges::upper_bound(item.visits, *today, {}, &Visit::day);
    status = later == item.visits.begin() ? "" : *(later - 1)->status;
  }
  return unlessEmpty(status);
}

std::vector<Stage> stagesOf(const Items& items, Clock clock, Day today) {
  const std::vector<std::string_view> names = commonStatuses(items, today);
  std::vector<std::vector<double>> ages(names.size());
  // How many items reached one stage before another.
  std::vector before(names.size(), std::vector<int>(names.size()));
  for (const Item* item : items) {
    const Passage passage = passageOf(*item, names);
    const std::optional<Day> start = startOf(*item, clock);
    for (auto own = passage.begin(); own != passage.end(); ++own) {
      const auto& [stage, left] = *own;
      if (start && left >= start && left <= today && left > today - kWindowDays) {
        ages[stage].push_back(*left - *start + 1);
      }
      std::for_each(own + 1, passage.end(),
                    [&](const auto& later) { ++before[stage][later.first]; });
    }
  }

  std::multimap<int, Stage> byPlace;
  for (std::size_t stage = 0; stage < names.size(); ++stage) {
    int place = 0;
    for (std::size_t other = 0; other < names.size(); ++other) {
      place += std::clamp(before[other][stage] - before[stage][other], -1, 1);
    }
    Stage own{.status = std::string(names[stage]), .left = ages[stage].size()};
    if (!ages[stage].empty()) {
      own.age = Distribution::fromSamples(ages[stage]);
    }
    byPlace.emplace(place, std::move(own));
  }
  return std::views::values(byPlace) | std::ranges::to<std::vector>();
}

}  // namespace whenabouts::progress
