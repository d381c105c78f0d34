#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "outlook/history.hpp"
#include "release/options.hpp"

namespace whenabouts::release {

/// One value a sprint; NaN where its cell was blank.
struct Metric {
  std::string name;
  std::vector<double> values;

  /// The values that are not blank.
  [[nodiscard]] std::vector<double> known() const;
};

/// Kibarar's sprint metrics. One whose column is absent is left out.
struct Metrics {
  std::vector<Metric> all;

  [[nodiscard]] const Metric* find(std::string_view name) const;
  [[nodiscard]] const std::vector<double>& rate() const { return find("rate")->values; }
};

Metrics measureSprints(const outlook::History& history, int window, bool subtractsScope);

/// A metric whose recent mean is over its limit.
struct Flag {
  std::string metric;
  double value = 0;
  double limit = 0;
};

std::vector<Flag> raiseFlags(const Metrics& metrics, int window, Unit unit);

}  // namespace whenabouts::release
