#include "papers/effort/grey.hpp"

#include <algorithm>
#include <cmath>

namespace whenabouts::effort {
namespace {

constexpr double kTiny = 1e-9;
/// A forecast is at most this many times the window's largest stage.
constexpr double kMostGrowth = 4;

/// (e^v - 1) / v, which keeps both models finite where `a` is 0.
double meanGrowth(double v) { return std::abs(v) < 1e-12 ? 1 : std::expm1(v) / v; }

Window smooth(const Window& window) {
  const auto [y1, y2, y3] = window;
  return {(3 * y1 + y2) / 4, (y1 + 2 * y2 + y3) / 4, (y2 + 3 * y3) / 4};
}

Shape shapeOf(const Window& window) {
  const auto [y1, y2, y3] = window;
  const double tiny = kTiny * std::ranges::max(window);
  const double bend = 2 * y2 - y1 - y3;
  if (y3 - y1 > tiny) {
    return bend > tiny ? Shape::risingSlower : Shape::rising;
  }
  return bend < -tiny ? Shape::fallingSlower : Shape::falling;
}

/// An exponential through the running sum.
std::optional<GreyFit> fitGm11(const Window& window) {
  const auto [x1, x2, x3] = window;
  if (x2 + x3 <= 0) {
    return std::nullopt;
  }
  const double a = 2 * (x2 - x3) / (x2 + x3);
  const double b = x2 + a * (x1 + x2 / 2);
  return GreyFit{.a = a, .b = b, .next = (b - a * x1) * std::exp(-2 * a) * meanGrowth(-a)};
}

/// A logistic curve through the values themselves.
std::optional<GreyFit> fitVerhulst(const Window& window) {
  constexpr double kSteepest = 50;
  const auto [x1, x2, x3] = window;
  const double z2 = (x1 + x2) / 2;
  const double z3 = (x2 + x3) / 2;
  if (std::min({x1, z2, z3 - z2}) <= kTiny * std::ranges::max(window)) {
    return std::nullopt;
  }
  const double g2 = (x2 - x1) / z2;
  const double g3 = (x3 - x2) / z3;
  const double b = (g3 - g2) / (z3 - z2);
  const double a = b * z2 - g2;
  if (std::abs(a) > kSteepest) {
    return std::nullopt;
  }
  // At 0 or under, the curve has a pole before the next stage.
  const double divisor = std::exp(3 * a) - 3 * b * x1 * meanGrowth(3 * a);
  if (divisor <= kTiny) {
    return std::nullopt;
  }
  return GreyFit{.a = a, .b = b, .next = x1 / divisor};
}

}  // namespace

GreyStep greyStep(const Window& window, std::optional<GreyModel> model) {
  GreyStep step{.smoothed = smooth(window), .shape = shapeOf(window)};
  const bool slowing = step.shape == Shape::risingSlower || step.shape == Shape::fallingSlower;
  step.model = model.value_or(slowing ? GreyModel::verhulst : GreyModel::gm11);

  // Both models fit only a rise, so a fall is mirrored, fitted and mirrored back.
  const bool rising = step.shape == Shape::risingSlower || step.shape == Shape::rising;
  const auto [s1, s2, s3] = step.smoothed;
  const auto mirror = [rising, pivot = s1 + s3](double value) {
    return rising ? value : pivot - value;
  };
  const Window rise{mirror(s1), mirror(s2), mirror(s3)};
  step.fit = step.model == GreyModel::gm11 ? fitGm11(rise) : fitVerhulst(rise);

  const double next = step.fit ? mirror(step.fit->next) : window.back();
  step.raw = std::clamp(next, 0.0, kMostGrowth * std::ranges::max(window));
  return step;
}

}  // namespace whenabouts::effort
