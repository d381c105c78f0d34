#include "epics/by_plan.hpp"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "delivery/readings.hpp"
#include "stats/summary.hpp"

namespace whenabouts::epics {
namespace {

using delivery::Futures;
using delivery::OpenScopeIndex;
using delivery::ScopeFutures;

constexpr int kMilestoneRuns = 200;
constexpr double kRounding = 1e-9;

/// None unless the plan dates it.
OpenScopeIndex placeOf(const Futures& futures, const Epic& epic) {
  const OpenScopeIndex place = futures.agenda.findScope(epic.id, ScopeKind::epic);
  return place && futures.agenda.scopes()[place].runs() ? place : OpenScopeIndex();
}

EpicForecast forecastOf(const Futures& futures, const ScopeFutures& scope, const Epic& epic) {
  EpicForecast forecast{.finishDate = delivery::datesOf(futures, scope.finish)};
  if (epic.due) {
    forecast.onTime = delivery::chanceBy(futures, scope.finish, *epic.due);
    // As by every other method, an overrun counts the last day in part, and a date rounds that up.
    forecast.bre = Distribution::fromSamples(scope.finish).map([&](double workingDays) {
      const double unused = std::max(0.0, std::ceil(workingDays - kRounding) - workingDays);
      const double late = (futures.ahead().dayAfter(workingDays) - *epic.due) - unused;
      return std::max(0.0, late) / epic.plannedDays();
    });
  }
  return forecast;
}

/// It has no 85% date, though the stories of today have one.
bool isOutgrowing(const Futures& futures, OpenScopeIndex place, const OpenEpic& answer) {
  const delivery::Tickets& tickets = futures.agenda.scopes()[place].tickets;
  return answer.finishDate->at(85) == kNever && !tickets.empty() &&
         mean(futures.scopes[place].added) > 0 &&
         datesOf(futures, timesToClose(futures, tickets)).at(85) != kNever;
}

}  // namespace

std::optional<ByPlan> ByPlan::of(const Request& request, const Options& options) {
  const Context& context = *request.context;
  if (!request.history->known || request.history->epics.empty()) {
    return std::nullopt;
  }
  auto futures =
      simulateTracker(context, options.whatIfs, delivery::runSettingsOf(context, options.runs));
  return futures ? std::optional(ByPlan(request, std::move(*futures))) : std::nullopt;
}

ByPlan::ByPlan(const Request& request, Futures futures)
    : request_(&request),
      futures_(std::move(futures)),
      byHistory_(request, request.context->calendar) {}

OpenEpic ByPlan::answer(const Epic& epic) const {
  OpenEpic answer = factsOf(epic);
  const OpenScopeIndex place = placeOf(futures_, epic);
  // With its stories done, only the closing is left, of which the plan knows nothing.
  if (!place || (epic.due && answer.status == Status::doneNotClosed)) {
    return byHistory_.answer(epic);
  }
  const ScopeFutures& scope = futures_.scopes[place];
  static_cast<EpicForecast&>(answer) = forecastOf(futures_, scope, epic);
  answer.basis = Basis::pace;
  answer.mostDate = datesOf(futures_, scope.most);
  answer.growing = isOutgrowing(futures_, place, answer);
  answer.unsized = futures_.agenda.scopes()[place].unsized;
  answer.waitsFor = blockersOf(futures_, place);
  if (request_->deadline) {
    answer.probability = delivery::chanceBy(futures_, scope.finish, *request_->deadline);
  }
  if (&epic == request_->followed) {
    answer.history = forecastsSoFar(epic, [&](int at) { return forecastAt(epic, at); });
  }
  return answer;
}

EpicForecast ByPlan::forecastAt(const Epic& epic, int milestone) const {
  const Context& context = *request_->context;
  const Day day = epic.dayOf(milestone);
  if (day == epic.today) {
    return forecastOf(futures_, futures_.scopes[placeOf(futures_, epic)], epic);
  }
  context.progress("replaying", static_cast<double>(milestone - 1) / kMilestones);
  auto model = std::make_shared<const delivery::Model>(context, futures_.model->measure(), day);
  if (model->hasPace()) {
    const Futures then(std::move(model), {}, {},
                       {.from = day + 1, .seed = context.seed, .runs = kMilestoneRuns});
    if (const OpenScopeIndex place = placeOf(then, epic)) {
      return forecastOf(then, then.scopes[place], epic);
    }
  }
  return byHistory_.forecastAt(epic, milestone);
}

}  // namespace whenabouts::epics
