#pragma once

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "flow/series.hpp"
#include "stats/summary.hpp"

namespace whenabouts::defects {

inline constexpr int kMostWeeksAhead = 260;
/// The leads of the short-term models, and of the evaluation.
inline constexpr int kShortTermWeeks = 3;

inline constexpr int kWeeksPerBlock = 4;

/// The sums of four weeks at a time. An unfinished block is dropped.
inline std::vector<double> blocksOf(std::span<const double> weeks) {
  std::vector<double> blocks;
  for (; weeks.size() >= kWeeksPerBlock; weeks = weeks.subspan(kWeeksPerBlock)) {
    blocks.push_back(sum(weeks.first(kWeeksPerBlock)));
  }
  return blocks;
}

/// Work packages a week. A list is empty if the project has none, and otherwise covers at least
/// the known weeks.
struct Packages {
  std::vector<double> planned;
  std::vector<double> completed;
};

/// A person's estimate for each known week, where there is one.
using Estimates = std::vector<std::optional<double>>;

/// Defects a week, and the plan around them. Weeks count from 1.
struct Project : Series {
  Packages design;
  Packages test;
  std::optional<int> designReady;
  std::array<Estimates, kShortTermWeeks> expert;  ///< Made one, two and three weeks before.
  Estimates expertPlan;                           ///< Made at the project's start.

  [[nodiscard]] bool isAfterDesign(int week) const { return designReady && week > *designReady; }
};

}  // namespace whenabouts::defects
