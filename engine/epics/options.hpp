#pragma once

#include <boost/describe/enum.hpp>
#include <cstdint>
#include <optional>
#include <string>

#include "outlook/options.hpp"

namespace whenabouts::epics {

enum class Mode : std::uint8_t { dynamic, iterative, global };
BOOST_DESCRIBE_ENUM(Mode, dynamic, iterative, global)

enum class FitKind : std::uint8_t { fast, nuts };
BOOST_DESCRIBE_ENUM(FitKind, fast, nuts)

/// `bindings/options/epics.ts` explains them.
struct Options {
  std::string method = "auto";
  std::optional<std::string> epic;
  bool trimOutliers = false;
  int sprintDays = 14;
  Mode mode = Mode::dynamic;
  bool patterns = true;
  FitKind fit = FitKind::fast;
  std::optional<int> draws;
  bool compare = false;
  outlook::Options asked;
};

}  // namespace whenabouts::epics
