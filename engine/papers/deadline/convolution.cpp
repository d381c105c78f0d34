#include "papers/deadline/convolution.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace whenabouts::deadline {
namespace {

constexpr std::size_t kBorrowedStories = 20;
constexpr double kTie = 1e-9;

struct Sized {
  double estimate = 0;
  double hours = 0;
};

/// The nearest stories by the ratio of sizes, and any that tie with the last, scaled to `estimate`.
/// `sized` is sorted by estimate, so they form one run of it.
std::vector<double> borrowedHours(std::span<const Sized> sized, double estimate) {
  const auto distanceAt = [&](std::size_t index) {
    return std::abs(std::log(sized[index].estimate) - std::log(estimate));
  };
  auto low = static_cast<std::size_t>(
      std::ranges::lower_bound(sized, estimate, {}, &Sized::estimate) - sized.begin());
  std::size_t high = low;
  double reach = 0;
  std::vector<double> hours;
  while (hours.size() < sized.size()) {
    const bool below = high == sized.size() || (low > 0 && distanceAt(low - 1) < distanceAt(high));
    const std::size_t next = below ? --low : high++;
    if (hours.size() < kBorrowedStories) {
      reach = distanceAt(next);
    } else if (distanceAt(next) > reach + kTie) {
      break;
    }
    hours.push_back(sized[next].hours * estimate / sized[next].estimate);
  }
  return hours;
}

Sample sampleOf(std::span<const Sized> estimated, const std::vector<double>& all,
                std::optional<double> estimate) {
  if (!estimate) {
    return {.source = SampleSource::pooled, .hours = all};
  }
  const auto own = std::ranges::equal_range(estimated, *estimate, {}, &Sized::estimate);
  if (own.size() >= kEnoughStories) {
    std::vector<double> hours(own.size());
    std::ranges::transform(own, hours.begin(), &Sized::hours);
    return {.source = SampleSource::own, .hours = std::move(hours)};
  }
  const std::span<const Sized> positive(
      std::ranges::upper_bound(estimated, 0.0, {}, &Sized::estimate), estimated.end());
  if (*estimate == 0 || positive.empty()) {
    return {.source = SampleSource::pooled, .hours = all};
  }
  return {.source = SampleSource::borrowed, .hours = borrowedHours(positive, *estimate)};
}

}  // namespace

HoursModel convolutionModel(std::span<const PastStory> stories) {
  std::vector<Sized> estimated;
  for (const PastStory& story : stories) {
    if (story.estimate) {
      estimated.push_back({.estimate = *story.estimate, .hours = story.hours});
    }
  }
  std::ranges::stable_sort(estimated, {}, &Sized::estimate);
  return {.sampleFor = [estimated = std::move(estimated),
                        all = hoursOf(stories)](std::optional<double> estimate) {
    return sampleOf(estimated, all, estimate);
  }};
}

}  // namespace whenabouts::deadline
