#pragma once

#include <optional>
#include <string>
#include <vector>

#include "defects/project.hpp"
#include "flow/series_model.hpp"
#include "papers/defects/selection.hpp"

/// The short-term models of Staron and Meding, "Defect Inflow Prediction in Large Software
/// Projects".
namespace whenabouts::defects {

inline constexpr int kLeastRegressionWeeks = 9;

/// The model for one lead.
struct Regression {
  int ahead = 1;
  std::vector<std::string> poolNames;
  Sample pool;  ///< The training weeks of the variables that were tried.
  double explained = 0;
  Column firstComponent;

  Candidate choice;                  ///< Its variables are places in the pool.
  std::vector<double> coefficients;  ///< The intercept first.
  Outlook outlook;
};

/// Trains on all of `teacher` or, if that is null, on our own known weeks. Empty if either project
/// is too short.
std::optional<Regression> fitRegression(const Project& own, const Project* teacher, int known,
                                        int ahead);

}  // namespace whenabouts::defects
