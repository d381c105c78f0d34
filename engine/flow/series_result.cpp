#include "flow/series_result.hpp"

#include <algorithm>

namespace whenabouts {

PeriodName periodName(const Series& series, int index) {
  const Timeline& timeline = series.timeline;
  return timeline.period() ? PeriodName(timeline.nameOf(index)) : timeline.numberOf(index);
}

MethodForecast methodForecast(std::string_view method, const Prospects& prospects) {
  MethodForecast forecast{.method = std::string(method)};
  for (const Prospect& period : prospects.periods) {
    forecast.point.push_back(period.point);
    forecast.p85.push_back(period.amount->at(85));
  }
  return forecast;
}

MethodErrors methodErrors(std::string_view method, const PointErrors& errors) {
  return {.method = std::string(method),
          .n = errors.absolute.size(),
          .skipped = errors.absolute.size() - errors.relative.size(),
          .mmre = errors.mmre,
          .mdmre = errors.mdmre,
          .bias = errors.bias,
          .mae = errors.mae};
}

SeriesResult seriesResult(const Context& context, const Series& asked) {
  // A table has no day of its own, so without the option it is known as far as its rows go.
  const bool hasOwnDay = context.asOfGiven || asked.source == Series::Source::items;
  const std::optional<Day> asOf = hasOwnDay ? context.asOf : asked.lastDay;
  return {
      .asOf = asOf,
      .from = asOf.transform([&](Day day) { return std::max(day + 1, asked.from.value_or(day)); }),
      .project = asked.name,
      .source = asked.source,
      .period = asked.timeline.period(),
      .soFar = asked.soFar,
      .warnings = asked.warnings};
}

}  // namespace whenabouts
