#pragma once

#include <cstdint>
#include <functional>
#include <optional>

#include "plan/result.hpp"

namespace whenabouts::plan {

/// A quick search can end slightly above the least change that would do.
enum class Search : std::uint8_t { quick, exact };

/// A row, and the day by which it should be done. It searches for the least change that makes that
/// 85% likely. Every change that it gives has been run in full, so making it gives those odds.
class Goal {
 public:
  /// The plan must have dates, and must outlive it.
  Goal(const Plan& plan, const Row& row, Day day, Search search = Search::quick);

  [[nodiscard]] const Plan& plan() const { return *plan_; }
  [[nodiscard]] const Row& row() const { return *row_; }
  [[nodiscard]] Day day() const { return day_; }

  /// The plan's options, with some replaced.
  [[nodiscard]] Options optionsWith(const NewOptions& changed) const;
  /// From a few runs.
  [[nodiscard]] double roughOdds(const Way& way) const;
  /// Gives it its odds. Empty if they are under 85%.
  [[nodiscard]] std::optional<Way> ifLikely(Way way) const;

  /// The least of `wayOf(1)` to `wayOf(most)` that will do.
  [[nodiscard]] std::optional<Way> least(int most, const std::function<Way(int)>& wayOf) const;
  /// On top of `start`, leaves out at most a share of the work, from the bottom. It is never all of
  /// the work, a must-have, or something that the user has made other work wait for.
  [[nodiscard]] std::optional<Way> leastCut(const Way& start, double mostShare) const;
  /// To a hundredth. Empty if ten times the pace will not do.
  [[nodiscard]] std::optional<double> leastPaceFactor() const;

 private:
  struct Found {
    int amount = 0;
    double odds = 0;
  };

  [[nodiscard]] double oddsWith(const Options& options, std::optional<int> runs) const;
  [[nodiscard]] std::optional<Found> search(int most,
                                            const std::function<Options(int)>& optionsOf) const;
  [[nodiscard]] std::optional<Way> leastCutOfItems(const Way& start, double mostShare) const;
  [[nodiscard]] std::optional<Way> leastCutOfAmount(const Way& start, double mostShare) const;

  const Plan* plan_;
  const Row* row_;
  Day day_;
  Search search_;
};

/// So many runs are enough to come close.
inline constexpr int kRoughRuns = 256;

}  // namespace whenabouts::plan
