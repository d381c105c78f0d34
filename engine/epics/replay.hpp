#pragma once

#include <functional>
#include <optional>

#include "epics/odds.hpp"
#include "flow/track_record.hpp"

namespace whenabouts::epics {

/// Forecasts past epics halfway through their plans. `oddsOn` is asked in the order of the days,
/// and is empty where its method had nothing to go by.
std::optional<TrackRecord> replayOverruns(
    const Context& context, const History& history,
    const std::function<std::optional<Odds>(const Epic&, Day)>& oddsOn);

}  // namespace whenabouts::epics
