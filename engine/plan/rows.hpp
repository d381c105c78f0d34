#pragma once

#include <optional>
#include <span>
#include <vector>

#include "plan/result.hpp"

/// What a row says.
namespace whenabouts::plan {

/// The odds from which a target is on track.
inline constexpr double kLikely = 0.85;

ScopeRow describeRow(const Plan& plan, const Row& row);

Figures describeTotal(const Plan& plan);

std::vector<ItemRow> itemRows(const delivery::Futures& futures,
                              std::span<const delivery::TicketIndex> tickets,
                              std::optional<Day> deadline);

/// The chance that some work is done by a day. Empty if it has no dates.
std::optional<double> chanceBy(const Plan& plan, const outlook::WorkRuns& work, Day day);

/// Empty if it has none.
std::optional<Day> evenOddsDate(const Plan& plan, const outlook::WorkRuns& work);

/// Each run's finish if the team took a row next. Empty where no order can say that.
outlook::PerRun finishIfFirst(const Row& row);

/// The tickets that count as a row's own, open or closed, oldest first.
delivery::Tickets everyTicketOf(const Plan& plan, const Row& row);

/// What blocks some work from outside it.
Ids blockersOf(const outlook::WorkRuns& work);

Ids idsOf(const delivery::Tracker& tracker, std::span<const delivery::TicketIndex> tickets);

}  // namespace whenabouts::plan
