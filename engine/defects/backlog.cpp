#include "defects/backlog.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

#include "defects/open_bugs.hpp"
#include "flow/series_replay.hpp"

namespace whenabouts::defects {
namespace {

constexpr int kRuns = 1000;
constexpr int kMostRuns = 20'000;
constexpr int kWeeksShown = 52;
/// How far ahead the date of falling under a number is looked for.
constexpr int kWeeksSearched = 104;
constexpr int kTrendWeeks = 26;

constexpr int kReplayRuns = 200;
constexpr int kMostReplays = 12;
constexpr int kLongestReplayed = 13;
constexpr int kWeeksBeforeReplays = 8;

/// The last working day of each run's first week that ends with fewer than `limit` open.
std::vector<double> daysUnder(int limit, const Matrix& counts, const OpenBugs& bugs,
                              const Context& context) {
  const Day today = *context.asOf;
  if (bugs.countOn(today) < limit) {
    return {static_cast<double>(today.number)};
  }
  std::vector<double> days;
  for (std::size_t run = 0; run < counts.rows(); ++run) {
    const std::span<const double> weeks = counts[run];
    const auto under = std::ranges::find_if(weeks, [&](double count) { return count < limit; });
    if (under == weeks.end()) {
      days.push_back(kNever);
      continue;
    }
    const Day end = bugs.endOfWeek(today, static_cast<int>(under - weeks.begin()));
    const int workingDays = std::max(1, context.calendar.workingDays(*context.from, end));
    days.push_back(context.calendar.workingDayAfter(*context.from - 1, workingDays).number);
  }
  return days;
}

std::optional<TrackRecord> replayCounts(const Context& context, const OpenBugs& bugs,
                                        const Series& weeks, int lead) {
  const std::vector<int> origins =
      latestOrigins(kWeeksBeforeReplays, weeks.known() - lead, lead, kMostReplays);
  std::vector<double> weekEnds;
  for (int week = 1; week <= weeks.known(); ++week) {
    weekEnds.push_back(bugs.countOn(weeks.timeline.startOf(week) - 1));
  }
  const auto replayAt = [&](int known) -> std::optional<Replay> {
    const Day day = weeks.timeline.startOf(known) - 1;
    const Matrix counts = bugs.drawCounts(day, lead, kReplayRuns);
    return Replay{.origin = known,
                  .end = known + lead,
                  .asOf = day,
                  .forecast = Distribution::fromSamples(counts.column(lead - 1)),
                  .rival = rivalForecast(std::span(weekEnds).first(known), 1, lead),
                  .actual = weekEnds[known + lead - 1]};
  };
  const ReplayQuestion question{.name = "open-bugs", .unit = "bugs", .size = lead * kDaysPerWeek};
  return replayHistory(question, origins, replayAt, context.progress);
}

}  // namespace

Backlog forecastBacklog(const Context& context, const SeriesModel& inflow,
                        const BacklogRequest& request) {
  const Series& weeks = *inflow.series;
  const Day today = *context.asOf;
  const OpenBugs bugs(context, inflow, *request.whatIfs);
  Backlog result{.openNow = bugs.countOn(today)};
  for (const int week : latestOrigins(1, weeks.known(), 1, kWeeksShown)) {
    const Day end = weeks.timeline.startOf(week) - 1;
    result.pastBacklog.push_back({.date = end, .count = bugs.countOn(end)});
  }

  const int drawn = request.openBelow ? std::max(request.weeks, kWeeksSearched) : request.weeks;
  const Matrix counts =
      bugs.drawCounts(today, drawn, std::min(request.runs.value_or(kRuns), kMostRuns));
  int listed = request.weeks;
  if (request.openBelow) {
    const std::vector<double> days = daysUnder(*request.openBelow, counts, bugs, context);
    const Day last = bugs.endOfWeek(today, drawn - 1);
    result.openBelow = {.count = *request.openBelow,
                        .date = {Distribution::fromSamples(days)},
                        .lastDay = last,
                        .probability = shareAtMost(days, last.number)};
    // Far enough to show the answer or, with none, the trend.
    const double promised = result.openBelow->date.at(85);
    const int reach = promised == kNever
                          ? kTrendWeeks * kDaysPerWeek
                          : Day{static_cast<int>(promised)} - bugs.endOfWeek(today, -1);
    listed = std::max(listed, (reach + kDaysPerWeek - 1) / kDaysPerWeek);
  }
  for (int week = 0; week < listed; ++week) {
    result.backlog.push_back({.date = bugs.endOfWeek(today, week),
                              .count = Distribution::fromSamples(counts.column(week))});
  }
  if (context.trackRecord) {
    const int lead = std::min(listed, kLongestReplayed);
    result.backlogRecord = replayCounts(context, bugs, weeks, lead);
  }
  return result;
}

}  // namespace whenabouts::defects
