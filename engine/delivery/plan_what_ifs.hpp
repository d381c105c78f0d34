#pragma once

#include <boost/describe/enum.hpp>
#include <cstdint>
#include <optional>

#include "delivery/futures.hpp"

namespace whenabouts::delivery {

enum class Unit : std::uint8_t { items, points, personDays };
BOOST_DESCRIBE_ENUM(Unit, items, points, personDays)

/// The what-ifs as the user gives them, which every kind takes. bindings/options/what-ifs.ts says
/// what each means.
struct PlanWhatIfs : WhatIfs {
  std::optional<Unit> unit;
  Measure measure;
  std::optional<Range> guess;  ///< The option `pace`, before any history is weighed against it.

  /// As a simulation of that model takes them. Throws if one cannot be honoured.
  [[nodiscard]] WhatIfs on(const Model& model) const;
};

/// The runs of the whole tracker, whatever the filter. Empty with neither a pace nor a guess at
/// one.
std::optional<Futures> simulateTracker(const Context& context, const PlanWhatIfs& whatIfs,
                                       const RunSettings& settings);

}  // namespace whenabouts::delivery
