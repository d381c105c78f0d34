#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <vector>

#include "core/parameters.hpp"
#include "delivery/overruns.hpp"
#include "delivery/tracker.hpp"

/// A scope can end before its last ticket: the team closes it, and moves the rest out. This is the
/// hazard of that. It competes with the work, and runs on the team's weeks of work.
namespace whenabouts::delivery {

/// What is known today of an open scope, and of how its like have ended. No what-if changes it.
struct ClosingFacts {
  ScopeKind kind = ScopeKind::epic;
  bool unnumbered = false;  ///< It is a version with no digit in its name, such as "Future".
  double meanLogAge = 0;    ///< Of its open tickets' days, plus seven.
  int open = 0;
  int recent = 0;         ///< Its deliveries in the last 30 days.
  double staleShare = 0;  ///< Of its team's open tickets, those over half a year old.

  // Of the scopes of its kind, over the last two years.
  int ended = 0;
  int decided = 0;    ///< Those that ended with tickets left behind, or dropped at the last.
  double rushed = 0;  ///< The sum of their shares that were done in a rush at the last.
  double yearsOpen = 0;
};

struct ClosingFeature {
  double ClosingEffects::* effect = nullptr;
  double (*valueOf)(const ClosingFacts&) = nullptr;
};

inline constexpr std::array kClosingFeatures{
    ClosingFeature{&ClosingEffects::intercept, [](const ClosingFacts& /*scope*/) { return 1.0; }},
    ClosingFeature{&ClosingEffects::unnumbered,
                   [](const ClosingFacts& scope) { return scope.unnumbered ? 1.0 : 0.0; }},
    ClosingFeature{&ClosingEffects::age,
                   [](const ClosingFacts& scope) { return scope.meanLogAge - std::log(100); }},
    ClosingFeature{&ClosingEffects::turnover,
                   [](const ClosingFacts& scope) {
                     return std::log((scope.recent + 0.5) / (scope.open + 0.5));
                   }},
    ClosingFeature{&ClosingEffects::endRate,
                   [](const ClosingFacts& scope) {
                     return std::log((scope.ended + 1) / (scope.yearsOpen + 1));
                   }},
    ClosingFeature{
        &ClosingEffects::staleShare,
        [](const ClosingFacts& scope) { return std::max(0.0, 2 * scope.staleShare - 1); }},
};

/// A Weibull hazard with a gamma frailty, as some scopes are buckets that are never closed.
class ClosingHazard {
 public:
  ClosingHazard(const ClosingFacts& facts, const ClosingParameters& parameters);

  /// Added up over so many weeks of the team's usual work.
  [[nodiscard]] double cumulative(double weeks) const;

 private:
  double scale_;
  double shape_;
  double frailty_;
};

/// The part of a scope's hazard that follows its due date.
struct DueDateHazard {
  Day due;
  double share = 0;
  Lateness lateness;
};

/// For each of a tracker's open scopes.
class ClosingModel {
 public:
  ClosingModel(const Tracker& tracker, const ClosingParameters& parameters);

  [[nodiscard]] const ClosingFacts& factsOf(ScopeIndex scope) const { return facts_[scope]; }
  /// For a scope that is still open on `day`. Empty if it has no due date.
  [[nodiscard]] std::optional<DueDateHazard> dueDateHazardOf(ScopeIndex scope, Day day) const;

 private:
  const Tracker* tracker_;
  const ClosingParameters* parameters_;
  Indexed<Scope, ClosingFacts> facts_;
  std::optional<PastOverruns> overruns_;
  double dueShareOfEpics_ = 0;
};

}  // namespace whenabouts::delivery
