#include "papers/epics/patterns.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>

#include "stats/clustering.hpp"
#include "stats/dtw.hpp"
#include "stats/spaced.hpp"

namespace whenabouts::epics {
namespace {

constexpr std::size_t kLeastEpics = 20;
constexpr std::size_t kMostClustered = 1000;
constexpr std::size_t kMostPatterns = 10;
constexpr std::size_t kLeastMembers = 5;
constexpr int kFirstLabelled = 3;

Dendrogram clusterSeries(const Epics& epics) {
  Matrix scaled(epics.size(), kMilestones);
  for (std::size_t index = 0; index < epics.size(); ++index) {
    std::ranges::copy(byPeak(seriesOf(*epics[index])), scaled[index].begin());
  }
  return Dendrogram(squaredDtwBetween(scaled));
}

std::array<DspSeries, kMilestones> templatesOf(const Epics& members) {
  std::array<DspSeries, kMilestones> templates{};
  for (const Epic* epic : members) {
    const DspSeries series = seriesOf(*epic);
    for (std::size_t length = 1; length <= kMilestones; ++length) {
      const DspSeries scaled = byPeak(series, length);
      for (std::size_t index = 0; index < length; ++index) {
        templates[length - 1][index] += scaled[index] / static_cast<double>(members.size());
      }
    }
  }
  return templates;
}

}  // namespace

DspSeries seriesOf(const Epic& epic) {
  DspSeries series{};
  for (std::size_t row = 0; row < epic.rows.rows(); ++row) {
    const double dsp = epic.rows[row].front();
    series[row] = std::isnan(dsp) ? 0 : dsp;
  }
  return series;
}

bool hasDsp(const Epic& epic) { return !std::isnan(epic.dsp(epic.lastRow())); }

DspSeries byPeak(const DspSeries& series, std::size_t length) {
  const double peak = std::ranges::max(std::span(series).first(length));
  DspSeries scaled{};
  for (std::size_t index = 0; index < length && peak > 0; ++index) {
    scaled[index] = series[index] / peak;
  }
  return scaled;
}

Patterns::Patterns(const Epics& finished) {
  Epics sample;
  std::ranges::copy_if(finished, std::back_inserter(sample),
                       [](const Epic* epic) { return hasDsp(*epic); });
  if (sample.size() < kLeastEpics) {
    return;
  }
  sample = evenlySpaced(sample, kMostClustered);
  const Dendrogram tree = clusterSeries(sample);
  for (std::size_t count = 1; count <= std::min(kMostPatterns, sample.size() / kLeastMembers);
       ++count) {
    elbow_.push_back(tree.withinSquares(count));
  }
  std::size_t count = elbowOf(elbow_);
  while (tree.cut(count).back().size() < kLeastMembers) {
    --count;
  }
  if (count == 1) {
    return;
  }
  for (const auto& cluster : tree.cut(count)) {
    Epics& members = members_.emplace_back(cluster.size());
    std::ranges::transform(cluster, members.begin(),
                           [&](std::size_t index) { return sample[index]; });
    templates_.push_back(templatesOf(members));
  }
}

const DspSeries& Patterns::centroid(std::size_t pattern) const {
  return templates_[pattern].back();
}

std::size_t Patterns::nearest(const DspSeries& series, std::size_t length) const {
  const DspSeries scaled = byPeak(series, length);
  std::array<double, kMostPatterns + 1> distances{};
  for (std::size_t pattern = 0; pattern < count(); pattern += 2) {
    const std::size_t next = std::min(pattern + 1, count() - 1);
    std::ranges::copy(squaredDtw(std::span(scaled).first(length), templates_[pattern][length - 1],
                                 templates_[next][length - 1]),
                      distances.begin() + static_cast<std::ptrdiff_t>(pattern));
  }
  const auto known = std::span(distances).first(count());
  return static_cast<std::size_t>(std::ranges::min_element(known) - known.begin());
}

std::optional<std::size_t> Patterns::of(const Epic& epic, int milestone) const {
  if (count() == 0 || milestone < kFirstLabelled || std::isnan(epic.dsp(milestone))) {
    return std::nullopt;
  }
  return nearest(seriesOf(epic), static_cast<std::size_t>(milestone));
}

}  // namespace whenabouts::epics
