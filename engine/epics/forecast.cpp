#include "epics/forecast.hpp"

#include <algorithm>
#include <functional>
#include <string>
#include <unordered_set>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "delivery/replay.hpp"
#include "epics/by_plan.hpp"
#include "epics/cautions.hpp"
#include "epics/read_history.hpp"
#include "epics/replay.hpp"
#include "epics/tracker.hpp"
#include "plan/forecast.hpp"
#include "stats/summary.hpp"

namespace whenabouts::epics {
namespace {

Epics openEpics(const Context& context, const History& history, const Options& options) {
  const auto shown =
      history.known ? selectEpics(*history.known, selectItems(*context.records, context.filter))
                    : std::unordered_set<const Item*>();
  Epics open;
  for (const Epic& epic : history.epics) {
    const bool isShown = epic.item != nullptr ? shown.contains(epic.item)
                                              : accepts(context.filter, "epic", epic.id) &&
                                                    accepts(context.filter, "id", epic.id);
    if (!epic.resolved && isShown &&
        !std::ranges::contains(options.asked.whatIfs.exclude, epic.id)) {
      open.push_back(&epic);
    }
  }
  return open;
}

const Epic* findEpic(const History& history, const std::string& id) {
  const auto found = std::ranges::find(history.epics, id, &Epic::id);
  if (found != history.epics.end()) {
    return &*found;
  }
  if (std::ranges::contains(history.skipped, id, &Skipped::id)) {
    return nullptr;
  }
  throw badOption("epic", "must be the id of an epic, and none is " + inQuotes(id));
}

std::vector<Skipped> skippedOf(const History& history, bool needsDueDates) {
  std::vector<Skipped> skipped = history.skipped;
  for (const Epic& epic : history.epics) {
    if (!epic.due && (epic.resolved || needsDueDates)) {
      skipped.push_back({.id = epic.id, .reason = SkipReason::noDueDate});
    }
  }
  std::ranges::stable_sort(skipped, comesBefore, &Skipped::id);
  return skipped;
}

Finished finishedOf(const History& history) {
  Finished finished;
  Vector daysLate;
  for (const Epic* epic : history.finished()) {
    daysLate.push_back(std::max(0, *epic->resolved - *epic->due));
    ++finished.epics;
    finished.late += daysLate.back() > 0 ? 1 : 0;
  }
  finished.medianDaysLate = daysLate.empty() ? std::nullopt : std::optional(median(daysLate));
  return finished;
}

}  // namespace

Request requestOf(const Context& context, const History& history, const Options& options) {
  return {.context = &context,
          .history = &history,
          .open = openEpics(context, history, options),
          .deadline = options.asked.deadline,
          .followed = options.epic ? findEpic(history, *options.epic) : nullptr};
}

void describe(Result& result, const Request& request, const Options& options) {
  const Context& context = *request.context;
  const History& history = *request.history;
  // A panel's last known day is that of its rows, which only its history can tell.
  const bool hasOwnDay = history.asOf && history.asOf != context.asOf;
  result.asOf = hasOwnDay ? history.asOf : context.asOf;
  result.from = hasOwnDay ? *history.asOf + 1 : context.from;
  result.deadline = request.deadline;
  result.summary = summarise(result.open);
  result.finished = finishedOf(history);
  result.skipped = skippedOf(history, result.method != "auto");
  result.warnings = cautionsFor(*context.records, options, history, result);
}

Result forecast(const Context& context, const Options& options) {
  const History history = readHistory(context, options);
  const Request request = requestOf(context, history, options);
  const ByHistory others(request);
  // The filter only chooses the epics that are shown.
  Context whole = context;
  whole.filter.clear();
  const auto plan =
      history.known && !history.epics.empty() ? planOf(whole, options.asked) : std::nullopt;
  Result result{.method = "auto", .byPlan = plan.has_value()};
  result.open = answerEach(context, request.open, [&](const Epic& epic) {
    return plan ? answerByPlan(request, *plan, others, epic) : others.answer(epic);
  });
  describe(result, request, options);
  if (plan) {
    result.warnings.append_range(cautionsFor(*plan));
  }
  if (context.trackRecord) {
    result.trackRecord =
        plan ? replayScopes(context, plan->inputs().options.whatIfs.measure, ScopeKind::epic)
             : replayOverruns(context, history, std::bind_front(&ByHistory::oddsOn, &others));
  }
  return result;
}

}  // namespace whenabouts::epics
