#include "epics/open_epic.hpp"

#include <algorithm>
#include <string>
#include <utility>

namespace whenabouts::epics {
namespace {

Status statusOf(const Epic& epic, const ChildCount& children) {
  if (children.allDone()) {
    return Status::doneNotClosed;
  }
  if (epic.due && epic.today > *epic.due) {
    return Status::overdue;
  }
  const bool isUntouched =
      epic.item != nullptr && epic.item->state == State::open && !epic.item->started;
  const bool waits = children.done == 0 && (epic.today < epic.start || (isUntouched && !epic.due));
  return waits ? Status::notStarted : Status::inProgress;
}

}  // namespace

OpenEpic factsOf(const Epic& epic) {
  const ChildCount children = epic.childrenOn(epic.today);
  OpenEpic facts;
  facts.id = epic.id;
  facts.team = unlessEmpty(epic.team);
  facts.start = epic.start;
  facts.due = epic.due;
  facts.status = statusOf(epic, children);
  if (epic.item != nullptr) {
    facts.title = unlessEmpty(epic.item->title);
    facts.children = children;
  }
  if (epic.due) {
    facts.milestone = epic.milestoneOn(epic.today);
  }
  return facts;
}

EpicForecast forecastOf(const Odds& odds, const Epic& epic, const Calendar& calendar) {
  return {.onTime = odds.onTime, .bre = odds.bre(), .finishDate = odds.finishDate(epic, calendar)};
}

std::vector<MilestoneForecast> forecastsSoFar(
    const Epic& epic, const std::function<EpicForecast(int milestone)>& forecastAt) {
  std::vector<MilestoneForecast> forecasts;
  for (int milestone = 1; epic.due && milestone <= epic.milestoneOn(epic.today); ++milestone) {
    forecasts.push_back(
        {forecastAt(milestone), milestone, epic.dayOf(milestone), epic.dsp(milestone)});
  }
  return forecasts;
}

std::vector<OpenEpic> answerEach(const Context& context, const Epics& epics,
                                 const std::function<OpenEpic(const Epic&)>& answer) {
  std::vector<OpenEpic> answers;
  for (const Epic* epic : epics) {
    context.progress("forecasting", static_cast<double>(answers.size()) / epics.size());
    answers.push_back(answer(*epic));
  }
  std::ranges::stable_sort(answers, {}, [](const OpenEpic& one) {
    return std::pair(!one.onTime, one.onTime.value_or(0));
  });
  return answers;
}

Summary summarise(const std::vector<OpenEpic>& open) {
  Summary summary;
  for (const OpenEpic& one : open) {
    if (one.onTime && one.status != Status::doneNotClosed) {
      ++summary.rated;
      summary.probablyLate += *one.onTime < 0.5 ? 1 : 0;
      summary.expectedLate += 1 - *one.onTime;
    }
  }
  return summary;
}

double shareLate(const History& history) {
  const Epics finished = history.finished();
  const auto late =
      std::ranges::count_if(finished, [](const Epic* epic) { return epic->overrun() > 0; });
  return finished.empty() ? kMissing : static_cast<double>(late) / finished.size();
}

}  // namespace whenabouts::epics
