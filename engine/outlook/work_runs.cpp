#include "outlook/work_runs.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <map>
#include <ranges>
#include <utility>

#include "delivery/readings.hpp"
#include "stats/summary.hpp"

namespace whenabouts::outlook {
namespace {

using delivery::OpenScopeIndex;
using delivery::ScopeFutures;
using delivery::TeamIndex;
using delivery::TicketIndex;
using delivery::Tickets;

/// An amount has its own number of runs. Where that is fewer, they are used again.
void combine(PerRun& all, const PerRun& part, const auto& join) {
  if (all.empty()) {
    all = part;
    return;
  }
  for (std::size_t run = 0; run < all.size(); ++run) {
    all[run] = join(all[run], part[run % part.size()]);
  }
}

PerRun timesOf(const WorkRuns& work, PerRun ScopeFutures::* ofScope, double share) {
  const auto needsSize = [&](OpenScopeIndex scope) {
    return work.futures->agenda.scopes()[scope].needsSize;
  };
  if (!work.remaining() || std::ranges::any_of(work.scopes, needsSize)) {
    return {};
  }
  PerRun latest;
  if (work.futures == nullptr && work.amounts.empty()) {
    latest = {0};
  } else if (work.futures != nullptr) {
    latest = timesToClose(*work.futures, work.loose, std::min(share, work.futures->whatIfs.doneAt));
  }
  for (const OpenScopeIndex scope : work.scopes) {
    combine(latest, work.futures->scopes[scope].*ofScope, std::ranges::max);
  }
  for (const AmountRuns& amount : work.amounts) {
    combine(latest, amount.daysFor(std::array{share}).front(), std::ranges::max);
  }
  return latest;
}

std::vector<PerRun> amountsOf(const WorkRuns& work, std::span<const double> times,
                              const auto& ofTickets, const auto& ofAmount) {
  std::vector<PerRun> sums(times.size());
  for (std::size_t i = 0; i < times.size() && work.futures != nullptr; ++i) {
    sums[i] = ofTickets(*work.futures, work.tickets, times[i]);
    if (work.size) {
      const double scale = ratioOrZero(*work.size, amountOf(*work.futures->model, work.tickets));
      const bool isWhole = !work.futures->model->measure().inPoints;
      for (double& amount : sums[i]) {
        amount = isWhole ? std::floor((amount * scale) + 1e-6) : amount * scale;
      }
    }
  }
  for (const AmountRuns& amount : work.amounts) {
    const std::vector<PerRun> own = std::invoke(ofAmount, amount, times);
    for (std::size_t i = 0; i < times.size(); ++i) {
      combine(sums[i], own[i], std::plus());
    }
  }
  return sums;
}

std::map<TeamIndex, Tickets> byTeam(const delivery::Tracker& tracker, const Tickets& tickets) {
  std::map<TeamIndex, Tickets> teams;
  for (const TicketIndex ticket : tickets) {
    teams[tracker.tickets[ticket].team].push_back(ticket);
  }
  return teams;
}

/// No part of a whole ends after it, as its last items may have been moved out. What the whole
/// gains, and so its end, falls to the team that is last with today's tickets.
void addParts(std::map<TeamIndex, TeamRuns>& teams, const delivery::Futures& futures,
              const std::map<TeamIndex, Tickets>& parts, const PerRun& finish) {
  if (parts.size() == 1) {
    combine(teams[parts.begin()->first].finish, finish, std::ranges::max);
    return;
  }
  std::map<TeamIndex, PerRun> times;
  PerRun last(finish.size());
  for (const auto& [team, tickets] : parts) {
    times[team] = timesToClose(futures, tickets);
    combine(last, times[team], std::ranges::max);
  }
  for (auto& [team, own] : times) {
    for (std::size_t run = 0; run < own.size(); ++run) {
      own[run] = own[run] == last[run] ? finish[run] : std::min(own[run], finish[run]);
    }
    combine(teams[team].finish, own, std::ranges::max);
  }
}

}  // namespace

WorkRuns WorkRuns::of(const delivery::Futures& futures, std::vector<OpenScopeIndex> scopes,
                      Tickets loose) {
  const auto keepOnce = [](auto& list, const auto& keyOf) {
    std::ranges::sort(list, {}, keyOf);
    list.erase(std::ranges::unique(list).begin(), list.end());
  };
  const auto placeOf = [&](TicketIndex own) { return futures.model->tracker().tickets[own].place; };
  WorkRuns work{.futures = &futures, .scopes = std::move(scopes), .loose = std::move(loose)};
  std::erase_if(work.scopes,
                [&](OpenScopeIndex scope) { return futures.agenda.scopes()[scope].excluded; });
  keepOnce(work.scopes, std::identity());
  keepOnce(work.loose, placeOf);
  work.tickets = work.loose;
  for (const OpenScopeIndex scope : work.scopes) {
    work.tickets.append_range(futures.agenda.scopes()[scope].tickets);
  }
  keepOnce(work.tickets, placeOf);
  return work;
}

WorkRuns WorkRuns::of(const delivery::Futures& futures, const delivery::Work& work) {
  std::vector<OpenScopeIndex> scopes;
  scopes.reserve(work.scopes.size());
  for (const delivery::ScopeIndex scope : work.scopes) {
    scopes.push_back(futures.agenda.placeOf(scope));
  }
  const auto needsSize = [&](OpenScopeIndex own) { return futures.agenda.scopes()[own].needsSize; };
  return scopes.empty() || std::ranges::any_of(scopes, needsSize) ? of(futures, {}, work.tickets)
                                                                  : of(futures, scopes);
}

WorkRuns WorkRuns::together(std::span<const WorkRuns* const> parts) {
  WorkRuns all;
  for (const WorkRuns* part : parts) {
    all.futures = part->futures != nullptr ? part->futures : all.futures;
    all.scopes.append_range(part->scopes);
    all.loose.append_range(part->loose);
    all.amounts.append_range(part->amounts);
  }
  WorkRuns work = all.futures != nullptr ? of(*all.futures, all.scopes, all.loose) : WorkRuns();
  work.amounts = std::move(all.amounts);
  return work;
}

std::optional<double> WorkRuns::remaining() const {
  double left = futures != nullptr ? size.value_or(amountOf(*futures->model, tickets)) : 0;
  for (const AmountRuns& amount : amounts) {
    if (!amount.inputs().work.isKnown()) {
      return std::nullopt;
    }
    left += amount.inputs().work.amount.middle();
  }
  return left;
}

bool WorkRuns::isDone() const {
  const auto hasRisks = [](const AmountRuns& amount) {
    return !amount.inputs().options.whatIfs.risks.empty();
  };
  return scopes.empty() && loose.empty() && remaining() == 0 &&
         std::ranges::none_of(amounts, hasRisks);
}

PerRun WorkRuns::finish() const { return timesOf(*this, &ScopeFutures::finish, 1); }

PerRun WorkRuns::mostDone() const { return timesOf(*this, &ScopeFutures::most, delivery::kMost); }

std::vector<PerRun> WorkRuns::deliveredWithin(std::span<const double> times) const {
  return amountsOf(*this, times, delivery::deliveredWithin, &AmountRuns::deliveredWithin);
}

std::vector<PerRun> WorkRuns::progressWithin(std::span<const double> times) const {
  return amountsOf(*this, times, delivery::closedWithin, &AmountRuns::progressWithin);
}

std::vector<TeamRuns> splitByTeam(const WorkRuns& work) {
  if (work.futures == nullptr || work.futures->model->tracker().teams.size() < 2) {
    return {};
  }
  const delivery::Futures& futures = *work.futures;
  const delivery::Tracker& tracker = futures.model->tracker();
  std::map<TeamIndex, TeamRuns> teams;
  for (const OpenScopeIndex index : work.scopes) {
    const delivery::OpenScope& scope = futures.agenda.scopes()[index];
    if (!scope.runs()) {
      continue;
    }
    std::map<TeamIndex, Tickets> parts = byTeam(tracker, scope.tickets);
    if (parts.empty()) {
      parts[scope.team];
    }
    addParts(teams, futures, parts, futures.scopes[index].finish);
  }
  if (!work.loose.empty()) {
    addParts(teams, futures, byTeam(tracker, work.loose),
             timesToClose(futures, work.loose, futures.whatIfs.doneAt));
  }

  PerRun last;
  for (auto& [index, team] : teams) {
    team.team = index;
    combine(last, team.finish, std::ranges::max);
  }
  for (const TicketIndex ticket : work.tickets) {
    if (const auto team = teams.find(tracker.tickets[ticket].team); team != teams.end()) {
      ++team->second.open;
    }
  }
  auto parts = std::ranges::to<std::vector>(std::views::values(teams));
  for (std::size_t run = 0; run < last.size(); ++run) {
    // Teams that end together, or that all run past the horizon, share the run.
    const auto isLast = [&](const TeamRuns& team) { return team.finish[run] == last[run]; };
    const double each = 1.0 / std::ranges::count_if(parts, isLast);
    for (TeamRuns& team : parts) {
      team.decides += isLast(team) ? each : 0;
    }
  }
  for (TeamRuns& team : parts) {
    team.decides /= last.size();
  }
  return parts;
}

}  // namespace whenabouts::outlook
