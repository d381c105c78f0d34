#include "plan/basis.hpp"

#include <algorithm>

#include "delivery/capacity.hpp"
#include "outlook/cautions.hpp"
#include "outlook/team_pace.hpp"
#include "stats/summary.hpp"

namespace whenabouts::plan {
namespace {

using namespace delivery;

constexpr std::size_t kWeeksLearnedFrom = 52;

void addHistory(Basis& basis, const outlook::Inputs& inputs) {
  if (inputs.source == outlook::Source::guess) {
    return;
  }
  outlook::History history = inputs.history;
  if (inputs.source == outlook::Source::items) {
    history.keepLast(kWeeksLearnedFrom);
    if (const Throughput& past = inputs.team.throughput(); !past.bulkDays.empty()) {
      basis.bulkCloses = {
          .days = past.bulkDays, .items = past.bulkItems, .kept = inputs.counting().keepBulkCloses};
    }
  }
  for (const Sprint& sprint : history.sprints) {
    basis.history.push_back({.end = sprint.end, .velocity = *sprint.velocity});
  }
  basis.periods = static_cast<int>(history.sprints.size());
  basis.average = mean(history.amounts(false));
}

std::vector<TeamBasis> teamsOf(const Plan& plan) {
  const Futures& futures = *plan.futures();
  const Indexed<Team>& teams = futures.model->tracker().teams;
  if (teams.size() < 2) {
    return {};
  }
  Indexed<Team, TeamBasis> lanes;
  for (const TeamIndex team : teams.indexes()) {
    const Habits& habits = futures.model->habitsOf(team);
    lanes.add({.team = unlessEmpty(teams[team].name),
               .pace = meanPace(habits.pace),
               .people = teams[team].people,
               .unplannedShare = habits.unplannedShare[futures.plannedKind()]});
  }
  const auto everyScope = std::ranges::to<std::vector>(futures.agenda.scopes().indexes());
  for (const outlook::TeamRuns& part : splitByTeam(outlook::WorkRuns::of(futures, everyScope))) {
    lanes[part.team].bookedUntil = outlook::dayAt(datesOf(plan.inputs(), part.finish), 50);
  }
  return {lanes.begin(), lanes.end()};
}

}  // namespace

double paceOf(const Plan& plan) {
  const Futures* futures = plan.futures();
  if (futures == nullptr) {
    return meanPace(teamPace(plan.inputs()));
  }
  return futures->whatIfs.pace ? meanPace(*futures->whatIfs.pace) : futures->model->weeklyPace();
}

Basis basisOf(const Plan& plan) {
  const outlook::Inputs& inputs = plan.inputs();
  const bool hasAll = plan.find(Plan::kAll) != nullptr;
  Basis basis{.source = inputs.source,
              .work = hasAll ? inputs.work.from : outlook::WorkFrom::openItems,
              .period = inputs.source == outlook::Source::sprints ? Period::sprint : Period::week,
              .pace = paceOf(plan),
              .guessWeight = guessWeight(inputs),
              .teamSize = teamSize(inputs),
              .rough = isRough(inputs),
              .guess = inputs.options.whatIfs.guess.has_value(),
              .runs = plan.runs()};
  addHistory(basis, inputs);
  if (const Futures* futures = plan.futures()) {
    const auto hasMoves = [](const Ticket& ticket) { return !ticket.item->moves.empty(); };
    basis.teams = teamsOf(plan);
    basis.teamSize = teamSizeOf(*futures->model, futures->whatIfs);
    basis.unplannedShare = futures->unplannedShare();
    basis.ordered = !futures->agenda.order().empty();
    basis.hasHistory = std::ranges::any_of(futures->model->tracker().tickets, hasMoves);
  }
  return basis;
}

}  // namespace whenabouts::plan
