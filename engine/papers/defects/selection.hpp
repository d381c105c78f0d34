#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "stats/least_squares.hpp"

/// How the short-term regression picks its variables.
namespace whenabouts::defects {

/// Each variable's value in some weeks, and the defects of those weeks.
struct Sample {
  std::vector<Column> variables;
  Column defects;

  [[nodiscard]] Sample keeping(std::span<const std::size_t> kept) const;
};

/// The variables worth trying: one for each leading principal component.
struct Pool {
  std::vector<std::size_t> variables;  ///< In rising order.
  double explained = 0;                ///< The share of the variance that those components hold.
  Column firstComponent;               ///< Its score in each week.
};

Pool poolOf(const Sample& sample);

/// A model whose MMRE is under this is accepted.
inline constexpr double kMmreGate = 0.3;

struct Candidate {
  std::vector<std::size_t> variables;
  double r2 = 0;
  double adjustedR2 = 0;
  std::optional<double> mmre;

  [[nodiscard]] bool accepted() const { return mmre && *mmre < kMmreGate; }
};

/// Fits every small subset of the variables, none of them constant, on `training`, and takes its
/// MMRE on `own`. The highest adjusted R² wins, among the accepted ones if there are any.
Candidate chooseVariables(const Sample& training, const Sample& own);

}  // namespace whenabouts::defects
