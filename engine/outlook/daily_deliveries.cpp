#include "outlook/daily_deliveries.hpp"

#include <algorithm>

#include "core/bulk_close.hpp"
#include "outlook/history.hpp"

namespace whenabouts::outlook {

DailyDeliveries::DailyDeliveries(const Snapshot& snapshot) : counting_(snapshot.counting()) {
  for (const Item* item : allDelivered(snapshot)) {
    const Stamp closed{item->resolved->day};
    if (closes_.empty() || closes_.back() != closed.day) {
      days_.push_back({.state = State::delivered,
                       .level = counting_.level,
                       .estimate = 0.0,
                       .created = closed,
                       .resolved = closed});
    }
    closes_.push_back(closed.day);
    Item& total = days_.back();
    total.estimate = *total.estimate + counting_.amountOf(*item);
    total.created = Stamp{.day = std::min(total.created->day, item->created.value_or(closed).day)};
  }
}

int DailyDeliveries::countBy(Day day) const {
  return static_cast<int>(std::ranges::upper_bound(closes_, day) - closes_.begin());
}

Records DailyDeliveries::knownOn(Day day, bool keepBulkCloses) const {
  std::vector<Day> bulkDays;
  if (!keepBulkCloses) {
    Counting then = counting_;
    then.asOf = day;
    const auto first = std::ranges::partition_point(closes_, [&](Day closed) {
      return then.lastWeeks && weeksAgo(closed, then) >= *then.lastWeeks;
    });
    bulkDays = bulkCloseDays({first, closes_.begin() + countBy(day)});
  }
  Records records;
  for (const Item& total : days_) {
    if (total.resolved->day <= day && !std::ranges::binary_search(bulkDays, total.resolved->day)) {
      records.items.push_back(total);
    }
  }
  return records;
}

}  // namespace whenabouts::outlook
