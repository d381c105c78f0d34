#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "flow/workstream.hpp"
#include "stats/draws.hpp"

namespace whenabouts {

/// Multiplies the pace from a time on.
struct PaceChange {
  double factor = 1;
  double from = 0;
};

/// One possible future of a workstream: how much it has done by each time, in periods from the
/// start. A run's future depends on its number and its seed alone, never on what is asked of it. So
/// more work is never sooner, and all answers about one run agree.
class PaceRun {
 public:
  static constexpr int kDefaultRuns = 5000;
  static constexpr double kLongestHorizon = 520;

  explicit PaceRun(const Workstream& stream, PaceChange change = {},
                   double horizon = kLongestHorizon);

  /// Starts another run. Each team has random numbers of its own.
  void restart(std::uint64_t seed, int run, std::uint64_t team = 0);

  /// Work done by a time, up to the horizon.
  double doneBy(double time);
  /// Work added by a time.
  double addedBy(double time);
  /// The part of the first item that was done before the start. `doneBy` includes it.
  [[nodiscard]] double headStart() const { return done_.front(); }

  /// When `amount`, and all that is added meanwhile, is done. `kNever` if past the horizon.
  double timeFor(double amount);

  /// When each of some rising `shares` of that same work is done.
  void timesForShares(double amount, std::span<const double> shares, std::span<double> times);

 private:
  /// A stretch of time with one rate. Far-off ones are longer, as their detail no longer shows.
  struct Stretch {
    double start = 0;
    double end = 0;
    double amount = 0;  ///< At the typical pace.
    double growth = 0;  ///< Likewise.
    double noise = 0;
    double downside = 1;
    double drift = 0;
    bool continuesLast = false;  ///< Only the pace change divides it from the last.
  };

  void drawThrough(std::size_t stretch);
  double valueAt(const std::vector<double>& totals, double time);

  Pace pace_;
  Growth growth_;
  bool wholeItems_;
  std::vector<Stretch> stretches_;

  Draws draws_;
  double logLevel_ = 0;
  double factor_ = 1;
  double growthFactor_ = 0;
  /// At the start, and at the end of each stretch drawn so far.
  std::vector<double> done_;
  std::vector<double> added_;
};

}  // namespace whenabouts
