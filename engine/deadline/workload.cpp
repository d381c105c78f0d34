#include "deadline/workload.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "core/problems.hpp"
#include "deadline/total_hours.hpp"
#include "stats/summary.hpp"

namespace whenabouts::deadline {
namespace {

constexpr double kCellsPerStory = 32;
constexpr double kMostCells = 0x1p20;
/// A shared factor blurs the total far more than this many cells do.
constexpr double kMostBlurredCells = 0x1p13;
/// A total is taken to reach this many standard deviations.
constexpr double kReach = 20;
constexpr double kLongestStory = 1e15;
/// Over all sizes and people: sampled values, and cells of their curves.
constexpr double kMostValues = 2e7;
constexpr std::size_t kMostSamples = 5'000;

[[noreturn]] void refuseVariety() {
  throw Error("too-large",
              "The backlog has too many different sizes: the limit is 5,000 over all people, and "
              "fewer with a very long or widely spread history. Round the estimates, or set a "
              "wider grid.");
}

/// A started story is like the past ones that took longer than it has so far. With too few of
/// those, or no hours so far, half of its size's hours are left.
Sample leftOf(Sample sample, std::optional<double> spent) {
  if (!spent) {
    return sample;
  }
  const auto isOutlasted = [&](double hours) { return hours <= *spent; };
  const auto longer = sample.hours.size() - std::ranges::count_if(sample.hours, isOutlasted);
  const bool isKnown = *spent > 0 && longer >= kEnoughStories;
  if (isKnown) {
    std::erase_if(sample.hours, isOutlasted);
  }
  for (double& hours : sample.hours) {
    hours -= isKnown ? *spent : hours / 2;
  }
  return sample;
}

std::vector<std::vector<Sample>> samplesOf(std::span<const Kind> sizes,
                                           std::span<const HoursModel> models) {
  if (sizes.size() * models.size() > kMostSamples) {
    refuseVariety();
  }
  std::vector<std::vector<Sample>> samples;
  double values = 0;
  for (const HoursModel& model : models) {
    auto& bySize = samples.emplace_back();
    for (const auto& size : sizes) {
      const auto& hours =
          bySize.emplace_back(leftOf(model.sampleFor(size.estimate), size.spent)).hours;
      if (!std::ranges::all_of(hours, [](double value) { return value < kLongestStory; })) {
        throw Error("too-large",
                    "A story would take an impossibly long time. Check the largest estimates and "
                    "hours, or leave out the longest past stories.");
      }
      values += static_cast<double>(hours.size());
      if (values > kMostValues) {
        refuseVariety();
      }
    }
  }
  return samples;
}

/// The sum over the first stories of a figure of their sample; of the largest, where people differ.
template <typename Figure>
double overStories(const Workload& workload, std::size_t stories, Figure figure) {
  std::vector<double> bySize(workload.sizes.size());
  for (const auto& samples : workload.samples) {
    for (std::size_t size = 0; size < bySize.size(); ++size) {
      bySize[size] = std::max(bySize[size], figure(samples[size].hours));
    }
  }
  double total = 0;
  for (const std::size_t size : std::span(workload.stories).first(stories)) {
    total += bySize[size];
  }
  return total;
}

double populationVariance(std::span<const double> values) {
  const auto count = static_cast<double>(values.size());
  return variance(values) * (count - 1) / count;
}

double fractionalCount(std::span<const double> values) {
  return static_cast<double>(std::ranges::count_if(
      values, [](double value) { return std::abs(value - std::round(value)) > kTolerance; }));
}

double naturalGrid(const Workload& workload) {
  const std::size_t stories = workload.stories.size();
  if (overStories(workload, stories, fractionalCount) == 0) {
    return 1;
  }
  const double meanStory = overStories(workload, stories, mean) / static_cast<double>(stories);
  return std::min(1.0, std::exp2(std::floor(std::log2(meanStory / kCellsPerStory))));
}

/// The longest hours of each sample.
std::vector<double> longestHours(const Workload& workload) {
  std::vector<double> longest;
  for (const auto& samples : workload.samples) {
    for (const Sample& sample : samples) {
      longest.push_back(std::ranges::max(sample.hours));
    }
  }
  return longest;
}

}  // namespace

double gridWithin(const Workload& workload, std::size_t stories, double cells) {
  const double reach = std::ranges::max(longestHours(workload)) +
                       (kReach * std::sqrt(overStories(workload, stories, populationVariance)));
  double grid = workload.grid;
  while (reach / grid > cells) {
    grid *= 2;
  }
  return grid;
}

Workload workloadOf(std::span<const std::optional<double>> estimates,
                    std::span<const HoursModel> models, std::optional<double> grid,
                    std::span<const std::optional<double>> spent) {
  Workload workload;
  std::map<Kind, std::size_t> indexOfSize;
  for (const auto& estimate : estimates) {
    const Kind kind{estimate, spent.empty() ? std::nullopt : spent[workload.stories.size()]};
    const auto [place, isNew] = indexOfSize.try_emplace(kind, workload.sizes.size());
    if (isNew) {
      workload.sizes.push_back(kind);
    }
    workload.stories.push_back(place->second);
  }
  workload.samples = samplesOf(workload.sizes, models);
  workload.sharedSpread =
      std::ranges::max_element(models, {}, &HoursModel::sharedSpread)->sharedSpread;

  workload.grid = grid ? *grid : naturalGrid(workload);
  const bool blurred = workload.sharedSpread > 0 && !grid;
  const double bounded =
      gridWithin(workload, estimates.size(), blurred ? kMostBlurredCells : kMostCells);
  workload.coarsened = bounded > workload.grid && !blurred;
  workload.grid = bounded;
  if (sum(longestHours(workload)) / workload.grid > kMostValues) {
    refuseVariety();
  }
  return workload;
}

}  // namespace whenabouts::deadline
