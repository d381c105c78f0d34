#pragma once

#include <boost/describe/enum.hpp>
#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "delivery/plan_what_ifs.hpp"
#include "flow/series.hpp"

namespace whenabouts::defects {

enum class Scaling : std::uint8_t { ratio, leastSquares };
BOOST_DESCRIBE_ENUM(Scaling, ratio, leastSquares)

enum class TrainOn : std::uint8_t { own, reference };
BOOST_DESCRIBE_ENUM(TrainOn, own, reference)

/// `bindings/options/defects.ts` explains them.
struct Options {
  std::string method = "auto";
  ProjectChoice choice;
  Period period = Period::week;
  std::optional<int> horizon;
  std::optional<double> threshold;
  std::optional<int> openBelow;
  std::optional<std::variant<int, Day>> designReady;
  TrainOn trainOn = TrainOn::own;
  Scaling scaling = Scaling::ratio;
  std::vector<int> breaks;
  std::optional<int> plannedWeeks;
  std::optional<double> scale;
  double sizeRatio = 1;
  std::optional<int> runs;
  delivery::PlanWhatIfs whatIfs;
};

}  // namespace whenabouts::defects
