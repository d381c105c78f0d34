#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/date.hpp"
#include "core/progress.hpp"
#include "stats/distribution.hpp"

namespace whenabouts {

/// One forecast made on a past day from what was known then, and what came of it.
struct Replay {
  int origin = 0;  ///< When it was made: a `Day::number`, or the count of periods known.
  int end = 0;     ///< When its outcome was in, on the same scale. It tells which ones overlap.
  std::optional<Day> asOf;
  Distribution forecast;
  Distribution rival;
  double actual = 0;
  bool unfinished = false;  ///< `actual` is only how far it has got.
};

/// What the replays ask. The names are public, and the page has a sentence for each.
struct ReplayQuestion {
  std::string name;              ///< Such as "days-for-amount".
  std::string unit;              ///< Of the outcomes, such as "days".
  std::optional<double> size;    ///< How much was asked about, such as 30 items or 14 days.
  bool promisesAtLeast = false;  ///< "85% sure of at least", so 85% is the 15th percentile.
  /// The scale on which the loss is taken.
  std::function<double(double)> scale = [](double outcome) { return outcome; };
  /// It is not the question that the answer is about, so it can warn but never vouch for that.
  bool standIn = false;
  /// Each replay is of other work, so those from different days are independent though they
  /// overlap.
  bool eachOfOtherWork = false;
  /// An 85% value beyond this is no promise, so it cannot be kept.
  double farthestPromise = kNever;
};

enum class Verdict : std::uint8_t { holds, optimistic, cautious, tooFew };

struct TrackRecord {
  ReplayQuestion question;
  std::vector<Replay> replays;
  int unpromised = 0;   ///< Replays that are left out, as they made no promise.
  int independent = 0;  ///< How many of the replays fit end to end.
  double met50 = 0;     ///< Shares of the replays.
  double met85 = 0;
  double met95 = 0;
  double held90 = 0;
  double rivalMet85 = 0;
  std::optional<double> lossRatio;  ///< Pinball loss over the rival's.
  Verdict verdict = Verdict::tooFew;
};

/// Replays that fit end to end, under which a record says too little.
inline constexpr int kEnoughReplays = 8;

/// An unfinished replay is a miss once its 85% value has passed, and is left out before that.
/// Empty if none is left.
std::optional<TrackRecord> scoreReplays(const ReplayQuestion& question,
                                        std::vector<Replay> replays);

/// Replays each origin, in rising order, and scores the outcomes.
std::optional<TrackRecord> replayHistory(
    const ReplayQuestion& question, std::span<const int> origins,
    const std::function<std::optional<Replay>(int origin)>& replayAt, const Progress& progress);

/// Origins `step` apart that end at `last` and go back no further than `first`, in rising order.
std::vector<int> latestOrigins(int first, int last, int step, int most);

}  // namespace whenabouts
