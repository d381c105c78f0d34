#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "core/progress.hpp"
#include "flow/series_result.hpp"
#include "flow/track_record.hpp"
#include "stats/point_errors.hpp"

namespace whenabouts {

/// The mean of the last `span` values, spread by that rule's past errors so many periods ahead.
Distribution rivalForecast(std::span<const double> known, int span, int ahead);

/// A method's forecasts at one lead, each made from the periods before its origin.
struct Backtest {
  std::vector<int> periods;  ///< Those forecast, from 1, in order.
  std::vector<double> actuals;
  std::vector<double> points;
  std::vector<double> held;  ///< 1 for an actual within percentiles 5 to 95, else 0.

  [[nodiscard]] PointErrors errors() const { return comparePoints(actuals, points); }
  [[nodiscard]] Evaluation evaluation(std::string_view method, int ahead) const;
};

/// The latest origins, as counts of known periods, whose outcome at this lead is in.
std::vector<int> originsOf(const Series& series, int firstOrigin, int ahead);

/// A model of shorter periods than those `asked` for can be tested only one ahead.
Backtest backtest(const SeriesModel& model, const Series& asked, int firstOrigin, int ahead);

struct SeriesReplay {
  ReplayQuestion question;
  int firstOrigin = 0;
  /// The plain rival is the mean of this many periods, spread by its own past errors.
  int rivalSpan = 1;
};

/// The track record of the forecast for the next period.
std::optional<TrackRecord> replaySeries(const SeriesModel& model, const Series& asked,
                                        const SeriesReplay& replay, const Progress& progress);

}  // namespace whenabouts
