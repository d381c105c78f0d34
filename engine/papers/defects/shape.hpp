#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "defects/project.hpp"

namespace whenabouts::defects {

/// A project's defects, four weeks at a time.
using Blocks = std::span<const double>;

/// A curve through some of a reference's blocks, which count from 1.
struct Piece {
  int from = 0;
  int to = 0;
  std::optional<int> degree;  ///< If it is a polynomial.
  double r2 = 0;
  std::function<double(double position)> curve;

  /// Never under 0.
  [[nodiscard]] double heightAt(double position) const;
};

/// Pieces in order. Neighbours share the block at their cut.
using Shape = std::vector<Piece>;

/// `breaks` are its cuts, each inside the blocks. With none, it finds its own.
Shape profileShape(Blocks blocks, std::span<const int> breaks);

// One piece each.
Shape polynomialShape(Blocks blocks, int degree);
Shape exponentialShape(Blocks blocks);
Shape rayleighShape(Blocks blocks);

}  // namespace whenabouts::defects
