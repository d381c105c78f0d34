#include "papers/epics/on_time_block.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace whenabouts::epics {
namespace {

/// A late row is negated, so that every row's likelihood is the logistic of its predictor.
template <typename Lanes>
TiledMatrix<Lanes> signedRows(const Table& table) {
  return {table.rows.rows(), table.rows.columns(), [&](std::size_t row, std::size_t column) {
            return table.overruns[row] > 0 ? -table.rows[row][column] : table.rows[row][column];
          }};
}

template <typename Lanes>
struct TileFit {
  double value = 0;
  Strip<Lanes> misses;  ///< Each row's chance of the outcome that it did not have.
};

/// The logs of a tile's rows are summed as the log of their product, which takes one log in all.
template <typename Lanes>
[[gnu::always_inline]] inline TileFit<Lanes> fitTile(Tile<Lanes> tile,
                                                     std::span<const Lanes> coefficients) {
  const Strip<Lanes> predictors = combine(tile, coefficients);
  TileFit<Lanes> fit;
  Lanes shortfall{};
  auto product = lanes::all<Lanes>(1);
  for (std::size_t at = 0; at < predictors.size(); ++at) {
    const Lanes odds = lanes::expOrTiny(-lanes::abs(predictors[at]));
    shortfall += lanes::min(predictors[at], Lanes{});
    product *= 1 + odds;
    fit.misses[at] = (predictors[at] > 0 ? odds : lanes::all<Lanes>(1)) / (1 + odds);
  }
  fit.value = lanes::total(shortfall - lanes::log(product));
  return fit;
}

/// The likelihood and its gradient. `onTile` sees each tile and its misses.
template <typename Lanes, typename OnTile>
Slope slopeOver(const TiledMatrix<Lanes>& rows, std::span<const double> point, OnTile onTile) {
  const auto coefficients = spread<Lanes>(point);
  std::vector<Lanes> sums(point.size());
  double value = 0;
  for (std::size_t index = 0; index < rows.tiles(); ++index) {
    const auto fit = fitTile<Lanes>(rows.tile(index), coefficients);
    value += fit.value;
    addColumnSums<Lanes>(rows.tile(index), fit.misses, sums);
    onTile(rows.tile(index), fit.misses);
  }
  return {.value = value, .gradient = totals(sums)};
}

}  // namespace

OnTimeBlock::OnTimeBlock(const Table& table)
    : Block({{.prior = kLogitPrior, .size = table.rows.columns()}}, table.weight),
      table_(&table),
      exactRows_(signedRows<Doubles>(table)) {}

Vector OnTimeBlock::start() const {
  const auto onTime = static_cast<double>(std::ranges::count(table_->overruns, 0.0));
  const double late = static_cast<double>(table_->overruns.size()) - onTime;
  Vector point(table_->rows.columns());
  point.front() = std::log(((table_->weight * onTime) + 0.5) / ((table_->weight * late) + 0.5));
  return point;
}

Vector OnTimeBlock::rowLikelihoods(std::span<const double> point) const {
  Vector values = table_->rows.times(point);
  for (std::size_t row = 0; row < values.size(); ++row) {
    const double predictor = table_->overruns[row] > 0 ? -values[row] : values[row];
    values[row] = std::min(predictor, 0.0) - std::log1p(std::exp(-std::abs(predictor)));
  }
  return values;
}

Curvature OnTimeBlock::likelihoodCurvature(std::span<const double> point) const {
  WeightedGram<Doubles> gram(point.size());
  const Slope slope = slopeOver(exactRows_, point, [&](Tile<Doubles> tile, Strip<Doubles> bends) {
    for (Doubles& miss : bends) {
      miss *= miss - 1;
    }
    gram.add(tile, bends);
  });
  Matrix hessian(point.size(), point.size());
  for (std::size_t row = 0; row < point.size(); ++row) {
    for (std::size_t column = 0; column < point.size(); ++column) {
      hessian[row][column] = gram.at(row, column);
    }
  }
  return {.value = slope.value - padding(), .gradient = slope.gradient, .hessian = hessian};
}

Slope OnTimeBlock::likelihoodSlope(std::span<const double> point) const {
  Slope slope = slopeOver(quickRows(), point, [](Tile<Floats>, const Strip<Floats>&) {});
  slope.value -= padding();
  return slope;
}

Vector OnTimeBlock::likelihoods(std::span<const Vector> points) const {
  const auto& rows = quickRows();
  Vector values = sumOverTiles(rows.tiles(), points, [&](std::size_t tile, auto coefficients) {
    return fitTile<Floats>(rows.tile(tile), coefficients).value;
  });
  for (double& value : values) {
    value -= padding();
  }
  return values;
}

const TiledMatrix<Floats>& OnTimeBlock::quickRows() const {
  if (!quickRows_) {
    quickRows_ = signedRows<Floats>(*table_);
  }
  return *quickRows_;
}

double OnTimeBlock::padding() const {
  const std::size_t rows = (exactRows_.tiles() * kTileRows) - table_->rows.rows();
  return -std::numbers::ln2 * static_cast<double>(rows);
}

}  // namespace whenabouts::epics
