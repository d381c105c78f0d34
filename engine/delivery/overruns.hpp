#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "core/date.hpp"
#include "stats/survival.hpp"

/// Forecasts an epic's close from how late other epics were. An open one counts too, as "at least
/// this late": leaving those out would hide exactly the slowest.
namespace whenabouts::delivery {

/// An epic that is due after it starts.
struct EpicDates {
  std::string_view id;
  Day start;
  Day due;
  std::optional<Day> closed;
  Day lastSeen;  ///< The last day known, while it is open.

  [[nodiscard]] int plannedDays() const { return due - start; }
  /// The days past the due date as a share of the plan; 0 before it.
  [[nodiscard]] double overrunOn(Day day) const;
};

/// The ids of the closed epics whose overrun is over two standard deviations from the mean.
std::vector<std::string_view> outliersOf(std::span<const EpicDates> epics);

/// No overrun is forecast beyond this, for an epic that has overrun by `reached` so far.
inline double overrunCap(double reached) { return 100 * (1 + reached); }

/// A wide prior, worth one epic, on a length that is `origin` where no time has passed and grows
/// by `unit` in the median time.
LifetimePrior vaguePrior(double origin, double unit);

/// How many days after its due date an open epic will be closed. Early is under 0.
class Lateness {
 public:
  Lateness(std::span<const Lifetime> peers, const EpicDates& epic, Day today);
  /// With no peers, of something that is `daysLate` already. It is seldom early, and as likely as
  /// not to be `usualDays` late.
  Lateness(double usualDays, int daysLate);

  [[nodiscard]] double cumulativeHazard(double daysLate) const;
  [[nodiscard]] double least() const { return least_; }
  [[nodiscard]] double quantile(double share) const;
  [[nodiscard]] double chanceOnTime() const { return 1 - curve_.shareBeyond(0); }

 private:
  double least_;
  double most_;
  double scale_;
  SurvivalCurve curve_;
};

/// The latest due first, as `PastOverruns` needs them.
std::vector<EpicDates> byLatestDue(std::vector<EpicDates> epics);

/// How late the team's epics were, as known on a day.
class PastOverruns {
 public:
  PastOverruns(std::span<const EpicDates> latestDueFirst, Day day);

  /// For an epic that is still open on `today`.
  [[nodiscard]] Lateness latenessOf(const EpicDates& epic, Day today) const;

 private:
  struct Peer {
    std::string_view id;
    Lifetime lateness;
    double logPlan = 0;
  };

  std::vector<Peer> peers_;  ///< By lateness.
};

}  // namespace whenabouts::delivery
