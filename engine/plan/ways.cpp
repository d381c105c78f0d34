#include "plan/ways.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>
#include <utility>

#include "core/text.hpp"
#include "delivery/capacity.hpp"
#include "outlook/team_pace.hpp"
#include "plan/rows.hpp"

namespace whenabouts::plan {
namespace {

using namespace delivery;

// Past these, a step is no longer something that a lead could propose.
constexpr double kMostShareCut = 1.0 / 3;
constexpr double kMostShareHired = 0.5;
constexpr double kMostShareLent = 1.0 / 3;

constexpr std::size_t kMostSteps = 3;
/// A team that ends last this often is the one that needs people.
constexpr double kDecisive = 0.8;
/// An order that adds less than this to the odds is not worth asking for.
constexpr double kLeastGain = 0.03;
constexpr int kDaysInSight = 365;

Ids followedBy(Ids first, const Ids& rest) {
  for (const std::string& id : rest) {
    if (!std::ranges::contains(first, lowerCase(id), lowerCase)) {
      first.push_back(id);
    }
  }
  return first;
}

/// The orders that take a row next: one that keeps all that it can of today's, and one that lets
/// nothing else share its turn.
std::vector<Way> ordersFor(const Goal& goal) {
  const outlook::WorkRuns& work = goal.row().work;
  if (work.scopes.empty()) {
    return {};
  }
  const Agenda& agenda = work.futures->agenda;
  const WhatIfs& now = goal.plan().options().asked.whatIfs;
  ByKind<Ids> own;
  for (const OpenScopeIndex index : work.scopes) {
    own[agenda.scopes()[index].kind].push_back(agenda.scopes()[index].id);
  }
  // Ordered epics come before any version, so a version's own have to lead them.
  Ids leading;
  for (const OpenScopeIndex index : agenda.order()) {
    const OpenScope& epic = agenda.scopes()[index];
    if (epic.kind == ScopeKind::epic && (std::ranges::contains(work.scopes, index) ||
                                         std::ranges::contains(work.scopes, epic.version))) {
      leading.push_back(epic.id);
    }
  }
  const Ids epics = followedBy(leading, own[ScopeKind::epic]);
  const Ids versionOrder = followedBy(own[ScopeKind::version], now.versionOrder);

  std::vector<Way> orders;
  const auto add = [&](const Ids& epicOrder, int atOnce) {
    Way way{.kind = WayKind::order, .ahead = Ids()};
    if (epicOrder != now.epicOrder) {
      way.options.epicOrder = epicOrder;
    }
    if (versionOrder != now.versionOrder) {
      way.options.versionOrder = versionOrder;
    }
    if (atOnce != now.epicsAtOnce) {
      way.options.epicsAtOnce.emplace(atOnce);
    }
    if (way.options.epicOrder || way.options.versionOrder || way.options.epicsAtOnce) {
      orders.push_back(std::move(way));
    }
  };
  const Ids gentle = followedBy(epics, now.epicOrder);
  const Ids firm = own[ScopeKind::version].empty() ? gentle : epics;
  add(gentle, now.epicsAtOnce);
  if (firm != gentle || now.epicsAtOnce > 1) {
    add(firm, 1);
  }
  return orders;
}

/// Who could be given more people, and who could lend them.
struct Staff {
  double size = 0;                  ///< It is 0 if it is not known.
  std::optional<std::string> team;  ///< With none, every team in step.
  std::optional<std::string> lender;
  double lenderSize = 0;
};

Staff staffFor(const Goal& goal) {
  const outlook::WorkRuns& work = goal.row().work;
  if (work.futures == nullptr) {
    return {.size = teamSize(work.amounts.front().inputs()).value_or(0)};
  }
  const Model& model = *work.futures->model;
  const WhatIfs& whatIfs = work.futures->whatIfs;
  Staff staff{.size = teamSizeOf(model, whatIfs).value_or(0)};
  const std::vector<outlook::TeamRuns> parts = splitByTeam(work);
  const auto last = std::ranges::max_element(parts, {}, &outlook::TeamRuns::decides);
  const Indexed<Team>& teams = model.tracker().teams;
  if (staff.size == 0 || parts.empty() || last->decides < kDecisive ||
      teams[last->team].name.empty()) {
    return staff;
  }
  staff.team = teams[last->team].name;
  staff.size = sizeOfTeam(last->team, model, whatIfs);
  for (const TeamIndex team : teams.indexes()) {
    // Those who leave it already cannot be lent as well.
    double size = sizeOfTeam(team, model, whatIfs);
    const double all = size;
    for (const StaffChange& change : changesTo(team, model, whatIfs)) {
      size += all * std::min(0.0, change.change);
    }
    if (team != last->team && !teams[team].name.empty() && size > staff.lenderSize) {
      staff.lender = teams[team].name;
      staff.lenderSize = size;
    }
  }
  return staff;
}

Way withPeople(Way way, const Goal& goal, const Staff& staff, int count) {
  const Day from = goal.plan().inputs().ahead.dates()->dayAfter(1);
  way.people.emplace(count);
  way.from = from;
  if (staff.team) {
    way.team = *staff.team;
  }
  way.options.people.emplace(goal.plan().options().asked.whatIfs.people)
      .push_back({.change = static_cast<double>(count), .from = from, .team = staff.team});
  return way;
}

Way withLoan(const Goal& goal, const Staff& staff, int count) {
  Way way = withPeople({.kind = WayKind::lend}, goal, staff, count);
  way.lender = *staff.lender;
  way.options.people->back().until = goal.day();
  StaffChange away = way.options.people->back();
  away.change = -away.change;
  away.team = staff.lender;
  way.options.people->push_back(std::move(away));
  return way;
}

/// The fewest steps together that will do, where the order is free and people cost the most.
std::optional<Way> mixture(const Goal& goal, const std::vector<Way>& orders, const Staff& staff,
                           int mostHired) {
  Way start;
  double best = goal.roughOdds(start) + kLeastGain;
  for (const Way& order : orders) {
    if (const double odds = goal.roughOdds(order); odds > best) {
      start = order;
      best = odds;
    }
  }
  start.kind = WayKind::mix;
  if (start.ahead) {
    if (auto way = goal.leastCut(start, kMostShareCut)) {
      return way;
    }
    const auto hiring = [&](int count) { return withPeople(start, goal, staff, count); };
    if (auto way = goal.least(mostHired, hiring)) {
      return way;
    }
  }
  return mostHired > 0 ? goal.leastCut(withPeople(start, goal, staff, mostHired), kMostShareCut)
                       : std::nullopt;
}

/// The first day that is 85% likely. Where that is out of sight, the row is also taken next.
std::optional<Way> laterTarget(const Goal& goal, const std::vector<Way>& orders) {
  const auto moved = [&](Way way, const Plan& plan) -> std::optional<Way> {
    const outlook::WorkRuns& work = plan.find(goal.row().id)->work;
    const auto day = outlook::dayAt(datesOf(plan.inputs(), work.finish()), 85);
    if (!day) {
      return std::nullopt;
    }
    way.kind = WayKind::target;
    way.date = *day;
    way.onTime = *chanceBy(plan, work, *day);
    auto& targets = way.options.targets.emplace(plan.options().targets);
    std::erase_if(
        targets, [&](const auto& own) { return lowerCase(own.first) == lowerCase(goal.row().id); });
    targets[goal.row().id] = *day;
    return way;
  };
  std::optional<Way> way = moved({}, goal.plan());
  const Day farthest = std::max(goal.day(), *goal.plan().inputs().context->from) + kDaysInSight;
  if (!orders.empty() && (!way || *way->date > farthest)) {
    auto first = moved(orders.back(), goal.plan().with(goal.optionsWith(orders.back().options)));
    return first && (!way || *first->date < *way->date) ? first : way;
  }
  return way;
}

/// The same few runs with and without a way show what it moves.
void addDelays(Way& way, const Goal& goal, const Plan& before) {
  const Plan after = goal.plan().with(goal.optionsWith(way.options), {.runs = kRoughRuns});
  const auto own = evenOddsDate(before, before.find(goal.row().id)->work);
  const Day today = before.inputs().ahead.dates()->from;
  std::map<RowKind, Ids> overtaken;
  for (const Row& row : before.rows()) {
    const Row* same = after.find(row.id);
    if (row.id == goal.row().id || row.excluded || same == nullptr || same->excluded) {
      continue;
    }
    const auto was = evenOddsDate(before, row.work);
    const auto is = evenOddsDate(after, same->work);
    // A date that was out of sight is too rough for its move to be told in days.
    if (!was || *was - today > kDaysInSight) {
      continue;
    }
    const int days = is.value_or(today + (RunSettings::kLongestWeeks * kDaysPerWeek)) - *was;
    if (std::abs(days) > 1) {
      way.delays.push_back({.id = row.id, .days = days});
    }
    if (days > 1 && row.scope && (!own || was <= own)) {
      overtaken[row.kind].push_back(row.id);
    }
  }
  if (way.ahead) {
    const Ids& peers = overtaken[goal.row().kind];
    way.ahead = peers.empty() ? overtaken[RowKind::epic] : peers;
  }
  std::ranges::stable_sort(way.delays, std::greater(), &Delay::days);
}

}  // namespace

std::vector<Way> waysBack(const Goal& goal) {
  std::vector<Way> ways;
  const auto offer = [&](std::optional<Way> way) {
    if (way) {
      ways.push_back(std::move(*way));
    }
  };
  const std::vector<Way> orders = ordersFor(goal);
  if (goal.plan().inputs().ahead.dates()->workingDaysUntil(goal.day()) > 0) {
    for (std::size_t i = 0; i < orders.size() && ways.empty(); ++i) {
      offer(goal.ifLikely(orders[i]));
    }
    const Staff staff = staffFor(goal);
    const int mostHired = static_cast<int>(std::ceil(kMostShareHired * staff.size));
    offer(goal.least(std::min(mostHired, static_cast<int>(kMostShareLent * staff.lenderSize)),
                     [&](int count) { return withLoan(goal, staff, count); }));
    offer(goal.leastCut({.kind = WayKind::cut}, kMostShareCut));
    if (ways.size() < kMostSteps) {
      offer(goal.least(mostHired, [&](int count) {
        return withPeople({.kind = WayKind::people}, goal, staff, count);
      }));
    }
    if (ways.empty()) {
      offer(mixture(goal, orders, staff, mostHired));
    }
  }
  offer(laterTarget(goal, orders));

  std::optional<Plan> before;
  for (Way& way : ways) {
    if (goal.plan().rows().size() > 1 && (way.kind != WayKind::target || way.ahead)) {
      if (!before) {
        before = goal.plan().with(goal.plan().options(), {.runs = kRoughRuns});
      }
      addDelays(way, goal, *before);
    }
  }
  return ways;
}

}  // namespace whenabouts::plan
