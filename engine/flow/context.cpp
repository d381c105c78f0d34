#include "flow/context.hpp"

namespace whenabouts {

std::optional<Day> latestKnownDay(const Records& records) {
  DaySpan known;
  for (const Item& item : records.items) {
    item.forEachDay([&](Day day) { known.include(day); });
  }
  for (const Sprint& sprint : records.sprints) {
    if (sprint.velocity && !sprint.derived && sprint.end) {
      known.include(*sprint.end);
    }
  }
  return known.isEmpty() ? std::nullopt : std::optional(known.last);
}

}  // namespace whenabouts
