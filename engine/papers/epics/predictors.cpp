#include "papers/epics/predictors.hpp"

#include <algorithm>
#include <iterator>
#include <set>

#include "core/text.hpp"
#include "flow/known.hpp"
#include "stats/summary.hpp"

namespace whenabouts::epics {
namespace {

constexpr double kDaysPerYear = 365.25;
constexpr int kWorkloadSprints = 3;

bool isIncident(const Item& item) { return lowerCase(item.type).contains("incident"); }

bool metDueDate(const Item& epic) { return epic.due && epic.resolved->day <= epic.due->day; }

double shareOrMissing(double part, double whole) { return whole > 0 ? part / whole : kMissing; }

double medianOrMissing(const Vector& values) { return values.empty() ? kMissing : median(values); }

Items liveChildren(const Epic& epic, Day day) {
  Items live;
  std::ranges::copy_if(epic.children, std::back_inserter(live), [&](const Item* child) {
    return isKnownOn(*child, day) && (isDeliveredOn(*child, day) || !isClosedOn(*child, day));
  });
  return live;
}

double countUnplanned(const Epic& epic, const Items& live) {
  return static_cast<double>(std::ranges::count_if(live, [&](const Item* child) {
    return child->created && child->created->day > epic.start &&
           (child->isBug || isIncident(*child));
  }));
}

/// One value of each kind for each of an epic's people.
struct Experience {
  Vector years;
  Vector yearsInTeam;
  Vector workloads;
};

Experience experienceOf(std::span<const Person* const> people, std::string_view team, Day day,
                        int sprintDays) {
  Experience experience;
  for (const Person* person : people) {
    experience.years.push_back((day - person->deliveries.front().day) / kDaysPerYear);
    const auto joined = person->firstInTeam.find(team);
    if (joined != person->firstInTeam.end() && joined->second <= day) {
      experience.yearsInTeam.push_back((day - joined->second) / kDaysPerYear);
    }
    const double before = person->pointsBy(day - (kWorkloadSprints * sprintDays));
    experience.workloads.push_back((person->pointsBy(day) - before) / kWorkloadSprints);
  }
  return experience;
}

}  // namespace

Predictors::Predictors(const Snapshot& known,
                       const std::unordered_map<const Item*, Items>& children, int sprintDays)
    : known_(&known), sprintDays_(sprintDays), people_(known) {
  for (const Item* each : known.items()) {
    const Item& item = *each;
    itemsById_.emplace(item.id, &item);
    Team& team = teams_[teamOf(known, item)];
    if (const auto day = deliveryDay(item); day && item.level == Level::epic) {
      team.delivered.push_back({.item = &item, .resolved = *day});
    }
    if (item.created && isIncident(item)) {
      team.incidents.push_back(item.created->day);
    }
  }
  for (auto& [name, team] : teams_) {
    std::ranges::sort(team.incidents);
    std::ranges::stable_sort(
        team.delivered, comesBefore,
        [](const PastEpic& past) -> const std::string& { return past.item->id; });
    std::ranges::stable_sort(team.delivered, {}, &PastEpic::resolved);
    PastEpic before;
    for (PastEpic& past : team.delivered) {
      past.dated = before.dated + (past.item->due ? 1 : 0);
      past.onTime = before.onTime + (metDueDate(*past.item) ? 1 : 0);
      before = past;
    }
  }
  for (const auto& [epic, stories] : children) {
    members_.emplace(epic, people_.membersOf(stories));
  }
}

std::array<double, kPredictorNames.size()> Predictors::on(const Epic& epic, Day day) const {
  const Items live = liveChildren(epic, day);
  const auto stories = static_cast<double>(live.size());
  const double unplanned = countUnplanned(epic, live);
  const auto people = peopleOf(epic.item, day);
  const auto [years, yearsInTeam, workloads] = experienceOf(people, epic.team, day, sprintDays_);
  return {dependencies(epic, live, day),
          kMissing,
          stability(epic, day),
          medianOrMissing(years),
          yearsInTeam.empty() ? kMissing : std::ranges::min(yearsInTeam),
          pastPerformance(epic, day),
          medianOrMissing(workloads),
          incidents(epic, day),
          shareOrMissing(unplanned, stories),
          stories - unplanned,
          static_cast<double>(epic.plannedDays()) / sprintDays_,
          people.empty() ? kMissing : static_cast<double>(people.size()),
          kMissing};
}

std::span<const Predictors::PastEpic> Predictors::deliveredBy(const Epic& epic, Day day) const {
  const auto& delivered = teams_.at(epic.team).delivered;
  return {delivered.begin(), std::ranges::upper_bound(delivered, day, {}, &PastEpic::resolved)};
}

std::vector<const Person*> Predictors::peopleOf(const Item* epic, Day day) const {
  std::vector<const Person*> people;
  if (const auto found = members_.find(epic); found != members_.end()) {
    for (const Member& member : found->second) {
      if (member.since <= day) {
        people.push_back(member.person);
      }
    }
  }
  return people;
}

double Predictors::dependencies(const Epic& epic, const Items& live, Day day) const {
  std::set<const Item*> needed;
  const auto addLinks = [&](const Item* item) {
    for (const std::string& id : item->blockedBy) {
      const auto found = itemsById_.find(id);
      if (found != itemsById_.end() && isKnownOn(*found->second, day)) {
        const Item* target = found->second;
        const Item* above = target->level == Level::epic ? nullptr : known_->epicOf(*target);
        needed.insert(above != nullptr ? above : target);
      }
    }
  };
  addLinks(epic.item);
  std::ranges::for_each(live, addLinks);
  needed.erase(epic.item);
  return static_cast<double>(needed.size());
}

double Predictors::stability(const Epic& epic, Day day) const {
  auto past = deliveredBy(epic, day);
  if (!past.empty() && past.back().item == epic.item) {
    past = past.first(past.size() - 1);
  }
  const auto own = peopleOf(epic.item, day);
  if (past.empty() || own.empty()) {
    return kMissing;
  }
  const auto before = peopleOf(past.back().item, day);
  const auto stayed = std::ranges::count_if(
      own, [&](const Person* person) { return std::ranges::binary_search(before, person); });
  return shareOrMissing(static_cast<double>(stayed), static_cast<double>(before.size()));
}

double Predictors::pastPerformance(const Epic& epic, Day day) const {
  const auto past = deliveredBy(epic, day);
  PastEpic others = past.empty() ? PastEpic{} : past.back();
  if (epic.isFinishedBy(day)) {
    --others.dated;
    others.onTime -= metDueDate(*epic.item) ? 1 : 0;
  }
  return shareOrMissing(others.onTime, others.dated);
}

double Predictors::incidents(const Epic& epic, Day day) const {
  const auto& days = teams_.at(epic.team).incidents;
  const auto count =
      std::ranges::upper_bound(days, day) - std::ranges::lower_bound(days, epic.start);
  return std::max(0.0, static_cast<double>(count));
}

DerivedColumns paperPredictors(int sprintDays) {
  const auto fill = [sprintDays](History& history) {
    const Predictors predictors(*history.known, childrenByEpic(*history.known), sprintDays);
    for (Epic& epic : history.epics) {
      for (int milestone = 1; milestone <= epic.lastRow(); ++milestone) {
        std::ranges::copy(predictors.on(epic, std::min(epic.dayOf(milestone), epic.today)),
                          epic.rows[static_cast<std::size_t>(milestone - 1)].begin() + 1);
      }
    }
  };
  return {.names = {kPredictorNames.begin(), kPredictorNames.end()}, .fill = fill};
}

}  // namespace whenabouts::epics
