#pragma once

#include <optional>
#include <span>

#include "delivery/futures.hpp"
#include "plan/result.hpp"

namespace whenabouts::plan {

/// Why these finishes differ from run to run. With no `scope`, they are those of all the work.
std::optional<Spread> explainSpread(const delivery::Futures& futures,
                                    std::span<const double> finishes,
                                    delivery::OpenScopeIndex scope);

}  // namespace whenabouts::plan
