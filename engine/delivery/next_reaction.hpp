#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "stats/tournament.hpp"

namespace whenabouts::delivery {

/// A flow of work, and the queues that compete for its next delivery (Anderson's next-reaction
/// method, 2007). A queue is due when its weight, added up over a shared clock, reaches its own
/// random threshold. Meanwhile new work, which is not played ticket by ticket, takes its part.
class NextReaction {
 public:
  explicit NextReaction(std::size_t queues) : entries_(queues), dues_(queues) {}

  /// `headStart` is the work already done on the first delivery.
  void restart(double headStart) {
    std::ranges::fill(entries_, Entry{});
    dues_.clear();
    clock_ = now_ = rate_ = newWork_ = 0;
    credit_ = headStart;
  }

  [[nodiscard]] std::size_t nextQueue() const { return dues_.earliest(); }

  [[nodiscard]] double nextDelivery() const {
    const Entry& entry = entries_[nextQueue()];
    if (entry.due == kNever || rate_ <= 0) {
      return kNever;
    }
    const double own = std::max(0.0, entry.price - credit_);
    return now_ + (((newWork_ * std::max(0.0, entry.due - clock_)) + own) * timePerWork_);
  }

  /// Spends the work up to a time, which is no later than the next delivery.
  void advanceTo(double time) {
    const double work = (time - now_) * rate_;
    const double due = entries_[nextQueue()].due;
    now_ = time;
    if (work <= 0 || due == kNever) {
      return;
    }
    const double forNewWork = newWork_ * (due - clock_);
    clock_ = work < forNewWork ? clock_ + (work / newWork_) : due;
    credit_ += std::max(0.0, work - forNewWork);
  }

  /// The next queue delivers so much. It must then be given a threshold, and enter again.
  void deliver(double time, double amount) {
    Entry& entry = entries_[nextQueue()];
    credit_ = std::max(credit_, entry.price) - amount;
    now_ = time;
    clock_ = entry.due;
    entry.weight = 0;
  }

  void setThreshold(std::size_t queue, double threshold) { entries_[queue].left = threshold; }

  /// `price` is the work that its next delivery is expected to take.
  void enter(std::size_t queue, double weight, double price) {
    Entry& entry = entries_[queue];
    if (entry.weight > 0) {
      entry.left = std::max(0.0, entry.due - clock_) * entry.weight;
    }
    entry.weight = weight;
    entry.price = price;
    entry.due = weight > 0 ? clock_ + (entry.left / weight) : kNever;
    dues_.set(queue, entry.due);
  }

  /// `newWork` is its weight times the amount of one of its tickets.
  void setFlow(double rate, double newWork) {
    rate_ = rate;
    timePerWork_ = 1 / rate;
    newWork_ = newWork;
  }

 private:
  struct Entry {
    double weight = 0;
    double left = 0;  ///< Of its threshold, as of its last entry.
    double due = kNever;
    double price = 1;
  };

  std::vector<Entry> entries_;
  Tournament dues_;
  double clock_ = 0;
  double now_ = 0;
  double rate_ = 0;
  double timePerWork_ = 0;
  double newWork_ = 0;
  double credit_ = 0;  ///< Work done toward the next delivery.
};

}  // namespace whenabouts::delivery
