#include "papers/epics/bayes_method.hpp"

#include <algorithm>
#include <utility>

namespace whenabouts::epics {
namespace {

constexpr std::size_t kKeptDraws = 200;

}  // namespace

Model::Model(Design design, const Epics& training, Fitter& fitter)
    : design_(std::move(design)),
      fit_(fitter.fit(design_.tableOf(training))),
      draws_(fit_.draws(std::min(kKeptDraws, fit_.onTime.draws.size()))),
      means_(fit_.means()) {}

Prediction Model::predictOn(const Epic& epic, Day day) const {
  return {draws_, design_.rowOf(epic, epic.milestoneOn(day)), epic.overrunOn(day)};
}

Prediction Model::predictAt(const Epic& epic, int milestone) const {
  return {draws_, design_.rowOf(epic, milestone)};
}

std::optional<int> Model::patternAt(const Epic& epic, int milestone) const {
  return design_.patterns().of(epic, milestone).transform([](std::size_t index) {
    return static_cast<int>(index) + 1;
  });
}

std::vector<Driver> Model::driversAt(const Epic& epic, int milestone) const {
  using Kind = DesignColumn::Kind;
  const auto delayOf = [&](const Vector& row) {
    const RowModel model(means_, row);
    return epic.plannedDays() * (1 - model.onTime) * model.a / model.b;
  };
  const Vector row = design_.rowOf(epic, milestone);
  const double delay = delayOf(row);
  const auto values = epic.row(design_.milestoneRead(milestone));

  std::vector<Driver> drivers;
  Vector withoutPattern = row;
  for (std::size_t index = 0; index < design_.columns().size(); ++index) {
    const DesignColumn& column = design_.columns()[index];
    if (column.kind == Kind::pattern) {
      withoutPattern[1 + index] = 0;
    } else if (column.kind != Kind::milestone) {
      Vector without = row;
      without[1 + index] = 0;
      drivers.push_back(
          {.name = column.name, .value = values[column.index], .days = delay - delayOf(without)});
    }
  }
  const auto pattern = patternAt(epic, milestone);
  drivers.push_back({.name = "pattern",
                     .value = pattern ? *pattern : kMissing,
                     .days = delay - delayOf(withoutPattern)});
  return drivers;
}

}  // namespace whenabouts::epics
