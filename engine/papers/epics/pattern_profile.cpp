#include "papers/epics/pattern_profile.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <unordered_set>

#include "stats/rank_tests.hpp"
#include "stats/summary.hpp"

namespace whenabouts::epics {
namespace {

constexpr double kSignificance = 0.05;

std::vector<Epics> groupAll(const Patterns& patterns, const Epics& finished) {
  std::vector<Epics> groups = patterns.members();
  std::unordered_set<const Epic*> clustered;
  for (const Epics& members : groups) {
    clustered.insert(members.begin(), members.end());
  }
  for (const Epic* epic : finished) {
    if (hasDsp(*epic) && !clustered.contains(epic)) {
      groups[patterns.nearest(seriesOf(*epic), kMilestones)].push_back(epic);
    }
  }
  return groups;
}

PatternProfile shapeOf(const Epics& members, const DspSeries& centroid) {
  PatternProfile profile{.epics = members.size(), .centroid = centroid};
  Matrix scaled(members.size(), kMilestones);
  for (std::size_t index = 0; index < members.size(); ++index) {
    std::ranges::copy(byPeak(seriesOf(*members[index])), scaled[index].begin());
    const Vector gaps = stepFrom(scaled[index], centroid, -1);
    profile.variance += dot(gaps, gaps) / static_cast<double>(scaled.cells().size());
  }
  for (std::size_t milestone = 0; milestone < kMilestones; ++milestone) {
    const Vector values = scaled.column(milestone);
    profile.p25[milestone] = quantile(values, 0.25);
    profile.p75[milestone] = quantile(values, 0.75);
  }
  return profile;
}

/// The median, and its 95% interval from the order statistics.
Trait traitOf(const std::string& name, const Vector& sorted) {
  if (sorted.empty()) {
    return {.name = name};
  }
  const auto count = static_cast<double>(sorted.size());
  const auto rank =
      static_cast<std::size_t>(std::max(1.0, (count / 2) - (0.98 * std::sqrt(count))));
  return {.name = name,
          .median = median(sorted),
          .low = sorted[rank - 1],
          .high = sorted[sorted.size() - rank]};
}

/// One trait for each group, with Bonferroni's correction for the number of pairs.
std::vector<Trait> compareGroups(const std::string& name, const std::vector<Epics>& groups,
                                 const std::function<double(const Epic&)>& valueOf) {
  std::vector<Vector> samples;
  std::vector<Trait> traits;
  for (const Epics& group : groups) {
    Vector& values = samples.emplace_back(group.size());
    std::ranges::transform(group, values.begin(), [&](const Epic* epic) { return valueOf(*epic); });
    std::erase_if(values, [](double value) { return std::isnan(value); });
    std::ranges::sort(values);
    traits.push_back(traitOf(name, values));
    traits.back().p = 0;
  }
  const double pairs = static_cast<double>(groups.size() * (groups.size() - 1)) / 2;
  for (std::size_t first = 0; first < groups.size(); ++first) {
    for (std::size_t second = 0; second < first; ++second) {
      const bool canTest = !samples[first].empty() && !samples[second].empty();
      const double p = canTest ? rankSumTest(samples[first], samples[second]).twoSidedP() : 1;
      traits[first].p = std::clamp(pairs * p, traits[first].p, 1.0);
      traits[second].p = std::clamp(pairs * p, traits[second].p, 1.0);
    }
  }
  for (Trait& trait : traits) {
    trait.distinct = trait.p < kSignificance;
  }
  return traits;
}

}  // namespace

std::vector<PatternProfile> profilePatterns(const Patterns& patterns, const History& history) {
  if (patterns.count() == 0) {
    return {};
  }
  const std::vector<Epics> groups = groupAll(patterns, history.finished());
  double total = 0;
  for (const Epics& group : groups) {
    total += static_cast<double>(group.size());
  }
  std::vector<PatternProfile> profiles;
  for (std::size_t pattern = 0; pattern < groups.size(); ++pattern) {
    profiles.push_back(shapeOf(groups[pattern], patterns.centroid(pattern)));
    profiles.back().id = pattern + 1;
    profiles.back().share = static_cast<double>(groups[pattern].size()) / total;
  }

  const auto addTraits = [&](const std::vector<Trait>& traits) {
    if (std::ranges::all_of(traits, [](const Trait& trait) { return std::isnan(trait.median); })) {
      return;
    }
    for (std::size_t pattern = 0; pattern < groups.size(); ++pattern) {
      profiles[pattern].traits.push_back(traits[pattern]);
    }
  };
  addTraits(compareGroups("bre", groups, &Epic::overrun));
  for (std::size_t index = 0; index < history.predictors.size(); ++index) {
    addTraits(compareGroups(history.predictors[index], groups,
                            [&](const Epic& epic) { return epic.row(epic.lastRow())[1 + index]; }));
  }
  return profiles;
}

}  // namespace whenabouts::epics
