#pragma once

#include <optional>
#include <vector>

#include "outlook/work_runs.hpp"
#include "stats/distribution.hpp"

/// How much of some work gets done as time goes on.
namespace whenabouts::outlook {

struct TimeAhead {
  double sprints = 0;
  std::optional<Day> date;
};

struct AmountAhead : TimeAhead {
  std::optional<int> weeks;
  Distribution amount;
};

struct ConePoint : TimeAhead {
  double p10 = 0;
  double p50 = 0;
  double p90 = 0;
};

/// In 4, 8 and 12 weeks.
std::vector<AmountAhead> amountsAhead(const Inputs& inputs, const WorkRuns& work);

/// As far as its slow edge needs to reach the finish, and at least for `leastDays`.
std::vector<ConePoint> coneAhead(const Inputs& inputs, const WorkRuns& work, const PerRun& finish,
                                 double leastDays);

}  // namespace whenabouts::outlook
