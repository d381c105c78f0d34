#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <vector>

#include "core/progress.hpp"
#include "deadline/total_hours.hpp"
#include "deadline/workload.hpp"

/// A workload's stories, worked on by streams side by side. They are done when the last stream is.
namespace whenabouts::deadline {

inline constexpr std::array<int, 3> kConfidences{50, 85, 95};

/// A count of stories for each of `kConfidences`.
using StoriesThatFit = std::array<std::size_t, kConfidences.size()>;

inline bool isConfident(double chance, int confidence) {
  return chance >= (confidence / 100.0) - kTolerance;
}

/// From how many fit in each run.
StoriesThatFit fitOfRuns(std::vector<std::size_t> counts);

inline std::map<int, std::size_t> byConfidence(const StoriesThatFit& counts) {
  std::map<int, std::size_t> stories;
  for (std::size_t level = 0; level < counts.size(); ++level) {
    stories[kConfidences.at(level)] = counts.at(level);
  }
  return stories;
}

/// The stories up to and including one of them.
struct RunningTotal {
  double hours50 = 0;
  double hours85 = 0;
  std::optional<double> probability;
};

inline RunningTotal runningTotalOf(const TotalHours& total, std::optional<double> capacity) {
  return {.hours50 = total.quantile(0.5),
          .hours85 = total.quantile(0.85),
          .probability = capacity ? std::optional(total.chanceUnder(*capacity)) : std::nullopt};
}

/// What is asked for beside the total.
struct Extras {
  std::optional<double> capacity;  ///< With it, how many stories fit.
  std::size_t steps = 0;
};

struct StreamTotals {
  TotalHours total;
  std::vector<TotalHours> perStream;  ///< Only where stories are assigned.
  std::optional<StoriesThatFit> storiesThatFit;
  std::vector<RunningTotal> steps;
};

/// Each stream's index into the workload's models.
using StreamModels = std::span<const std::size_t>;

/// Exact, with each story on the stream that `assign` gives it.
StreamTotals assignedTotals(const Workload& workload, StreamModels streams,
                            std::span<const int> assign, const Extras& extras);

struct Simulation {
  std::optional<int> runs;
  std::uint64_t seed = 1;
  Progress progress = ignoreProgress;
};

/// Simulated, with each story taken by the stream that is free first.
StreamTotals sharedTotals(const Workload& workload, StreamModels streams,
                          const Simulation& simulation, const Extras& extras);

}  // namespace whenabouts::deadline
