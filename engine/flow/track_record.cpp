#include "flow/track_record.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

namespace whenabouts {
namespace {

constexpr std::array kLossLevels{5, 15, 30, 50, 70, 85, 95};
constexpr double kPromised = 0.85;
/// A record is called off only when chance would stray this far less than one time in ten.
constexpr double kStandardErrorsAllowed = 1.645;
/// A short record is called off when chance would do as badly less often than this.
constexpr double kVeryUnlikely = 0.01;

/// Whether the outcome kept the promise made with this confidence.
bool met(const ReplayQuestion& question, const Replay& replay, const Distribution& forecast,
         int confidence) {
  if (question.promisesAtLeast) {
    return replay.actual >= forecast.at(100 - confidence);
  }
  return !replay.unfinished && replay.actual <= forecast.at(confidence);
}

/// The pinball loss. An unfinished outcome cannot show that a later percentile was too late.
double loss(const ReplayQuestion& question, const Replay& replay, const Distribution& forecast) {
  const double actual = question.scale(replay.actual);
  double total = 0;
  for (const int level : kLossLevels) {
    const double error = actual - question.scale(forecast.at(level));
    if (error >= 0) {
      total += error * level / 100;
    } else if (!replay.unfinished) {
      total -= error * (100 - level) / 100;
    }
  }
  return total;
}

int countEndToEnd(const ReplayQuestion& question, std::span<const Replay> replays) {
  std::vector<std::pair<int, int>> spans;
  for (const Replay& replay : replays) {
    spans.emplace_back(question.eachOfOtherWork ? replay.origin + 1 : replay.end, replay.origin);
  }
  std::ranges::sort(spans);
  int count = 0;
  int free = std::numeric_limits<int>::min();
  for (const auto& [end, origin] : spans) {
    if (origin >= free) {
      ++count;
      free = end;
    }
  }
  return count;
}

/// The chance of keeping so few promises if each had an 85% chance. Replays that overlap say more
/// than those that fit end to end, and less than their number.
double chanceOfSoFew(const TrackRecord& record) {
  const double trials = std::round(std::sqrt(record.independent * std::ssize(record.replays)));
  double chanceOfCount = std::pow(1 - kPromised, trials);
  double chance = chanceOfCount;
  for (int kept = 1; kept <= std::round(record.met85 * trials); ++kept) {
    chanceOfCount *= (trials - kept + 1) / kept * kPromised / (1 - kPromised);
    chance += chanceOfCount;
  }
  return chance;
}

Verdict verdictOf(const TrackRecord& record) {
  if (record.independent < kEnoughReplays) {
    return chanceOfSoFew(record) < kVeryUnlikely ? Verdict::optimistic : Verdict::tooFew;
  }
  const auto margin = [&](double share) {
    return kStandardErrorsAllowed * std::sqrt(share * (1 - share) / record.independent);
  };
  if (record.met85 < kPromised - margin(kPromised)) {
    return Verdict::optimistic;
  }
  if (record.question.standIn) {
    return Verdict::tooFew;
  }
  return record.met85 > kPromised + margin(kPromised) ? Verdict::cautious : Verdict::holds;
}

TrackRecord score(const ReplayQuestion& question, std::vector<Replay> replays) {
  const auto shareOf = [&](const auto& holds) {
    return static_cast<double>(std::ranges::count_if(replays, holds)) / replays.size();
  };
  const auto shareMet = [&](int confidence) {
    return shareOf([&](const Replay& one) { return met(question, one, one.forecast, confidence); });
  };
  TrackRecord record{
      .question = question,
      .independent = countEndToEnd(question, replays),
      .met50 = shareMet(50),
      .met85 = shareMet(85),
      .met95 = shareMet(95),
      .held90 = shareOf([](const Replay& one) {
        return !one.unfinished && one.actual >= one.forecast.at(5) &&
               one.actual <= one.forecast.at(95);
      }),
      .rivalMet85 = shareOf([&](const Replay& one) { return met(question, one, one.rival, 85); })};

  double ours = 0;
  double rivals = 0;
  for (const Replay& replay : replays) {
    ours += loss(question, replay, replay.forecast);
    rivals += loss(question, replay, replay.rival);
  }
  if (rivals > 0 && std::isfinite(ours + rivals)) {
    record.lossRatio = ours / rivals;
  }
  record.replays = std::move(replays);
  record.verdict = verdictOf(record);
  return record;
}

}  // namespace

std::optional<TrackRecord> scoreReplays(const ReplayQuestion& question,
                                        std::vector<Replay> replays) {
  const auto unpromised = std::erase_if(replays, [&](const Replay& replay) {
    return !question.promisesAtLeast &&
           (replay.forecast.at(85) == kNever || replay.forecast.at(85) > question.farthestPromise);
  });
  std::erase_if(replays, [](const Replay& replay) {
    return replay.unfinished && replay.actual < replay.forecast.at(85);
  });
  if (replays.empty()) {
    return std::nullopt;
  }
  TrackRecord record = score(question, std::move(replays));
  record.unpromised = static_cast<int>(unpromised);
  return record;
}

std::optional<TrackRecord> replayHistory(
    const ReplayQuestion& question, std::span<const int> origins,
    const std::function<std::optional<Replay>(int origin)>& replayAt, const Progress& progress) {
  std::vector<Replay> replays;
  for (std::size_t i = 0; i < origins.size(); ++i) {
    progress("replaying", static_cast<double>(i) / origins.size());
    if (std::optional<Replay> replay = replayAt(origins[i])) {
      replays.push_back(std::move(*replay));
    }
  }
  return scoreReplays(question, std::move(replays));
}

std::vector<int> latestOrigins(int first, int last, int step, int most) {
  std::vector<int> origins;
  for (int origin = last; origin >= first && std::ssize(origins) < most; origin -= step) {
    origins.push_back(origin);
  }
  std::ranges::reverse(origins);
  return origins;
}

}  // namespace whenabouts
