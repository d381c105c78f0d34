#include "deadline/hours_replay.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <vector>

#include "core/random.hpp"
#include "deadline/streams.hpp"
#include "deadline/workload.hpp"
#include "stats/summary.hpp"

namespace whenabouts::deadline {
namespace {

constexpr int kStoriesBeforeFirst = 10;
constexpr int kLargestBatch = 100;
constexpr int kMostReplays = 30;
constexpr std::size_t kRivalMemory = 300;
constexpr std::size_t kRivalRuns = 1'000;
constexpr double kLeastHours = 0.01;

Distribution rivalForecast(std::span<const PastStory> known,
                           std::span<const std::optional<double>> estimates, Random random) {
  const auto recent = known.last(std::min(known.size(), kRivalMemory));
  std::vector<double> ratios;
  for (const PastStory& story : recent) {
    if (story.estimate && *story.estimate > 0) {
      ratios.push_back(story.hours / *story.estimate);
    }
  }
  std::vector<double> totals(kRivalRuns);
  for (double& total : totals) {
    for (const auto& estimate : estimates) {
      total += estimate && *estimate > 0 && !ratios.empty()
                   ? *estimate * ratios[random.index(ratios.size())]
                   : recent[random.index(recent.size())].hours;
    }
  }
  return Distribution::fromSamples(totals);
}

Distribution ourForecast(std::span<const PastStory> known,
                         std::span<const std::optional<double>> estimates, const Options& options) {
  constexpr double kMostCells = 0x1p14;
  const std::array models{options.fit(known)};
  Workload workload = workloadOf(estimates, models, std::nullopt);
  workload.grid = gridWithin(workload, estimates.size(), kMostCells);
  const std::vector<int> assign(estimates.size());
  return assignedTotals(workload, std::array<std::size_t, 1>{}, assign, {}).total.percentiles();
}

/// An undated file's order stands in for time. Empty if it is plainly sorted by something else.
std::vector<PastStory> inTimeOrder(std::span<const PastStory> past) {
  std::vector<PastStory> stories(past.begin(), past.end());
  if (stories.back().resolved) {
    return stories;
  }
  std::ranges::sort(stories, {}, &PastStory::item);
  const auto isSortedBy = [&stories](auto field) {
    return stories.front().*field != stories.back().*field &&
           (std::ranges::is_sorted(stories, std::less{}, field) ||
            std::ranges::is_sorted(stories, std::greater{}, field));
  };
  if (isSortedBy(&PastStory::estimate) || isSortedBy(&PastStory::hours)) {
    stories.clear();
  }
  return stories;
}

}  // namespace

std::optional<TrackRecord> replayHours(const Context& context, const Options& options,
                                       std::span<const PastStory> past, std::size_t backlogSize) {
  const std::vector<PastStory> ordered = inTimeOrder(past);
  const std::span<const PastStory> stories = ordered;
  if (stories.empty()) {
    return std::nullopt;
  }
  const auto count = static_cast<int>(stories.size());
  const int room = (count - kStoriesBeforeFirst) / kEnoughReplays;
  const int batch = std::clamp(std::min(static_cast<int>(backlogSize), room), 1, kLargestBatch);

  const auto replayAt = [&](int origin) -> std::optional<Replay> {
    const auto before = stories.first(static_cast<std::size_t>(origin));
    const auto next = stories.subspan(before.size(), static_cast<std::size_t>(batch));
    const std::vector<PastStory> known = withoutOutliers(before, options.maxHours);
    if (known.empty()) {
      return std::nullopt;
    }
    std::vector<std::optional<double>> estimates(next.size());
    std::ranges::transform(next, estimates.begin(), &PastStory::estimate);
    return Replay{.origin = origin,
                  .end = origin + batch,
                  .asOf = before.back().resolved,
                  .forecast = ourForecast(known, estimates, options),
                  .rival = rivalForecast(known, estimates, Random(context.seed, before.size())),
                  .actual = sum(hoursOf(next))};
  };
  const ReplayQuestion question{
      .name = "hours-for-stories", .unit = "hours", .size = batch, .scale = [](double hours) {
        return std::log(std::max(hours, kLeastHours));
      }};
  const auto origins = latestOrigins(kStoriesBeforeFirst, count - batch, batch, kMostReplays);
  return replayHistory(question, origins, replayAt, context.progress);
}

}  // namespace whenabouts::deadline
