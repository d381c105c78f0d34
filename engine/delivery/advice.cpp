#include "delivery/advice.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "delivery/readings.hpp"
#include "stats/threshold.hpp"

namespace whenabouts::delivery {
namespace {

constexpr int kRunsToGuess = 256;
constexpr int kMostPercentFaster = 900;
/// A typed amount that is larger than this is cut in larger units than 1.
constexpr double kMostCuts = 1e6;

bool isLikely(const Futures& futures, const Goal& goal) {
  const std::vector<double> finishes =
      goal.scope ? futures.scopes[goal.scope].finish : finishOfWork(futures);
  return chanceBy(futures, finishes, goal.deadline) >= kLikely;
}

/// The least whole amount of a change, from 1 to `most`, that makes the goal likely. `change` makes
/// it to copies of the work and the what-ifs.
std::optional<int> leastChange(const Futures& futures, const Goal& goal, int most,
                               const auto& change) {
  RunSettings settings = futures.settings;
  const int days = futures.ahead().workingDaysUntil(goal.deadline);
  settings.weeks = std::min(settings.weeks, days / futures.ahead().calendar->weekdaysPerWeek() + 1);
  settings.progress = ignoreProgress;
  const auto isEnough = [&](int amount) {
    Work work = futures.work;
    WhatIfs whatIfs = futures.whatIfs;
    change(amount, work, whatIfs);
    return isLikely(Futures(futures.model, std::move(work), std::move(whatIfs), settings), goal);
  };
  // A few runs come close, and then all of them settle it.
  settings.runs = std::min(kRunsToGuess, futures.runs());
  const int guess = leastEnough(0, most, 1, isEnough).value_or(most);
  settings.runs = futures.runs();
  return leastEnough(0, most, guess, isEnough);
}

}  // namespace

std::optional<Tickets> cutNeeded(const Futures& futures, const Goal& goal) {
  if (isLikely(futures, goal)) {
    return Tickets{};
  }
  const auto lastOf = [&](int count) {
    return std::vector(goal.tickets.end() - count, goal.tickets.end());
  };
  const auto cutLast = [&](int count, Work& work, WhatIfs& whatIfs) {
    Tickets cut = lastOf(count);
    for (const TicketIndex ticket : cut) {
      whatIfs.exclude.push_back(futures.model->tracker().tickets[ticket].item->id);
    }
    std::ranges::sort(cut);
    std::erase_if(work.tickets,
                  [&](TicketIndex ticket) { return std::ranges::binary_search(cut, ticket); });
  };
  // Cutting everything is no advice.
  const int most = static_cast<int>(goal.tickets.size()) - 1;
  return leastChange(futures, goal, most, cutLast).transform(lastOf);
}

double cutOfTypedAmount(const Futures& futures, Day deadline) {
  const Goal goal{.deadline = deadline};
  if (isLikely(futures, goal)) {
    return 0;
  }
  const Range typed = *futures.whatIfs.remaining;
  const double unit = std::ceil(typed.middle() / kMostCuts);
  const auto cutBy = [&](int units, Work& /*work*/, WhatIfs& whatIfs) {
    const double kept = 1 - units * unit / typed.middle();
    whatIfs.remaining = Range{.low = kept * typed.low, .high = kept * typed.high};
  };
  const int most = static_cast<int>(std::ceil(typed.middle() / unit)) - 1;
  const auto units = leastChange(futures, goal, most, cutBy);
  return units ? *units * unit : typed.middle();
}

std::optional<double> paceFactorNeeded(const Futures& futures, const Goal& goal) {
  if (isLikely(futures, goal)) {
    return 1;
  }
  const auto factorOf = [](int percent) { return (100.0 + percent) / 100; };
  const auto speedUp = [&](int percent, Work& /*work*/, WhatIfs& whatIfs) {
    whatIfs.paceFactor.factor *= factorOf(percent);
  };
  return leastChange(futures, goal, kMostPercentFaster, speedUp).transform(factorOf);
}

}  // namespace whenabouts::delivery
