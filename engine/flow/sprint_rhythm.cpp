#include "flow/sprint_rhythm.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>
#include <set>
#include <string_view>
#include <utility>
#include <vector>

#include "flow/known.hpp"
#include "stats/summary.hpp"

namespace whenabouts {
namespace {

constexpr int kLongestWeeks = 6;
constexpr int kDaysRecalled = 26 * kDaysPerWeek;
/// Sprints nearer together than this are those of teams that work side by side.
constexpr double kLeastGap = 4;
constexpr std::size_t kFewestSprints = 3;
/// Of deliveries, the share that a rhythm must put in the same sprint as their name does.
constexpr double kLeastAgreement = 0.85;

/// From one day of each sprint.
std::optional<int> weeksApart(std::vector<double> days) {
  std::ranges::sort(days);
  std::vector<double> gaps;
  for (std::size_t next = 1; next < days.size(); ++next) {
    if (const double gap = days[next] - days[next - 1]; gap >= kLeastGap) {
      gaps.push_back(gap);
    }
  }
  return gaps.empty() ? std::nullopt : std::optional(wholeSprintWeeks(median(gaps)));
}

/// The `Day::number`s of each sprint's recent deliveries. Work carried over tells of no one sprint.
std::vector<std::vector<double>> deliveriesBySprint(const Items& team, Day today) {
  std::map<std::string_view, std::vector<double>> byName;
  for (const Item* item : team) {
    if (item->sprints.size() == 1 && item->resolved && isDeliveredOn(*item, today) &&
        item->resolved->day > today - kDaysRecalled) {
      byName[item->sprints.front()].push_back(item->resolved->day.number);
    }
  }
  std::vector<std::vector<double>> sprints;
  sprints.reserve(byName.size());
  for (auto& [name, days] : byName) {
    sprints.push_back(std::move(days));
  }
  return sprints;
}

/// The share of deliveries that fall in one sprint with their name's middle one, and then how
/// close to its end they come, for sprints of `length` days that end on `anEnd`.
std::pair<double, double> agreementOf(const std::vector<std::vector<double>>& sprints, Day anEnd,
                                      int length) {
  const auto endAfter = [&](double day) {
    return length * std::ceil((day - anEnd.number) / length);
  };
  double all = 0;
  double agreeing = 0;
  double daysToSpare = 0;
  for (const std::vector<double>& days : sprints) {
    const double end = endAfter(median(days));
    for (const double day : days) {
      ++all;
      agreeing += endAfter(day) == end ? 1 : 0;
      daysToSpare += anEnd.number + endAfter(day) - day;
    }
  }
  return {agreeing / all, -daysToSpare};
}

}  // namespace

Day Rhythm::endAround(Day day) const {
  const int length = weeks * kDaysPerWeek;
  return anEnd + (length * static_cast<int>(std::ceil(static_cast<double>(day - anEnd) / length)));
}

int wholeSprintWeeks(double days) {
  return std::clamp(static_cast<int>(std::lround(days / kDaysPerWeek)), 1, kLongestWeeks);
}

std::optional<Rhythm> rhythmOfDates(const Records& records, const Items& team, bool isEveryone,
                                    Day day) {
  std::set<std::string_view> named;
  for (const Item* item : team) {
    named.insert(item->sprints.begin(), item->sprints.end());
  }
  std::map<Day, const Sprint*> byEnd;
  std::vector<double> ends;
  for (const Sprint& sprint : records.sprints) {
    if ((isEveryone || named.contains(sprint.id)) && sprint.end > day - kDaysRecalled) {
      byEnd[*sprint.end] = &sprint;
      ends.push_back(sprint.end->number);
    }
  }
  if (byEnd.empty()) {
    return std::nullopt;
  }
  const auto coming = byEnd.lower_bound(day);
  const Sprint& sprint = *(coming == byEnd.end() ? byEnd.rbegin()->second : coming->second);
  const int ownWeeks =
      sprint.start ? wholeSprintWeeks(*sprint.end - *sprint.start + 1) : kUsualSprintWeeks;
  return Rhythm{.anEnd = *sprint.end,
                .weeks = weeksApart(std::move(ends)).value_or(ownWeeks),
                .source = SprintSource::dates};
}

std::optional<Rhythm> rhythmOfNames(const Items& team, Day today) {
  const auto sprints = deliveriesBySprint(team, today);
  std::vector<double> middles(sprints.size());
  std::ranges::transform(sprints, middles.begin(), [](const auto& days) { return median(days); });
  const std::optional<int> weeks = weeksApart(middles);
  if (sprints.size() < kFewestSprints || !weeks) {
    return std::nullopt;
  }
  const int length = *weeks * kDaysPerWeek;
  Rhythm best{.weeks = *weeks, .source = SprintSource::names};
  std::pair<double, double> bestAgreement;
  for (Day end = today - length + 1; end <= today; ++end) {
    if (const auto agreement = agreementOf(sprints, end, length); agreement > bestAgreement) {
      bestAgreement = agreement;
      best.anEnd = end;
    }
  }
  return bestAgreement.first >= kLeastAgreement ? std::optional(best) : std::nullopt;
}

}  // namespace whenabouts
