#pragma once

#include <optional>

#include "papers/epics/result.hpp"

namespace whenabouts::epics {

/// Empty if no fold has enough to train on.
std::optional<Validation> validate(const Context& context, const History& history,
                                   DesignOptions options, bool compare);

}  // namespace whenabouts::epics
