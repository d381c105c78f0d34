#include "papers/defects/regression.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <span>
#include <utility>

#include "papers/defects/variables.hpp"
#include "stats/least_squares.hpp"

namespace whenabouts::defects {
namespace {

constexpr int kLeastTrainingWeeks = 6;

Sample sampleOf(const Project& project, std::span<const Variable> variables,
                std::span<const int> weeks) {
  Sample sample{.defects = Variable{}.valuesIn(project, weeks)};
  for (const Variable& variable : variables) {
    sample.variables.push_back(variable.valuesIn(project, weeks));
  }
  return sample;
}

/// The noise is never taken to be under Poisson's, however well the model fits.
Outlook outlookOf(const LinearFit& fit, std::span<const double> row) {
  constexpr double kLeastVariance = 0.25;
  const auto freedom = static_cast<double>(fit.residuals.size() - fit.coefficients.size());
  const double point = std::max(0.0, fit.predict(row));
  const double variance = std::max({fit.residualSquares / freedom, point, kLeastVariance});
  const double spread = std::sqrt(variance * (1 + fit.leverage(row)));
  return {.point = point,
          .band = {.scale = Band::Scale::plain,
                   .centre = point,
                   .spreadBelow = spread,
                   .spreadAbove = spread,
                   .freedom = freedom}};
}

}  // namespace

std::optional<Regression> fitRegression(const Project& own, const Project* teacher, int known,
                                        int ahead) {
  const int lags = longestLag(known);
  const bool taught = teacher != nullptr;
  if (known < kLeastRegressionWeeks || (taught && teacher->known() < lags + kLeastTrainingWeeks)) {
    return std::nullopt;
  }
  const std::array target{known + ahead};
  const bool afterDesign = own.isAfterDesign(target.front());
  const std::vector<Variable> variables = variablesFor(own, taught ? *teacher : own, known, ahead);
  const Sample ours = sampleOf(own, variables, trainingWeeks(own, known, lags, afterDesign));
  const Sample training =
      taught ? sampleOf(*teacher, variables,
                        trainingWeeks(*teacher, teacher->known(), lags, afterDesign))
             : ours;

  Pool pool = poolOf(training);
  Regression model{.ahead = ahead,
                   .pool = training.keeping(pool.variables),
                   .explained = pool.explained,
                   .firstComponent = std::move(pool.firstComponent)};
  for (const std::size_t index : pool.variables) {
    model.poolNames.push_back(variables[index].name());
  }
  model.choice = chooseVariables(model.pool, ours.keeping(pool.variables));

  std::vector<Column> columns{Column(training.defects.size(), 1)};
  std::vector<double> row{1};
  for (const std::size_t place : model.choice.variables) {
    columns.push_back(model.pool.variables[place]);
    row.push_back(variables[pool.variables[place]].valuesIn(own, target).front());
  }
  const LinearFit fit = fitLeastSquares(columns, training.defects);
  model.coefficients = fit.coefficients;
  model.outlook = outlookOf(fit, row);
  return model;
}

}  // namespace whenabouts::defects
