#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "papers/defects/shape.hpp"

namespace whenabouts::defects {

/// A row of the table of methods.
struct Method {
  enum class Family : std::uint8_t {
    smoothers,
    regression,
    level,  ///< One value for every week ahead.
    curve,  ///< A curve through a reference project, laid over ours.
  };

  std::string_view name;
  Family family = Family::level;
  bool needsReference = false;
  /// Of our weeks or, if it needs a reference, of that one's.
  double (*levelOf)(std::span<const double> weeks) = nullptr;
  Shape (*fit)(Blocks blocks, std::span<const int> breaks) = nullptr;
  int leastBlocks = 3;
  int leastBlocksWithDefects = 1;

  [[nodiscard]] bool isCurve() const { return family == Family::curve; }
  [[nodiscard]] bool canLearnFrom(Blocks reference) const;
};

/// With `auto` last.
std::span<const Method> methods();

/// There must be one.
const Method& methodNamed(std::string_view name);

}  // namespace whenabouts::defects
