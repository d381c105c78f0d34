#pragma once

#include <optional>
#include <vector>

#include "flow/series_model.hpp"
#include "stats/distribution.hpp"
#include "stats/matrix.hpp"

/// A model draws whole futures, period by period. Any longer period, and the rest of one that is
/// under way, is the sum of its days in those same futures, so all of them agree.
namespace whenabouts {

struct FutureRequest {
  Timeline timeline;           ///< The periods to sum to.
  std::optional<Day> lastDay;  ///< The last day known. Empty for numbered periods.
  std::optional<Day> from;     ///< The first day to draw, if not the one after `lastDay`.
  int periods = 1;
  int runs = 0;
};

/// For each run, what is still to come in each period. The days up to `from` count as no time.
Matrix drawFutures(const SeriesModel& model, const FutureRequest& request);

/// The forecast of one period, or of several together.
struct Prospect {
  double point = 0;
  std::optional<Distribution> amount;  ///< Empty for a total of a model that cannot be summed.
  std::optional<double> chanceAbove;   ///< Of the threshold, if there is one.
};

struct Prospects {
  std::vector<Prospect> periods;
  Prospect total;
  Prospect toCome;  ///< The total, less what has already happened.
};

struct PeriodsRequest {
  int horizon = 1;
  std::optional<double> threshold;
  std::optional<int> runs;
  /// For each period, what multiplies all that is still to come in it. Empty if nothing does.
  std::vector<double> factors;
};

/// The coming periods of `asked`, which is the model's series in periods as long or longer.
Prospects forecastPeriods(const SeriesModel& model, const Series& asked,
                          const PeriodsRequest& wanted);

/// The period of `asked` after its first `known`, as forecast when those had just ended.
Distribution forecastAfter(const SeriesModel& model, const Series& asked, int known);

}  // namespace whenabouts
