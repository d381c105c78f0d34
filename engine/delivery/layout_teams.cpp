#include <algorithm>
#include <functional>
#include <map>
#include <set>
#include <string_view>
#include <utility>

#include "delivery/layout_parts.hpp"
#include "flow/workstream.hpp"
#include "stats/summary.hpp"

namespace whenabouts::delivery {
namespace {

constexpr std::size_t kLatelyWeeks = 13;

bool hasOwnPace(const Throughput& throughput) {
  return throughput.delivered.size() >= kEnoughDelivered &&
         sum(lastOf(throughput.weeks, kLatelyWeeks)) > 0;
}

/// Those with no pace of their own are one more team or, if they have none even so, part of the
/// largest.
Indexed<Team> separateTeams(const Tracker& tracker, const Counting& counting) {
  std::map<std::string_view, Items> byName;
  for (const Ticket& ticket : tracker.tickets) {
    byName[ticket.item->team].push_back(ticket.item);
  }
  if (byName.size() < 2) {
    return {};
  }
  Indexed<Team> teams;
  Items rest;
  for (const auto& [name, items] : byName) {
    Throughput throughput = measureThroughput(items, counting);
    if (!name.empty() && hasOwnPace(throughput)) {
      teams.push_back({.name = std::string(name), .throughput = std::move(throughput)});
    } else {
      rest.insert(rest.end(), items.begin(), items.end());
    }
  }
  if (teams.size() < 2) {
    return {};
  }
  std::ranges::stable_sort(teams, std::greater(),
                           [](const Team& team) { return team.throughput.delivered.size(); });
  if (Throughput throughput = measureThroughput(rest, counting); hasOwnPace(throughput)) {
    teams.insert(teams.begin(), {.throughput = std::move(throughput)});
  } else {
    rest.insert(rest.end(), byName[teams.front().name].begin(), byName[teams.front().name].end());
    teams.front().throughput = measureThroughput(rest, counting);
  }
  return teams;
}

}  // namespace

void findTeams(Tracker& tracker, const Snapshot& snapshot, bool byTeam) {
  if (byTeam) {
    tracker.teams = separateTeams(tracker, snapshot.counting());
  }
  if (tracker.teams.empty()) {
    tracker.teams.add({.throughput = snapshot.throughput()});
  }
  std::map<std::string_view, TeamIndex> byName;
  for (const TeamIndex team : tracker.teams.indexes()) {
    byName.emplace(tracker.teams[team].name, team);
  }
  const auto teamOf = [&](const Item& item) {
    const auto found = byName.find(item.team);
    return found == byName.end() ? TeamIndex(0) : found->second;
  };

  Indexed<Team, std::set<std::string_view>> people(tracker.teams.size());
  const int lately = tracker.today - static_cast<int>(kLatelyWeeks) * kDaysPerWeek;
  const Counting& counting = snapshot.counting();
  for (Ticket& ticket : tracker.tickets) {
    ticket.team = teamOf(*ticket.item);
    Team& team = tracker.teams[ticket.team];
    team.began = std::min(team.began, ticket.created);
    ticket.inPace = ticket.delivered && ticket.item->resolved &&
                    (counting.keepBulkCloses ||
                     !std::ranges::binary_search(team.throughput.bulkDays, Day{ticket.closed}));
    if (ticket.inPace && ticket.closed > lately && !ticket.item->assignee.empty()) {
      people[ticket.team].insert(ticket.item->assignee);
      team.people = static_cast<int>(people[ticket.team].size());
    }
  }

  for (Scope& scope : tracker.scopes) {
    std::map<TeamIndex, int> counts{
        {scope.epic != nullptr ? teamOf(*scope.epic) : TeamIndex(0), 0}};
    for (const TicketIndex ticket : scope.tickets) {
      ++counts[tracker.tickets[ticket].team];
    }
    scope.team = std::ranges::max_element(counts, {}, [](auto one) { return one.second; })->first;
  }
}

}  // namespace whenabouts::delivery
