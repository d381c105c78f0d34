#include "flow/series_replay.hpp"

#include <algorithm>
#include <cstddef>

#include "stats/summary.hpp"

namespace whenabouts {
namespace {

constexpr int kMostOrigins = 52;

struct PointInRange {
  double low = 0;
  double point = 0;
  double high = 0;
};

PointInRange rangeAt(const SeriesModel& model, const Series& asked, int origin, int ahead) {
  if (!model.hasPeriodsOf(asked)) {
    const Distribution summed = forecastAfter(model, asked, origin);
    return {.low = summed.at(5), .point = summed.at(50), .high = summed.at(95)};
  }
  const auto [point, band] = model.outlookOf(origin, ahead);
  return {.low = band.quantile(0.05), .point = point, .high = band.quantile(0.95)};
}

}  // namespace

Distribution rivalForecast(std::span<const double> known, int span, int ahead) {
  const auto pointAt = [&](int origin) { return mean(lastOf(known.first(origin), span)); };
  const int now = static_cast<int>(known.size());
  const double point = pointAt(now);
  std::vector<double> outcomes{point};
  for (const int origin : latestOrigins(span, now - ahead, 1, kMostOrigins)) {
    const double error = known[origin + ahead - 1] - pointAt(origin);
    outcomes.push_back(std::max(0.0, point + error));
    outcomes.push_back(std::max(0.0, point - error));
  }
  return Distribution::fromSamples(outcomes);
}

std::vector<int> originsOf(const Series& series, int firstOrigin, int ahead) {
  return latestOrigins(firstOrigin, series.known() - ahead, 1, kMostOrigins);
}

Evaluation Backtest::evaluation(std::string_view method, int ahead) const {
  return {methodErrors(method, errors()), ahead,
          held.empty() ? std::nullopt : std::optional(mean(held))};
}

Backtest backtest(const SeriesModel& model, const Series& asked, int firstOrigin, int ahead) {
  Backtest test;
  for (const int origin : originsOf(asked, firstOrigin, ahead)) {
    const auto [low, point, high] = rangeAt(model, asked, origin, ahead);
    const double actual = asked.valueIn(origin + ahead);
    test.periods.push_back(origin + ahead);
    test.actuals.push_back(actual);
    test.points.push_back(point);
    test.held.push_back(low <= actual && actual <= high ? 1 : 0);
  }
  return test;
}

std::optional<TrackRecord> replaySeries(const SeriesModel& model, const Series& asked,
                                        const SeriesReplay& replay, const Progress& progress) {
  const auto replayAt = [&](int known) -> std::optional<Replay> {
    const Timeline& timeline = asked.timeline;
    return Replay{
        .origin = known,
        .end = known + 1,
        .asOf = timeline.period() ? std::optional(timeline.startOf(known) - 1) : std::nullopt,
        .forecast = forecastAfter(model, asked, known),
        .rival = rivalForecast(asked.firstValues(known), replay.rivalSpan, 1),
        .actual = asked.valueIn(known + 1)};
  };
  return replayHistory(replay.question, originsOf(asked, replay.firstOrigin, 1), replayAt,
                       progress);
}

}  // namespace whenabouts
