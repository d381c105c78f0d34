#include "plan/forecast.hpp"

#include <algorithm>
#include <utility>

#include "core/ids.hpp"
#include "core/text.hpp"
#include "outlook/cautions.hpp"
#include "outlook/replay.hpp"
#include "plan/baseline.hpp"
#include "plan/basis.hpp"
#include "plan/detail.hpp"
#include "plan/rows.hpp"

namespace whenabouts::plan {
namespace {

void warnOfRows(Result& result, const Plan& plan) {
  Ids unsized;
  std::optional<Warning> untested;
  for (const ScopeRow& row : result.scopes) {
    if (row.needsSize && row.kind == RowKind::epic) {
      unsized.push_back(row.id);
    }
    untested = untested ? untested : untestedHorizon(plan.inputs(), row);
  }
  Warnings& warnings = result.warnings;
  if (!unsized.empty()) {
    warnings.push_back({"needs-size", "No finished epic tells how many stories to expect in " +
                                          counted(unsized.size(), "epic") +
                                          keysInBrackets(unsized) + ". Give a range of sizes."});
  }
  if (untested) {
    warnings.push_back(*untested);
  }
  const Options& options = plan.options();
  Ids unknown;
  for (const auto& [id, day] : options.targets) {
    if (plan.find(id) == nullptr) {
      unknown.push_back(id);
    }
  }
  if (options.detail && !result.detail) {
    unknown.push_back(*options.detail);
  }
  if (!unknown.empty()) {
    warnings.push_back({"option-ignored", "The options name " + counted(unknown.size(), "id") +
                                              " that no open epic, version or other row has" +
                                              keysInBrackets(unknown) + "."});
  }
  if (!options.targets.empty() && !plan.inputs().ahead.dates()) {
    warnings.push_back({"option-ignored", "The history has no dates, so no target can be placed."});
  }
}

}  // namespace

std::optional<TrackRecord> trackRecordOf(const Plan& plan, const Row& row) {
  const outlook::WorkRuns& work = row.work;
  if (work.futures == nullptr) {
    const outlook::Inputs& inputs = work.amounts.empty() ? plan.inputs() : work.amounts[0].inputs();
    return replayAmount(inputs, outlook::runAtWholePace);
  }
  std::optional<ScopeKind> kind;
  if (row.scope || !work.scopes.empty()) {
    kind = work.futures->agenda.scopes()[row.scope ? row.scope : work.scopes.front()].kind;
  }
  return replayTickets(plan.inputs(), kind);
}

Warnings cautionsFor(const Plan& plan) {
  const outlook::Inputs& inputs = plan.inputs();
  Warnings warnings;
  if (plan.futures() != nullptr) {
    warnings = plan.futures()->warnings();
  } else {
    delivery::WhatIfs whatIfs = inputs.options.whatIfs;
    warnings = dropPastChanges(whatIfs.paceFactor, whatIfs.people, inputs.context->asOf);
    if (inputs.source == outlook::Source::items) {
      warnings.append_range(notesOn(inputs.team.throughput()));
    }
  }
  warnings.append_range(cautionsFor(inputs));
  return warnings;
}

Result forecast(const Context& context, const Options& options) {
  const Plan plan(context, options);
  const outlook::Inputs& inputs = plan.inputs();
  std::vector<const Row*> shown;
  for (const Row& row : plan.rows()) {
    if (row.isShown) {
      shown.push_back(&row);
    }
  }
  const Row* lone = shown.size() == 1 ? shown.front() : nullptr;
  const Row* opened = options.detail ? plan.find(*options.detail) : lone;

  Result result{.unit = inputs.unit,
                .deadline = inputs.deadlineDays ? options.asked.deadline : std::nullopt,
                .basis = basisOf(plan),
                .total = describeTotal(plan),
                .snapshot = savedPlanOf(plan),
                .warnings = cautionsFor(plan)};
  for (std::size_t place = 0; place < shown.size(); ++place) {
    context.progress("forecasting", static_cast<double>(place) / shown.size());
    const Row& row = *shown[place];
    ScopeRow said = describeRow(plan, row);
    if (&row == opened && options.ways) {
      said.ifFrozen = datesIfFrozen(plan, row);
    }
    (row.excluded ? result.excluded : result.scopes).push_back(std::move(said));
  }
  if (options.items) {
    result.items.emplace();
    if (plan.futures() != nullptr) {
      result.items = itemRows(*plan.futures(), plan.total().tickets, options.asked.deadline);
    }
  }
  if (opened != nullptr) {
    result.detail = detailOf(plan, *opened);
  }
  compareWithBaseline(result, plan);
  if (context.trackRecord) {
    result.trackRecord = trackRecordOf(plan, opened != nullptr ? *opened : *shown.front());
  }
  warnOfRows(result, plan);
  return result;
}

}  // namespace whenabouts::plan
