#include "plan/plan.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <set>
#include <tuple>
#include <utility>

#include "core/omittable.hpp"
#include "core/text.hpp"
#include "flow/pace_run.hpp"
#include "flow/selection.hpp"
#include "outlook/cautions.hpp"
#include "outlook/team_pace.hpp"

namespace whenabouts::plan {
namespace {

using namespace delivery;
using outlook::Inputs;
using outlook::Learner;
using outlook::WorkRuns;

WorkRuns amountOf(std::shared_ptr<const Inputs> inputs) {
  return {.amounts = {outlook::AmountRuns(std::move(inputs))}};
}

/// The best rank of its open items, where the export has ranks.
int rankOf(const Model& model, const OpenScope& scope) {
  int place = std::numeric_limits<int>::max();
  if (model.records().ranked && scope.scope) {
    for (const TicketIndex ticket : model.tracker().scopes[scope.scope].open) {
      place = std::min(place, model.tracker().tickets[ticket].place);
    }
  }
  return place;
}

/// Whether an epic or a version of this id is anywhere in the files, be it long over.
bool isInFiles(const Context& context, const std::string& id) {
  const Items below = selectItems(*context.records, {{"epic", {id}}});
  const auto isStoryItself = [&](const Item* item) {
    return item->level != Level::epic && lowerCase(item->id) == lowerCase(id);
  };
  return (!below.empty() && std::ranges::none_of(below, isStoryItself)) ||
         !selectItems(*context.records, {{"version", {id}}}).empty();
}

}  // namespace

Plan::Plan(const Context& context, const Options& options)
    : Plan(context, options,
           chooseItems(context, context.filter, options.asked, Learner::automatic), std::nullopt) {}

Plan Plan::with(const Options& options, const Limits& limits) const {
  Options limited = options;
  if (limits.runs) {
    limited.asked.runs = std::min(*limits.runs, runs());
  }
  return {*inputs_->context, std::move(limited), *inputs_, limits};
}

Plan::Plan(const Context& context, Options options, outlook::KnownItems items,
           const std::optional<Limits>& limits)
    : options_(std::move(options)),
      inputs_(std::make_shared<const Inputs>(
          gatherInputs(context, std::move(items), options_.asked, Learner::automatic))) {
  requireHistory(*inputs_);
  if (!context.filter.empty()) {
    passes_.resize(context.records->items.size());
    for (const Item* item : inputs_->scope.items()) {
      passes_[inputs_->scope.rowOf(*item)] = true;
    }
  }
  simulate(limits);
  if (futures_) {
    addInitiatives();
    addScopes();
  }
  addAll();
  for (const AddedRow& added : options_.rows) {
    addOwnRow(added);
  }
  std::set<std::string> groupIds;
  for (const Group& group : options_.groups) {
    requireNewId("groups", group.id);
    if (!groupIds.insert(lowerCase(group.id)).second) {
      throw badOption("groups", "has two with the id " + inQuotes(group.id));
    }
  }
  for (const Group& group : options_.groups) {
    std::vector<const Group*> within;
    addGroup(group, within);
  }

  std::ranges::stable_sort(rows_, {}, &Row::kind);
  for (std::size_t place = 0; place < rows_.size(); ++place) {
    places_[lowerCase(rows_[place].id)] = place;
  }
  for (const auto& [id, day] : options_.targets) {
    if (const auto place = places_.find(lowerCase(id)); place != places_.end()) {
      rows_[place->second].target = day;
    }
  }
}

int Plan::runs() const {
  return futures_ ? futures_->runs() : options_.asked.runs.value_or(PaceRun::kDefaultRuns);
}

const Row* Plan::find(std::string_view id) const {
  const auto place = places_.find(lowerCase(id));
  return place == places_.end() ? nullptr : &rows_[place->second];
}

bool Plan::passesFilter(const Item& item) const {
  // A copy of an item, as it stood on the day, has its place only in the snapshot that made it.
  return passes_.empty() || passes_[futures_->model->snapshot().rowOf(item)];
}

void Plan::simulate(const std::optional<Limits>& limits) {
  const Context& context = *inputs_->context;
  const outlook::Options& asked = inputs_->options;
  if (inputs_->source == outlook::Source::sprints || !context.asOf ||
      context.records->items.empty() || (asked.isOneWork && !inputs_->isOfTickets())) {
    return;
  }
  const auto model = modelFor(context, asked.whatIfs.measure);
  if (model->tracker().open.empty() && asked.whatIfs.ideas.empty() &&
      std::ranges::none_of(model->tracker().scopes, &Scope::isOpen)) {
    return;
  }
  WhatIfs whatIfs = asked.whatIfs.on(*model);
  whatIfs.scopeGrowth = asked.scopeGrowth.value_or(true);
  if (inputs_->source == outlook::Source::guess) {
    whatIfs.pace = teamPace(*inputs_);
  }
  const bool isResized = inputs_->isOfTickets() && inputs_->isResized();
  if (isResized) {
    whatIfs.remaining = inputs_->work.amount;
  }
  const Work chosen = selectWork(*model, context.filter, asked.top, whatIfs.exclude);
  Work work = asked.isOneWork || isResized ? chosen : wholePlan(*model, whatIfs.exclude);
  RunSettings settings = runSettingsOf(context, asked.runs);
  if (limits) {
    settings.weeks = limits->weeks;
    settings.progress = ignoreProgress;
  }
  futures_ = std::make_shared<const Futures>(model, std::move(work), std::move(whatIfs), settings);
  total_ = WorkRuns::of(*futures_, chosen);
  if (isResized) {
    total_.size = inputs_->work.amount.middle();
  }
}

void Plan::addRow(Row row) {
  places_[lowerCase(row.id)] = rows_.size();
  rows_.push_back(std::move(row));
}

void Plan::addScopes() {
  const Model& model = *futures_->model;
  const Indexed<OpenScope>& scopes = futures_->agenda.scopes();
  std::vector<std::tuple<bool, int, OpenScopeIndex>> keys;
  for (const OpenScopeIndex index : scopes.indexes()) {
    // An initiative that holds stories of its own has them in its group's row.
    const Row* same = find(scopes[index].id);
    if (same == nullptr || scopes[index].kind == ScopeKind::version) {
      keys.emplace_back(scopes[index].kind == ScopeKind::epic, rankOf(model, scopes[index]), index);
    }
  }
  std::ranges::sort(keys);
  for (const auto& [isEpic, rank, index] : keys) {
    addRow(rowOfScope(index));
  }
}

Row Plan::rowOfScope(OpenScopeIndex index) const {
  const Tracker& tracker = futures_->model->tracker();
  const OpenScope& scope = futures_->agenda.scopes()[index];
  Row row{.kind = scope.kind == ScopeKind::epic ? RowKind::epic : RowKind::version,
          .id = scope.id,
          .scope = index,
          .excluded = scope.excluded,
          .work = WorkRuns::of(*futures_, {index})};
  if (!scope.scope) {
    const Idea& idea = *std::ranges::find(futures_->whatIfs.ideas, scope.id, &Idea::id);
    row.title = idea.title;
    row.isShown = !idea.team || accepts(inputs_->filter, "team", *idea.team);
    return row;
  }
  const Scope& known = tracker.scopes[scope.scope];
  const auto passes = [&](TicketIndex own) { return passesFilter(*tracker.tickets[own].item); };
  row.title = unlessEmpty(known.title);
  row.target = known.due;
  row.isShown =
      known.open.empty() ? passesFilter(*known.epic) : std::ranges::any_of(known.open, passes);
  return row;
}

void Plan::addInitiatives() {
  const Model& model = *futures_->model;
  const Indexed<OpenScope>& scopes = futures_->agenda.scopes();
  std::map<std::size_t, const Item*> initiatives;
  for (const OpenScope& scope : scopes) {
    if (scope.scope) {
      for (const Item* above :
           initiativesAbove(model.snapshot(), model.tracker().scopes[scope.scope])) {
        initiatives.emplace(above->rank, above);
      }
    }
  }
  for (const auto& [rank, item] : initiatives) {
    std::vector<Row> epics;
    for (const ScopeIndex scope : model.scopesUnder(item->id)) {
      if (const OpenScopeIndex place = futures_->agenda.placeOf(scope)) {
        epics.push_back(rowOfScope(place));
      }
    }
    Row row{.id = item->id, .title = unlessEmpty(item->title)};
    if (item->due) {
      row.target = item->due->day;
    }
    std::vector<const Row*> members;
    members.reserve(epics.size());
    for (const Row& epic : epics) {
      members.push_back(&epic);
    }
    unite(row, members);
    std::erase(row.of, row.id);
    addRow(std::move(row));
  }
}

/// There is such a row where the work is typed, and where there would otherwise be none.
void Plan::addAll() {
  const outlook::Options& asked = options_.asked;
  const auto isListed = [&](const Row& row) {
    return row.isShown && row.scope && futures_->agenda.scopes()[row.scope].scope;
  };
  if (!asked.isOneWork && !asked.remaining && !asked.totalScope &&
      std::ranges::any_of(rows_, isListed)) {
    return;
  }
  Row all{.id = std::string(kAll), .work = inputs_->isOfTickets() ? total_ : amountOf(inputs_)};
  if (total_.tickets.empty()) {
    total_ = all.work;
  }
  addRow(std::move(all));
}

void Plan::addOwnRow(const AddedRow& added) {
  requireNewId("rows", added.id);
  if (added.remaining && added.top) {
    throw badOption("rows",
                    "must give " + inQuotes(added.id) + R"( "remaining" or "top", not both)");
  }
  const Context& context = *inputs_->context;
  if (!added.filter.empty()) {
    outlook::requireMatch(*context.records, added.filter,
                          selectItems(*context.records, added.filter), "rows");
  }
  Row row{.id = added.id, .title = added.title};
  outlook::Options asked = inputs_->options;
  if (futures_ && !added.remaining) {
    row.work = WorkRuns::of(
        *futures_, selectWork(*futures_->model, added.filter, added.top, asked.whatIfs.exclude));
  } else {
    asked.remaining = added.remaining;
    asked.top = added.top;
    asked.totalScope.reset();
    asked.example = false;
    asked.source = inputs_->source;
    asked.whatIfs.unit = inputs_->unit;
    asked.scopeGrowth = asked.source == outlook::Source::sprints && inputs_->subtractsScope;
    const Filter filter = added.remaining ? teamPartOf(added.filter) : added.filter;
    auto inputs = std::make_shared<const Inputs>(
        gatherInputs(context, chooseItems(context, filter, asked, Learner::automatic), asked,
                     Learner::automatic));
    requireHistory(*inputs);
    row.work = amountOf(std::move(inputs));
  }
  addRow(std::move(row));
}

/// `within` are the groups that are waiting for this one.
void Plan::addGroup(const Group& group, std::vector<const Group*>& within) {
  if (std::ranges::contains(within, &group)) {
    throw badOption("groups", "has " + inQuotes(group.id) + " among its own members");
  }
  if (find(group.id) != nullptr) {
    return;
  }
  if (group.of.empty()) {
    throw badOption("groups", "must give " + inQuotes(group.id) + " at least one member");
  }
  within.push_back(&group);
  for (const Group& other : options_.groups) {
    if (std::ranges::contains(group.of, lowerCase(other.id), lowerCase)) {
      addGroup(other, within);
    }
  }
  within.pop_back();

  std::vector<const Row*> members;
  for (const std::string& id : group.of) {
    if (const Row* member = find(id)) {
      members.push_back(member);
    } else if (!isInFiles(*inputs_->context, id)) {
      throw badOption("groups", "has " + inQuotes(id) + " in " + inQuotes(group.id) +
                                    ", but no epic, version or other row has that id");
    }
  }
  Row row{.id = group.id, .title = group.title};
  unite(row, members);
  addRow(std::move(row));
}

/// A member that has ended has no row, and holds nothing up.
void Plan::unite(Row& group, const std::vector<const Row*>& members) {
  std::vector<const WorkRuns*> parts;
  for (const Row* member : members) {
    group.of.push_back(member->id);
    parts.push_back(&member->work);
  }
  group.kind = RowKind::group;
  group.work = WorkRuns::together(parts);
  group.excluded = !members.empty() && std::ranges::all_of(members, &Row::excluded);
  group.isShown = members.empty() || std::ranges::any_of(members, &Row::isShown);
}

void Plan::requireNewId(std::string_view option, const std::string& id) const {
  if (find(id) != nullptr) {
    throw badOption(option, "must have ids of their own, and " + inQuotes(id) + " is taken");
  }
}

}  // namespace whenabouts::plan
