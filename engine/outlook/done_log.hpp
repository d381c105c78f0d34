#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/date.hpp"
#include "flow/snapshot.hpp"
#include "outlook/history.hpp"

namespace whenabouts::outlook {

/// What was done in each day, or each sprint. A replay's origin is the number of these known.
class DoneLog {
 public:
  static DoneLog ofItems(const Snapshot& snapshot);
  static DoneLog ofSprints(const History& history, bool net);

  [[nodiscard]] bool inDays() const { return inDays_; }
  [[nodiscard]] int length() const { return static_cast<int>(amounts_.size()); }
  [[nodiscard]] double meanAmount() const;
  /// The last day that is known at an origin.
  [[nodiscard]] std::optional<Day> dayAt(int origin) const;

  /// Empty if it is not done yet.
  [[nodiscard]] std::optional<double> timeTaken(int origin, double amount) const;
  [[nodiscard]] double amountDone(int origin, int time) const;

  /// What the rival draws on.
  [[nodiscard]] std::span<const double> recentAt(int origin) const;

 private:
  bool inDays_ = false;
  std::vector<double> amounts_;
  std::vector<std::optional<Day>> ends_;
};

}  // namespace whenabouts::outlook
