#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "defects/project.hpp"
#include "stats/least_squares.hpp"

namespace whenabouts::defects {

/// A predictor of a week's defects.
struct Variable {
  enum class Measure : std::uint8_t { defects, planned, completed };

  Measure measure = Measure::defects;
  bool testing = false;  ///< Counts the test packages.
  bool total = false;    ///< Sums from week 1.
  int lag = 0;           ///< Weeks before the one predicted.

  /// Such as `total_planned_test_2`.
  [[nodiscard]] std::string name() const;
  [[nodiscard]] Column valuesIn(const Project& project, std::span<const int> weeks) const;
};

int longestLag(int known);

/// The variables that are known `ahead` weeks early, in both our project and the one that the
/// model is trained on. The first is the latest count of defects.
std::vector<Variable> variablesFor(const Project& own, const Project& teacher, int known,
                                   int ahead);

/// The latest of a project's weeks up to `last` that have all their lags. Where there are enough,
/// they all lie on one side of design-ready.
std::vector<int> trainingWeeks(const Project& project, int last, int lags, bool afterDesign);

}  // namespace whenabouts::defects
