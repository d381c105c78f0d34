#include "defects/open_bugs.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <memory>
#include <span>

#include "core/random.hpp"
#include "delivery/futures.hpp"
#include "flow/series_futures.hpp"
#include "flow/snapshot.hpp"
#include "stats/summary.hpp"

namespace whenabouts::defects {
namespace {

/// The standard deviation of the log of how fast bugs will be closed, against how fast they were.
constexpr double kRateDoubt = 0.5;
/// The same people close old bugs and new ones, so their two speeds have this correlation.
constexpr double kSameTeam = 0.7;
constexpr int kWeeksForSpeed = 4;
/// More bugs queue for the same people, so each waits longer: by this power of a quarter's inflow.
constexpr double kQueueing = 0.5;
constexpr int kWeeksPerQuarter = 13;
/// The share of one week's luck in which bugs get closed that is still there in the next.
constexpr double kLuckKept = 0.6;
/// Apart from the plan's streams, which are numbered by run.
constexpr std::uint64_t kStream = 1ULL << 40U;

/// The number of some bugs that are still open, each by its own chance.
struct Survivors {
  double mean = 0;
  double variance = 0;

  void add(double bugs, double chance) {
    mean += bugs * chance;
    variance += bugs * chance * (1 - chance);
  }
};

/// Each run's inflow in its first quarter, against the usual run's. A few bugs more are no load.
Vector loadsOf(const Matrix& reported) {
  constexpr double kFewBugs = 5;
  Vector loads;
  for (std::size_t run = 0; run < reported.rows(); ++run) {
    loads.push_back(kFewBugs + sum(reported[run].first(kWeeksPerQuarter)));
  }
  const double usual = median(loads);
  for (double& load : loads) {
    load /= usual;
  }
  return loads;
}

}  // namespace

/// What becomes of the bugs that are open today.
struct OpenBugs::Planned {
  Matrix stillOpen;  ///< By run and week.
  /// The ages of those that the plan does not hold: sub-tasks, or all where nothing was delivered.
  std::vector<int> otherAges;
};

OpenBugs::OpenBugs(const Context& context, const SeriesModel& inflow,
                   const delivery::PlanWhatIfs& whatIfs)
    : context_(&context), inflow_(&inflow), whatIfs_(&whatIfs) {
  const Snapshot known(*context.records, context.filter,
                       {.calendar = &context.calendar, .asOf = *context.asOf});
  for (const Item* item : known.items()) {
    const bool isClosed = item->state == State::delivered || item->state == State::dropped;
    if (item->isBug && item->created && (item->resolved || !isClosed)) {
      const int created = item->created->day.number;
      rows_.push_back(known.rowOf(*item));
      lives_.push_back({.created = created,
                        .closed = isClosed ? std::max(created, item->resolved->day.number)
                                           : BugLife::kStillOpen});
    }
  }
}

int OpenBugs::countOn(Day day) const {
  return static_cast<int>(
      std::ranges::count_if(lives_, [&](const BugLife& bug) { return bug.isOpenOn(day.number); }));
}

Day OpenBugs::startAfter(Day today) const {
  return today == context_->asOf ? *context_->from : today + 1;
}

Day OpenBugs::endOfWeek(Day today, int week) const {
  const Timeline& timeline = inflow_->series->timeline;
  return timeline.startOf(timeline.indexOf(startAfter(today)) + week + 1) - 1;
}

OpenBugs::Planned OpenBugs::planOf(Day today, int weeks, int runs) const {
  const bool isReplay = today != context_->asOf;
  const auto model =
      isReplay ? std::make_shared<const delivery::Model>(*context_, whatIfs_->measure, today)
               : delivery::modelFor(*context_, whatIfs_->measure);
  const delivery::WhatIfs whatIfs = isReplay ? delivery::WhatIfs() : whatIfs_->on(*model);
  const bool hasPace = model->hasPace() || whatIfs.pace;
  Planned planned{.stillOpen = Matrix(runs, weeks)};
  delivery::Tickets tickets;
  for (std::size_t bug = 0; bug < lives_.size(); ++bug) {
    if (!lives_[bug].isOpenOn(today.number)) {
      continue;
    }
    if (const auto ticket = model->openTicketAt(rows_[bug]); ticket && hasPace) {
      tickets.push_back(ticket);
    } else {
      planned.otherAges.push_back(today.number - lives_[bug].created);
    }
  }
  if (tickets.empty()) {
    return planned;
  }

  const delivery::Futures futures(
      model, selectWork(*model, {}, {}, whatIfs.exclude), whatIfs,
      {.from = startAfter(today), .seed = context_->seed, .runs = runs, .weeks = weeks + 1});
  std::vector<double> workingDays;
  workingDays.reserve(weeks);
  for (int week = 0; week < weeks; ++week) {
    workingDays.push_back(futures.ahead().workingDaysUntil(endOfWeek(today, week)));
  }
  for (const delivery::TicketIndex ticket : tickets) {
    const std::span<const float> closings = futures.closingsOf(ticket);
    for (std::size_t run = 0; run < planned.stillOpen.rows(); ++run) {
      const double closing = std::abs(closings[run % closings.size()]);
      for (std::size_t week = 0; week < workingDays.size() && workingDays[week] < closing; ++week) {
        ++planned.stillOpen[run][week];
      }
    }
  }
  return planned;
}

Matrix OpenBugs::drawCounts(Day today, int weeks, int runs) const {
  constexpr int kAgeAtWeeksEnd = 3;
  weeks = std::max(weeks, kWeeksForSpeed);
  auto [counts, otherAges] = planOf(today, weeks, runs);
  const Matrix reported = drawFutures(*inflow_, {.timeline = inflow_->series->timeline,
                                                 .lastDay = today,
                                                 .from = startAfter(today),
                                                 .periods = std::max(weeks, kWeeksPerQuarter),
                                                 .runs = runs});

  const FixRates rates(lives_, today.number);
  Vector newStillOpen;
  Vector othersStillOpen(counts.columns());
  for (int week = 0; week < weeks; ++week) {
    newStillOpen.push_back(rates.stillOpenAt((week * kDaysPerWeek) + kAgeAtWeeksEnd));
    for (const int age : otherAges) {
      const double later =
          rates.stillOpenAt(age + (endOfWeek(today, week) - startAfter(today)) + 1);
      othersStillOpen[week] += ratioOrZero(later, rates.stillOpenAt(age)) / otherAges.size();
    }
  }

  const Vector loads = loadsOf(reported);
  const Vector oldLeft = counts.column(kWeeksForSpeed - 1);
  const double usualLeft = mean(oldLeft);
  const double deviation = standardDeviation(oldLeft);
  const double shared = deviation > 0 ? kSameTeam : 0;
  Vector chances(counts.columns());
  for (std::size_t run = 0; run < counts.rows(); ++run) {
    Random random(context_->seed, kStream + run);
    const double haste = (shared * ratioOrZero(usualLeft - oldLeft[run], deviation)) +
                         (std::sqrt(1 - (shared * shared)) * random.normal());
    const double speed = std::exp(kRateDoubt * haste) / std::pow(loads[run], kQueueing);
    double luck = random.normal();
    for (std::size_t week = 0; week < counts.columns(); ++week) {
      chances[week] = std::pow(newStillOpen[week], speed);
      Survivors survivors;
      survivors.add(otherAges.size(), std::pow(othersStillOpen[week], speed));
      for (std::size_t born = 0; born <= week; ++born) {
        survivors.add(reported[run][born], chances[week - born]);
      }
      counts[run][week] +=
          std::max(0.0, std::round(survivors.mean + (luck * std::sqrt(survivors.variance))));
      luck = (kLuckKept * luck) + (std::sqrt(1 - (kLuckKept * kLuckKept)) * random.normal());
    }
  }
  return counts;
}

}  // namespace whenabouts::defects
