#pragma once

#include <functional>
#include <optional>

#include "flow/track_record.hpp"
#include "outlook/amount_runs.hpp"

namespace whenabouts::outlook {

/// What a method makes of its inputs.
struct Outcomes {
  PerRun workingDays;  ///< Empty if no work left is known.
  PerRun amountBy;     ///< Empty without a deadline.
};

using Method = std::function<Outcomes(const Inputs&)>;

/// The method `auto`, for an amount of any work.
Outcomes runAtWholePace(const Inputs& inputs);

/// Times the same amount on past days. With too few of those, how much got done stands in.
std::optional<TrackRecord> replayAmount(const Inputs& today, const Method& method);

/// An epic's record comes from past epics, and a version's from past versions. With too few, the
/// other kind stands in. Other lists have no finished peers, so how much of them got done does.
std::optional<TrackRecord> replayTickets(const Inputs& today, std::optional<ScopeKind> kind);

}  // namespace whenabouts::outlook
