#include "epics/methods.hpp"

#include <algorithm>
#include <array>

#include "delivery/replay.hpp"
#include "epics/by_history.hpp"
#include "epics/by_plan.hpp"
#include "epics/working.hpp"

namespace whenabouts::epics {
namespace {

Answers answerByPlan(Sources& sources, const ByPlan& plan) {
  const Request& request = sources.request();
  const Context& context = *request.context;
  Answers answers{.open = answerEach(context, request.open,
                                     [&](const Epic& epic) { return plan.answer(epic); }),
                  .byPlan = true,
                  .warnings = plan.warnings()};
  if (context.trackRecord) {
    answers.trackRecord =
        delivery::replayScopes(context, sources.options().whatIfs.measure, ScopeKind::epic);
  }
  return answers;
}

/// With no plan, past overruns are pooled with the model as far as the replays support that.
Answers answerByBlend(Sources& sources) {
  const Request& request = sources.request();
  const History& history = *request.history;
  Answers answers;
  if (history.finished().size() >= kEnoughHistory) {
    answers.modelWeight = sources.replays().modelWeightOn(*history.asOf);
  }
  const ByHistory blend(request, request.context->calendar,
                        answers.modelWeight > 0 ? &sources.model() : nullptr, answers.modelWeight);
  answers.open = answerEach(*request.context, request.open,
                            [&](const Epic& epic) { return blend.answer(epic); });
  if (request.context->trackRecord) {
    answers.trackRecord = sources.replays().recordOfBlend();
  }
  return answers;
}

Answers answerByAuto(Sources& sources) {
  const std::optional<ByPlan> plan = ByPlan::of(sources.request(), sources.options());
  return plan ? answerByPlan(sources, *plan) : answerByBlend(sources);
}

Answers answerByModel(Sources& sources) {
  const Request& request = sources.request();
  Epics dated = request.open;
  std::erase_if(dated, [](const Epic* epic) { return !epic->due; });
  // The paper counts calendar days.
  const Calendar everyDay({true, true, true, true, true, true, true});
  const ByHistory model(request, everyDay, &sources.model(), 1);
  Answers answers{.open = answerEach(*request.context, dated,
                                     [&](const Epic& epic) { return model.answer(epic); }),
                  .modelWeight = 1};
  if (request.context->trackRecord) {
    answers.trackRecord = sources.replays().recordOfModel();
  }
  return answers;
}

constexpr std::array kMethods{
    Method{.name = "auto", .answer = answerByAuto},
    Method{.name = "bayes",
           .leastFinished = kLeastToFit,
           .needsDueDates = true,
           .answer = answerByModel},
};

}  // namespace

const Model& Sources::model() {
  if (!model_) {
    model_.emplace(fitModel(*request_->context, *request_->history, *options_));
  }
  return *model_;
}

const Replays& Sources::replays() {
  if (!replays_) {
    replays_.emplace(*request_->context, *request_->history, designOf(*options_));
  }
  return *replays_;
}

std::span<const Method> methods() { return kMethods; }

const Method& methodNamed(std::string_view name) {
  return kMethods.at(std::ranges::find(kMethods, name, &Method::name) - kMethods.begin());
}

}  // namespace whenabouts::epics
