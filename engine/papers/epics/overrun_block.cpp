#include "papers/epics/overrun_block.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "papers/epics/overrun_terms.hpp"

namespace whenabouts::epics {
namespace {

std::vector<std::size_t> lateIndices(const Table& table) {
  std::vector<std::size_t> late;
  for (std::size_t row = 0; row < table.overruns.size(); ++row) {
    if (table.overruns[row] > 0) {
      late.push_back(row);
    }
  }
  return late;
}

template <typename Lanes>
LateRows<Lanes> lateRows(const Table& table, std::span<const std::size_t> late,
                         std::size_t columns) {
  const auto cellAt = [&](std::size_t row, std::size_t column) {
    return table.rows[late[row]][column];
  };
  const auto outcomeAt = [&](std::size_t row, std::size_t column) {
    const double overrun = table.overruns[late[row]];
    return column == kIsReal ? 1 : -std::log1p(column == kLogY ? 1 / overrun : overrun);
  };
  return {.rows = {late.size(), columns, cellAt}, .outcomes = {late.size(), kOutcomes, outcomeAt}};
}

/// The likelihood and its gradient. `onTile` sees each tile with its shapes and terms.
template <typename Lanes, typename OnTile>
Slope slopeOver(const LateRows<Lanes>& late, std::span<const double> point, std::size_t muSize,
                OnTile onTile) {
  const auto coefficients = spread<Lanes>(point);
  std::vector<Lanes> sums(point.size());
  double value = 0;
  for (std::size_t index = 0; index < late.rows.tiles(); ++index) {
    const Tile<Lanes> tile = late.rows.tile(index);
    const auto shapes = shapesOf<Lanes>(tile, coefficients, muSize);
    const auto terms = termsOf<true>(shapes, late.outcomes.tile(index));
    value += terms.total();
    addColumnSums(tile, terms.byMu, std::span(sums).first(muSize));
    addColumnSums(tile, terms.byPhi, std::span(sums).subspan(muSize));
    onTile(tile, shapes, terms);
  }
  return {.value = value, .gradient = totals(sums)};
}

}  // namespace

OverrunLayout::OverrunLayout(Form form, std::size_t width)
    : columns(width), muSize(form <= Form::constantPhi ? width : 1), phiSize(width) {
  if (form != Form::full) {
    phiSize = form == Form::fixedPhi ? 0 : 1;
  }
}

OverrunCoefficients OverrunLayout::expand(std::span<const double> point,
                                          double heldIntercept) const {
  OverrunCoefficients coefficients{.mu = Vector(columns), .phi = Vector(columns)};
  coefficients.phi.front() = heldIntercept;
  std::ranges::copy(point.first(muSize), coefficients.mu.begin());
  std::ranges::copy(point.subspan(muSize), coefficients.phi.begin());
  return coefficients;
}

OverrunBlock::OverrunBlock(const Table& table, Form form)
    : OverrunBlock(table, OverrunLayout(form, table.rows.columns())) {}

OverrunBlock::OverrunBlock(const Table& table, const OverrunLayout& layout)
    : Block({{.prior = kLogitPrior, .size = layout.muSize},
             {.prior = kPhiPrior, .size = layout.phiSize}},
            table.weight),
      table_(&table),
      layout_(layout),
      late_(lateIndices(table)),
      exactRows_(lateRows<Doubles>(table, late_, layout.muSize)) {}

Vector OverrunBlock::start() const {
  double shares = 0;
  double rests = 0;
  for (const std::size_t row : late_) {
    const double overrun = table_->overruns[row];
    shares += overrun / (1 + overrun);
    rests += 1 / (1 + overrun);
  }
  Vector point(layout_.muSize + layout_.phiSize);
  point.front() = late_.empty() ? 0 : std::log(shares / rests);
  if (layout_.phiSize > 0) {
    point[layout_.muSize] = kPhiPrior.interceptMean;
  }
  return point;
}

bool OverrunBlock::hasRunAway(std::span<const double> point) const {
  const auto coefficients = spread<Doubles>(point.subspan(layout_.muSize));
  Doubles highest{};
  for (std::size_t index = 0; index < exactRows_.rows.tiles(); ++index) {
    for (const Doubles logPhi : combine<Doubles>(exactRows_.rows.tile(index), coefficients)) {
      highest = lanes::max(highest, logPhi);
    }
  }
  return std::max(highest[0], highest[1]) > kMostLogPhi;
}

Vector OverrunBlock::rowLikelihoods(std::span<const double> point) const {
  const auto coefficients = spread<Doubles>(point);
  Vector values;
  values.reserve(exactRows_.rows.tiles() * kTileRows);
  for (std::size_t index = 0; index < exactRows_.rows.tiles(); ++index) {
    const auto shapes =
        shapesOf<Doubles>(exactRows_.rows.tile(index), coefficients, layout_.muSize);
    for (const Doubles pair : termsOf<false>(shapes, exactRows_.outcomes.tile(index)).values) {
      values.push_back(pair[0]);
      values.push_back(pair[1]);
    }
  }
  values.resize(late_.size());
  return values;
}

Curvature OverrunBlock::likelihoodCurvature(std::span<const double> point) const {
  const std::size_t muSize = layout_.muSize;
  // By how many of a cell's two coefficients belong to phi.
  std::array grams{WeightedGram<Doubles>(muSize), WeightedGram<Doubles>(muSize),
                   WeightedGram<Doubles>(layout_.phiSize)};
  const Slope slope =
      slopeOver(exactRows_, point, muSize, [&](auto tile, auto& shapes, auto& terms) {
        const Bends bends = bendsOf(shapes, terms);
        grams[0].add(tile, bends.muMu);
        grams[1].add(tile, bends.muPhi);
        grams[2].add(tile, bends.phiPhi);
      });
  Matrix hessian(point.size(), point.size());
  for (std::size_t row = 0; row < point.size(); ++row) {
    for (std::size_t column = 0; column < point.size(); ++column) {
      hessian[row][column] =
          grams[(row / muSize) + (column / muSize)].at(row % muSize, column % muSize);
    }
  }
  return {.value = slope.value, .gradient = slope.gradient, .hessian = hessian};
}

Slope OverrunBlock::likelihoodSlope(std::span<const double> point) const {
  return slopeOver(quickRows(), point, layout_.muSize, [](const auto&...) {});
}

Vector OverrunBlock::likelihoods(std::span<const Vector> points) const {
  const LateRows<Floats>& late = quickRows();
  return sumOverTiles(late.rows.tiles(), points, [&](std::size_t tile, auto coefficients) {
    const auto shapes = shapesOf<Floats>(late.rows.tile(tile), coefficients, layout_.muSize);
    return termsOf<false>(shapes, late.outcomes.tile(tile)).total();
  });
}

const LateRows<Floats>& OverrunBlock::quickRows() const {
  if (!quickRows_) {
    quickRows_ = lateRows<Floats>(*table_, late_, layout_.muSize);
  }
  return *quickRows_;
}

}  // namespace whenabouts::epics
