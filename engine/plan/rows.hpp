#pragma once

#include <optional>
#include <span>
#include <vector>

#include "delivery/futures.hpp"
#include "plan/result.hpp"

namespace whenabouts::plan {

/// Versions and then epics. With a filter, those that hold some of the work.
std::vector<ScopeRow> scopeRows(const delivery::Futures& futures, const Options& options);

Outlook totalOf(const delivery::Futures& futures, const Options& options);

std::vector<ItemRow> itemRows(const delivery::Futures& futures,
                              std::span<const delivery::TicketIndex> tickets,
                              std::optional<Day> deadline);

/// Typed, or else from the export.
std::optional<Day> targetOf(const delivery::Futures& futures, const delivery::OpenScope& scope,
                            const Options& options);

}  // namespace whenabouts::plan
