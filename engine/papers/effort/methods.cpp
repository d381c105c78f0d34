#include "papers/effort/methods.hpp"

#include <algorithm>
#include <array>

#include "effort/auto_method.hpp"

namespace whenabouts::effort {
namespace {

/// The least-squares line through the window, one stage on.
double extendLine(const Window& window, const Training& /*training*/) {
  const auto [y1, y2, y3] = window;
  return std::max(0.0, (4 * y3 + y2 - 2 * y1) / 3);
}

double kalmanLevel(const Window& window, const Training& training) {
  const double q = training.q;
  double level = window.front();
  double variance = 1;
  for (const double hours : std::span(window).subspan(1)) {
    const double gain = (variance + q) / (variance + q + 1);
    level += gain * (hours - level);
    variance = gain;
  }
  return level;
}

GreyStep stepByShape(const Window& window) { return greyStep(window); }

double correctedStep(const Window& window, const Training& training) {
  return stepByShape(window).raw * training.sac;
}

template <GreyModel Model>
constexpr Method plainGrey(std::string_view name) {
  return {.name = name,
          .next = [](const Window& window, const Training&) { return greyStep(window, Model).raw; },
          .greyStep = [](const Window& window) { return greyStep(window, Model); }};
}

double lastStage(const Window& window, const Training& /*training*/) { return window.back(); }

constexpr std::array kMethods{
    Method{.name = "auto"},
    Method{.name = "gv", .next = correctedStep, .greyStep = stepByShape},
    plainGrey<GreyModel::gm11>("gm11"),
    plainGrey<GreyModel::verhulst>("verhulst"),
    Method{.name = "linear", .next = extendLine},
    Method{.name = "kalman", .next = kalmanLevel},
    Method{.name = "last", .next = lastStage},
};

/// Each later stage is forecast from the forecasts before it.
double pointAhead(const Method& method, std::span<const double> hours, int ahead,
                  const Training& training) {
  if (hours.size() < Window().size()) {
    return hours.back();
  }
  Window window = lastWindow(hours);
  for (int stage = 0; stage < ahead; ++stage) {
    window = {window[1], window[2], method.next(window, training)};
  }
  return window.back();
}

}  // namespace

Window lastWindow(std::span<const double> hours) {
  const auto last = hours.last<3>();
  return {last[0], last[1], last[2]};
}

std::span<const Method> methods() { return kMethods; }

const Method& methodNamed(std::string_view name) {
  return kMethods.at(std::ranges::find(kMethods, name, &Method::name) - kMethods.begin());
}

SeriesModel windowModel(const Method& method, const Series& series, const Training& training) {
  const auto rule = [&series, &method, training](int known, int ahead) {
    return pointAhead(method, series.firstValues(known), ahead, training);
  };
  return {.series = &series,
          .outlookOf = withErrorBand(series, rule, {.memory = kStagesRemembered})};
}

}  // namespace whenabouts::effort
