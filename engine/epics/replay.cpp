#include "epics/replay.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "stats/spaced.hpp"
#include "stats/summary.hpp"

namespace whenabouts::epics {
namespace {

constexpr int kHalfway = kMilestones / 2;
constexpr std::size_t kMostReplays = 120;
constexpr std::size_t kLeastFinished = 3;

/// Epics that were open at their halfway day, and have since finished or passed their due date.
Epics replayable(const History& history) {
  std::vector<Day> resolved;
  for (const Epic* epic : history.finished()) {
    resolved.push_back(*epic->resolved);
  }
  std::ranges::sort(resolved);
  Epics epics;
  for (const Epic& epic : history.epics) {
    if (!epic.due || resolved.size() < kLeastFinished) {
      continue;
    }
    const Day day = epic.dayOf(kHalfway);
    const bool hasOutcome = epic.resolved ? *epic.resolved > day : epic.today > *epic.due;
    if (hasOutcome && day >= resolved[kLeastFinished - 1]) {
      epics.push_back(&epic);
    }
  }
  std::ranges::stable_sort(epics, {}, [](const Epic* epic) { return epic->dayOf(kHalfway); });
  return evenlySpaced(epics, kMostReplays);
}

Odds plainRival(const Epics& finished) {
  Vector overruns(finished.size());
  std::ranges::transform(finished, overruns.begin(), &Epic::overrun);
  return {.onTime = shareAtMost(overruns, 0), .overrun = Distribution::fromSamples(overruns)};
}

}  // namespace

std::optional<TrackRecord> replayOverruns(
    const Context& context, const History& history,
    const std::function<std::optional<Odds>(const Epic&, Day)>& oddsOn) {
  const Epics epics = replayable(history);
  Vector plans(epics.size());
  std::ranges::transform(epics, plans.begin(), &Epic::plannedDays);
  const ReplayQuestion question{
      .name = "days-late", .unit = "days", .scale = [usual = median(plans)](double days) {
        return std::log1p(days / usual);
      }};
  const auto replayAt = [&](int index) {
    const Epic& epic = *epics[static_cast<std::size_t>(index)];
    const Day day = epic.dayOf(kHalfway);
    const Day end = epic.resolved.value_or(epic.today);
    return oddsOn(epic, day).transform([&](const Odds& odds) {
      return Replay{.origin = day.number,
                    .end = end.number,
                    .asOf = day,
                    .forecast = odds.daysLate(epic),
                    .rival = plainRival(history.finishedBy(day)).daysLate(epic),
                    .actual = static_cast<double>(std::max(0, end - *epic.due)),
                    .unfinished = !epic.resolved};
    });
  };
  const int count = static_cast<int>(epics.size());
  return replayHistory(question, latestOrigins(0, count - 1, 1, count), replayAt, context.progress);
}

}  // namespace whenabouts::epics
