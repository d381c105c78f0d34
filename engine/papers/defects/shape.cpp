#include "papers/defects/shape.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>

#include "defects/best.hpp"
#include "stats/correlation.hpp"
#include "stats/least_squares.hpp"
#include "stats/proportion.hpp"
#include "stats/summary.hpp"

namespace whenabouts::defects {
namespace {

using CurveFunction = std::function<double(double)>;

constexpr double kGoodFit = 0.9;

double blockAt(Blocks blocks, int position) {
  return blocks[static_cast<std::size_t>(position) - 1];
}

/// The positions are mapped onto -1 to 1 first, which keeps high powers well conditioned.
CurveFunction fitPolynomial(const Column& positions, std::span<const double> values, int degree) {
  const double middle = (positions.front() + positions.back()) / 2;
  const double reach = positions.back() - middle;
  std::vector<Column> powers{Column(positions.size(), 1)};
  for (int power = 1; power <= degree; ++power) {
    Column next = powers.back();
    for (std::size_t i = 0; i < next.size(); ++i) {
      next[i] *= (positions[i] - middle) / reach;
    }
    powers.push_back(std::move(next));
  }
  std::vector<double> highestFirst = fitLeastSquares(powers, values).coefficients;
  std::ranges::reverse(highestFirst);
  return [=](double position) {
    const double mapped = (position - middle) / reach;
    double value = 0;
    for (const double coefficient : highestFirst) {
      value = (value * mapped) + coefficient;
    }
    return value;
  };
}

Piece pieceOf(Blocks blocks, int from, int to, CurveFunction curve) {
  const Blocks values = blocks.first(to).subspan(from - 1);
  double squares = 0;
  for (int position = from; position <= to; ++position) {
    squares += std::pow(blockAt(blocks, position) - curve(position), 2);
  }
  const double r2 = isConstant(values) ? 1 : 1 - (squares / (variance(values) * (to - from)));
  return {.from = from, .to = to, .r2 = r2, .curve = std::move(curve)};
}

Piece polynomialPiece(Blocks blocks, int from, int to, int degree) {
  Column positions;
  for (int position = from; position <= to; ++position) {
    positions.push_back(position);
  }
  Piece piece = pieceOf(blocks, from, to,
                        fitPolynomial(positions, blocks.first(to).subspan(from - 1), degree));
  piece.degree = degree;
  return piece;
}

/// The lowest degree that fits well, else the highest allowed.
Piece simplestPiece(Blocks blocks, int from, int to) {
  const int highest = std::clamp(to - from - 1, 1, 4);
  for (int degree = 1;; ++degree) {
    Piece piece = polynomialPiece(blocks, from, to, degree);
    if (piece.r2 >= kGoodFit || degree == highest) {
      return piece;
    }
  }
}

/// Cuts a piece that fits badly at its worst block, until the halves fit or are too short.
Shape refine(Blocks blocks, int from, int to) {
  Piece piece = simplestPiece(blocks, from, to);
  std::vector<double> residuals;
  for (int position = from + 2; position <= to - 2; ++position) {
    residuals.push_back(std::abs(blockAt(blocks, position) - piece.curve(position)));
  }
  if (piece.r2 >= kGoodFit || residuals.empty()) {
    return {std::move(piece)};
  }
  const int cut = from + 2 + static_cast<int>(firstBest(residuals));
  Shape shape = refine(blocks, from, cut);
  shape.append_range(refine(blocks, cut, to));
  return shape;
}

CurveFunction fitExponential(Blocks blocks) {
  Column positions;
  Column logarithms;
  for (int position = 1; position <= std::ssize(blocks); ++position) {
    if (blockAt(blocks, position) > 0) {
      positions.push_back(position);
      logarithms.push_back(std::log(blockAt(blocks, position)));
    }
  }
  // A steep line through two neighbouring blocks would otherwise overflow far from them.
  static constexpr double kHighestLogarithm = 50;
  return [line = fitPolynomial(positions, logarithms, 1)](double position) {
    return std::exp(std::min(line(position), kHighestLogarithm));
  };
}

struct Rayleigh {
  double peak = 0;
  double size = 1;

  double operator()(double position) const {
    return size * position * std::exp(-position * position / (2 * peak * peak));
  }
};

CurveFunction fitRayleigh(Blocks blocks) {
  constexpr int kStepsPerBlock = 20;
  std::vector<Rayleigh> curves;
  std::vector<double> scores;
  for (int step = kStepsPerBlock / 2; step <= 2 * kStepsPerBlock * std::ssize(blocks); ++step) {
    Rayleigh curve{.peak = static_cast<double>(step) / kStepsPerBlock};
    Column heights;
    for (int position = 1; position <= std::ssize(blocks); ++position) {
      heights.push_back(curve(position));
    }
    const ProportionalFit fit = fitProportion(heights, blocks);
    curve.size = fit.factor.value_or(0);
    curves.push_back(curve);
    scores.push_back(-fit.residualSquares);
  }
  return curves[firstBest(scores)];
}

}  // namespace

double Piece::heightAt(double position) const { return std::max(0.0, curve(position)); }

Shape profileShape(Blocks blocks, std::span<const int> breaks) {
  const int last = static_cast<int>(blocks.size());
  Shape shape;
  if (!breaks.empty()) {
    int from = 1;
    for (const int cut : breaks) {
      shape.push_back(simplestPiece(blocks, from, cut));
      from = cut;
    }
    shape.push_back(simplestPiece(blocks, from, last));
    return shape;
  }
  const int peak = static_cast<int>(firstBest(blocks)) + 1;
  if (peak < 3 || peak > last - 2) {
    return refine(blocks, 1, last);
  }
  shape = refine(blocks, 1, peak);
  shape.append_range(refine(blocks, peak, last));
  return shape;
}

Shape polynomialShape(Blocks blocks, int degree) {
  return {polynomialPiece(blocks, 1, static_cast<int>(blocks.size()), degree)};
}

Shape exponentialShape(Blocks blocks) {
  return {pieceOf(blocks, 1, static_cast<int>(blocks.size()), fitExponential(blocks))};
}

Shape rayleighShape(Blocks blocks) {
  return {pieceOf(blocks, 1, static_cast<int>(blocks.size()), fitRayleigh(blocks))};
}

}  // namespace whenabouts::defects
