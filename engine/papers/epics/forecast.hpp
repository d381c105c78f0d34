#pragma once

#include "papers/epics/result.hpp"

namespace whenabouts::epics {

/// Whether the input is a milestone panel, whose predictors only the model can use, and the model
/// has forecast its past epics better than their overruns alone have.
bool favoursModel(const Context& context, const Options& options);

/// By the model of Kula, Greuter, van Deursen and Gousios, with its working.
PaperResult forecastByPaper(const Context& context, const Options& options);

}  // namespace whenabouts::epics
