#include "effort/auto_method.hpp"

#include <array>
#include <span>
#include <vector>

#include "stats/smoother_pool.hpp"
#include "stats/summary.hpp"

namespace whenabouts::effort {
namespace {

struct Views {
  std::array<Smoother, 2> smoothers;  ///< A project's life cycle, and then a steady team.
  double freedom = 0;
};

/// Hours stay where the last stage left them. People leave faster than they join, so falls are
/// wider than rises, and part of a fall carries on. A project can start or stop within one stage,
/// so the tails are heavy.
constexpr Views kOfStages{.smoothers = {Smoother{.gain = 1,
                                                 .priorWeight = 3,
                                                 .fallCarried = 0.4,
                                                 .widthBelow = 1.2,
                                                 .widthAbove = 0.7},
                                        Smoother{.gain = 0.4, .widthBelow = 0.9}},
                          .freedom = 3};

/// The same two views. A week is a small part of either, so less of its surprise lasts.
constexpr Views kOfWeeks{.smoothers = {Smoother{.gain = 0.5, .widthBelow = 1.1, .widthAbove = 0.8},
                                       Smoother{.gain = 0.15, .widthAbove = 0.9}},
                         .freedom = 5};

SmootherPool poolOf(const Series& series, int known) {
  // An export starts on any day, so its first stage is only part of one.
  const bool skipsFirst = series.source == Series::Source::items && known > 2;
  const std::vector<double> usual = series.usualValues(known);
  const std::span<const double> hours = std::span(usual).subspan(skipsFirst ? 1 : 0);
  const std::span<const double> recent = lastOf(hours, kStagesRemembered);
  const Views& views = series.timeline.period() == Period::week ? kOfWeeks : kOfStages;
  return {sum(recent) > 0 ? hours : recent, views.smoothers, {.freedom = views.freedom}};
}

}  // namespace

double steadinessOf(const Series& series) {
  return poolOf(series, series.known()).weights().back();
}

Series inShortestPeriods(const Series& series) {
  if (series.finest == series.timeline.period()) {
    return series;
  }
  Series shortest = inPeriods(series, *series.finest);
  return shortest.values.empty() ? series : shortest;
}

SeriesModel autoModel(const Series& series) {
  const auto after =
      remembered<SmootherPool>([&series](int known) { return poolOf(series, known); });
  return {.series = &series,
          .outlookOf =
              [after](int known, int ahead) {
                const Band band = after(known).band(ahead);
                return Outlook{.point = band.at(0), .band = band};
              },
          .gainAfter = [after](int known) { return after(known).gain(); }};
}

}  // namespace whenabouts::effort
