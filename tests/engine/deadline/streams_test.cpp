#include "deadline/streams.hpp"

#include <algorithm>
#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_floating_point.hpp>
#include <cmath>
#include <vector>

#include "core/random.hpp"
#include "papers/deadline/convolution.hpp"

namespace whenabouts::deadline {
namespace {

using Catch::Matchers::WithinAbs;
using Estimates = std::vector<std::optional<double>>;

std::vector<PastStory> randomPast(std::size_t count, Random& random) {
  std::vector<PastStory> past;
  for (std::size_t story = 0; story < count; ++story) {
    const auto estimate = static_cast<double>(1 + random.index(3));
    past.push_back({.estimate = estimate,
                    .hours = 2 * estimate * std::exp(0.6 * random.normal()),
                    .resolved = Day{static_cast<int>(story)}});
  }
  return past;
}

Workload randomWorkload(decltype(&autoModel) method, std::size_t stories, Random& random) {
  Estimates estimates(stories);
  std::ranges::generate(estimates, [&random] { return static_cast<double>(1 + random.index(5)); });
  const std::vector models{method(randomPast(60, random))};
  return workloadOf(estimates, models, std::nullopt);
}

TEST_CASE("the count that fits is the last step that is confident") {
  Random random(2);
  for (int trial = 0; trial < 12; ++trial) {
    const auto method = trial % 2 == 0 ? autoModel : convolutionModel;
    const Workload workload = randomWorkload(method, 20, random);
    const std::vector<std::size_t> streams(1 + random.index(3));
    std::vector<int> assign(20);
    std::ranges::generate(assign, [&] { return static_cast<int>(random.index(streams.size())); });
    const StreamTotals totals = assignedTotals(workload, streams, assign,
                                               {.capacity = 150 * random.uniform(), .steps = 20});

    for (std::size_t level = 0; level < kConfidences.size(); ++level) {
      const auto confident = std::ranges::count_if(totals.steps, [level](const RunningTotal& step) {
        return isConfident(*step.probability, kConfidences.at(level));
      });
      CHECK(totals.storiesThatFit->at(level) == static_cast<std::size_t>(confident));
    }
    CHECK(std::ranges::is_sorted(totals.steps, {}, &RunningTotal::hours85));
  }
}

TEST_CASE("the simulation agrees with the exact answer where both apply") {
  Random random(3);
  for (const auto method : {autoModel, convolutionModel}) {
    const Workload workload = randomWorkload(method, 5, random);
    for (const std::vector<int>& assign : {std::vector{0, 0, 0, 0, 0}, {0, 1, 2, 3, 4}}) {
      const std::vector<std::size_t> streams(static_cast<std::size_t>(assign.back()) + 1);
      const TotalHours exact = assignedTotals(workload, streams, assign, {}).total;
      const TotalHours simulated = sharedTotals(workload, streams, {}, {}).total;
      for (const double share : {0.15, 0.5, 0.85}) {
        const double hours = exact.quantile(share);
        CHECK_THAT(simulated.chanceUnder(hours), WithinAbs(exact.chanceUnder(hours), 0.015));
      }
    }
  }
}

TEST_CASE("equal stories fill any number of shared streams in rounds") {
  const std::vector models{convolutionModel(std::vector{PastStory{.estimate = 1, .hours = 3}})};
  const Workload workload = workloadOf(Estimates(23, 1.0), models, std::nullopt);
  for (std::size_t count = 1; count <= 9; ++count) {
    const StreamTotals totals =
        sharedTotals(workload, std::vector<std::size_t>(count), {.runs = 100}, {.capacity = 7});
    CHECK(totals.total.quantile(0.5) == 3 * std::ceil(23.0 / static_cast<double>(count)));
    CHECK(totals.storiesThatFit == StoriesThatFit{2 * count, 2 * count, 2 * count});
  }
}

TEST_CASE("auto's 85% holds for a team that does not change") {
  Random random(4);
  constexpr int kTrials = 200;
  int met = 0;
  for (int trial = 0; trial < kTrials; ++trial) {
    const auto stories = randomPast(70, random);
    const std::vector models{autoModel(std::span(stories).first(60))};
    Estimates estimates;
    double actual = 0;
    for (const PastStory& story : std::span(stories).last(10)) {
      estimates.push_back(story.estimate);
      actual += story.hours;
    }
    const StreamTotals totals = assignedTotals(
        workloadOf(estimates, models, 1.0), std::vector<std::size_t>(1), std::vector<int>(10), {});
    met += actual <= totals.total.quantile(0.85) ? 1 : 0;
  }
  // It allows for a drift that this team does not have, so it may be a little cautious.
  CHECK(met >= 0.8 * kTrials);
  CHECK(met <= 0.96 * kTrials);
}

}  // namespace
}  // namespace whenabouts::deadline
