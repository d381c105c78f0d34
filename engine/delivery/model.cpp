#include "delivery/model.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "core/text.hpp"
#include "delivery/layout.hpp"
#include "stats/summary.hpp"

namespace whenabouts::delivery {
namespace {

Snapshot snapshotFor(const Context& context, const Measure& measure, const Calendar& calendar,
                     Day day) {
  Counting counting{.calendar = &calendar,
                    .asOf = day,
                    .level = measure.level,
                    .keepBulkCloses = measure.keepBulkCloses,
                    .lastWeeks = measure.lastWeeks};
  const Snapshot snapshot(*context.records, Filter(), counting);
  if (measure.inPoints) {
    std::vector<double> estimates;
    for (const Item* item : snapshot.items()) {
      if (item->level == measure.level && item->estimate) {
        estimates.push_back(*item->estimate);
      }
    }
    std::ranges::sort(estimates);
    counting.unestimatedSize = estimates.empty() ? 1 : mean(estimates);
  }
  return snapshot.countedAs(counting);
}

}  // namespace

Model::Model(const Context& context, const Measure& measure, Day day, const Parameters& parameters)
    : records_(context.records),
      parameters_(&parameters),
      measure_(measure),
      calendar_(context.calendar),
      snapshot_(snapshotFor(context, measure, calendar_, day)),
      tracker_(layOutTracker(*records_, snapshot_, measure.byTeam, measure.closed)),
      queues_(tracker_, parameters),
      sprints_(day == context.asOf ? CurrentSprints(*records_, snapshot_) : CurrentSprints()),
      habits_(measureHabits(tracker_, queues_, parameters)),
      picks_(*records_, tracker_, queues_, sprints_, habits_, calendar_, parameters),
      closings_(tracker_, parameters.closing),
      epicSizes_(finishedEpicSizes(tracker_)),
      openTicketAtRow_(records_->items.size()) {
  for (const Habits& habits : habits_) {
    weeklyPace_ += meanPace(habits.pace);
  }
  for (const TicketIndex ticket : tracker_.open) {
    const Item& item = *tracker_.tickets[ticket].item;
    openTickets_.emplace(lowerCase(item.id), ticket);
    openTicketAtRow_[snapshot_.rowOf(item)] = ticket;
  }
  for (const ScopeIndex index : tracker_.scopes.indexes()) {
    const Scope& scope = tracker_.scopes[index];
    scopes_[scope.kind].emplace(lowerCase(scope.id), index);
    for (const Item* above : initiativesAbove(snapshot_, scope)) {
      epicsBelow_[lowerCase(above->id)].push_back(index);
    }
  }
}

double Model::shareOverTeams(const std::function<double(const Habits&)>& shareOf) const {
  double part = 0;
  for (const Habits& habits : habits_) {
    part += meanPace(habits.pace) * shareOf(habits);
  }
  return ratioOrZero(part, weeklyPace_);
}

ScopeIndex Model::findScope(std::string_view id, std::optional<ScopeKind> kind) const {
  const std::string name = lowerCase(id);
  for (const ScopeKind candidate : kScopeKinds) {
    const auto found = scopes_[candidate].find(name);
    if (kind.value_or(candidate) == candidate && found != scopes_[candidate].end()) {
      return found->second;
    }
  }
  return {};
}

TicketIndex Model::findOpenTicket(std::string_view id) const {
  const auto found = openTickets_.find(lowerCase(id));
  return found == openTickets_.end() ? TicketIndex() : found->second;
}

std::vector<ScopeIndex> Model::scopesUnder(std::string_view id) const {
  const auto below = epicsBelow_.find(lowerCase(id));
  auto scopes = below == epicsBelow_.end() ? std::vector<ScopeIndex>() : below->second;
  if (const ScopeIndex own = findScope(id)) {
    scopes.push_back(own);
  }
  return scopes;
}

TeamIndex Model::findTeam(std::string_view name) const {
  const auto found = std::ranges::find(tracker_.teams, lowerCase(name),
                                       [](const Team& team) { return lowerCase(team.name); });
  return found == tracker_.teams.end() ? TeamIndex() : TeamIndex(found - tracker_.teams.begin());
}

bool Model::hasItemsOf(std::string_view team) const {
  const std::string name = lowerCase(team);
  return std::ranges::any_of(records_->items,
                             [&](const Item& item) { return lowerCase(item.team) == name; });
}

TeamIndex Model::teamOf(const Filter& filter) const {
  for (const auto& [field, names] : filter) {
    if (lowerCase(field) == "team" && names.size() == 1) {
      return findTeam(names.front());
    }
  }
  return {};
}

std::shared_ptr<const Model> modelFor(const Context& context, const Measure& measure) {
  if (context.lastModel == nullptr) {
    return std::make_shared<const Model>(context, measure, *context.asOf);
  }
  std::shared_ptr<const Model>& model = *context.lastModel;
  if (!model || model->measure() != measure || model->snapshot().day() != context.asOf ||
      model->snapshot().calendar() != context.calendar) {
    model = std::make_shared<const Model>(context, measure, *context.asOf);
  }
  return model;
}

}  // namespace whenabouts::delivery
