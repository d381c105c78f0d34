#include "papers/epics/forecast.hpp"

#include <algorithm>
#include <functional>

#include "core/text.hpp"
#include "epics/by_history.hpp"
#include "epics/cautions.hpp"
#include "epics/forecast.hpp"
#include "epics/panel.hpp"
#include "epics/read_history.hpp"
#include "epics/replay.hpp"
#include "papers/epics/predictors.hpp"
#include "papers/epics/working.hpp"

namespace whenabouts::epics {
namespace {

/// In a replay, the model is refitted whenever the finished epics have grown by this factor.
constexpr double kRefitGrowth = 1.5;
/// More finished epics than this many for each overdue one leave the model's training fair.
constexpr std::size_t kFinishedPerOverdue = 10;

EpicForecast forecastFrom(const Odds& odds, const Model& model, Epic epic, Day day) {
  // The paper counts calendar days.
  const Calendar everyDay({true, true, true, true, true, true, true});
  epic.today = day;
  EpicForecast forecast = forecastOf(odds, epic, everyDay);
  forecast.pattern = model.patternAt(epic, epic.milestoneOn(day));
  return forecast;
}

OpenEpic answerByModel(const Request& request, const Model& model, const Epic& epic) {
  OpenEpic answer = factsOf(epic);
  const Odds odds = model.predictOn(epic, epic.today).odds();
  static_cast<EpicForecast&>(answer) = forecastFrom(odds, model, epic, epic.today);
  answer.basis = Basis::model;
  answer.drivers = largestDrivers(model.driversAt(epic, *answer.milestone));
  // The model knows only whether an epic is on time, not how early.
  if (const auto day = request.deadline; day && (day >= epic.due || day < epic.today)) {
    answer.probability = odds.chanceBy(epic, *day);
  }
  if (&epic == request.followed) {
    answer.history = forecastsSoFar(epic, [&](int at) {
      return forecastFrom(model.predictAt(epic, at).odds(), model, epic, epic.dayOf(at));
    });
  }
  return answer;
}

std::optional<TrackRecord> replayModel(const Context& context, const History& history,
                                       const Options& options) {
  Fitter fitter(kRefitSampling, randomFor(context, Stream::replay));
  std::optional<Model> model;
  double nextRefit = kLeastToRefit;
  return replayOverruns(context, history, [&](const Epic& epic, Day day) {
    if (const Epics finished = history.finishedBy(day); finished.size() >= nextRefit) {
      model.emplace(Design(history, finished, designOf(options)), finished, fitter);
      nextRefit = kRefitGrowth * finished.size();
    }
    return model.transform([&](const Model& known) { return known.predictOn(epic, day).odds(); });
  });
}

Warnings cautionsFor(const Request& request, const Model& model, const Diagnostics& diagnostics) {
  const History& history = *request.history;
  const Epics finished = history.finished();
  const auto overdue =
      static_cast<std::size_t>(std::ranges::count_if(history.epics, [](const Epic& epic) {
        return !epic.resolved && epic.due && epic.today > *epic.due;
      }));
  Warnings warnings;
  if (std::ranges::none_of(finished, [](const Epic* epic) { return epic->overrun() > 0; })) {
    warnings.push_back(
        {"no-late-epics", "No finished epic was late, so how late one might be is a guess."});
  }
  std::vector<std::string> ids;
  for (const Epic* epic : request.open) {
    if (epic->today > *epic->due && model.predictOn(*epic, epic->today).isBeyondHistory()) {
      ids.push_back(epic->id);
    }
  }
  if (!ids.empty()) {
    warnings.push_back(
        {"beyond-history", "No finished epic was nearly as late as " + someEpics(ids) +
                               ", so the dates there are a guess from the delay so far."});
  }
  if (overdue * kFinishedPerOverdue > finished.size()) {
    warnings.push_back(
        {"many-overdue", "The model learns only from finished epics, and misses the delay of " +
                             counted(overdue, "overdue open one") + ". Its dates lean early."});
  }
  if (diagnostics.poor) {
    warnings.push_back({"poor-fit",
                        "The model's fit failed one of its own checks, so its odds are less "
                        "sure than they look. More draws or fewer predictors may help."});
  }
  if (history.dspRule != DspRule::given) {
    warnings.push_back({"no-edit-history",
                        "An export keeps no history of edits, so parents, estimates, due "
                        "dates and links are taken to have always been as they are now."});
  }
  return warnings;
}

}  // namespace

bool favoursModel(const Context& context, const Options& options) {
  if (!hasPanel(*context.records)) {
    return false;
  }
  const History history = readHistory(context, options);
  if (history.finished().size() < kEnoughHistory) {
    return false;
  }
  const Request request{.context = &context, .history = &history};
  const ByHistory others(request);
  const auto plain = replayOverruns(context, history, std::bind_front(&ByHistory::oddsOn, &others));
  const auto modelled = replayModel(context, history, options);
  return plain && modelled && modelled->replays.size() >= kLeastToRefit && modelled->lossRatio &&
         modelled->lossRatio < plain->lossRatio;
}

PaperResult forecastByPaper(const Context& context, const Options& options) {
  const History history = readHistory(context, options, paperPredictors(options.sprintDays));
  if (const std::size_t finished = history.finished().size(); finished < kLeastToFit) {
    throw Error("too-few-epics", "This method needs " + counted(kLeastToFit, "finished epic") +
                                     " with due dates, and the files have " +
                                     formatNumber(finished) +
                                     ". Use the automatic method, which needs none.");
  }
  Request request = requestOf(context, history, options);
  std::erase_if(request.open, [](const Epic* epic) { return !epic->due; });
  const Model model = fitModel(context, history, options);
  PaperResult result{{.method = "bayes"}};
  result.open = answerEach(context, request.open,
                           [&](const Epic& epic) { return answerByModel(request, model, epic); });
  describe(result, request, options);
  if (context.trackRecord) {
    result.trackRecord = replayModel(context, history, options);
  }
  static_cast<Working&>(result) = workingOf(context, history, options, model);
  result.warnings.append_range(cautionsFor(request, model, *result.diagnostics));
  return result;
}

}  // namespace whenabouts::epics
