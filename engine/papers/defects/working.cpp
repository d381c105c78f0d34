#include "papers/defects/working.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "papers/defects/evaluation.hpp"
#include "stats/correlation.hpp"

namespace whenabouts::defects {
namespace {

Equation equationOf(const Regression& model) {
  const Candidate& choice = model.choice;
  Equation equation{.ahead = model.ahead,
                    .coefficients = model.coefficients,
                    .r2 = choice.r2,
                    .adjustedR2 = choice.adjustedR2,
                    .explained = model.explained,
                    .mmre = choice.mmre,
                    .accepted = choice.accepted(),
                    .df = model.outlook.band.freedom,
                    .spread = model.outlook.band.spreadAbove};
  for (const std::size_t place : choice.variables) {
    equation.variables.push_back(model.poolNames[place]);
  }
  return equation;
}

void addVariables(Working& working, const Regression& model) {
  for (std::size_t week = 0; week < model.firstComponent.size(); ++week) {
    working.scatter.push_back(
        {.component = model.firstComponent[week], .defects = model.pool.defects[week]});
  }
  const std::vector<Column>& variables = model.pool.variables;
  for (std::size_t i = 0; i < variables.size(); ++i) {
    working.predictors.push_back({.name = model.poolNames[i], .values = variables[i]});
    for (std::size_t j = i + 1; j < variables.size(); ++j) {
      working.correlations.push_back({.first = model.poolNames[i],
                                      .second = model.poolNames[j],
                                      .rho = rankCorrelation(variables[i], variables[j])});
    }
  }
}

void addEquations(Working& working, const Forecasters& forecasters, int weeks) {
  for (int ahead = 1; ahead <= std::min(weeks, kShortTermWeeks); ++ahead) {
    if (const auto model = forecasters.regression(forecasters.own().known(), ahead)) {
      if (working.models.empty()) {
        addVariables(working, *model);
      }
      working.models.push_back(equationOf(*model));
    }
  }
}

FittedPiece fittedPiece(const Piece& piece, double scale) {
  FittedPiece fitted{
      .from = piece.from, .to = piece.to, .degree = piece.degree, .r2 = piece.r2, .scale = scale};
  for (int block = piece.from; block <= piece.to; ++block) {
    fitted.fitted.push_back(piece.heightAt(block));
  }
  return fitted;
}

CurveInPieces curveOf(const Method& method, const Forecasters& forecasters, int weeks) {
  const int known = forecasters.own().known();
  const Profile& profile = forecasters.references().profileAfter(method, known);
  const Shape& shape = profile.curve().shape;
  CurveInPieces curve{{.method = std::string(method.name),
                       .reference = profile.curve().reference->name,
                       .stability = stabilityOf(method, forecasters)}};
  curve.stretch = profile.stretch();
  curve.misfit = profile.misfit();
  const int lastBlockAhead = ((known + weeks - 1) / kWeeksPerBlock) + 1;
  for (int block = 1; block <= std::max(shape.back().to, lastBlockAhead); ++block) {
    curve.blocks.push_back(profile.inBlock(block));
  }
  for (std::size_t i = 0; i < shape.size(); ++i) {
    curve.pieces.push_back(fittedPiece(shape[i], profile.scales()[i]));
  }
  return curve;
}

Warnings curveWarnings(const Profile& profile, const Project& own, const Options& options,
                       int weeks) {
  constexpr int kLikeLength = 8;
  Warnings warnings;
  const Project& reference = *profile.curve().reference;
  if (own.known() + weeks > profile.lastWeek()) {
    warnings.push_back({"past-reference", "The forecast runs past the end of " +
                                              inQuotes(reference.name) +
                                              ", so that curve's last value is held."});
  }
  // A project with no plan ahead has not shown its length, unless it is already the longer one.
  const int shown = own.length > own.known() ? own.length : std::max(own.length, reference.known());
  const int length = options.plannedWeeks.value_or(shown);
  if (profile.scaling() == Scaling::ratio && std::abs(length - reference.known()) > kLikeLength) {
    warnings.push_back({"unlike-length", "This project runs " + counted(length, "week") + ", and " +
                                             inQuotes(reference.name) + " ran " +
                                             std::to_string(reference.known()) +
                                             ". Scaling by least squares may suit them better."});
  }
  return warnings;
}

Warnings regressionWarnings(const std::vector<Equation>& equations, const Options& options) {
  Warnings warnings;
  if (options.horizon.value_or(0) > kShortTermWeeks) {
    warnings.push_back({"horizon-cut",
                        "The regression looks three weeks ahead at most. For longer, use the "
                        "automatic method."});
  }
  if (!std::ranges::all_of(equations, &Equation::accepted)) {
    warnings.push_back({"weak-fit",
                        "For some week ahead, no equation came within 30% of the past weeks on "
                        "average. The one that explains most is used."});
  }
  return warnings;
}

void addOtherMethods(Working& working, const Forecasters& forecasters, int weeks) {
  if (working.models.empty() && forecasters.canRun(methodNamed("regression"))) {
    addEquations(working, forecasters, kShortTermWeeks);
  }
  for (const Method& method : methods()) {
    if (method.isCurve() && forecasters.canRun(method)) {
      CurveInPieces curve = curveOf(method, forecasters, weeks);
      working.curves.push_back(static_cast<const ProjectCurve&>(curve));
      if (!working.profile) {
        working.profile = std::move(curve);
      }
    }
  }
}

}  // namespace

void addWorking(Result& result, const Forecasters& forecasters, const Options& options,
                const WorkingRequest& request) {
  const Project& own = forecasters.own();
  const Method& used = *request.used;
  if (methodNamed(options.method).family == Method::Family::regression) {
    addEquations(result, forecasters, request.weeks);
    result.warnings.append_range(regressionWarnings(result.models, options));
  }
  if (used.isCurve()) {
    result.profile = curveOf(used, forecasters, request.weeks);
    const Profile& profile = forecasters.references().profileAfter(used, own.known());
    result.warnings.append_range(curveWarnings(profile, own, options, request.weeks));
  } else if (result.guides && result.guides->reference) {
    result.profile = curveOf(methodNamed("profile"), forecasters, request.weeks);
  }
  if (request.ofEveryMethod) {
    addOtherMethods(result, forecasters, request.weeks);
  }
}

}  // namespace whenabouts::defects
