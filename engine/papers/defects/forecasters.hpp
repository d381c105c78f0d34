#pragma once

#include <optional>

#include "defects/auto_method.hpp"
#include "defects/options.hpp"
#include "flow/series_model.hpp"
#include "papers/defects/methods.hpp"
#include "papers/defects/references.hpp"
#include "papers/defects/regression.hpp"

namespace whenabouts::defects {

/// Every method, set up for one project. What it hands out must not outlive it.
class Forecasters {
 public:
  Forecasters(const Project& own, References& references, TrainOn trainOn)
      : own_(&own), references_(&references), trainOn_(trainOn) {}

  [[nodiscard]] const Project& own() const { return *own_; }
  [[nodiscard]] References& references() const { return *references_; }

  /// False for a method that lacks its reference.
  [[nodiscard]] bool canRun(const Method& method) const;
  /// It can run, and has enough of our weeks.
  [[nodiscard]] bool canAnswer(const Method& method) const;

  /// Where the regression has too few weeks, `ma2` stands in.
  [[nodiscard]] SeriesModel of(const Method& method) const;
  [[nodiscard]] std::optional<Regression> regression(int known, int ahead) const;
  [[nodiscard]] ReferenceGuide referenceGuide() const;

 private:
  [[nodiscard]] PointRule ruleOf(const Method& method) const;

  const Project* own_;
  References* references_;
  TrainOn trainOn_;
};

}  // namespace whenabouts::defects
