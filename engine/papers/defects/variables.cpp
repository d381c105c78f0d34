#include "papers/defects/variables.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <numeric>

namespace whenabouts::defects {
namespace {

const std::vector<double>& seriesOf(const Variable& variable, const Project& project) {
  if (variable.measure == Variable::Measure::defects) {
    return project.values;
  }
  const Packages& packages = variable.testing ? project.test : project.design;
  return variable.measure == Variable::Measure::planned ? packages.planned : packages.completed;
}

}  // namespace

std::string Variable::name() const {
  constexpr std::array kMeasures{"defects", "planned", "completed"};
  return std::string(total ? "total_" : "") + kMeasures.at(static_cast<std::size_t>(measure)) +
         (testing ? "_test_" : "_") + std::to_string(lag);
}

Column Variable::valuesIn(const Project& project, std::span<const int> weeks) const {
  std::span<const double> series = seriesOf(*this, project);
  std::vector<double> totals;
  if (total) {
    totals.resize(series.size());
    std::partial_sum(series.begin(), series.end(), totals.begin());
    series = totals;
  }
  Column values;
  values.reserve(weeks.size());
  for (const int week : weeks) {
    values.push_back(series[static_cast<std::size_t>(week - lag - 1)]);
  }
  return values;
}

int longestLag(int known) { return known >= 20 ? 5 : 3; }

std::vector<Variable> variablesFor(const Project& own, const Project& teacher, int known,
                                   int ahead) {
  using enum Variable::Measure;
  const int target = known + ahead;
  std::vector<Variable> variables;
  const auto addLags = [&](Variable variable, int shortest) {
    for (variable.lag = shortest; variable.lag <= longestLag(known); ++variable.lag) {
      variables.push_back(variable);
    }
  };
  addLags({.measure = defects}, ahead);

  const bool testing =
      own.isAfterDesign(target) && !own.test.planned.empty() && !teacher.test.planned.empty();
  for (const Variable::Measure measure : {planned, completed}) {
    const Variable weekly{.measure = measure, .testing = testing};
    if (!seriesOf(weekly, own).empty() && !seriesOf(weekly, teacher).empty()) {
      const bool foreseen = measure == planned && std::ssize(seriesOf(weekly, own)) >= target;
      addLags(weekly, foreseen ? 0 : ahead);
      addLags({.measure = measure, .testing = testing, .total = true}, foreseen ? 0 : ahead);
    }
  }
  return variables;
}

std::vector<int> trainingWeeks(const Project& project, int last, int lags, bool afterDesign) {
  constexpr int kLeastOnOneSide = 8;
  constexpr int kMostWeeks = 52;
  int first = lags + 1;
  const int ready = std::min(project.designReady.value_or(last), last);
  if (afterDesign && last - ready >= kLeastOnOneSide) {
    first = std::max(first, ready + 1);
  } else if (!afterDesign && ready - lags >= kLeastOnOneSide) {
    last = ready;
  }
  first = std::max(first, last - kMostWeeks + 1);
  std::vector<int> weeks(last - first + 1);
  std::iota(weeks.begin(), weeks.end(), first);
  return weeks;
}

}  // namespace whenabouts::defects
