#include "flow/series_futures.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>

#include "core/random.hpp"
#include "stats/summary.hpp"

namespace whenabouts {
namespace {

constexpr int kRuns = 4000;
constexpr int kMostRuns = 20'000;
constexpr int kReplayRuns = 500;
/// The seed is fixed, since nothing else in a series' forecast is random.
constexpr std::uint64_t kSeed = 1;

using WeekdayWeights = std::array<double, kDaysPerWeek>;

/// How the last half year's amounts fell on the days of the week. A table's fall on its rows' days.
WeekdayWeights weekdayWeights(const Series& series, Day lastDay) {
  constexpr int kDaysRemembered = 26 * kDaysPerWeek;
  // An export's few first events do not rule the other days out.
  const double evenEvents = series.source == Series::Source::items ? 3 : 0;
  WeekdayWeights weights{};
  double events = 0;
  // Only whole periods: the days of one under way would count once more than the rest.
  const Day end = series.timeline.startOf(series.timeline.wholeBy(lastDay));
  for (const auto& [day, amount] : series.days) {
    if (amount > 0 && day < end && day >= end - kDaysRemembered) {
      weights.at(weekdayOf(day)) += amount;
      ++events;
    }
  }
  const double total = sum(weights);
  for (double& weight : weights) {
    weight = total > 0 ? (events * weight / total) + (evenEvents / kDaysPerWeek) : 1;
  }
  return weights;
}

/// The share of a usual day's amount that a day off still has. Nobody logs hours on it, but bugs
/// are reported as on a weekend.
double shareKeptOnDayOff(const Series& series, const WeekdayWeights& weights, bool isCount) {
  if (!isCount || series.source == Series::Source::table) {
    return 0;
  }
  return std::ranges::min(weights) / std::ranges::max(weights);
}

/// The days that a modelled period has in common with one that was asked for.
struct Overlap {
  std::size_t asked = 0;
  DaySpan days;
  double share = 1;  ///< Of the modelled period's amount.
};

struct ComingPeriod {
  Band band;
  std::vector<Overlap> overlaps;
};

Day firstDayOf(const FutureRequest& request) { return request.from.value_or(*request.lastDay + 1); }

std::vector<Overlap> overlapsOf(DaySpan days, const FutureRequest& request,
                                const WeekdayWeights& weights) {
  double total = 0;
  std::vector<Overlap> overlaps;
  const Day first = firstDayOf(request);
  const int firstAsked = request.timeline.indexOf(first);
  for (Day day = days.first; day <= days.last; ++day) {
    const double weight = weights.at(weekdayOf(day));
    const int asked = request.timeline.indexOf(day) - firstAsked;
    total += weight;
    if (day < first || asked >= request.periods) {
      continue;
    }
    if (overlaps.empty() || overlaps.back().asked != static_cast<std::size_t>(asked)) {
      overlaps.push_back({.asked = static_cast<std::size_t>(asked), .share = 0});
    }
    overlaps.back().days.include(day);
    overlaps.back().share += weight;
  }
  for (Overlap& overlap : overlaps) {
    overlap.share /= total;
  }
  return overlaps;
}

std::vector<ComingPeriod> comingPeriods(const SeriesModel& model, const FutureRequest& request,
                                        int known) {
  std::vector<ComingPeriod> coming;
  if (!request.lastDay) {
    for (int ahead = 1; ahead <= request.periods; ++ahead) {
      coming.push_back(
          {.band = model.outlookOf(known, ahead).band, .overlaps = {{.asked = coming.size()}}});
    }
    return coming;
  }
  const Series& series = *model.series;
  const WeekdayWeights weights = weekdayWeights(series, *request.lastDay);
  const Day first = firstDayOf(request);
  const Day end = request.timeline.startOf(request.timeline.indexOf(first) + request.periods);
  for (int index = series.timeline.indexOf(first); series.timeline.startOf(index) < end; ++index) {
    ComingPeriod period{.band = model.outlookOf(known, static_cast<int>(coming.size()) + 1).band,
                        .overlaps = overlapsOf(series.timeline.daysOf(index), request, weights)};
    const double lost = 1 - shareKeptOnDayOff(series, weights, period.band.whole);
    for (Overlap& overlap : period.overlaps) {
      overlap.share *= 1 - (lost * series.shareOff(overlap.days));
    }
    coming.push_back(std::move(period));
  }
  return coming;
}

/// Whether a coming period, from 0, is just what the model's band says: whole, and with no day off.
bool isAsModelled(const SeriesModel& model, const Series& asked, int index) {
  return model.hasPeriodsOf(asked) &&
         (asked.calendar == nullptr || asked.shareOff(asked.timeline.daysOf(index)) == 0);
}

/// How many of `count` things each fall within some days, with this chance.
double binomial(double count, double chance, Random& random) {
  constexpr double kMostTosses = 40;
  if (chance >= 1) {
    return count;
  }
  if (count > kMostTosses) {
    const double deviation = std::sqrt(count * chance * (1 - chance));
    return std::clamp(std::round((count * chance) + (deviation * random.normal())), 0.0, count);
  }
  double within = 0;
  for (int toss = 0; toss < static_cast<int>(count); ++toss) {
    within += random.uniform() < chance ? 1 : 0;
  }
  return within;
}

void deal(double amount, const ComingPeriod& period, std::span<double> sums, Random& random) {
  double shareLeft = 1;
  for (const auto& [asked, days, share] : period.overlaps) {
    const double chance = std::min(1.0, ratioOrZero(share, shareLeft));
    const double part = period.band.whole ? binomial(amount, chance, random) : amount * chance;
    sums[asked] += part;
    amount -= part;
    shareLeft -= share;
  }
}

Prospect prospectOf(const Outlook& outlook, std::optional<double> threshold) {
  return {
      .point = outlook.point,
      .amount = outlook.band.distribution(),
      .chanceAbove = threshold.transform([&](double at) { return outlook.band.chanceAbove(at); })};
}

Prospect prospectOf(Vector toCome, double soFar, std::optional<double> threshold) {
  for (double& amount : toCome) {
    amount += soFar;
  }
  const Distribution amount = Distribution::fromSamples(toCome);
  return {
      .point = amount.at(50), .amount = amount, .chanceAbove = threshold.transform([&](double at) {
        return 1 - shareAtMost(toCome, at);
      })};
}

Vector rowSums(const Matrix& futures) {
  Vector sums(futures.rows());
  for (std::size_t run = 0; run < futures.rows(); ++run) {
    sums[run] = sum(futures[run]);
  }
  return sums;
}

}  // namespace

Matrix drawFutures(const SeriesModel& model, const FutureRequest& request) {
  const Series& series = *model.series;
  const int known = request.lastDay ? series.timeline.wholeBy(*request.lastDay) : series.known();
  const std::vector<ComingPeriod> coming = comingPeriods(model, request, known);
  const double gain = model.gainAfter ? model.gainAfter(known) : 0;
  const double freedom = coming.front().band.freedom;

  Matrix futures(static_cast<std::size_t>(request.runs), static_cast<std::size_t>(request.periods));
  for (std::size_t run = 0; run < futures.rows(); ++run) {
    // A stream for each run, so that looking farther ahead changes no nearer period.
    Random random(kSeed, run);
    const double roughness = std::sqrt(freedom / random.chiSquared(freedom));
    double drift = 0;
    double variance = 1;
    for (const ComingPeriod& period : coming) {
      const double surprise = random.normal();
      const double amount = period.band.at(roughness * (drift + surprise) / std::sqrt(variance));
      deal(amount, period, futures[run], random);
      drift += gain * surprise;
      variance += gain * gain;
    }
  }
  return futures;
}

Prospects forecastPeriods(const SeriesModel& model, const Series& asked,
                          const PeriodsRequest& wanted) {
  const auto& [horizon, threshold, runs, factors] = wanted;
  const double soFar = asked.soFar.value_or(0);
  const int first = asked.firstAhead();
  const auto isDrawn = [&](int index) {
    return (index == 0 && asked.soFar) || !isAsModelled(model, asked, first + index) ||
           (!factors.empty() && factors[index] != 1);
  };
  const bool isSummed = model.gainAfter || horizon == 1;
  FutureRequest request{.timeline = asked.timeline,
                        .lastDay = asked.lastDay,
                        .periods = 0,
                        .runs = std::min(runs.value_or(kRuns), kMostRuns)};
  for (int index = 0; index < horizon; ++index) {
    if (isDrawn(index) || (isSummed && index > 0)) {
      request.periods = index + 1;
    }
  }
  if (first > asked.known()) {
    request.from = asked.timeline.startOf(first);
  }
  Matrix futures = request.periods > 0 ? drawFutures(model, request) : Matrix();
  for (std::size_t run = 0; run < futures.rows() && !factors.empty(); ++run) {
    std::ranges::transform(futures[run], factors, futures[run].begin(), std::multiplies());
  }

  Prospects prospects;
  for (int index = 0; index < horizon; ++index) {
    prospects.periods.push_back(
        isDrawn(index) ? prospectOf(futures.column(index), index == 0 ? soFar : 0, threshold)
                       : prospectOf(model.outlookOf(asked.known(), index + 1), threshold));
    prospects.total.point += prospects.periods.back().point;
  }

  if (!isSummed) {
    prospects.toCome.point = prospects.total.point - soFar;
  } else if (request.periods == 0) {
    prospects.total = prospects.toCome = prospects.periods.front();
  } else {
    const Vector sums = rowSums(futures);
    prospects.total = prospectOf(sums, soFar, threshold);
    prospects.toCome = prospectOf(sums, 0, threshold);
    Curve curve = curveOf(sums, model.outlookOf(model.series->known(), 1).band.whole);
    prospects.toCome.amount->curve = curve;
    curve.start += soFar;
    prospects.total.amount->curve = curve;
  }
  return prospects;
}

Distribution forecastAfter(const SeriesModel& model, const Series& asked, int known) {
  if (isAsModelled(model, asked, known)) {
    return model.outlookOf(known, 1).band.distribution();
  }
  const FutureRequest request{.timeline = asked.timeline,
                              .lastDay = asked.timeline.startOf(known) - 1,
                              .runs = kReplayRuns};
  return Distribution::fromSamples(drawFutures(model, request).cells());
}

}  // namespace whenabouts
