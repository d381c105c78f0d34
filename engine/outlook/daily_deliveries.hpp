#pragma once

#include <vector>

#include "flow/snapshot.hpp"

namespace whenabouts::outlook {

/// Each day's deliveries as one item of their total size. The pace is the same as from the items
/// themselves, so a replay need not read every row of a large export again.
class DailyDeliveries {
 public:
  explicit DailyDeliveries(const Snapshot& snapshot);

  /// Up to a day. Unless they are kept, it leaves out the bulk closes that could be told by then.
  [[nodiscard]] Records knownOn(Day day, bool keepBulkCloses) const;
  [[nodiscard]] int countBy(Day day) const;

 private:
  Counting counting_;
  std::vector<Day> closes_;  ///< Of each delivery, in order.
  std::vector<Item> days_;
};

}  // namespace whenabouts::outlook
