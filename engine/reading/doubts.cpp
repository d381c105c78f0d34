#include "reading/doubts.hpp"

#include <algorithm>
#include <cstdlib>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "core/text.hpp"

namespace whenabouts::reading {
namespace {

constexpr std::size_t kMostListed = 1000;
constexpr std::string_view kAdvice = " Correct it, or leave the row out with skipRows.";

/// Of hours, points or defects, whatever the others are.
constexpr double kAbsurdAmount = 1e6;
/// Sizes and hours have long tails.
constexpr double kHugeItemTimes = 100;

/// A lone day lies beyond a gap this many times the widest among its neighbours.
constexpr int kLoneGapTimes = 5;
constexpr std::size_t kNeighbours = 30;
constexpr std::size_t kFewestNeighbours = 3;
constexpr std::size_t kMostLoneCells = 5;
constexpr std::size_t kCellsPerLoneCell = 50;
/// A team takes a month off. Where dates are few, only a slip in the year stands out.
constexpr int kLeastLateGap = 60;
constexpr int kLeastLateGapOfFew = 270;
/// A slip in the month is one cell, or the two of one row. A team that is back leaves more.
constexpr int kLeastSlipGap = 14;
constexpr std::size_t kMostSlipCells = 2;
/// A backlog often has one item that is years older than the rest.
constexpr int kLeastEarlyGap = 8 * 365;

/// Epics are few and far apart. Only among this many dates of other items can theirs stand out.
constexpr std::size_t kDaysToJudgeEpics = 200;

struct Doubt {
  std::string code;
  std::string summary;  ///< For the warning: the same for all such rows.
  std::string reason;   ///< For this row.
};

void report(Doubt doubt, RowPlace place, std::string_view id, ReadingContext& context) {
  context.rowWarnings.add(std::move(doubt.code), place, doubt.summary + std::string(kAdvice));
  if (context.log.doubtful.size() < kMostListed) {
    context.log.doubtful.push_back(
        {.place = place, .id = std::string(id), .reason = std::move(doubt.reason)});
  }
}

struct DayCount {
  Day day;
  std::size_t cells = 0;
};

/// `days` runs from one end of the history inwards. Gives the first that is not lone.
Day firstInCompany(std::span<const DayCount> days, std::size_t mostCells, int leastGap) {
  const auto gapAfter = [&](std::size_t at) { return std::abs(days[at].day - days[at + 1].day); };
  std::size_t first = 0;
  std::size_t cells = days.front().cells;
  for (std::size_t at = 0; cells <= mostCells && at + kFewestNeighbours < days.size(); ++at) {
    int widest = 0;
    for (std::size_t next = at + 1; next + 1 < std::min(days.size(), at + kNeighbours); ++next) {
      widest = std::max(widest, gapAfter(next));
    }
    first = gapAfter(at) > std::max(leastGap, kLoneGapTimes * widest) ? at + 1 : first;
    cells += days[at + 1].cells;
  }
  return days[first].day;
}

void emptyLoneDates(Item& item, RowPlace place, DaySpan trusted, ReadingContext& context) {
  const auto isLone = [&](Day day, const std::string& what) {
    if (day >= trusted.first && day <= trusted.last) {
      return false;
    }
    const std::string fault = std::string(day < trusted.first ? "long before" : "long after") +
                              " every other date, so it is left empty.";
    report({.code = "lone-date",
            .summary = "the " + what + " date lies " + fault,
            .reason = "Its " + what + " date, " + toIso(day) + ", lies " + fault},
           place, item.id, context);
    return true;
  };
  for (const auto& [stamp, what] :
       {std::pair(&item.created, "created"), std::pair(&item.started, "started"),
        std::pair(&item.resolved, "finished")}) {
    if (*stamp && isLone((*stamp)->day, what)) {
      stamp->reset();
    }
  }
  item.workLogs.edit([&](std::vector<WorkLog>& logs) {
    std::erase_if(logs, [&](const WorkLog& log) { return isLone(log.day, "work log's"); });
  });
}

/// The tracker itself writes when an item was updated. And a slip would put a created date after
/// the item's due date.
std::optional<Day> lastVouchedDay(const Item& item, const MergeHints& hints) {
  if (hints.updated) {
    return hints.updated->day;
  }
  const bool isDueLater = item.created && item.due && item.created->day <= item.due->day;
  return isDueLater ? std::optional(item.created->day) : std::nullopt;
}

bool isReversed(const Item& item) {
  return item.created && item.resolved && item.resolved->day < item.created->day;
}

/// Where most of a file's rows are so, the fault is in its columns.
void doubtReversed(const UnmergedItems& unmerged, ReadingContext& context) {
  std::vector<int> balances(context.log.files.size());
  for (std::size_t index = 0; index < unmerged.items.size(); ++index) {
    const Item& item = unmerged.items[index];
    if (item.created && item.resolved && item.created->day != item.resolved->day) {
      balances[static_cast<std::size_t>(unmerged.origins[index].place.file)] +=
          isReversed(item) ? 1 : -1;
    }
  }
  for (std::size_t index = 0; index < unmerged.items.size(); ++index) {
    const Item& item = unmerged.items[index];
    const RowPlace place = unmerged.origins[index].place;
    if (!isReversed(item)) {
      continue;
    }
    if (balances[static_cast<std::size_t>(place.file)] > 1) {
      context.rowWarnings.add("finished-before-created", place,
                              "the finished date comes before the created date. If the two "
                              "columns are swapped, correct their roles in columns.");
    } else {
      report({.code = "finished-before-created",
              .summary = "the finished date comes before the created date.",
              .reason = "It was finished on " + toIso(item.resolved->day) +
                        ", before it was created on " + toIso(item.created->day) + "."},
             place, item.id, context);
    }
  }
}

class Amounts {
 public:
  void add(double value) {
    if (value > 0) {
      values_.push_back(value);
      smallest_ = std::min(smallest_, value);
      largest_ = std::max(largest_, value);
    }
  }

  /// `times` the ninth decile, which is never the largest itself. Empty if none is so large.
  std::optional<double> leastHuge(double times) && {
    double least = kAbsurdAmount;
    if (values_.size() >= 3 && largest_ >= times * smallest_) {
      const std::size_t place = std::min(values_.size() * 9 / 10, values_.size() - 2);
      std::ranges::nth_element(values_, values_.begin() + static_cast<std::ptrdiff_t>(place));
      least = std::min(least, times * values_[place]);
    }
    return largest_ >= least ? std::optional(least) : std::nullopt;
  }

 private:
  std::vector<double> values_;
  double smallest_ = kAbsurdAmount;
  double largest_ = 0;
};

void reportIfHuge(const PlacedAmount& amount, double least, std::string_view what,
                  ReadingContext& context) {
  if (amount.value < least) {
    return;
  }
  const std::string name(what);
  report(
      {.code = "huge-value",
       .summary = "the " + name + " is far above the usual, and may sway the forecast.",
       .reason = "Its " + name + ", " + formatNumber(amount.value) + ", is far above the usual."},
      amount.place, amount.id, context);
}

/// An epic is rightly far larger than the rest.
double amountOf(const Item& item, SmallOptional<double> Item::* field) {
  return item.level == Level::epic ? 0 : (item.*field).value_or(0);
}

void doubtHugeItems(const UnmergedItems& unmerged, Amounts amounts,
                    SmallOptional<double> Item::* field, std::string_view what,
                    ReadingContext& context) {
  const auto least = std::move(amounts).leastHuge(kHugeItemTimes);
  for (std::size_t index = 0; least && index < unmerged.items.size(); ++index) {
    const Item& item = unmerged.items[index];
    reportIfHuge(
        {.value = amountOf(item, field), .place = unmerged.origins[index].place, .id = item.id},
        *least, what, context);
  }
}

}  // namespace

DaySpan spanWithoutLoneDays(std::span<const Day> days) {
  DaySpan all;
  for (const Day day : days) {
    all.include(day);
  }
  if (all.isEmpty()) {
    return all;
  }
  std::vector<DayCount> counts(static_cast<std::size_t>(all.last - all.first) + 1);
  for (const Day day : days) {
    DayCount& count = counts[static_cast<std::size_t>(day - all.first)];
    count = {.day = day, .cells = count.cells + 1};
  }
  std::erase_if(counts, [](const DayCount& count) { return count.cells == 0; });

  const std::size_t mostCells = std::min(1 + (days.size() / kCellsPerLoneCell), kMostLoneCells);
  const Day first = firstInCompany(counts, mostCells, kLeastEarlyGap);
  std::ranges::reverse(counts);
  if (counts.size() < kNeighbours) {
    return {.first = first, .last = firstInCompany(counts, mostCells, kLeastLateGapOfFew)};
  }
  return {.first = first,
          .last = std::min(firstInCompany(counts, mostCells, kLeastLateGap),
                           firstInCompany(counts, kMostSlipCells, kLeastSlipGap))};
}

void doubtHugeAmounts(std::span<const PlacedAmount> amounts, double times, std::string_view what,
                      ReadingContext& context) {
  Amounts all;
  for (const PlacedAmount& amount : amounts) {
    all.add(amount.value);
  }
  if (const auto least = std::move(all).leastHuge(times)) {
    for (const PlacedAmount& amount : amounts) {
      reportIfHuge(amount, *least, what, context);
    }
  }
}

void doubtItems(UnmergedItems& unmerged, ReadingContext& context) {
  std::vector<Day> days;
  days.reserve(2 * unmerged.items.size());
  Amounts estimates;
  Amounts hours;
  DaySpan written;
  DaySpan vouchedFor;
  DaySpan ofEpics;
  std::size_t epicDays = 0;
  bool hasReversed = false;
  for (std::size_t index = 0; index < unmerged.items.size(); ++index) {
    const Item& item = unmerged.items[index];
    const MergeHints& hints = unmerged.hints[index];
    item.forEachDay([&](Day day) {
      days.push_back(day);
      written.include(day);
      if (item.level == Level::epic) {
        ofEpics.include(day);
        ++epicDays;
      }
    });
    if (const auto day = lastVouchedDay(item, hints)) {
      vouchedFor.include(*day);
    }
    estimates.add(amountOf(item, &Item::estimate));
    hours.add(amountOf(item, &Item::hours));
    hasReversed = hasReversed || isReversed(item);
  }

  DaySpan trusted = spanWithoutLoneDays(days);
  trusted.last = std::max(trusted.last, vouchedFor.last);
  if (days.size() - epicDays < kDaysToJudgeEpics) {
    trusted = {.first = std::min(trusted.first, ofEpics.first),
               .last = std::max(trusted.last, ofEpics.last)};
  }
  if (trusted.first > written.first || trusted.last < written.last) {
    for (std::size_t index = 0; index < unmerged.items.size(); ++index) {
      emptyLoneDates(unmerged.items[index], unmerged.origins[index].place, trusted, context);
    }
  }
  if (hasReversed) {
    doubtReversed(unmerged, context);
  }
  doubtHugeItems(unmerged, std::move(estimates), &Item::estimate, "estimate", context);
  doubtHugeItems(unmerged, std::move(hours), &Item::hours, "number of hours", context);
}

}  // namespace whenabouts::reading
