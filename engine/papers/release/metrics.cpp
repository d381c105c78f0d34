#include "papers/release/metrics.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <limits>

#include "stats/summary.hpp"

namespace whenabouts::release {
namespace {

using Values = std::vector<double>;

constexpr double kBlank = std::numeric_limits<double>::quiet_NaN();

Values withoutBlanks(std::span<const double> values) {
  Values known(values.begin(), values.end());
  std::erase_if(known, [](double value) { return std::isnan(value); });
  return known;
}

double relativeSpread(std::span<const double> values) {
  return ratioOrZero(standardDeviation(values), mean(values));
}

Values rolling(std::span<const double> values, int window,
               double (*summarise)(std::span<const double>)) {
  Values summaries;
  for (std::size_t count = 1; count <= values.size(); ++count) {
    const Values recent = withoutBlanks(lastOf(values.first(count), window));
    summaries.push_back(recent.empty() ? kBlank : summarise(recent));
  }
  return summaries;
}

}  // namespace

Values Metric::known() const { return withoutBlanks(values); }

const Metric* Metrics::find(std::string_view name) const {
  const auto found = std::ranges::find(all, name, &Metric::name);
  return found == all.end() ? nullptr : &*found;
}

Metrics measureSprints(const outlook::History& history, int window, bool subtractsScope) {
  const auto each = [&](const std::function<double(const Sprint&, std::size_t)>& measure) {
    Values values;
    for (const Sprint& sprint : history.sprints) {
      values.push_back(measure(sprint, values.size()));
    }
    return values;
  };
  const Values net = history.amounts(subtractsScope);
  const Values rate = each([&](const Sprint&, std::size_t i) { return net[i] / history.days[i]; });
  const Values workload = each([&](const Sprint& sprint, std::size_t i) {
    const bool isKnown = sprint.teamSize && history.timed;
    return isKnown ? ratioOrZero(*sprint.velocity, *sprint.teamSize * history.days[i]) : kBlank;
  });
  const auto previousRate = [&](const Sprint&, std::size_t i) {
    return i == 0 ? mean(rate) : rate[i - 1];
  };
  const auto unplannedShare = [&](const Sprint& sprint, std::size_t) {
    const bool isKnown = sprint.scopeAdded && subtractsScope;
    return isKnown ? ratioOrZero(*sprint.scopeAdded, *sprint.velocity) : kBlank;
  };
  const auto bugShare = [](const Sprint& sprint, std::size_t) {
    return sprint.bugShare.value_or(kBlank);
  };
  const auto carryover = [&](const Sprint& sprint, std::size_t i) {
    const auto& promised = sprint.committed;
    return promised ? ratioOrZero(std::max(0.0, *promised - net[i]), *promised) : kBlank;
  };
  const auto storySizeCv = [](const Sprint& sprint, std::size_t) {
    return sprint.storySizes.empty() ? kBlank : relativeSpread(sprint.storySizes);
  };

  Metrics metrics{{
      {"days", history.days},
      {"net", net},
      {"rate", rate},
      {"prevRate", each(previousRate)},
      {"rollingMean", rolling(rate, window, mean)},
      {"rollingSd", rolling(rate, window, standardDeviation)},
      {"rollingCv", rolling(rate, window, relativeSpread)},
      {"unplannedShare", each(unplannedShare)},
      {"bugShare", each(bugShare)},
      {"carryover", each(carryover)},
      {"storySizeCv", each(storySizeCv)},
      {"workload", workload},
      {"burnout", rolling(workload, window, mean)},
  }};
  std::erase_if(metrics.all, [](const Metric& metric) { return metric.known().empty(); });
  return metrics;
}

std::vector<Flag> raiseFlags(const Metrics& metrics, int window, Unit unit) {
  struct Limit {
    std::string_view metric;
    double most = 0;
    bool needsPersonDays = false;
  };
  constexpr std::array kLimits{
      Limit{"rollingCv", 0.4},      Limit{"unplannedShare", 0.15}, Limit{"carryover", 0.2},
      Limit{"bugShare", 0.1},       Limit{"storySizeCv", 0.5},     Limit{"workload", 1, true},
      Limit{"burnout", 0.85, true},
  };

  std::vector<Flag> flags;
  for (const Limit& limit : kLimits) {
    const Metric* metric = metrics.find(limit.metric);
    if (metric == nullptr || (limit.needsPersonDays && unit != Unit::personDays)) {
      continue;
    }
    // Burnout is a rolling mean already.
    const int sprints = limit.metric == "burnout" ? 1 : window;
    const double value = mean(withoutBlanks(lastOf(metric->values, sprints)));
    // Six sprints of exactly 10% must not add up to just over it.
    if (value > limit.most + 1e-12) {
      flags.push_back({.metric = metric->name, .value = value, .limit = limit.most});
    }
  }
  return flags;
}

}  // namespace whenabouts::release
