#pragma once

#include "epics/options.hpp"
#include "epics/tracker.hpp"

namespace whenabouts::epics {

/// From a milestone panel if the records hold one, and otherwise from a tracker's items.
History readHistory(const Context& context, const Options& options,
                    const DerivedColumns& derived = {});

}  // namespace whenabouts::epics
