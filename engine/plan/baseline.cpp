#include "plan/baseline.hpp"

#include <algorithm>
#include <functional>
#include <memory>
#include <string>

#include "plan/goal.hpp"
#include "plan/reasons.hpp"
#include "plan/rows.hpp"

namespace whenabouts::plan {
namespace {

using namespace delivery;

constexpr int kDaysRemembered = 730;

/// When it was closed or, if that was sooner, had nothing left open. Empty if nothing tells.
std::optional<Day> endOf(const Tracker& tracker, ScopeIndex index) {
  const Scope& scope = tracker.scopes[index];
  std::optional<int> last;
  for (const TicketIndex member : scope.tickets) {
    const Ticket& ticket = tracker.tickets[member];
    for (const Stay& stay : ticket.stays) {
      if (stay.scope == index) {
        last = std::max(last, std::optional(std::min(stay.until, ticket.closed)));
      }
    }
  }
  if (!last && scope.closed != kNotYet && scope.closed != kUndated) {
    last = scope.closed;
  }
  return last.transform([](int day) { return Day{day}; });
}

std::vector<EndedRow> endedRows(const Plan& plan, const Model& model) {
  const Tracker& tracker = model.tracker();
  const auto passes = [&](TicketIndex ticket) {
    return plan.futures() == nullptr || plan.passesFilter(*tracker.tickets[ticket].item);
  };
  std::vector<EndedRow> ended;
  for (const ScopeIndex index : tracker.scopes.indexes()) {
    const Scope& scope = tracker.scopes[index];
    const std::optional<Day> on = scope.isOpen() ? std::nullopt : endOf(tracker, index);
    if (on && tracker.today - on->number <= kDaysRemembered &&
        (plan.inputs().filter.empty() || std::ranges::any_of(scope.tickets, passes))) {
      ended.push_back({.id = scope.id,
                       .kind = scope.kind == ScopeKind::epic ? RowKind::epic : RowKind::version,
                       .title = unlessEmpty(scope.title),
                       .on = *on,
                       .dropped = scope.epic != nullptr ? scope.epic->state == State::dropped
                                                        : scope.done == 0});
    }
  }
  std::ranges::stable_sort(ended, std::greater(), &EndedRow::on);
  return ended;
}

/// Empty if it can be used.
std::string faultOf(const Plan& plan, const Result& result, Day day) {
  const std::optional<SavedPlan>& previous = plan.options().previous;
  if (!result.snapshot) {
    return "the files have no dates";
  }
  if (day > result.snapshot->asOf) {
    return "the data ends before that, on " + toIso(result.snapshot->asOf);
  }
  return previous && previous->unit != result.unit ? "that forecast counted in another unit" : "";
}

void addRows(SavedPlan& saved, const Plan& plan, const auto& isWanted) {
  for (const Row& row : plan.rows()) {
    if (const auto remaining = row.work.remaining(); remaining && !row.excluded && isWanted(row)) {
      saved.rows.push_back({.id = row.id,
                            .date = evenOddsDate(plan, row.work),
                            .remaining = *remaining,
                            .waitsFor = blockersOf(row.work)});
      if (row.work.futures != nullptr) {
        saved.rows.back().open = idsOf(row.work.futures->model->tracker(), row.work.tickets);
      }
    }
  }
}

}  // namespace

std::optional<SavedPlan> savedPlanOf(const Plan& plan) {
  const outlook::Inputs& inputs = plan.inputs();
  if (!inputs.context->asOf || !inputs.ahead.dates()) {
    return std::nullopt;
  }
  SavedPlan saved{.asOf = *inputs.context->asOf, .unit = inputs.unit};
  addRows(saved, plan, [](const Row& row) { return row.isShown; });
  return saved;
}

void compareWithBaseline(Result& result, const Plan& plan) {
  Options options = plan.options();
  const std::optional<Day> day = options.previous ? options.previous->asOf : options.since;
  if (!day) {
    return;
  }
  const auto giveUp = [&](const std::string& why) {
    result.warnings.push_back(
        {"option-ignored", "There is no comparison with " + toIso(*day) + ", as " + why + "."});
  };
  if (const std::string fault = faultOf(plan, result, *day); !fault.empty()) {
    giveUp(fault);
    return;
  }
  const Context& now = *plan.inputs().context;
  const bool isOfItems =
      plan.inputs().source != outlook::Source::sprints && !now.records->items.empty();
  const auto model = isOfItems ? modelFor(now, plan.inputs().options.whatIfs.measure) : nullptr;
  Context context = now;
  context.asOf = day;
  context.from = *day + 1;
  context.progress = ignoreProgress;
  context.lastModel = model ? &model->baseline() : nullptr;
  options.asked.whatIfs.unit = result.unit;
  if (options.previous) {
    // It has its own dates, so these runs only tell how much was expected.
    options.asked.runs = std::min(kRoughRuns, plan.runs());
  }
  std::optional<Plan> then;
  try {
    then.emplace(context, options);
  } catch (const Error& error) {
    if (!options.previous) {
      giveUp(error.code() == "bad-option" ? "the options do not fit the export as it stood then"
                                          : "the export has no pace to learn by that day");
      return;
    }
  }
  std::optional<SavedPlan> before = options.previous ? options.previous : savedPlanOf(*then);
  if (!before) {
    giveUp("the files have no dates");
    return;
  }
  // A snapshot is shared, so it holds only the rows that were shown. The rest competed even so.
  if (then && !now.filter.empty()) {
    addRows(*before, *then, [&](const Row& row) {
      return !row.isShown && !std::ranges::contains(before->rows, row.id, &SavedRow::id);
    });
  }
  result.since = day;
  if (model) {
    result.ended = endedRows(plan, *model);
  }
  explainMoves(result.scopes, plan, then ? &*then : nullptr, *before);
}

}  // namespace whenabouts::plan
