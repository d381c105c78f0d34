#pragma once

#include <string_view>

#include "defects/auto_method.hpp"
#include "defects/options.hpp"
#include "defects/result.hpp"

namespace whenabouts::defects {

/// As known on `context.asOf`, and with the option `designReady`.
Portfolio<Project> readProjects(const Context& context, const Options& options);

/// By the method `auto`. A week of ours must be known.
Result forecast(const Context& context, const Options& options, const Portfolio<Project>& portfolio,
                const ReferenceGuide& reference = {});

struct Modelled {
  std::string_view method;
  SeriesModel model;
  int horizon = 0;
};

/// What the result of every method has: the coming periods, and the track record.
Result resultOf(const Context& context, const Options& options, const Portfolio<Project>& portfolio,
                const Modelled& modelled);

}  // namespace whenabouts::defects
