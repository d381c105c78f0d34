#pragma once

#include "delivery/futures.hpp"
#include "plan/result.hpp"

namespace whenabouts::plan {

Detail detailOf(const delivery::Futures& futures, delivery::OpenScopeIndex index,
                const Options& options);

}  // namespace whenabouts::plan
