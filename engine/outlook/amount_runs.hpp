#pragma once

#include <functional>
#include <memory>
#include <span>
#include <vector>

#include "flow/workstream.hpp"
#include "outlook/inputs.hpp"

namespace whenabouts::outlook {

/// One value for each run.
using PerRun = std::vector<double>;

/// The runs of so much work of any kind, which gets all of the pace unless `focus` says otherwise.
/// Times are working days from the start. A run is drawn again whenever it is asked about, and
/// always comes out the same.
class AmountRuns {
 public:
  explicit AmountRuns(std::shared_ptr<const Inputs> inputs);

  [[nodiscard]] const Inputs& inputs() const { return *inputs_; }
  [[nodiscard]] int runs() const;
  /// The work that is expected to be added in a period.
  [[nodiscard]] double growth() const { return stream_.growth.rate; }

  /// When each of some rising shares of the work is done. The work must be known.
  [[nodiscard]] std::vector<PerRun> daysFor(std::span<const double> shares) const;
  /// The work delivered by each of some times.
  [[nodiscard]] std::vector<PerRun> deliveredWithin(std::span<const double> times) const;
  /// How far the work left has fallen by each of some times.
  [[nodiscard]] std::vector<PerRun> progressWithin(std::span<const double> times) const;

 private:
  struct Run;

  void draw(Run& run, int number) const;
  void forEachRun(int most, const std::function<void(Run&)>& visit) const;
  [[nodiscard]] std::vector<PerRun> measureAt(
      int mostRuns, std::span<const double> times,
      const std::function<double(Run&, double periods)>& measure) const;

  std::shared_ptr<const Inputs> inputs_;
  delivery::WhatIfs whatIfs_;  ///< Less the changes that have passed.
  Workstream stream_;
  int unestimated_ = 0;  ///< Items whose size is drawn.
  double sizeSpread_;
};

}  // namespace whenabouts::outlook
