#include "outlook/done_log.hpp"

#include <cmath>

#include "core/random.hpp"
#include "stats/summary.hpp"

namespace whenabouts::outlook {
namespace {

constexpr int kRivalRuns = 500;

/// The steps that `amount` takes, the last counted in part. Empty if more than `most`.
template <typename Next>
std::optional<double> stepsFor(double amount, int most, Next next) {
  for (int step = 0; step < most; ++step) {
    const double done = next(step);
    if (done >= amount) {
      return step + amount / done;
    }
    amount -= done;
  }
  return std::nullopt;
}

template <typename Draw>
Distribution simulateRival(int origin, Draw draw) {
  Random random(origin);
  std::vector<double> samples(kRivalRuns);
  for (double& sample : samples) {
    sample = draw(random);
  }
  return Distribution::fromSamples(samples);
}

}  // namespace

DoneLog DoneLog::ofItems(const Snapshot& snapshot) {
  const Counting& counting = snapshot.counting();
  Counting allWeeks = counting;
  allWeeks.lastWeeks.reset();
  const Items delivered =
      (counting.lastWeeks ? snapshot.countedAs(allWeeks) : snapshot).throughput().delivered;
  DoneLog log;
  log.inDays_ = true;
  if (delivered.empty()) {
    return log;
  }
  const Day first = delivered.front()->resolved->day;
  for (Day day = first; day <= counting.asOf; ++day) {
    log.ends_.emplace_back(day);
  }
  log.amounts_.resize(log.ends_.size());
  for (const Item* item : delivered) {
    log.amounts_[item->resolved->day - first] += counting.amountOf(*item);
  }
  return log;
}

DoneLog DoneLog::ofSprints(const History& history, bool net) {
  DoneLog log;
  log.amounts_ = history.amounts(net);
  for (const Sprint& sprint : history.sprints) {
    log.ends_.push_back(history.dated ? sprint.end : std::nullopt);
  }
  return log;
}

double DoneLog::meanAmount() const { return mean(amounts_); }

std::optional<Day> DoneLog::dayAt(int origin) const { return ends_[origin - 1]; }

std::span<const double> DoneLog::recentAt(int origin) const {
  return lastOf(std::span(amounts_).first(origin), inDays_ ? 30 : 12);
}

std::optional<double> DoneLog::timeTaken(int origin, double amount) const {
  const auto next = [&](int step) { return amounts_[origin + step]; };
  const std::optional<double> time = stepsFor(amount, length() - origin, next);
  return time && inDays_ ? std::ceil(*time) : time;
}

double DoneLog::amountDone(int origin, int time) const {
  return sum(std::span(amounts_).subspan(origin, time));
}

Distribution DoneLog::rivalTime(int origin, double amount, int longest) const {
  const auto recent = recentAt(origin);
  return simulateRival(origin, [&](Random& random) {
    const auto next = [&](int /*step*/) { return recent[random.index(recent.size())]; };
    const double time = stepsFor(amount, longest, next).value_or(kNever);
    return inDays_ ? std::ceil(time) : time;
  });
}

Distribution DoneLog::rivalAmount(int origin, int time) const {
  const auto recent = recentAt(origin);
  return simulateRival(origin, [&](Random& random) {
    double amount = 0;
    for (int step = 0; step < time; ++step) {
      amount += recent[random.index(recent.size())];
    }
    return amount;
  });
}

}  // namespace whenabouts::outlook
