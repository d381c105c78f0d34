#pragma once

#include "epics/result.hpp"

namespace whenabouts::epics {

/// Such as "2 open epics (A, B)".
std::string someEpics(const std::vector<std::string>& ids);

/// The warnings that a forecast calls for.
Warnings cautionsFor(const Records& records, const Options& options, const History& history,
                     const Result& result);

}  // namespace whenabouts::epics
