#pragma once

#include "flow/context.hpp"
#include "plan/result.hpp"

namespace whenabouts::plan {

/// Every row and item, dated from one simulation.
Result forecast(const Context& context, const Options& options);

/// Of the same kind of work as the row.
std::optional<TrackRecord> trackRecordOf(const Plan& plan, const Row& row);

/// What the reader should know of a plan's history and what-ifs.
Warnings cautionsFor(const Plan& plan);

}  // namespace whenabouts::plan
