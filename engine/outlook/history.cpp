#include "outlook/history.hpp"

#include <algorithm>

#include "core/text.hpp"

namespace whenabouts::outlook {
namespace {

constexpr int kStaleDays = 30;

/// A day that two sprints share counts in the later one.
Day lastOwnDay(std::span<const Sprint> sprints, std::size_t index) {
  const Day end = *sprints[index].end;
  const bool isShared = index + 1 < sprints.size() && sprints[index + 1].start == end;
  return isShared ? end - 1 : end;
}

History withLengths(std::vector<Sprint> sprints, const Calendar& calendar) {
  const auto hasDates = [](const Sprint& sprint) { return sprint.start && sprint.end; };
  const auto hasLength = [](const Sprint& sprint) { return sprint.lengthDays.has_value(); };
  History history{.dated = std::ranges::all_of(sprints, hasDates)};
  history.timed = history.dated || std::ranges::all_of(sprints, hasLength);

  for (std::size_t i = 0; i < sprints.size(); ++i) {
    double weekdays = 1;
    double days = 1;
    if (history.dated) {
      weekdays = calendar.weekdays(*sprints[i].start, lastOwnDay(sprints, i));
      days = calendar.workingDays(*sprints[i].start, lastOwnDay(sprints, i));
    } else if (history.timed) {
      weekdays = *sprints[i].lengthDays * calendar.weekdaysPerWeek() / kDaysPerWeek;
      days = weekdays;
    }
    history.weekdays.push_back(std::max(1.0, weekdays));
    history.days.push_back(std::max(1.0, days));
  }
  history.sprints = std::move(sprints);
  return history;
}

/// The first week is not whole if work was possible in it before the files begin.
bool beginsPartWay(const Sprint& week, const Items& delivered, const Calendar& calendar) {
  Day first = *week.end;
  for (const Item* item : delivered) {
    first = std::min({first, item->resolved->day, item->created.value_or(*item->resolved).day});
  }
  return calendar.workingDays(*week.start, first - 1) > 0;
}

std::string nameOf(std::span<const Sprint> sprints, std::size_t index) {
  const std::string& id = sprints[index].id;
  return id.empty() ? "number " + std::to_string(index + 1) : inQuotes(id);
}

}  // namespace

void History::keepLast(std::size_t count) {
  const auto surplus =
      static_cast<std::ptrdiff_t>(sprints.size() - std::min(count, sprints.size()));
  sprints.erase(sprints.begin(), sprints.begin() + surplus);
  weekdays.erase(weekdays.begin(), weekdays.begin() + surplus);
  days.erase(days.begin(), days.begin() + surplus);
}

std::vector<double> History::amounts(bool net) const {
  std::vector<double> amounts;
  amounts.reserve(sprints.size());
  for (const Sprint& sprint : sprints) {
    amounts.push_back(std::max(0.0, *sprint.velocity - (net ? sprint.scopeAdded.value_or(0) : 0)));
  }
  return amounts;
}

History sprintHistory(const Records& records, std::optional<Day> asOf, const Calendar& calendar) {
  const bool hasSheet = std::ranges::any_of(
      records.sprints, [](const Sprint& sprint) { return sprint.velocity && !sprint.derived; });
  std::vector<Sprint> finished = records.sprints;
  std::erase_if(finished, [&](const Sprint& sprint) {
    const bool endsLater = sprint.end && asOf && *sprint.end > *asOf;
    return !sprint.velocity || endsLater || (hasSheet && sprint.derived);
  });
  return withLengths(std::move(finished), calendar);
}

Items allDelivered(const Snapshot& snapshot) {
  Counting everything = snapshot.counting();
  if (!everything.lastWeeks && snapshot.throughput().bulkDays.empty()) {
    return snapshot.throughput().delivered;
  }
  everything.keepBulkCloses = true;
  everything.lastWeeks.reset();
  return snapshot.countedAs(everything).throughput().delivered;
}

History weeklyHistory(const Snapshot& snapshot) {
  const Counting& counting = snapshot.counting();
  const Items delivered = allDelivered(snapshot);
  const auto ageOf = [&](const Item* item) {
    return (counting.asOf - item->resolved->day) / kDaysPerWeek;
  };

  std::vector<Sprint> weeks;
  for (int age = delivered.empty() ? -1 : ageOf(delivered.front()); age >= 0; --age) {
    const Day end = counting.asOf - age * kDaysPerWeek;
    weeks.push_back({.id = toIso(end), .start = end - 6, .end = end, .velocity = 0});
  }
  for (const Item* item : delivered) {
    *weeks[weeks.size() - 1 - ageOf(item)].velocity += counting.amountOf(*item);
  }
  const auto hasWork = [](const Sprint& week) { return *week.velocity > 0; };
  if (std::ranges::count_if(weeks, hasWork) > 1 &&
      beginsPartWay(weeks.front(), delivered, *counting.calendar)) {
    weeks.erase(weeks.begin());
  }
  return withLengths(std::move(weeks), *counting.calendar);
}

Warnings checkSprints(const History& history, std::optional<Day> asOf, bool subtractsScope) {
  const std::vector<Sprint>& sprints = history.sprints;
  std::vector<std::string> overlapping;
  std::vector<std::string> overtaken;
  for (std::size_t i = 0; i < sprints.size(); ++i) {
    if (history.dated && i > 0 && sprints[i].start < sprints[i - 1].end) {
      overlapping.push_back(nameOf(sprints, i));
    }
    if (subtractsScope && sprints[i].scopeAdded > sprints[i].velocity) {
      overtaken.push_back(nameOf(sprints, i));
    }
  }

  Warnings warnings;
  if (!overlapping.empty()) {
    warnings.push_back(
        {"overlapping-sprints",
         "Some sprints start before the one before them ends: " + listed(overlapping) +
             ". They are used as they are. Check the dates, or load one team."});
  }
  if (!overtaken.empty()) {
    warnings.push_back(
        {"scope-exceeds-velocity", "More was added than finished in sprint " + listed(overtaken) +
                                       ", which counts as no progress. To ignore added work, stop "
                                       "expecting the scope to grow."});
  }
  if (history.dated && asOf && !sprints.empty() && *asOf - *sprints.back().end > kStaleDays) {
    warnings.push_back(
        {"stale-history", "The last sprint ended " + counted(*asOf - *sprints.back().end, "day") +
                              " before the forecast's date. Add the sprints since."});
  }
  return warnings;
}

}  // namespace whenabouts::outlook
