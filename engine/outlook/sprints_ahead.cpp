#include "outlook/sprints_ahead.hpp"

#include <algorithm>

#include "stats/summary.hpp"

namespace whenabouts::outlook {

SprintsAhead::SprintsAhead(std::span<const double> pattern, std::optional<DaysAhead> dates,
                           int count)
    : dates_(dates), usualLength_(mean(pattern)) {
  Day lastDay = dates ? dates->from - 1 : Day{};
  double total = 0;
  for (int sprint = 0; sprint < count; ++sprint) {
    double length = pattern[sprint % pattern.size()];
    if (dates) {
      const Day end = dates->calendar->weekdayAfter(lastDay, static_cast<int>(length));
      length = dates->calendar->workingDays(lastDay + 1, end);
      lastDay = end;
    }
    total += length;
    lengths_.push_back(length);
    ends_.push_back(total);
  }
}

double SprintsAhead::sprintsIn(double workingDays) const {
  const auto found = std::ranges::lower_bound(ends_, workingDays - 1e-9);
  if (workingDays <= 0 || found == ends_.end()) {
    return workingDays <= 0 ? 0 : static_cast<double>(ends_.size());
  }
  const auto index = static_cast<std::size_t>(found - ends_.begin());
  const double start = *found - lengths_[index];
  return index + std::min(1.0, ratioOrZero(workingDays - start, lengths_[index]));
}

}  // namespace whenabouts::outlook
