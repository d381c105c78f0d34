#pragma once

#include "effort/forecast.hpp"

namespace whenabouts::effort {

/// By the grey model of Wang and others or one of its rivals, beside the rest of them.
Result forecastByPaper(const Context& context, const Options& options);

}  // namespace whenabouts::effort
