#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/calendar.hpp"
#include "flow/filter.hpp"

namespace whenabouts::deadline {

inline constexpr double kHoursPerDay = 8;
inline constexpr int kMostStreams = 1'000;
/// With fewer past stories than this, a sample says little.
inline constexpr std::size_t kEnoughStories = 5;

struct PastStory {
  std::optional<double> estimate;
  double hours = 0;
  std::optional<Day> resolved;
  const Item* item = nullptr;
};

struct History {
  std::vector<PastStory> stories;  ///< In the order of their delivery, undated ones first.
  std::size_t delivered = 0;       ///< Those that had to be skipped too.
  bool elapsed = false;            ///< The hours are from start to finish, not logged.
};

/// The stories that had been delivered by `asOf`, with their hours. Time from start to finish
/// stands in only where none of the items has logged hours.
History historyOf(const Items& items, std::optional<Day> asOf, const Calendar& calendar);

/// The overlap with 09:00 to 17:00 on working days. A bare date counts as its whole day.
double workingHoursBetween(Stamp start, Stamp finish, const Calendar& calendar);

/// The stories that took no longer than `maxHours`.
std::vector<PastStory> withoutOutliers(std::span<const PastStory> stories,
                                       std::optional<double> maxHours);

std::vector<double> hoursOf(std::span<const PastStory> stories);

/// How many people did the recent work, and the hours that each put into stories on a working day.
struct RecentTeam {
  int people = 1;
  double hoursPerDay = 0;
};

/// Empty where too few recent stories have logged hours.
std::optional<RecentTeam> recentTeamOf(const History& history, Day asOf, const Calendar& calendar);

}  // namespace whenabouts::deadline
