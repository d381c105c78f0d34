#include "deadline/pull_replay.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
#include <memory>
#include <vector>

#include "deadline/ordered_runs.hpp"
#include "flow/known.hpp"
#include "flow/selection.hpp"

namespace whenabouts::deadline {
namespace {

constexpr int kMostReplays = 16;
constexpr int kReplayRuns = 200;
constexpr int kDaysBeforeFirst = 6 * kDaysPerWeek;
constexpr int kRivalStretches = 6;
constexpr int kNoLimit = std::numeric_limits<int>::max();

/// Those delivered in the `days` after `day`; with `listed`, only those that were open on it.
double deliveredAfter(const Snapshot& team, Day day, int days, bool listed) {
  return static_cast<double>(
      std::ranges::count_if(team.throughput().delivered, [&](const Item* item) {
        const Day delivered = item->resolved->day;
        return delivered > day && delivered <= day + days && (!listed || isKnownOn(*item, day));
      }));
}

Distribution rivalOn(const Snapshot& team, Day day, int days) {
  const Day first = team.throughput().delivered.front()->resolved->day;
  std::vector<double> totals;
  for (Day end = day; end >= first && totals.size() < kRivalStretches; end = end - days) {
    totals.push_back(deliveredAfter(team, end - days, days, false));
  }
  return Distribution::fromSamples(totals);
}

/// For each run, what the teams get through of the stories that were open on a day.
std::vector<double> doneOfOpenOn(const Context& context, Day day, int workingDays) {
  const auto model = std::make_shared<const delivery::Model>(context, delivery::Measure{}, day);
  const delivery::Tickets open = selectWork(*model, teamPartOf(context.filter), kNoLimit).tickets;
  if (open.empty() || !model->hasPace()) {
    return {};
  }
  const int weeks = 1 + (workingDays / context.calendar.weekdaysPerWeek());
  const delivery::Futures futures =
      simulateList(model, withinReach(*model, open, workingDays, 0), {},
                   {.from = day + 1, .seed = context.seed, .runs = kReplayRuns, .weeks = weeks});
  std::vector<double> done(futures.runs());
  for (const auto& [team, runs] : runsByTeam(futures)) {
    std::ranges::transform(done, runs.doneWithin(workingDays), done.begin(), std::plus());
  }
  return done;
}

}  // namespace

std::optional<TrackRecord> replayPull(const Context& context, const Snapshot& team, int days,
                                      bool anyStories) {
  const auto replayAt = [&](int origin) -> std::optional<Replay> {
    const Day day{origin};
    const int workingDays = context.calendar.workingDays(day + 1, day + days);
    Context then = context;
    then.asOf = day;
    then.from = day + 1;
    const std::vector<double> done =
        anyStories ? runsOfAnyStories(inputsOf(then, team.earlier(day))).doneWithin(workingDays)
                   : doneOfOpenOn(context, day, workingDays);
    if (done.empty()) {
      return std::nullopt;
    }
    return Replay{.origin = origin,
                  .end = origin + days,
                  .asOf = day,
                  .forecast = Distribution::fromSamples(done),
                  .rival = rivalOn(team, day, days),
                  .actual = deliveredAfter(team, day, days, !anyStories)};
  };
  const ReplayQuestion question{.name = anyStories ? "amount-in-time" : "pulled-in-time",
                                .unit = "items",
                                .size = days,
                                .promisesAtLeast = true,
                                .scale = [](double stories) { return std::log1p(stories); }};
  // Whole weeks apart, so that each has the same weekdays as the one that is asked about.
  const int step = kDaysPerWeek * ((days + kDaysPerWeek - 1) / kDaysPerWeek);
  const Day first = team.throughput().delivered.front()->resolved->day + kDaysBeforeFirst;
  const auto origins = latestOrigins(first.number, team.day().number - step, step, kMostReplays);
  return replayHistory(question, origins, replayAt, context.progress);
}

}  // namespace whenabouts::deadline
