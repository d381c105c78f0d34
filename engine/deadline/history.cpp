#include "deadline/history.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <map>
#include <string_view>
#include <tuple>

#include "flow/known.hpp"
#include "stats/summary.hpp"

namespace whenabouts::deadline {
namespace {

constexpr double kSecondsPerHour = 3600;
constexpr double kOpeningHour = 9;
constexpr int kRecentDays = 8 * kDaysPerWeek;

/// How much of its day's working time has passed at a stamp; `otherwise` for a bare date.
double hoursIntoDay(Stamp stamp, double otherwise) {
  if (!stamp.second) {
    return otherwise;
  }
  return std::clamp((*stamp.second / kSecondsPerHour) - kOpeningHour, 0.0, kHoursPerDay);
}

bool isBefore(Stamp first, Stamp second) {
  return first.second && second.second ? first < second : first.day < second.day;
}

std::optional<double> elapsedHours(const Item& item, const Calendar& calendar) {
  if (!item.started || !item.resolved || isBefore(*item.resolved, *item.started)) {
    return std::nullopt;
  }
  return workingHoursBetween(*item.started, *item.resolved, calendar);
}

/// As many as would give the same concentration of hours if all worked alike, so that someone
/// who helped once does not count as a whole person.
double effectivePeople(std::span<const PastStory> stories) {
  std::map<std::string_view, double> hoursByPerson;
  for (const PastStory& story : stories) {
    if (!story.item->assignee.empty()) {
      hoursByPerson[story.item->assignee] += story.hours;
    }
  }
  double total = 0;
  double squares = 0;
  for (const auto& [person, hours] : hoursByPerson) {
    total += hours;
    squares += hours * hours;
  }
  return ratioOrZero(total * total, squares);
}

}  // namespace

double workingHoursBetween(Stamp start, Stamp finish, const Calendar& calendar) {
  double hours = kHoursPerDay * calendar.workingDays(start.day, finish.day);
  if (calendar.isWorking(start.day)) {
    hours -= hoursIntoDay(start, 0);
  }
  if (calendar.isWorking(finish.day)) {
    hours -= kHoursPerDay - hoursIntoDay(finish, kHoursPerDay);
  }
  return std::max(hours, 0.0);
}

History historyOf(const Items& items, std::optional<Day> asOf, const Calendar& calendar) {
  Items delivered;
  std::ranges::copy_if(items, std::back_inserter(delivered), [asOf](const Item* item) {
    return item->level == Level::story &&
           (asOf ? isDeliveredOn(*item, *asOf) : item->state == State::delivered);
  });
  // On all that is used later, so that the order of the file's rows does not matter.
  std::ranges::sort(delivered, {}, [](const Item* item) {
    return std::tie(item->resolved, item->started, item->created, item->id, item->estimate,
                    item->hours, *item->assignee);
  });

  History history{.delivered = delivered.size()};
  history.elapsed =
      std::ranges::none_of(delivered, [](const Item* item) { return item->hours.has_value(); });
  for (const Item* item : delivered) {
    const auto hours = history.elapsed ? elapsedHours(*item, calendar) : item->hours.get();
    if (hours && *hours >= 0 && item->estimate.value_or(0) >= 0) {
      history.stories.push_back(
          {.estimate = item->estimate,
           .hours = *hours,
           .resolved = item->resolved.transform([](Stamp stamp) { return stamp.day; }),
           .item = item});
    }
  }
  return history;
}

std::vector<PastStory> withoutOutliers(std::span<const PastStory> stories,
                                       std::optional<double> maxHours) {
  std::vector<PastStory> kept;
  std::ranges::copy_if(stories, std::back_inserter(kept), [maxHours](const PastStory& story) {
    return !maxHours || story.hours <= *maxHours;
  });
  return kept;
}

std::vector<double> hoursOf(std::span<const PastStory> stories) {
  std::vector<double> hours(stories.size());
  std::ranges::transform(stories, hours.begin(), &PastStory::hours);
  return hours;
}

std::optional<RecentTeam> recentTeamOf(const History& history, Day asOf, const Calendar& calendar) {
  const auto dated = std::ranges::find_if(
      history.stories, [](const PastStory& story) { return story.resolved.has_value(); });
  if (history.elapsed || dated == history.stories.end()) {
    return std::nullopt;
  }
  const Day first = std::max(asOf - kRecentDays + 1, dated->resolved.value_or(asOf));
  const std::span<const PastStory> recent(
      std::ranges::lower_bound(history.stories, std::optional(first), {}, &PastStory::resolved),
      history.stories.end());

  // Stories with no hours logged took time too.
  const double loggedShare =
      static_cast<double>(history.stories.size()) / static_cast<double>(history.delivered);
  const double daily =
      ratioOrZero(sum(hoursOf(recent)) / loggedShare, calendar.workingDays(first, asOf));
  const double people =
      std::max(std::round(effectivePeople(recent)), std::ceil(daily / kHoursPerDay));
  const double tenthsEach = std::round(10 * ratioOrZero(daily, people));
  if (recent.size() < kEnoughStories || tenthsEach == 0 || people > kMostStreams) {
    return std::nullopt;
  }
  return RecentTeam{.people = static_cast<int>(people), .hoursPerDay = tenthsEach / 10};
}

}  // namespace whenabouts::deadline
