#include "papers/epics/block.hpp"

#include <utility>

namespace whenabouts::epics {

Block::Block(std::vector<Part> parts, double rowWeight)
    : parts_(std::move(parts)), rowWeight_(rowWeight) {}

Curvature Block::curvatureAt(std::span<const double> point) const {
  auto [value, gradient, hessian] = likelihoodCurvature(point);
  const auto terms = priorTerms(point);
  for (double& cell : hessian.cells()) {
    cell *= rowWeight_;
  }
  for (std::size_t index = 0; index < terms.size(); ++index) {
    hessian[index][index] += terms[index].second;
  }
  Slope slope = withPrior({.value = value, .gradient = std::move(gradient)}, terms);
  return {
      .value = slope.value, .gradient = std::move(slope.gradient), .hessian = std::move(hessian)};
}

Slope Block::slopeAt(std::span<const double> point) const {
  return withPrior(likelihoodSlope(point), priorTerms(point));
}

Vector Block::valuesAt(std::span<const Vector> points) const {
  Vector values = likelihoods(points);
  for (std::size_t index = 0; index < points.size(); ++index) {
    values[index] *= rowWeight_;
    for (const Prior::Term& term : priorTerms(points[index])) {
      values[index] += term.value;
    }
  }
  return values;
}

std::vector<Prior::Term> Block::priorTerms(std::span<const double> point) const {
  std::vector<Prior::Term> terms;
  terms.reserve(point.size());
  for (const Part& part : parts_) {
    for (std::size_t index = 0; index < part.size; ++index) {
      terms.push_back(part.prior.termAt(index, point[terms.size()]));
    }
  }
  return terms;
}

Slope Block::withPrior(Slope likelihood, std::span<const Prior::Term> terms) const {
  likelihood.value *= rowWeight_;
  for (std::size_t index = 0; index < terms.size(); ++index) {
    likelihood.value += terms[index].value;
    likelihood.gradient[index] = (rowWeight_ * likelihood.gradient[index]) + terms[index].first;
  }
  return likelihood;
}

}  // namespace whenabouts::epics
