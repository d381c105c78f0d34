#pragma once

#include <cstddef>
#include <span>

#include "papers/epics/block.hpp"
#include "stats/log_beta.hpp"

/// The Beta regression's likelihood, a tile of rows at a time. A fit spends most of its time here.
namespace whenabouts::epics {

enum Outcome : std::uint8_t { kLogY, kLogRest, kIsReal, kOutcomes };

/// The Beta's two shapes in each row: a = mu phi and b = (1 - mu) phi.
template <typename Lanes>
struct Shapes {
  Strip<Lanes> a;
  Strip<Lanes> b;
};

template <typename Lanes>
[[gnu::always_inline]] inline Shapes<Lanes> shapesOf(Tile<Lanes> tile, std::span<const Lanes> point,
                                                     std::size_t muSize) {
  const Strip<Lanes> logits = combine(tile, point.first(muSize));
  Strip<Lanes> logPhis = combine(tile, point.subspan(muSize));
  if (point.size() == muSize) {
    logPhis.fill(lanes::all<Lanes>(kMostLogPhi));
  }
  Shapes<Lanes> shapes;
  for (std::size_t at = 0; at < logits.size(); ++at) {
    const Lanes odds = lanes::exp(lanes::clamp(logits[at], -kLargestPredictor, kLargestPredictor));
    const Lanes phi = lanes::exp(lanes::clamp(logPhis[at], -kLargestPredictor, kLargestPredictor));
    shapes.b[at] = phi / (1 + odds);
    shapes.a[at] = odds * shapes.b[at];
  }
  return shapes;
}

/// Each row's log likelihood, and its derivatives by the two linear predictors.
template <typename Lanes>
struct Terms {
  Strip<Lanes> values;
  Strip<Lanes> byMu;
  Strip<Lanes> byPhi;

  [[nodiscard, gnu::always_inline]] double total() const {
    Lanes sum{};
    for (const Lanes value : values) {
      sum += value;
    }
    return lanes::total(sum);
  }
};

/// Without `WithSlopes`, only the values are set.
template <bool WithSlopes, typename Lanes>
[[gnu::always_inline]] inline Terms<Lanes> termsOf(const Shapes<Lanes>& shapes,
                                                   Tile<Lanes> outcomes) {
  Terms<Lanes> terms;
  for (std::size_t at = 0; at < terms.values.size(); ++at) {
    const Lanes a = shapes.a[at];
    const Lanes b = shapes.b[at];
    const Lanes logY = outcomes[kLogY][at];
    const Lanes logRest = outcomes[kLogRest][at];
    const auto logBeta = lanes::logBeta(a, b);
    terms.values[at] = (a - 1) * logY + (b - 1) * logRest - outcomes[kIsReal][at] * logBeta.value;
    if constexpr (WithSlopes) {
      const Lanes byA = logY - logBeta.byA;
      const Lanes byB = logRest - logBeta.byB;
      terms.byMu[at] = a * b / (a + b) * (byA - byB);
      terms.byPhi[at] = a * byA + b * byB;
    }
  }
  return terms;
}

/// Each row's second derivatives by the two linear predictors.
struct Bends {
  Strip<Doubles> muMu;
  Strip<Doubles> muPhi;
  Strip<Doubles> phiPhi;
};

inline Bends bendsOf(const Shapes<Doubles>& shapes, const Terms<Doubles>& terms) {
  Bends bends;
  for (std::size_t at = 0; at < bends.muMu.size(); ++at) {
    const Doubles a = shapes.a[at];
    const Doubles b = shapes.b[at];
    const Doubles phi = a + b;
    const Doubles spread = a * b / phi;
    const Doubles atA = lanes::trigamma(a);
    const Doubles atB = lanes::trigamma(b);
    bends.muMu[at] = (b - a) / phi * terms.byMu[at] - spread * spread * (atA + atB);
    bends.muPhi[at] = terms.byMu[at] - spread * (a * atA - b * atB);
    bends.phiPhi[at] =
        terms.byPhi[at] + phi * phi * lanes::trigamma(phi) - a * a * atA - b * b * atB;
  }
  return bends;
}

}  // namespace whenabouts::epics
