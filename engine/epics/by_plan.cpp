#include "epics/by_plan.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "delivery/readings.hpp"
#include "plan/rows.hpp"
#include "stats/summary.hpp"

namespace whenabouts::epics {
namespace {

using outlook::PerRun;
using outlook::WorkRuns;

constexpr int kMilestoneRuns = 200;
constexpr double kRounding = 1e-9;

/// Empty unless the plan dates it.
PerRun finishOf(const plan::Plan& plan, const Epic& epic) {
  const plan::Row* row = plan.find(epic.id);
  return row == nullptr || row->excluded || row->work.isDone() ? PerRun() : row->work.finish();
}

EpicForecast forecastOf(const plan::Plan& plan, const PerRun& finish, const Epic& epic) {
  const DaysAhead& ahead = *plan.inputs().ahead.dates();
  EpicForecast forecast{.finishDate = datesOf(plan.inputs(), finish)};
  if (epic.due) {
    forecast.onTime = outlook::oddsWithin(finish, ahead.workingDaysUntil(*epic.due));
    // As by every other method, an overrun counts the last day in part, and a date rounds that up.
    forecast.bre = Distribution::fromSamples(finish).map([&](double workingDays) {
      const double unused = std::max(0.0, std::ceil(workingDays - kRounding) - workingDays);
      const double late = (ahead.dayAfter(workingDays) - *epic.due) - unused;
      return std::max(0.0, late) / epic.plannedDays();
    });
  }
  return forecast;
}

/// It has no 85% date, though the stories of today have one.
bool isOutgrowing(const WorkRuns& work, const OpenEpic& answer) {
  const auto grows = [&](auto scope) { return mean(work.futures->scopes[scope].added) > 0; };
  return answer.finishDate->at(85) == kNever && !work.tickets.empty() &&
         std::ranges::any_of(work.scopes, grows) &&
         Distribution::fromSamples(timesToClose(*work.futures, work.tickets)).at(85) != kNever;
}

/// By the plan of an earlier day, with no what-ifs. Empty if that did not date it.
std::optional<EpicForecast> forecastOn(Day day, const plan::Plan& today, const Epic& epic) {
  Context context = *today.inputs().context;
  context.asOf = day;
  context.from = day + 1;
  context.progress = ignoreProgress;
  context.lastModel = nullptr;
  outlook::Options asked{.runs = kMilestoneRuns};
  asked.whatIfs.unit = today.inputs().unit;
  asked.whatIfs.measure = today.options().asked.whatIfs.measure;
  const std::optional<plan::Plan> then = planOf(context, asked);
  const PerRun finish = then ? finishOf(*then, epic) : PerRun();
  return finish.empty() ? std::nullopt : std::optional(forecastOf(*then, finish, epic));
}

}  // namespace

std::optional<plan::Plan> planOf(const Context& context, outlook::Options asked) {
  constexpr auto kLearner = outlook::Learner::automatic;
  // A sheet's sprints can date no epic.
  asked.source = outlook::Source::items;
  const outlook::Inputs inputs =
      gatherInputs(context, chooseItems(context, {}, asked, kLearner), asked, kLearner);
  if (inputs.source != outlook::Source::guess && !inputs.hasProgress()) {
    return std::nullopt;
  }
  return plan::Plan(context, {.asked = std::move(asked)});
}

OpenEpic answerByPlan(const Request& request, const plan::Plan& plan, const ByHistory& others,
                      const Epic& epic) {
  OpenEpic answer = factsOf(epic);
  const PerRun finish = finishOf(plan, epic);
  // With its stories done, only the closing is left, of which the plan knows nothing.
  if (finish.empty() || (epic.due && answer.status == Status::doneNotClosed)) {
    return others.answer(epic);
  }
  const WorkRuns& work = plan.find(epic.id)->work;
  const EpicForecast today = forecastOf(plan, finish, epic);
  static_cast<EpicForecast&>(answer) = today;
  answer.basis = Basis::pace;
  answer.mostDate = datesOf(plan.inputs(), work.mostDone());
  answer.growing = isOutgrowing(work, answer);
  answer.unsized = std::ranges::any_of(
      work.scopes, [&](auto scope) { return work.futures->agenda.scopes()[scope].unsized; });
  answer.waitsFor = plan::blockersOf(work);
  answer.probability = plan.inputs().deadlineDays.transform(
      [&](double days) { return outlook::oddsWithin(finish, days); });
  if (&epic == request.followed) {
    answer.history = forecastsSoFar(epic, [&](int milestone) {
      request.context->progress("replaying", static_cast<double>(milestone - 1) / kMilestones);
      const Day day = epic.dayOf(milestone);
      const auto then = day == epic.today ? today : forecastOn(day, plan, epic);
      return then ? *then : others.forecastAt(epic, milestone);
    });
  }
  return answer;
}

}  // namespace whenabouts::epics
