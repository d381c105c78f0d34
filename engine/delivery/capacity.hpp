#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "delivery/model.hpp"
#include "delivery/run_settings.hpp"
#include "delivery/steps.hpp"
#include "delivery/what_ifs.hpp"
#include "flow/days_ahead.hpp"

namespace whenabouts::delivery {

/// What one team can do in each step of each run, with the what-ifs.
class Capacity {
 public:
  /// `scale` multiplies the pace throughout.
  Capacity(const Model& model, TeamIndex team, const WhatIfs& whatIfs, const RunSettings& settings,
           double scale = 1);

  /// The work already done on its first delivery.
  [[nodiscard]] double headStart(int run) const { return headStarts_[run]; }
  /// A week's work.
  [[nodiscard]] double rateIn(int run, std::size_t step) const {
    return rates_[(run * stepsRun_) + step];
  }
  /// How many weeks of its usual work it is expected to have done by a time. Closings and drops
  /// run on this clock, so with nobody working there are none.
  [[nodiscard]] double weeksOfWorkBy(double time) const;

 private:
  std::size_t stepsRun_;
  std::vector<double> workByStep_;  ///< `weeksOfWorkBy` the start of each, and the end of the last.
  std::vector<float> headStarts_;
  std::vector<float> rates_;
};

/// The changes that touch one team, each as a share of that team's size.
std::vector<StaffChange> changesTo(TeamIndex team, const Model& model, const WhatIfs& whatIfs);

/// The mean factor on the pace in a stretch of weeks, from `people`.
double staffFactor(std::span<const StaffChange> people, double teamSize, const DaysAhead& ahead,
                   const Step& weeks);

/// The same from the months that are slow every year.
double seasonFactor(const Throughput& throughput, const DaysAhead& ahead, const Step& weeks);

/// `WhatIfs::teamSize`, or else the assignees who delivered lately.
std::optional<double> teamSizeOf(const Model& model, const WhatIfs& whatIfs);
/// One team's part of that, or 0.
double sizeOfTeam(TeamIndex team, const Model& model, const WhatIfs& whatIfs);

}  // namespace whenabouts::delivery
