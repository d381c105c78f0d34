#pragma once

#include "deadline/result.hpp"

namespace whenabouts::deadline {

/// Completes a result that has its streams, its capacity and its history's counts.
void addOddsFromHours(Result& result, const Backlog& backlog, const Context& context,
                      const Options& options, const History& history);

}  // namespace whenabouts::deadline
