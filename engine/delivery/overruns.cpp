#include "delivery/overruns.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>

#include "stats/distribution.hpp"
#include "stats/spaced.hpp"
#include "stats/summary.hpp"

namespace whenabouts::delivery {
namespace {

/// An epic counts half as much once both this many later ones and this many days have come due.
constexpr double kHalvingEpics = 20;
constexpr double kHalvingDays = 180;
constexpr double kLeastWeight = 0.01;
constexpr std::size_t kMostPeers = 1000;

/// Before any is seen, an epic is taken to need this many times its plan, with even odds.
constexpr double kUsualStretch = 1.2;

/// Delays add up along a plan like the steps of a random walk, so they grow with its root.
double latenessScale(const EpicDates& epic) { return std::sqrt(epic.plannedDays()); }

}  // namespace

double EpicDates::overrunOn(Day day) const {
  return static_cast<double>(std::max(0, day - due)) / plannedDays();
}

std::vector<std::string_view> outliersOf(std::span<const EpicDates> epics) {
  constexpr double kDeviations = 2;
  std::vector<double> overruns;
  for (const EpicDates& epic : epics) {
    if (epic.closed) {
      overruns.push_back(epic.overrunOn(*epic.closed));
    }
  }
  const double centre = mean(overruns);
  const double reach = kDeviations * standardDeviation(overruns);
  std::vector<std::string_view> ids;
  for (const EpicDates& epic : epics) {
    if (epic.closed && reach > 0 && std::abs(epic.overrunOn(*epic.closed) - centre) > reach) {
      ids.push_back(epic.id);
    }
  }
  return ids;
}

// A log-logistic duration of shape 2: nine times in ten it lies within a factor of 4.4 of its
// median.
LifetimePrior vaguePrior(double origin, double unit) {
  return {.weight = 1,
          .shareBeyond =
              [=](double length) {
                const double durations = std::max(0.0, length - origin) / unit;
                return 1 / (1 + (durations * durations));
              },
          .lengthWithBeyond =
              [=](double share) {
                return origin + (unit * std::sqrt(std::max(0.0, (1 / share) - 1)));
              }};
}

Lateness::Lateness(std::span<const Lifetime> peers, const EpicDates& epic, Day today)
    // On the due date itself, an open epic can still be closed in time.
    : least_(today == epic.due ? -0.5 : std::max(today, epic.start) - epic.due),
      most_(overrunCap(epic.overrunOn(today)) * epic.plannedDays()),
      scale_(latenessScale(epic)),
      curve_(peers, vaguePrior(-scale_, kUsualStretch * scale_), least_ / scale_) {}

Lateness::Lateness(double usualDays, int daysLate)
    : least_(daysLate),
      most_(kNever),
      scale_(usualDays),
      curve_({}, vaguePrior(-1, 2), least_ / scale_) {}

double Lateness::cumulativeHazard(double daysLate) const {
  return -std::log(curve_.shareBeyond(daysLate / scale_));
}

double Lateness::quantile(double share) const {
  return std::min(most_, curve_.quantile(share) * scale_);
}

std::vector<EpicDates> byLatestDue(std::vector<EpicDates> epics) {
  std::ranges::stable_sort(epics, std::greater{}, &EpicDates::due);
  return epics;
}

PastOverruns::PastOverruns(std::span<const EpicDates> latestDueFirst, Day day) {
  double dueSince = 0;
  for (const EpicDates& epic : latestDueFirst) {
    if (epic.start > day) {
      continue;
    }
    const double halvings =
        std::min(dueSince / kHalvingEpics, std::max(0, day - epic.due) / kHalvingDays);
    if (halvings > -std::log2(kLeastWeight)) {
      break;
    }
    dueSince += epic.due <= day ? 1 : 0;
    const Day seen = std::min(day, epic.closed.value_or(epic.lastSeen));
    peers_.push_back({.id = epic.id,
                      .lateness = {.length = (seen - epic.due) / latenessScale(epic),
                                   .ended = epic.closed && *epic.closed <= day,
                                   .weight = std::exp2(-halvings)},
                      .logPlan = std::log(epic.plannedDays())});
  }
  peers_ = evenlySpaced(peers_, kMostPeers);
  std::ranges::stable_sort(peers_, SurvivalCurve::comesFirst, &Peer::lateness);
}

Lateness PastOverruns::latenessOf(const EpicDates& epic, Day today) const {
  const double logPlan = std::log(epic.plannedDays());
  std::vector<Lifetime> seen;
  seen.reserve(peers_.size());
  for (const Peer& peer : peers_) {
    if (peer.id != epic.id) {
      // A plan that is e times as long, or as short, counts half.
      const double unlikeness = peer.logPlan - logPlan;
      seen.push_back(peer.lateness);
      seen.back().weight /= 1 + (unlikeness * unlikeness);
    }
  }
  return {seen, epic, today};
}

}  // namespace whenabouts::delivery
