#include "delivery/board.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>
#include <utility>

#include "stats/draws.hpp"

namespace whenabouts::delivery {
namespace {

/// One team's share, when that of all teams goes from `usual` to `wanted`. No team's moves the
/// other way.
double shareInStep(double own, double usual, double wanted) {
  return wanted <= usual ? own * wanted / usual : std::lerp(own, 1, (wanted - usual) / (1 - usual));
}

}  // namespace

Board::Board(const Scenario& scenario, const Lineup& lineup)
    : scenario(&scenario), turnsAtOnce(lineup.turnsAtOnce) {
  const Tracker& tracker = scenario.model->tracker();
  for (const OpenScopeIndex open : lineup.scopes) {
    const OpenScope& known = scenario.agenda.scopes()[open];
    scopes.add({.open = open,
                .known = &known,
                .done = known.scope ? tracker.scopes[known.scope].done : 0});
  }
  formQueues(lineup);
  connectLinks();
  formTurns(lineup);
  tabulate(lineup);
}

BoardScopeIndex Board::scopeOf(OpenScopeIndex scope) const {
  const auto found = std::ranges::lower_bound(scopes, scope, {}, &BoardScope::open);
  const bool isPlayed = found != scopes.end() && found->open == scope;
  return isPlayed ? BoardScopeIndex(found - scopes.begin()) : BoardScopeIndex();
}

BoardTeamIndex Board::teamOf(TeamIndex team) {
  const auto [found, isNew] = teamOf_.emplace(team, teams.size());
  if (isNew) {
    teams.add({.team = team, .habits = &scenario->model->habitsOf(team)});
  }
  return found->second;
}

void Board::formQueues(const Lineup& lineup) {
  const Model& model = *scenario->model;
  // An epic with no stories yet stands behind all those that have some.
  using Place = std::tuple<bool, BoardScopeIndex, bool, TeamIndex>;
  const auto placeOf = [&](BoardScopeIndex scope, TeamIndex team) {
    const OpenScope* known = scope ? scopes[scope].known : nullptr;
    return Place(known != nullptr && known->tickets.empty(), scope,
                 known == nullptr || known->team != team, team);
  };
  std::map<Place, Tickets> byPlace;
  for (const BoardScopeIndex scope : scopes.indexes()) {
    byPlace[placeOf(scope, scopes[scope].known->team)];
  }
  for (const TicketIndex ticket : lineup.tickets) {
    const Queue& queue =
        model.queues().all()[model.queues().queueOn(ticket, model.tracker().today)];
    byPlace[placeOf(scopeOf(scenario->agenda.placeOf(queue.scope)), queue.team)].push_back(ticket);
  }
  for (auto& [place, tickets] : byPlace) {
    addQueue(std::get<TeamIndex>(place), std::get<BoardScopeIndex>(place), std::move(tickets));
  }
}

void Board::addQueue(TeamIndex team, BoardScopeIndex scope, Tickets tickets) {
  const Model& model = *scenario->model;
  const Tracker& tracker = model.tracker();
  const Habits& habits = model.habitsOf(team);
  const BoardQueueIndex index(queues.size());
  BoardQueue queue{.key = keyOf(tracker.teams[team].name),
                   .team = teamOf(team),
                   .scope = scope,
                   .first = SlotIndex(slots.size()),
                   .added = SlotIndex(slots.size() + tickets.size()),
                   .firstInLine = habits.firstInLoose};
  queue.placeInTeam = teams[queue.team].queues.size();
  teams[queue.team].queues.push_back(index);

  if (model.records().ranked) {
    std::ranges::sort(tickets, {}, [&](TicketIndex own) { return tracker.tickets[own].place; });
  }
  std::ranges::stable_partition(tickets, [&](TicketIndex own) {
    return model.sprints().runningWith(*tracker.tickets[own].item) != nullptr;
  });
  for (const TicketIndex ticket : tickets) {
    slotOf_.emplace(ticket, slots.size());
    addSlot({.ticket = ticket,
             .queue = index,
             .amount = static_cast<float>(tracker.tickets[ticket].amount),
             .inWork = scenario->isInWork[ticket],
             .isMustHave = scenario->isMustHave[ticket],
             .isWatched = scenario->settings.until.contains(ticket)},
            scenario->agenda.scopesOf(ticket));
  }

  Slot added{.queue = index, .amount = static_cast<float>(habits.usualAmount)};
  std::vector<OpenScopeIndex> addedTo;
  if (scope) {
    const OpenScope& known = *scopes[scope].known;
    const QueueIndex past = known.scope ? model.queues().find(known.scope, team) : QueueIndex();
    queue.key = Draws(queue.key).split(known.key).key();
    queue.kind = known.kind;
    queue.today = past ? model.queues().week(past, 0) : QueueWeek();
    queue.firstInLine = habits.firstInScope[known.kind];
    queue.addedPerDelivery = model.parameters().growth.kept * habits.addedPerDelivery[known.kind];
    scopes[scope].queues.push_back(index);
    added.inWork = scenario->hasGainsInWork(known);
    addedTo = {scopes[scope].open, known.version};
  }
  addSlot(added, addedTo);
  queues.add(queue);
}

void Board::addSlot(Slot slot, std::span<const OpenScopeIndex> inScopes) {
  slot.firstMembership = static_cast<int>(memberships_.size());
  for (const OpenScopeIndex open : inScopes) {
    if (const BoardScopeIndex index = scopeOf(open)) {
      const bool isKept = slot.ticket && scenario->links.isAwaited(open, slot.ticket);
      memberships_.push_back({.scope = index, .isKept = isKept});
      ++slot.memberships;
      BoardScope& scope = scopes[index];
      scope.slots.emplace_back(slots.size());
      scope.tickets += slot.ticket ? 1 : 0;
      scope.inWork += slot.ticket && slot.inWork ? 1 : 0;
      scope.kept += isKept ? 1 : 0;
      scope.mustHaves += slot.isMustHave ? 1 : 0;
    }
  }
  slots.add(slot);
}

void Board::connectLinks() {
  // Null for a blocker that is not played, which then holds nothing up.
  const auto waitersFor = [this](Node blocker) -> Waiters* {
    if (blocker.scope) {
      const BoardScopeIndex scope = scopeOf(blocker.scope);
      return scope ? &scopes[scope].waiters : nullptr;
    }
    const auto found = slotOf_.find(blocker.ticket);
    if (found == slotOf_.end()) {
      return nullptr;
    }
    slots[found->second].blocks = true;
    return &waitersOf[found->second];
  };
  for (const auto [ticket, slot] : slotOf_) {
    for (const Node blocker : scenario->links.blockersOf({.ticket = ticket})) {
      if (Waiters* waiters = waitersFor(blocker)) {
        waiters->slots.push_back(slot);
        ++slots[slot].waits;
      }
    }
  }
  for (const BoardScopeIndex index : scopes.indexes()) {
    for (const Node blocker : scenario->links.blockersOf({.scope = scopes[index].open})) {
      if (Waiters* waiters = waitersFor(blocker)) {
        waiters->scopes.push_back(index);
        ++scopes[index].waits;
      }
    }
    for (const SlotIndex slot : scopes[index].slots) {
      slots[slot].waits += scopes[index].waits > 0 ? 1 : 0;
    }
  }
}

void Board::formTurns(const Lineup& lineup) {
  for (const Turn& turn : lineup.turns) {
    std::map<BoardTeamIndex, BoardTurn> parts;
    const auto claim = [&](SlotIndex slot) -> BoardTurn& {
      ++slots[slot].claims;
      return parts[queues[slots[slot].queue].team];
    };
    for (const TicketIndex ticket : turn.tickets) {
      claim(slotOf_.at(ticket)).tickets.push_back(slotOf_.at(ticket));
    }
    for (const OpenScopeIndex scope : turn.scopes) {
      for (const BoardQueueIndex queue : scopes[scopeOf(scope)].queues) {
        claim(queues[queue].added).added.push_back(queues[queue].added);
      }
    }
    for (auto& [team, part] : parts) {
      part.scope = scopeOf(turn.scope);
      teams[team].turns.push_back(std::move(part));
    }
  }

  isOrdered = lineup.isOrdered;
  const bool byVersion = isOrdered[ScopeKind::version] && !isOrdered[ScopeKind::epic];
  const auto freeShareOf = [&](const Habits& habits) {
    const ScopeKind kind = byVersion ? ScopeKind::version : ScopeKind::epic;
    return 1 - (lineup.isList ? habits.turnsUpShare : habits.unplannedShare[kind]);
  };
  const double usual = scenario->model->tracker().teams.size() > 1
                           ? scenario->model->shareOverTeams(freeShareOf)
                           : 0;
  for (BoardTeam& team : teams) {
    const double own = freeShareOf(*team.habits);
    const std::optional<double> focus = scenario->whatIfs.focus;
    team.orderedShare = focus && usual > 0 ? shareInStep(own, usual, *focus) : focus.value_or(own);
  }
}

void Board::tabulate(const Lineup& lineup) {
  const Model& model = *scenario->model;
  const std::size_t count = stepsUpTo(scenario->settings.weeks);
  const std::size_t room = slots.size() + kBlock;
  weights.assign(count, Indexed<Slot, float>(room));
  dropHazards = weights;
  orderWeights.resize(room);

  Indexed<BoardTeam, Vector> weeksOfWork(teams.size());
  Vector sharesOfOrder;
  const double orderWeeks = model.parameters().pick.orderWeeks;
  for (const Step& step : kSteps) {
    sharesOfOrder.push_back(std::exp(-step.start / orderWeeks) - std::exp(-step.end / orderWeeks));
    for (const BoardTeamIndex team : teams.indexes()) {
      const Capacity& capacity = scenario->capacities[teams[team].team];
      weeksOfWork[team].push_back(capacity.weeksOfWorkBy(step.end) -
                                  capacity.weeksOfWorkBy(step.start));
    }
  }

  for (const auto [index, slot] : slotOf_) {
    const Ticket& ticket = model.tracker().tickets[index];
    const BoardTeamIndex team = queues[slots[slot].queue].team;
    const std::span<const float> own = model.picks().weightsOf(ticket);
    const double age = static_cast<double>(model.tracker().today - ticket.created) / kDaysPerWeek;
    const bool mayBeDropped =
        !slots[slot].isMustHave && (!lineup.isList || slots[slot].claims == 0);
    double hazard = 0;
    for (std::size_t step = 0; step < count; ++step) {
      hazard +=
          teams[team].habits->dropRateAt(age + kSteps[step].ageing()) * weeksOfWork[team][step];
      weights[step][slot] = own[step];
      dropHazards[step][slot] = mayBeDropped ? static_cast<float>(hazard) : 0;
    }
    // A sprint's tickets have their turn while it lasts, so in the order its favour never ends.
    const std::span<const double> favour = model.picks().favourOf(ticket);
    orderWeights[slot] = static_cast<float>(
        std::inner_product(own.begin(), own.end(), sharesOfOrder.begin(), 0.0) +
        std::inner_product(favour.begin(), favour.end(), sharesOfOrder.begin(), 0.0));
  }
}

}  // namespace whenabouts::delivery
