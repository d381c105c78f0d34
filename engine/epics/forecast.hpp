#pragma once

#include "epics/open_epic.hpp"

namespace whenabouts::epics {

/// The method `auto`: the plan's dates, or else those that other epics suggest.
Result forecast(const Context& context, const Options& options);

/// The context and the history must outlive it.
Request requestOf(const Context& context, const History& history, const Options& options);

/// Adds what every method says alike, to a result that has its `method` and its `open` epics.
void describe(Result& result, const Request& request, const Options& options);

}  // namespace whenabouts::epics
