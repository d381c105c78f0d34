#include "flow/throughput.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <ranges>
#include <tuple>

#include "core/bulk_close.hpp"
#include "core/text.hpp"
#include "flow/known.hpp"

namespace whenabouts {
namespace {

/// Sorting on all that is used later makes the order of the file's rows irrelevant.
void sortByDelivery(Items& delivered) {
  const auto secondsOf = [](const std::optional<Stamp>& stamp) {
    constexpr std::int64_t kSecondsPerDay = 86'400;
    return stamp ? (stamp->day.number * kSecondsPerDay) + stamp->second.value_or(0) : -1;
  };
  using Key = std::tuple<std::int64_t, std::int64_t, double>;
  std::vector<std::pair<Key, const Item*>> keyed;
  keyed.reserve(delivered.size());
  for (const Item* item : delivered) {
    const Key key{secondsOf(item->resolved), secondsOf(item->created), item->estimate.value_or(-1)};
    keyed.emplace_back(key, item);
  }
  std::ranges::sort(keyed, {}, &std::pair<Key, const Item*>::first);
  std::ranges::copy(keyed | std::views::values, delivered.begin());
}

}  // namespace

int weeksAgo(Day day, const Counting& counting) {
  const Calendar& calendar = *counting.calendar;
  return calendar.workingDays(day + 1, counting.asOf) / calendar.weekdaysPerWeek();
}

Throughput measureThroughput(const Items& items, const Counting& counting) {
  Throughput throughput;
  std::vector<Day> closes;
  std::vector<Day> created;
  bool hasOpen = false;
  for (const Item* item : items) {
    if (item->created && item->created->day <= counting.asOf) {
      created.push_back(item->created->day);
    }
    hasOpen = hasOpen || isToDoOn(*item, counting.asOf);
    const bool counts =
        item->level == counting.level && item->resolved && isDeliveredOn(*item, counting.asOf) &&
        (!counting.lastWeeks || weeksAgo(item->resolved->day, counting) < *counting.lastWeeks);
    if (counts) {
      throughput.delivered.push_back(item);
      closes.push_back(item->resolved->day);
    }
  }

  throughput.bulkDays = bulkCloseDays(closes);
  const auto isBulk = [&](const Item* item) {
    return std::ranges::binary_search(throughput.bulkDays, item->resolved->day);
  };
  throughput.bulkItems = static_cast<int>(std::ranges::count_if(throughput.delivered, isBulk));
  if (!counting.keepBulkCloses) {
    std::erase_if(throughput.delivered, isBulk);
  }

  sortByDelivery(throughput.delivered);
  if (throughput.delivered.empty()) {
    return throughput;
  }
  std::vector<Delivery> deliveries;
  deliveries.reserve(throughput.delivered.size());
  for (const Item* item : throughput.delivered) {
    deliveries.push_back({.day = item->resolved->day, .amount = counting.amountOf(*item)});
  }
  // An export of finished items alone lacks the latest ones to be made, however it was cut.
  created.resize(hasOpen ? created.size() : 0);
  throughput.worked = WorkedDays(deliveries, created, *counting.calendar, counting.asOf);
  throughput.weeks.resize(throughput.worked.weeksAgo(deliveries.front().day) + 1);
  for (const auto [day, amount] : deliveries) {
    if (day <= throughput.worked.cutOff().value_or(day)) {
      throughput.weeks[throughput.weeks.size() - 1 - throughput.worked.weeksAgo(day)] += amount;
    }
  }
  return throughput;
}

Warnings notesOn(const Throughput& throughput) {
  constexpr std::array kMonths{"January",   "February", "March",    "April",
                               "May",       "June",     "July",     "August",
                               "September", "October",  "November", "December"};
  Warnings notes;
  for (const SlowMonth& slow : throughput.worked.slowMonths()) {
    notes.push_back({"slow-month", std::string(kMonths.at(slow.month - 1)) +
                                       " has been slow in each of the last " +
                                       counted(slow.years, "year") + ", at about " +
                                       formatNumber(std::round(100 * slow.share)) +
                                       "% of the usual pace. The forecast expects that again."});
  }
  if (const auto day = throughput.worked.cutOff()) {
    notes.push_back({"cut-by-created", "No item was created after " + toIso(*day) +
                                           ", so the export seems to stop there. The pace is "
                                           "learned from the time before. Export the newer items "
                                           "too, if there are any."});
  }
  return notes;
}

Items openItems(const Items& items, const Counting& counting) {
  Items open = items;
  std::erase_if(open, [&](const Item* item) {
    return item->level != counting.level || !isToDoOn(*item, counting.asOf);
  });
  std::ranges::stable_sort(open, {}, &Item::rank);
  return open;
}

}  // namespace whenabouts
