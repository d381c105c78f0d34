#include "flow/worked_days.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "flow/timeline.hpp"
#include "stats/summary.hpp"

namespace whenabouts {
namespace {

constexpr int kMonthsPerYear = 12;
constexpr int kQuarterDays = 91;

/// The days from the first delivery on, each with what was delivered on it.
struct PastDays {
  struct Totals {
    double deliveries = 0;
    double amount = 0;
    double worked = 0;
  };

  Day first;
  std::vector<Totals> days;

  [[nodiscard]] Day last() const { return first + static_cast<int>(days.size()) - 1; }

  [[nodiscard]] std::span<Totals> between(Day from, Day until) {
    from = std::max(from, first);
    const int count = std::min(until, last()) - from + 1;
    return count > 0 ? std::span(days).subspan(from - first, count) : std::span<Totals>();
  }

  [[nodiscard]] Totals totalOf(Day from, Day until) {
    Totals total;
    for (const Totals& day : between(from, until)) {
      total.deliveries += day.deliveries;
      total.amount += day.amount;
      total.worked += day.worked;
    }
    return total;
  }

  [[nodiscard]] double dailyAmount(Day from, Day until) {
    const Totals total = totalOf(from, until);
    return ratioOrZero(total.amount, total.worked);
  }
};

/// Some days off were worked as far as their deliveries allow, set against the working days near.
void weighDaysOff(PastDays& past, const PastDays& byCalendar, std::span<const Day> daysOff) {
  constexpr double kStandardErrors = 2;
  constexpr int kDaysAround = 42;
  double delivered = 0;
  double expected = 0;
  for (const Day day : daysOff) {
    delivered += past.days[day - past.first].deliveries;
    PastDays::Totals near;
    for (Day other = std::max(past.first, day - kDaysAround);
         other <= std::min(past.last(), day + kDaysAround); ++other) {
      const PastDays::Totals& totals = byCalendar.days[other - past.first];
      near.deliveries += totals.worked * totals.deliveries;
      near.worked += totals.worked;
    }
    expected += ratioOrZero(near.deliveries, near.worked);
  }
  const double most = delivered + (kStandardErrors * std::sqrt(delivered));
  for (const Day day : daysOff) {
    past.days[day - past.first].worked =
        most > 0 && most >= expected ? 1 : ratioOrZero(most, expected);
  }
}

/// A long break is judged by itself. Single days say too little, so they are judged together.
void weighBreaks(PastDays& past, const Calendar& calendar) {
  constexpr std::size_t kLongBreak = 4;
  const PastDays byCalendar = past;
  std::vector<Day> singleDays;
  std::vector<Day> inBreak;
  for (Day day = past.first; day <= past.last() + 1; ++day) {
    if (day <= past.last() && !calendar.isWorking(day)) {
      if (calendar.isWeekday(day)) {
        inBreak.push_back(day);
      }
      continue;
    }
    if (inBreak.size() >= kLongBreak) {
      weighDaysOff(past, byCalendar, inBreak);
    } else {
      singleDays.append_range(inBreak);
    }
    inBreak.clear();
  }
  weighDaysOff(past, byCalendar, singleDays);
}

/// One month's pace as a share of the usual in the year around it, if it stands out as slow.
std::optional<double> shareIfSlow(std::span<const double> paces, std::size_t month) {
  constexpr double kMostShare = 0.7;
  // In median absolute deviations of the roots, which is about 2.5 standard deviations.
  constexpr double kLeastDistance = 3.7;
  const std::size_t count = kMonthsPerYear + 1;
  const std::size_t first =
      std::clamp(month, count / 2, paces.size() - 1 - (count / 2)) - count / 2;
  std::vector<double> roots;
  for (const double pace : paces.subspan(first, count)) {
    roots.push_back(std::sqrt(pace));
  }
  const double usual = median(roots);
  for (double& root : roots) {
    root = std::abs(root - usual);
  }
  const double share = ratioOrZero(paces[month], usual * usual);
  const bool standsOut = usual - std::sqrt(paces[month]) > kLeastDistance * median(roots);
  return standsOut && share < kMostShare ? std::optional(share) : std::nullopt;
}

/// Those that stood out each time, and twice at least, in the last three years.
std::vector<SlowMonth> findSlowMonths(PastDays& past) {
  constexpr int kMonthsSearched = 3 * kMonthsPerYear;
  constexpr int kLeastDaysWorked = 10;
  constexpr double kLeastShare = 0.05;
  const Timeline months = Timeline::dated(Period::month, past.first);
  const int end = months.indexOf(past.last()) + 1;
  std::vector<double> paces;
  std::vector<int> names;
  for (int month = std::max(1, end - kMonthsSearched); month < end; ++month) {
    const auto total = past.totalOf(months.startOf(month), months.startOf(month + 1) - 1);
    if (total.worked >= kLeastDaysWorked) {
      paces.push_back(total.amount / total.worked);
      names.push_back(toCivil(months.startOf(month)).month);
    }
  }
  std::vector<SlowMonth> slowMonths;
  for (int name = 1; name <= kMonthsPerYear && paces.size() > kMonthsPerYear; ++name) {
    std::vector<double> shares;
    for (std::size_t month = 0; month < paces.size(); ++month) {
      if (const auto share = names[month] == name ? shareIfSlow(paces, month) : std::nullopt) {
        shares.push_back(*share);
      }
    }
    if (shares.size() >= 2 && std::ssize(shares) == std::ranges::count(names, name)) {
      slowMonths.push_back({.month = name,
                            .share = std::max(kLeastShare, mean(shares)),
                            .years = static_cast<int>(shares.size())});
    }
  }
  return slowMonths;
}

/// Items were made in most weeks, and then never again, and after that the deliveries dried up.
std::optional<Day> findCutOff(PastDays& past, std::span<const Day> created, Day lastDelivery) {
  constexpr int kLeastDaysAfter = 28;
  constexpr std::size_t kLeastWeeksOfQuarter = 10;
  constexpr double kMostShareAfter = 0.67;
  if (created.empty()) {
    return std::nullopt;
  }
  const Day last = std::ranges::max(created);
  if (lastDelivery - last < kLeastDaysAfter) {
    return std::nullopt;
  }
  std::set<int> weeks;
  for (const Day day : created) {
    if (last - day < kQuarterDays) {
      weeks.insert((last - day) / kDaysPerWeek);
    }
  }
  const bool driedUp = past.dailyAmount(last + 1, lastDelivery) <
                       kMostShareAfter * past.dailyAmount(last - kQuarterDays, last);
  return weeks.size() >= kLeastWeeksOfQuarter && driedUp ? std::optional(last) : std::nullopt;
}

double shareOn(std::span<const SlowMonth> slowMonths, Day day) {
  const auto found = std::ranges::find(slowMonths, toCivil(day).month, &SlowMonth::month);
  return found == slowMonths.end() ? 1 : found->share;
}

}  // namespace

WorkedDays::WorkedDays(std::span<const Delivery> deliveries, std::span<const Day> created,
                       const Calendar& calendar, Day asOf)
    : first_(deliveries.front().day), weekdays_(calendar.weekdaysPerWeek()) {
  PastDays past{.first = first_};
  for (Day day = first_; day <= asOf; ++day) {
    past.days.push_back({.worked = calendar.isWorking(day) ? 1.0 : 0.0});
  }
  for (const Delivery& delivery : deliveries) {
    ++past.days[delivery.day - first_].deliveries;
    past.days[delivery.day - first_].amount += delivery.amount;
  }
  weighBreaks(past, calendar);
  slowMonths_ = findSlowMonths(past);
  for (Day day = first_; day <= asOf && !slowMonths_.empty(); ++day) {
    past.days[day - first_].worked *= shareOn(slowMonths_, day);
  }
  cutOff_ = findCutOff(past, created, deliveries.back().day);
  for (PastDays::Totals& day : past.between(cutOff_.value_or(asOf) + 1, deliveries.back().day)) {
    day.worked = 0;
  }

  workedSince_.resize(past.days.size());
  for (std::size_t day = past.days.size() - 1; day > 0; --day) {
    workedSince_[day - 1] = workedSince_[day] + past.days[day].worked;
  }
}

int WorkedDays::weeksAgo(Day day) const {
  if (workedSince_.empty()) {
    return 0;
  }
  const auto last = static_cast<int>(workedSince_.size()) - 1;
  const double before = std::max(0, first_ - day) / static_cast<double>(kDaysPerWeek);
  return static_cast<int>(before + (workedSince_[std::clamp(day - first_, 0, last)] / weekdays_));
}

double seasonalShare(std::span<const SlowMonth> slowMonths, Day first, Day last) {
  if (slowMonths.empty() || last < first) {
    return 1;
  }
  double total = 0;
  for (Day day = first; day <= last; ++day) {
    total += shareOn(slowMonths, day);
  }
  return total / (last - first + 1);
}

}  // namespace whenabouts
