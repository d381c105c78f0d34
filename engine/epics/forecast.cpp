#include "epics/forecast.hpp"

#include <algorithm>
#include <string>
#include <unordered_set>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "epics/cautions.hpp"
#include "epics/intake.hpp"
#include "epics/methods.hpp"
#include "epics/read_history.hpp"
#include "epics/tracker.hpp"
#include "epics/working.hpp"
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
    if (!epic.resolved && isShown && !std::ranges::contains(options.whatIfs.exclude, epic.id)) {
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

std::vector<Skipped> skippedBy(const Method& method, const History& history) {
  std::vector<Skipped> skipped = history.skipped;
  for (const Epic& epic : history.epics) {
    if (!epic.due && (epic.resolved || method.needsDueDates)) {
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

MethodSummary summaryOf(const Method& method, const Answers& answers) {
  MethodSummary summary{summarise(answers.open), std::string(method.name)};
  if (answers.trackRecord) {
    summary.met85 = answers.trackRecord->met85;
    summary.lossRatio = answers.trackRecord->lossRatio;
  }
  return summary;
}

}  // namespace

Result forecast(const Context& context, const Options& options) {
  const History history = readHistory(context, options);
  const Method& chosen = methodNamed(options.method);
  Result result;
  result.finished = finishedOf(history);
  if (result.finished.epics < chosen.leastFinished) {
    throw Error("too-few-epics",
                "This method needs " + counted(chosen.leastFinished, "finished epic") +
                    " with due dates, and the files have " + formatNumber(result.finished.epics) +
                    ". Use the automatic method, which needs none.");
  }

  const Request request{.context = &context,
                        .history = &history,
                        .open = openEpics(context, history, options),
                        .deadline = options.deadline,
                        .followed = options.epic ? findEpic(history, *options.epic) : nullptr};
  Sources sources(request, options);
  Answers answers = chosen.answer(sources);
  for (const Method& method : methods()) {
    if (context.trackRecord && result.finished.epics >= method.leastFinished) {
      result.methods.push_back(&method == &chosen ? summaryOf(method, answers)
                                                  : summaryOf(method, method.answer(sources)));
    }
  }
  if (sources.hasFittedModel()) {
    static_cast<Working&>(result) = workingOf(context, history, options, sources.model());
  }

  result.method = chosen.name;
  // A panel's last known day is that of its rows, which only its history can tell.
  const bool hasOwnDay = history.asOf && history.asOf != context.asOf;
  result.asOf = hasOwnDay ? history.asOf : context.asOf;
  result.from = hasOwnDay ? *history.asOf + 1 : context.from;
  result.deadline = options.deadline;
  result.summary = summarise(answers.open);
  result.open = std::move(answers.open);
  result.modelWeight = answers.modelWeight;
  result.byPlan = answers.byPlan;
  result.skipped = skippedBy(chosen, history);
  result.trackRecord = std::move(answers.trackRecord);
  result.warnings = cautionsFor(*context.records, options, history, result);
  result.warnings.append_range(answers.warnings);
  return result;
}

}  // namespace whenabouts::epics
