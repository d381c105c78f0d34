#pragma once

#include <boost/describe/enum.hpp>
#include <cstdint>
#include <optional>

#include "delivery/plan_what_ifs.hpp"

namespace whenabouts::outlook {

enum class Source : std::uint8_t { items, sprints, guess };
BOOST_DESCRIBE_ENUM(Source, items, sprints, guess)

using delivery::Range;
using delivery::Unit;

/// Which work is asked about, and what is learned from. bindings/options says what each means.
struct Options {
  std::optional<Range> remaining;
  std::optional<double> totalScope;
  bool example = false;
  std::optional<int> top;
  std::optional<Source> source;
  std::optional<Day> deadline;
  std::optional<bool> scopeGrowth;  ///< Empty unless given, as its default depends on the work.
  int window = 6;
  std::optional<int> lastSprints;
  std::optional<int> runs;
  delivery::PlanWhatIfs whatIfs;
  /// The filter and `top` choose the work that the what-ifs are about, and not just what is shown.
  bool isOneWork = false;
};

}  // namespace whenabouts::outlook
