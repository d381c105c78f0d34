#pragma once

#include <cstdint>
#include <optional>

#include "effort/result.hpp"

/// The grey step of Wang, Song, MacDonell, Shepperd and Shen, "Integrate the GM(1,1) and Verhulst
/// Models to Predict Software Stage Effort".
namespace whenabouts::effort {

/// The numbers are the paper's.
enum class Shape : std::uint8_t { risingSlower = 1, rising = 2, fallingSlower = 3, falling = 4 };

struct GreyFit {
  double a = 0;
  double b = 0;
  double next = 0;
};

struct GreyStep {
  Window smoothed{};
  Shape shape = Shape::falling;
  GreyModel model = GreyModel::gm11;
  std::optional<GreyFit> fit;  ///< Empty if it failed, and `raw` is the last stage.
  double raw = 0;              ///< The next stage, before any correction of bias.
};

/// Without a `model`, the window's shape picks one.
GreyStep greyStep(const Window& window, std::optional<GreyModel> model = std::nullopt);

}  // namespace whenabouts::effort
