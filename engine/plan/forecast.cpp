#include "plan/forecast.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "core/ids.hpp"
#include "core/text.hpp"
#include "delivery/capacity.hpp"
#include "delivery/futures.hpp"
#include "delivery/replay.hpp"
#include "flow/workstream.hpp"
#include "plan/detail.hpp"
#include "plan/rows.hpp"
#include "stats/summary.hpp"

namespace whenabouts::plan {
namespace {

using delivery::Futures;
using delivery::Model;
using delivery::OpenScopeIndex;

constexpr std::size_t kEnoughWeeks = 6;
constexpr int kStalledWeeks = 4;
constexpr int kTestedDays = 364;
constexpr int kListedDays = 28;
constexpr std::size_t kEnoughScopeReplays = 3;

std::shared_ptr<const Model> fitModel(const Context& context, const Options& options) {
  if (context.records->items.empty() || !context.asOf) {
    throw Error("no-history",
                "A plan needs a tracker's export, with a row for each item and its dates.");
  }
  auto model = modelFor(context, options.whatIfs.measure);
  if (!model->hasPace() && !options.whatIfs.guess) {
    throw Error("no-history",
                "No item here has a finished date in the weeks that the pace is taken from. Export "
                "the recently finished items too, or give a guess as \"pace\".");
  }
  return model;
}

Basis basisOf(const Futures& futures) {
  const Model& model = *futures.model;
  const delivery::Tracker& tracker = model.tracker();
  const Throughput& throughput = model.snapshot().throughput();
  const delivery::WhatIfs& whatIfs = futures.whatIfs;
  const bool byVersion = whatIfs.epicOrder.empty() && !whatIfs.versionOrder.empty();
  const auto hasMoves = [](const delivery::Ticket& ticket) { return !ticket.item->moves.empty(); };
  Basis basis{.pace = whatIfs.pace ? meanPace(*whatIfs.pace) : model.weeklyPace(),
              .teamSize = teamSizeOf(model, whatIfs),
              .unplannedShare = model.shareOverTeams([&](const delivery::Habits& habits) {
                return habits.unplannedShare[byVersion ? ScopeKind::version : ScopeKind::epic];
              }),
              .rough = throughput.delivered.size() < kEnoughDelivered ||
                       throughput.weeks.size() < kEnoughWeeks,
              .guess = whatIfs.pace.has_value(),
              .ordered = whatIfs.focus || !futures.agenda.order().empty(),
              .hasHistory = std::ranges::any_of(tracker.tickets, hasMoves),
              .runs = futures.runs()};
  for (const delivery::TeamIndex index : tracker.teams.indexes()) {
    const delivery::Team& team = tracker.teams[index];
    basis.teams.push_back({.team = team.name.empty() ? std::nullopt : std::optional(team.name),
                           .pace = meanPace(model.habitsOf(index).pace),
                           .people = team.people});
  }
  basis.teams.resize(basis.teams.size() > 1 ? basis.teams.size() : 0);
  return basis;
}

/// Of the opened scope's kind, or else of the first listed. With too few of those, a record of
/// another question stands in.
std::optional<TrackRecord> trackRecordOf(const Context& context, const Options& options,
                                         const Result& result, const delivery::OpenScope* opened) {
  if (result.scopes.empty() && opened == nullptr) {
    return replayListed(context, options.whatIfs.measure, kListedDays);
  }
  const auto isEnough = [](const std::optional<TrackRecord>& record) {
    return record && record->replays.size() >= kEnoughScopeReplays;
  };
  const ScopeKind asked = opened != nullptr ? opened->kind : result.scopes.front().kind;
  auto own = replayScopes(context, options.whatIfs.measure, asked);
  if (isEnough(own)) {
    return own;
  }
  const ScopeKind otherKind = asked == ScopeKind::epic ? ScopeKind::version : ScopeKind::epic;
  auto other = replayScopes(context, options.whatIfs.measure, otherKind);
  if (!isEnough(other)) {
    other = replayListed(context, options.whatIfs.measure, kListedDays);
  }
  if (!other) {
    return own;
  }
  other->question.standIn = true;
  auto standIn = scoreReplays(other->question, std::move(other->replays));
  standIn->unpromised = other->unpromised;
  return standIn;
}

void warnOfHistory(Result& result, const Throughput& throughput) {
  Warnings& warnings = result.warnings;
  if (result.basis.guess) {
    warnings.push_back(
        {"guessed-pace", "The pace rests on a guess, as far as the history is short."});
  } else if (result.basis.rough) {
    warnings.push_back({"low-data", "The history is only " +
                                        counted(throughput.weeks.size(), "week") + " and " +
                                        counted(throughput.delivered.size(), "delivered item") +
                                        ", so the dates are rough. Export more if you can."});
  }
  if (throughput.weeks.size() > kStalledWeeks &&
      sum(lastOf(throughput.weeks, kStalledWeeks)) == 0) {
    warnings.push_back({"stalled", "Nothing was delivered in the last " +
                                       counted(kStalledWeeks, "week") +
                                       ". If the export is only old, set its date."});
  }
}

void warnOfScopes(Result& result, const Futures& futures, const Options& options) {
  std::vector<std::string> unsized;
  bool isFar = false;
  for (const ScopeRow& row : result.scopes) {
    if (row.needsSize) {
      unsized.push_back(row.id);
    }
    const double date85 = row.finishDate ? row.finishDate->at(85) : 0;
    isFar = isFar || (date85 != kNever && date85 > futures.settings.from.number + kTestedDays);
  }
  Warnings& warnings = result.warnings;
  if (!unsized.empty()) {
    warnings.push_back({"needs-size", "No finished epic tells how many stories to expect in " +
                                          counted(unsized.size(), "epic") +
                                          keysInBrackets(unsized) + ". Give a range of sizes."});
  }
  if (isFar) {
    warnings.push_back({"untested-horizon",
                        "Some dates are over a year away, which is farther "
                        "than the method has been tested."});
  }
  if (options.deadline && futures.ahead().workingDaysUntil(*options.deadline) == 0) {
    warnings.push_back({"deadline-passed", "No working day is left before the deadline."});
  }
  std::vector<std::string> unknown;
  for (const auto& [id, day] : options.targets) {
    if (!futures.agenda.findScope(id)) {
      unknown.push_back(id);
    }
  }
  if (options.detail && !result.detail) {
    unknown.push_back(*options.detail);
  }
  if (!unknown.empty()) {
    warnings.push_back({"option-ignored", "The options name " + counted(unknown.size(), "id") +
                                              " that no open epic or version has" +
                                              keysInBrackets(unknown) + "."});
  }
}

}  // namespace

Result forecast(const Context& context, const Options& options) {
  const auto model = fitModel(context, options);
  const Throughput& throughput = model->snapshot().throughput();
  const Futures futures(model, selectWork(*model, context.filter, {}, options.whatIfs.exclude),
                        options.whatIfs.on(*model), delivery::runSettingsOf(context, options.runs));

  Result result{.unit = options.whatIfs.unit.value_or(Unit::items),
                .deadline = options.deadline,
                .basis = basisOf(futures),
                .scopes = scopeRows(futures, options),
                .total = totalOf(futures, options),
                .warnings = futures.warnings()};
  std::ranges::copy_if(result.scopes, std::back_inserter(result.excluded), &ScopeRow::excluded);
  std::erase_if(result.scopes, [](const ScopeRow& row) { return row.excluded; });
  if (options.items) {
    result.items = itemRows(futures, futures.work.tickets, options.deadline);
  }
  const auto opened = options.detail ? futures.agenda.findScope(*options.detail) : OpenScopeIndex();
  if (opened) {
    result.detail = detailOf(futures, opened, options);
  }
  if (context.trackRecord) {
    result.trackRecord = trackRecordOf(context, options, result,
                                       opened ? &futures.agenda.scopes()[opened] : nullptr);
  }
  warnOfHistory(result, throughput);
  warnOfScopes(result, futures, options);
  return result;
}

}  // namespace whenabouts::plan
