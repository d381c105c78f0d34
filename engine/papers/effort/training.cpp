#include "papers/effort/training.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <iterator>

namespace whenabouts::effort {
namespace {

bool isExtreme(std::span<const double> hours, std::size_t index) {
  constexpr double kFactor = 5;
  if (hours.size() == 1) {
    return false;
  }
  const double before = hours[index == 0 ? 1 : index - 1];
  const double after = hours[index + 1 == hours.size() ? index - 1 : index + 1];
  return hours[index] > kFactor * std::max(before, after) ||
         hours[index] < std::min(before, after) / kFactor;
}

double bestKalmanRatio(std::span<const Example> examples) {
  constexpr std::array kRatios{0.01, 0.1, 0.3, 1.0, 3.0, 10.0, 100.0};
  return std::ranges::min(kRatios, {}, [&](double q) {
    double errors = 0;
    for (const auto& [window, actual] : examples) {
      errors += std::abs(1 - (methodNamed("kalman").next(window, {.q = q}) / actual));
    }
    return errors;
  });
}

}  // namespace

std::vector<double> withoutExtremes(std::span<const double> hours) {
  std::vector<double> worked;
  std::ranges::copy_if(hours, std::back_inserter(worked), [](double value) { return value > 0; });
  std::vector<double> kept;
  for (std::size_t i = 0; i < worked.size(); ++i) {
    if (!isExtreme(worked, i)) {
      kept.push_back(worked[i]);
    }
  }
  return kept;
}

std::vector<Example> examplesOf(std::span<const double> hours) {
  const std::vector<double> cleaned = withoutExtremes(hours);
  std::vector<Example> examples;
  for (std::size_t next = Window().size(); next < cleaned.size(); ++next) {
    examples.push_back(
        {.window = lastWindow(std::span(cleaned).first(next)), .actual = cleaned[next]});
  }
  return examples;
}

Training train(std::span<const Example> examples) {
  if (examples.empty()) {
    return {};
  }
  double feedback = 0;
  for (const auto& [window, actual] : examples) {
    feedback += (1 - (greyStep(window).raw / actual)) / static_cast<double>(examples.size());
  }
  // A third of the full correction, 1 / (1 - GFB), which the paper found to overfit.
  return {.gfb = feedback,
          .sac = 3 / (3 - feedback),
          .q = bestKalmanRatio(examples),
          .windows = static_cast<int>(examples.size())};
}

}  // namespace whenabouts::effort
