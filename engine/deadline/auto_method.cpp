#include <algorithm>
#include <cmath>
#include <iterator>
#include <map>
#include <utility>

#include "deadline/hours_model.hpp"
#include "stats/summary.hpp"

namespace whenabouts::deadline {
namespace {

/// Older stories describe another team.
constexpr std::size_t kMemory = 300;
constexpr std::size_t kNeighbours = 40;
/// A story that is 100 stories older counts as far off as one of twice the size.
constexpr double kDistancePerStory = 0.007;
/// With this many stories of a size, its own mean counts as much as the team's hours a point.
constexpr double kCredibleStories = 40;
/// How much of the neighbours' departure from the usual hours is expected to last.
constexpr double kNeighboursCarry = 0.6;
/// The same for the latest twenty or so stories of any size.
constexpr double kLatestCarry = 0.35;
constexpr double kLatestDiscount = 0.95;
/// Keeps a story of no hours from an infinite logarithm.
constexpr double kRatioFloor = 0.1;
/// Finished stories lack the long ones still under way, the more so as stories vary.
constexpr double kUnseenPerVariance = 0.1;
/// An estimate in hours is itself a forecast, and gets up to this weight.
constexpr double kEstimateWeight = 0.3;
/// A scale of points has no more steps than this.
constexpr std::size_t kMostPointSizes = 12;

struct Tally {
  double hours = 0;
  double count = 0;
};

/// The long-run hours of each size.
class UsualHours {
 public:
  explicit UsualHours(std::span<const PastStory> sized) {
    double points = 0;
    for (const PastStory& story : sized) {
      const double estimate = story.estimate.value_or(0);
      bySize_[estimate].hours += story.hours;
      ++bySize_[estimate].count;
      points += estimate;
    }
    perPoint_ = ratioOrZero(sum(hoursOf(sized)), points);
  }

  [[nodiscard]] double of(double estimate) const {
    const Tally own = tallyOf(estimate);
    return (own.hours + (kCredibleStories * estimate * perPoint_)) / (own.count + kCredibleStories);
  }

  [[nodiscard]] Tally tallyOf(double estimate) const {
    const auto found = bySize_.find(estimate);
    return found == bySize_.end() ? Tally{} : found->second;
  }

  /// From 0 to 1: estimates look like hours if they are finely graded and near the hours taken.
  [[nodiscard]] double likenessToHours() const {
    constexpr double kTolerance = 0.6;
    if (bySize_.size() <= kMostPointSizes || perPoint_ == 0) {
      return 0;
    }
    return std::exp(-0.5 * std::pow(std::log(perPoint_) / kTolerance, 2));
  }

 private:
  std::map<double, Tally> bySize_;
  double perPoint_ = 0;
};

/// How far past stories were from their usual hours.
struct Misses {
  std::vector<double> ratios;
  double variance = 0;  ///< Of their logarithms.
  double latest = 0;    ///< How far the latest logarithms lie above the mean of all.
};

Misses missesOf(std::vector<double> ratios, bool dated) {
  std::vector<double> logs(ratios.size());
  std::ranges::transform(ratios, logs.begin(),
                         [](double ratio) { return std::log(ratio + kRatioFloor); });
  // Two imagined stories that differ widely keep a short history from looking steady.
  const auto count = static_cast<double>(logs.size());
  return {.ratios = std::move(ratios),
          .variance = (((count - 1) * variance(logs)) + 1) / (count + 1),
          .latest = dated ? fadedMean(logs, kLatestDiscount) - mean(logs) : 0};
}

/// Even a steady team drifts; an erratic one drifts more; and a short history may mislead.
double sharedSpreadOf(const Misses& misses) {
  constexpr double kLeastDrift = 0.05;
  constexpr double kDriftPerVariance = 0.03;
  const auto count = static_cast<double>(misses.ratios.size());
  const double doubt = (2 * misses.variance / count) + (0.5 / (count * count));
  return std::sqrt((kLeastDrift * kLeastDrift) + (kDriftPerVariance * misses.variance) + doubt);
}

std::vector<double> withMean(std::vector<double> values, double wanted) {
  const double present = mean(values);
  for (double& value : values) {
    value = present > 0 ? value * wanted / present : wanted;
  }
  return values;
}

class Sampler {
 public:
  Sampler(std::span<const PastStory> recent, std::vector<PastStory> sized, bool dated)
      : all_(hoursOf(recent)), sized_(std::move(sized)), usual_(sized_), dated_(dated) {
    std::vector<double> ratios = sized_.empty() ? withMean(all_, 1) : std::vector<double>{};
    for (const PastStory& story : sized_) {
      ratios.push_back(ratioOrZero(story.hours, usual_.of(story.estimate.value_or(0))));
    }
    misses_ = missesOf(std::move(ratios), dated);
  }

  [[nodiscard]] double sharedSpread() const { return sharedSpreadOf(misses_); }

  Sample operator()(std::optional<double> size) const {
    const double trend = std::exp(kLatestCarry * misses_.latest);
    const double unseen = std::exp(kUnseenPerVariance * misses_.variance);
    const double estimate = size.value_or(0);
    if (estimate == 0 || sized_.empty()) {
      return {.source = SampleSource::pooled, .hours = withMean(all_, mean(all_) * trend * unseen)};
    }
    std::vector<double> ratios = ratiosNear(estimate);
    const double learned = usual_.of(estimate) * std::pow(mean(ratios), kNeighboursCarry) * trend;
    const double weight = kEstimateWeight * usual_.likenessToHours();
    const double expected = std::pow(learned, 1 - weight) * std::pow(estimate, weight) * unseen;
    return {.source = usual_.tallyOf(estimate).count >= kEnoughStories ? SampleSource::own
                                                                       : SampleSource::borrowed,
            .hours = withMean(std::move(ratios), expected)};
  }

 private:
  /// Those of the stories nearest in size and time. Stories that tie for the last place are all
  /// taken, unless they would swamp enough nearer ones.
  [[nodiscard]] std::vector<double> ratiosNear(double estimate) const {
    std::vector<double> distances(sized_.size());
    for (std::size_t index = 0; index < sized_.size(); ++index) {
      const double age = dated_ ? static_cast<double>(sized_.size() - index) : 0;
      distances[index] = std::abs(std::log(sized_[index].estimate.value_or(0) / estimate)) +
                         (kDistancePerStory * age);
    }
    std::vector<double> ranked = distances;
    const auto last = static_cast<std::ptrdiff_t>(std::min(kNeighbours, ranked.size())) - 1;
    const auto farthest = ranked.begin() + last;
    std::ranges::nth_element(ranked, farthest);

    const auto nearer = std::ranges::count_if(distances, [&](double at) { return at < *farthest; });
    const auto tied = std::ranges::count(distances, *farthest);
    const bool takesTies = 2 * nearer <= last || tied <= nearer;
    std::vector<double> ratios;
    for (std::size_t index = 0; index < sized_.size(); ++index) {
      if (distances[index] < *farthest || (takesTies && distances[index] == *farthest)) {
        ratios.push_back(misses_.ratios[index]);
      }
    }
    return ratios;
  }

  std::vector<double> all_;
  std::vector<PastStory> sized_;
  UsualHours usual_;
  bool dated_;
  Misses misses_;
};

}  // namespace

HoursModel autoModel(std::span<const PastStory> stories) {
  // A file with no dates may be sorted by anything, so its order says nothing about time.
  const bool dated = stories[stories.size() / 2].resolved.has_value();
  const auto recent = dated ? stories.last(std::min(kMemory, stories.size())) : stories;
  std::vector<PastStory> sized;
  std::ranges::copy_if(recent, std::back_inserter(sized),
                       [](const PastStory& story) { return story.estimate.value_or(0) > 0; });
  // A stray estimate or two among unestimated stories should not stand for all of them.
  if (sized.size() < std::min(kEnoughStories, (recent.size() + 1) / 2)) {
    sized.clear();
  }
  Sampler sampler(recent, std::move(sized), dated);
  const double spread = sampler.sharedSpread();
  return {.sampleFor = std::move(sampler), .sharedSpread = spread};
}

}  // namespace whenabouts::deadline
