#pragma once

#include <string>
#include <vector>

#include "epics/history.hpp"

/// What panels and exports share on their way into a history.
namespace whenabouts::epics {

/// Lists an epic as skipped if its dates are in an impossible order. Otherwise it adds the epic,
/// with a row of missing values for each milestone reached, and points to it until the next call.
Epic* admit(History& history, Epic epic);

/// Adds the records' predictors that the history lacks, and gives each one's place in a row.
std::vector<std::size_t> placePredictors(const Records& records, History& history);

}  // namespace whenabouts::epics
