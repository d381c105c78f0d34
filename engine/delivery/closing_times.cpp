#include "delivery/closing_times.hpp"

#include <algorithm>
#include <cmath>

namespace whenabouts::delivery {
namespace {

/// Every working day at first, and then further and further apart.
const std::vector<int>& gridDays() {
  static const std::vector<int> days = [] {
    constexpr int kDetail = 16;
    std::vector<int> made{0};
    while (made.back() < kSteps.back().end * kDaysPerWeek) {
      made.push_back(made.back() + std::max(1, made.back() / kDetail));
    }
    return made;
  }();
  return days;
}

}  // namespace

ClosingTimes::ClosingTimes(const Model& model, ScopeIndex scope, const Capacity& capacity,
                           const DaysAhead& ahead)
    : cumulative_{0}, daysPerWeek_(ahead.calendar->weekdaysPerWeek()) {
  const ClosingParameters& parameters = model.parameters().closing;
  const ClosingHazard usual(model.closings().factsOf(scope), parameters);
  const auto byDueDate = model.closings().dueDateHazardOf(scope, ahead.from - 1);
  const double dueShare = byDueDate ? byDueDate->share : 0;
  if (const Scope& known = model.tracker().scopes[scope]; dueShare > 0 && known.epic != nullptr) {
    const ClosingFacts& facts = model.closings().factsOf(scope);
    const Habits& habits = model.habitsOf(known.team);
    const double rushed = std::min(
        parameters.rushedShare.given(facts.rushed, facts.ended) * (facts.open + known.done),
        parameters.pushWeeks * meanPace(habits.pace) / habits.usualAmount);
    owed_ = (facts.open * (1 - parameters.decidedShare.given(facts.decided, facts.ended))) - rushed;
  }

  double lastWork = 0;
  double lastByDueDate = 0;
  double onDueDate = 0;
  Day day = ahead.from - 1;
  for (std::size_t point = 1; point < gridDays().size(); ++point) {
    const int length = gridDays()[point] - gridDays()[point - 1];
    const double work = capacity.weeksOfWorkBy(gridDays()[point] / daysPerWeek_);
    if (dueShare > 0) {
      day = ahead.calendar->workingDayAfter(day, length);
      // The due date stays where it is, but with less work done it closes less.
      const double next = byDueDate->lateness.cumulativeHazard(day - byDueDate->due);
      onDueDate +=
          (next - lastByDueDate) * std::min(1.0, (work - lastWork) * daysPerWeek_ / length);
      lastByDueDate = next;
    }
    lastWork = work;
    cumulative_.push_back(
        std::lerp(usual.cumulative(work), parameters.scale * onDueDate, dueShare));
  }
}

double ClosingTimes::timeAt(double threshold) const {
  const auto next = std::ranges::upper_bound(cumulative_, threshold);
  if (next == cumulative_.end()) {
    return kNever;
  }
  const auto point = next - cumulative_.begin();
  const double part = (threshold - next[-1]) / (next[0] - next[-1]);
  return std::lerp(gridDays()[point - 1], gridDays()[point], part) / daysPerWeek_;
}

}  // namespace whenabouts::delivery
