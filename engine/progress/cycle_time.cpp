#include "progress/cycle_time.hpp"

#include <algorithm>
#include <map>
#include <string>
#include <tuple>
#include <utility>

#include "core/omittable.hpp"

namespace whenabouts::progress {
namespace {

constexpr std::size_t kEnoughForGroup = 20;
constexpr double kRounding = 1e-9;

/// What happened at one age.
struct AgeTally {
  int joined = 0;
  int delivered = 0;
  int left = 0;  ///< Delivered, dropped, or last seen.
};

/// By age in days.
std::vector<AgeTally> tallyByAge(std::span<const Spell> spells, Day day) {
  const Day windowStart = day - kWindowDays + 1;
  std::vector<AgeTally> tallies;
  for (const Spell& spell : spells) {
    const Day lastSeen = std::min(spell.end.value_or(day), day);
    if (spell.start > day || lastSeen < windowStart) {
      continue;
    }
    const auto lastAge = static_cast<std::size_t>(spell.daysUntil(lastSeen));
    tallies.resize(std::max(tallies.size(), lastAge + 1));
    ++tallies[static_cast<std::size_t>(std::max(1, spell.daysUntil(windowStart)))].joined;
    ++tallies[lastAge].left;
    tallies[lastAge].delivered += spell.isDeliveredInWindow(day) ? 1 : 0;
  }
  return tallies;
}

std::optional<GroupCycleTime> withCycleTime(GroupCycleTime group, std::span<const Spell> spells,
                                            Day day) {
  group.deliveries = deliveredDays(spells, day).size();
  if (group.deliveries < kEnoughForGroup) {
    return std::nullopt;
  }
  group.cycleTime = *cycleTimeOn(spells, day);
  return group;
}

}  // namespace

Clock clockOf(const Items& items, Day today) {
  const auto shareStarted = [&items](const auto& counts) -> std::optional<double> {
    const auto all = std::ranges::count_if(items, counts);
    const auto started = std::ranges::count_if(
        items, [&](const Item* item) { return counts(item) && item->started; });
    return all > 0 ? std::optional(static_cast<double>(started) / all) : std::nullopt;
  };
  const auto isRecentDelivery = [today](const Item* item) {
    return item->state == State::delivered && item->resolved &&
           item->resolved->day > today - kWindowDays;
  };
  const auto isActive = [](const Item* item) { return item->state == State::active; };
  const double share = shareStarted(isRecentDelivery).value_or(shareStarted(isActive).value_or(0));
  return share >= 0.5 ? Clock::started : Clock::created;
}

std::optional<Day> startOf(const Item& item, Clock clock) {
  if (clock == Clock::started && item.state == State::open) {
    return std::nullopt;
  }
  const std::optional<Stamp>& start = clock == Clock::started ? item.started : item.created;
  return start.transform([](Stamp stamp) { return stamp.day; });
}

bool runsBackwards(const Item& item, Clock clock) {
  return item.resolved && startOf(item, clock) > item.resolved->day;
}

std::vector<Spell> spellsOf(const Items& items, Clock clock) {
  std::vector<Spell> spells;
  for (const Item* item : items) {
    const std::optional<Day> start = startOf(*item, clock);
    const bool closed = item->state == State::delivered || item->state == State::dropped;
    if (start && !closed) {
      spells.push_back({.item = item, .start = *start});
    } else if (start && item->resolved && !runsBackwards(*item, clock)) {
      spells.push_back({.item = item,
                        .start = *start,
                        .end = item->resolved->day,
                        .delivered = item->state == State::delivered});
    }
  }
  std::ranges::sort(spells, {}, [](const Spell& spell) {
    return std::tie(spell.start, spell.item->id, spell.end, spell.delivered);
  });
  return spells;
}

std::vector<double> deliveredDays(std::span<const Spell> spells, Day day) {
  std::vector<double> days;
  for (const Spell& spell : spells) {
    if (spell.isDeliveredInWindow(day)) {
      days.push_back(spell.daysUntil(*spell.end));
    }
  }
  std::ranges::sort(days);
  return days;
}

std::optional<Distribution> cycleTimeOn(std::span<const Spell> spells, Day day) {
  std::vector<double> shareDone;  // By age.
  double going = 1;
  int atRisk = 0;
  for (const AgeTally& tally : tallyByAge(spells, day)) {
    atRisk += tally.joined;
    if (tally.delivered > 0) {
      going *= 1 - (static_cast<double>(tally.delivered) / atRisk);
    }
    atRisk -= tally.left;
    shareDone.push_back(1 - going);
  }
  if (going == 1) {
    return std::nullopt;
  }
  return Distribution::fromQuantiles([&shareDone](double share) {
    const auto age = std::ranges::lower_bound(shareDone, share - kRounding);
    return age == shareDone.end() ? kNever : static_cast<double>(age - shareDone.begin());
  });
}

std::vector<GroupCycleTime> cycleTimeByGroup(std::span<const Spell> spells, Day day) {
  std::map<std::string, std::vector<Spell>> byType;
  std::map<std::pair<double, std::string>, std::vector<Spell>> bySize;
  for (const Spell& spell : spells) {
    if (!spell.item->type.empty()) {
      byType[spell.item->type].push_back(spell);
    }
    if (spell.item->estimate) {
      bySize[{*spell.item->estimate, spell.item->sizeName}].push_back(spell);
    }
  }
  std::vector<GroupCycleTime> groups;
  for (const auto& [type, members] : byType) {
    if (auto group = withCycleTime({.type = type}, members, day)) {
      groups.push_back(std::move(*group));
    }
  }
  for (const auto& [size, members] : bySize) {
    const auto name = unlessEmpty(size.second);
    if (auto group = withCycleTime({.estimate = size.first, .sizeName = name}, members, day)) {
      groups.push_back(std::move(*group));
    }
  }
  return groups;
}

}  // namespace whenabouts::progress
