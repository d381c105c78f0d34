#include "reading/sources/history.hpp"

#include <algorithm>
#include <ranges>
#include <span>
#include <utility>

#include "core/text.hpp"
#include "reading/text/words.hpp"

namespace whenabouts::reading {
namespace {

std::optional<Warning> missingPages(std::span<const History> files) {
  Paging all;
  for (const History& file : files) {
    all.items += file.paging.items;
    all.total = std::max(all.total, file.paging.total);
    all.hasEarlyPage = all.hasEarlyPage || file.paging.hasEarlyPage;
    all.hasLastPage = all.hasLastPage || file.paging.hasLastPage;
  }
  if (all.items >= all.total && (all.hasLastPage || !all.hasEarlyPage)) {
    return std::nullopt;
  }
  const std::string found = all.items < all.total ? counted(all.total, "item") : "more items";
  return Warning{.code = "maybe-cut-short",
                 .message = "The search found " + found + ", but the export holds only " +
                            counted(all.items, "item") +
                            ". Export its other pages and add those files too."};
}

}  // namespace

Named named(std::string_view kind, std::string_view id, std::string_view name) {
  return {.key = id.empty() ? "" : std::string(kind) + " " + std::string(id),
          .name = std::string(trim(name))};
}

void History::addLog(int row, ChangeLog log) {
  if (log.isWhole || log.isCutShort || !log.statuses.empty() || !log.scopes.empty()) {
    logsByRow.emplace(row, std::move(log));
  }
}

void History::noteName(const Named& current) {
  if (!current.key.empty() && !current.name.empty()) {
    names.try_emplace(current.key, current.name);
  }
}

Histories::Histories(std::vector<History> files, const Corrections& corrections)
    : files_(std::move(files)), corrections_(&corrections) {
  for (History& file : files_) {
    all_.names.insert(file.names.begin(), file.names.end());
    all_.categories.insert(file.categories.begin(), file.categories.end());
    all_.epicKeys.merge(file.epicKeys);
    all_.logsByInternalId.merge(file.logsByInternalId);
  }
}

const std::string& Histories::nameOf(const Named& logged, const History& file) const {
  for (const History* history : {&file, &all_}) {
    if (const auto found = history->names.find(logged.key); found != history->names.end()) {
      return found->second;
    }
  }
  return logged.name;
}

/// Two workflows may have a status of one name in different categories, so its id comes first.
State Histories::stateOf(const Named& status, const History& file) const {
  const std::string word = wordKey(nameOf(status, file));
  for (const auto& [states, key] :
       {std::pair(&corrections_->statuses, &word), std::pair(&file.categories, &status.key),
        std::pair(&all_.categories, &status.key), std::pair(&all_.categories, &word)}) {
    if (const auto found = states->find(*key); found != states->end()) {
      return found->second;
    }
  }
  const auto meaning = meaningOfStatus(nameOf(status, file));
  if (meaning == StatusMeaning::active) {
    return State::active;
  }
  return meaning >= StatusMeaning::delivered ? State::delivered : State::open;
}

/// A bulk log is whole, so it takes the place of the part that came with the issue.
ChangeLog Histories::logOf(const History& file, int row, const std::string& internalId) const {
  const auto [first, end] = all_.logsByInternalId.equal_range(internalId);
  const auto own = file.logsByRow.find(row);
  ChangeLog log = first == end && own != file.logsByRow.end() ? own->second
                                                              : ChangeLog{.isWhole = first != end};
  for (const ChangeLog& page : std::ranges::subrange(first, end) | std::views::values) {
    log.statuses.insert(log.statuses.end(), page.statuses.begin(), page.statuses.end());
    log.scopes.insert(log.scopes.end(), page.scopes.begin(), page.scopes.end());
  }
  std::ranges::stable_sort(log.statuses, {}, &StatusChange::when);
  std::ranges::stable_sort(log.scopes, {}, &ScopeChange::when);
  return log;
}

/// An item starts when it first enters work. A move from Done to Released finishes nothing, and
/// neither does a finish that was reopened.
void Histories::applyStatuses(const ChangeLog& log, const History& file, Item& item) const {
  const auto beginning = log.isWhole ? item.created.get() : std::nullopt;
  State state = log.statuses.empty() ? item.state : stateOf(log.statuses.front().from, file);
  bool hasStarted = state == State::active;
  std::optional<Stamp> start = hasStarted ? beginning : std::nullopt;
  std::optional<Stamp> finish = isFinished(state) ? beginning : std::nullopt;
  std::vector<Visit> visits;
  if (beginning && !log.statuses.empty() && !log.statuses.front().from.name.empty()) {
    visits.push_back({beginning->day, nameOf(log.statuses.front().from, file), state});
  }
  for (const StatusChange& change : log.statuses) {
    const bool wasFinished = isFinished(std::exchange(state, stateOf(change.to, file)));
    visits.push_back({change.when.day, nameOf(change.to, file), state});
    if (state == State::active && !std::exchange(hasStarted, true)) {
      start = change.when;
    }
    if (isFinished(state) != wasFinished) {
      finish = wasFinished ? std::nullopt : std::optional(change.when);
    }
  }
  item.visits = std::move(visits);
  if (isFinished(item.state) && !item.resolved) {
    const auto otherwise = item.state == State::delivered ? log.delivered : log.dropped;
    item.resolved = finish ? finish : otherwise;
  }
  if (item.state != State::open && !item.started && (!item.resolved || start <= item.resolved)) {
    item.started = start;
  }
}

void Histories::applyScopes(const ChangeLog& log, const History& file, Item& item) const {
  std::map<std::pair<ScopeKind, std::string_view>, bool> isIn;
  std::vector<Move> moves;
  for (const ScopeChange& change : log.scopes) {
    const std::string& scope = nameOf(change.scope, file);
    // Jira logs a new epic twice: as a link and as a parent.
    const auto [known, isNew] = isIn.try_emplace({change.kind, scope}, change.joined);
    const bool isChange = isNew || std::exchange(known->second, change.joined) != change.joined;
    if (isChange && (change.kind != ScopeKind::epic || item.level != Level::subtask)) {
      moves.push_back(
          {.day = change.when.day, .kind = change.kind, .scope = scope, .joined = change.joined});
    }
  }
  item.moves = std::move(moves);
}

void Histories::apply(std::size_t file, std::size_t firstItem, UnmergedItems& unmerged) {
  const History& history = files_[file];
  unmerged.sprintDates.insert(history.sprints.begin(), history.sprints.end());
  if (history.paging.items == 0 && all_.logsByInternalId.empty()) {
    return;
  }
  for (std::size_t index = firstItem; index < unmerged.items.size(); ++index) {
    Item& item = unmerged.items[index];
    if (const auto epic = all_.epicKeys.find(item.parent); epic != all_.epicKeys.end()) {
      item.parent = epic->second;
    }
    const ChangeLog log =
        logOf(history, unmerged.origins[index].place.row, unmerged.hints[index].internalId);
    logsCutShort_ += log.isCutShort ? 1U : 0U;
    applyStatuses(log, history, item);
    applyScopes(log, history, item);
  }
}

std::vector<Version> Histories::versions() const {
  std::map<std::string, Version> latest;
  for (const History& file : files_ | std::views::reverse) {
    latest.insert(file.releases.begin(), file.releases.end());
  }
  const auto versions = latest | std::views::values;
  return {versions.begin(), versions.end()};
}

Warnings Histories::warnings() const {
  Warnings warnings;
  for (const History& file : files_) {
    warnings.insert(warnings.end(), file.warnings.begin(), file.warnings.end());
  }
  if (logsCutShort_ > 0) {
    warnings.push_back({.code = "history-cut-short",
                        .message = "Jira's search gave only part of the change log of " +
                                   counted(logsCutShort_, "item") +
                                   ", so their earlier starts and moves are not known. Add the "
                                   "change logs in bulk, as the command for Jira Cloud does."});
  }
  if (auto missing = missingPages(files_)) {
    warnings.push_back(*std::move(missing));
  }
  return warnings;
}

}  // namespace whenabouts::reading
