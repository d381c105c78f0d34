#pragma once

#include <string>
#include <vector>

#include "defects/forecast.hpp"

namespace whenabouts::defects {

/// By one of the methods of Staron and Meding, beside the others, or by `auto` with a reference's
/// curve as a guide.
Result forecastByPaper(const Context& context, const Options& options,
                       const Portfolio<Project>& portfolio);

/// The methods that have the weeks and the reference that they need. None of them is run.
std::vector<std::string> usableMethods(const Options& options, const Portfolio<Project>& portfolio);

}  // namespace whenabouts::defects
