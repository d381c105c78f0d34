#pragma once

#include <span>
#include <string_view>

#include "effort/result.hpp"
#include "flow/series_model.hpp"
#include "papers/effort/grey.hpp"

namespace whenabouts::effort {

/// A row of the table of methods.
struct Method {
  std::string_view name;
  /// The stage after a window of three. Null for `auto`, which sees every stage.
  double (*next)(const Window& window, const Training& training) = nullptr;
  GreyStep (*greyStep)(const Window& window) = nullptr;  ///< Null unless it is grey.
};

/// With `auto` first, and then `gv`.
std::span<const Method> methods();
/// All but `auto`.
inline std::span<const Method> windowMethods() { return methods().subspan(1); }

/// There must be one.
const Method& methodNamed(std::string_view name);

/// The last three of at least three stages.
Window lastWindow(std::span<const double> hours);

/// One of `windowMethods`. The series must outlive the result.
SeriesModel windowModel(const Method& method, const Series& series, const Training& training);

}  // namespace whenabouts::effort
