#include "epics/by_history.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace whenabouts::epics {

ByHistory::ByHistory(const Request& request)
    : request_(&request),
      calendar_(&request.context->calendar),
      dated_(request.history->dates()),
      overruns_(dated_, request.history->asOf.value_or(Day{})),
      durations_(*request.history),
      shareLate_(shareLate(*request.history)) {}

OpenEpic ByHistory::answer(const Epic& epic) const {
  OpenEpic answer = factsOf(epic);
  if (epic.due) {
    addOverrun(answer, epic);
  } else {
    addDuration(answer, epic);
  }
  if (&epic == request_->followed) {
    answer.history = forecastsSoFar(epic, [&](int at) { return forecastAt(epic, at); });
  }
  return answer;
}

Odds ByHistory::oddsOn(const Epic& epic, Day day) const {
  return oddsOf(delivery::PastOverruns(dated_, day).latenessOf(epic.dates(), day), epic);
}

EpicForecast ByHistory::forecastAt(const Epic& epic, int milestone) const {
  Epic then = epic;
  then.today = epic.dayOf(milestone);
  return forecastOf(oddsOn(epic, then.today), then, *calendar_);
}

void ByHistory::addOverrun(OpenEpic& answer, const Epic& epic) const {
  const Odds odds = oddsOf(overruns_.latenessOf(epic.dates(), epic.today), epic);
  static_cast<EpicForecast&>(answer) = forecastOf(odds, epic, *calendar_);
  answer.basis = Basis::pastOverruns;
  if (request_->deadline) {
    answer.probability = odds.chanceBy(epic, *request_->deadline);
  }
  // The median delay in two steps: as it looked at the epic's start, and as it is still open.
  const double first =
      oddsOf(overruns_.latenessOf(epic.dates(), epic.start), epic).daysLate(epic).at(50);
  answer.drivers = largestDrivers({{.name = "past_overruns", .value = shareLate_, .days = first},
                                   {.name = "still_open",
                                    .value = static_cast<double>(epic.today - *epic.due),
                                    .days = odds.daysLate(epic).at(50) - first}});
}

void ByHistory::addDuration(OpenEpic& answer, const Epic& epic) const {
  const std::optional<SurvivalCurve> days = durations_.curveFor(epic);
  if (!days) {
    return;
  }
  answer.basis = Basis::pastDurations;
  answer.finishDate = {Distribution::fromQuantiles([&](double share) {
    const double day = dateOrNever(epic.start.number + std::ceil(days->quantile(share)));
    return day == kNever ? kNever
                         : calendar_->workingDayAfter(Day{static_cast<int>(day)} - 1, 1).number;
  })};
  if (request_->deadline) {
    answer.probability = 1 - days->shareBeyond(*request_->deadline - epic.start);
  }
}

}  // namespace whenabouts::epics
