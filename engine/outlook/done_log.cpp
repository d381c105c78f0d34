#include "outlook/done_log.hpp"

#include <cmath>

#include "flow/rival.hpp"
#include "stats/summary.hpp"

namespace whenabouts::outlook {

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
  return lastOf(std::span(amounts_).first(origin), inDays_ ? kRivalDays : kRivalSprints);
}

std::optional<double> DoneLog::timeTaken(int origin, double amount) const {
  const auto next = [&](int step) { return amounts_[origin + step]; };
  const std::optional<double> time = stepsFor(amount, length() - origin, next);
  return time && inDays_ ? std::ceil(*time) : time;
}

double DoneLog::amountDone(int origin, int time) const {
  return sum(std::span(amounts_).subspan(origin, time));
}

}  // namespace whenabouts::outlook
