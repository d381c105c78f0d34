#pragma once

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "epics/history.hpp"

/// Delay patterns: the typical courses of delayed story points, found by clustering.
namespace whenabouts::epics {

using DspSeries = std::array<double, kMilestones>;

/// An epic's delayed story points at each milestone. A missing or unreached one counts 0.
DspSeries seriesOf(const Epic& epic);
bool hasDsp(const Epic& epic);

/// The first `length` values over the largest of them, and zeros after.
DspSeries byPeak(const DspSeries& series, std::size_t length = kMilestones);

class Patterns {
 public:
  Patterns() = default;
  /// None are found under 20 epics with delayed story points, or if those form one cluster.
  explicit Patterns(const Epics& finished);

  [[nodiscard]] std::size_t count() const { return members_.size(); }
  /// The within-cluster sum of squares for 1, 2, ... clusters.
  [[nodiscard]] const Vector& elbow() const { return elbow_; }
  /// The clustered epics of each pattern. A large history is only sampled.
  [[nodiscard]] const std::vector<Epics>& members() const { return members_; }
  [[nodiscard]] const DspSeries& centroid(std::size_t pattern) const;

  /// The pattern, from 0, whose first `length` milestones are the most like this series's.
  [[nodiscard]] std::size_t nearest(const DspSeries& series, std::size_t length) const;
  /// The same from what an epic had shown by a milestone. Empty before the third.
  [[nodiscard]] std::optional<std::size_t> of(const Epic& epic, int milestone) const;

 private:
  Vector elbow_;
  std::vector<Epics> members_;
  /// By pattern, then length. A prefix is scaled by its own peak, as the final one is not yet
  /// known.
  std::vector<std::array<DspSeries, kMilestones>> templates_;
};

}  // namespace whenabouts::epics
