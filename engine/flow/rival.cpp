#include "flow/rival.hpp"

#include <vector>

namespace whenabouts {
namespace {

constexpr int kRuns = 500;

}  // namespace

Distribution rivalTime(std::span<const double> recent, double amount, int most, Random random) {
  const auto draw = [&](int /*step*/) { return recent[random.index(recent.size())]; };
  std::vector<double> times(kRuns);
  for (double& time : times) {
    time = stepsFor(amount, most, draw).value_or(kNever);
  }
  return Distribution::fromSamples(times);
}

Distribution rivalAmount(std::span<const double> recent, int steps, Random random) {
  std::vector<double> amounts(kRuns);
  for (double& amount : amounts) {
    for (int step = 0; step < steps; ++step) {
      amount += recent[random.index(recent.size())];
    }
  }
  return Distribution::fromSamples(amounts);
}

}  // namespace whenabouts
