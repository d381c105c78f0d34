#pragma once

#include <optional>
#include <span>
#include <vector>

#include "delivery/futures.hpp"
#include "outlook/amount_runs.hpp"

namespace whenabouts::outlook {

/// The runs of any selection of work: whole scopes, single tickets and amounts. It ends with the
/// last of its parts. Times are working days from the start.
struct WorkRuns {
  const delivery::Futures* futures = nullptr;    ///< Null where it has only amounts.
  std::vector<delivery::OpenScopeIndex> scopes;  ///< They grow, and can be closed early.
  delivery::Tickets loose;                       ///< These have to be closed one by one.
  delivery::Tickets tickets;                     ///< All of both kinds, by rank.
  std::optional<double> size;                    ///< Typed, in place of what those add up to.
  std::vector<AmountRuns> amounts;

  /// Of some scopes, less the excluded ones, and of other open tickets.
  static WorkRuns of(const delivery::Futures& futures, std::vector<delivery::OpenScopeIndex> scopes,
                     delivery::Tickets loose = {});
  static WorkRuns of(const delivery::Futures& futures, const delivery::Work& work);
  /// All the work of some selections from the same futures.
  static WorkRuns together(std::span<const WorkRuns* const> parts);

  /// Empty where an amount is not known.
  [[nodiscard]] std::optional<double> remaining() const;
  /// Nothing is left, and nothing more is expected.
  [[nodiscard]] bool isDone() const;

  // These two are empty where the size of some part is not known.
  [[nodiscard]] PerRun finish() const;
  [[nodiscard]] PerRun mostDone() const;

  /// How much of today's work is delivered by each of some times.
  [[nodiscard]] std::vector<PerRun> deliveredWithin(std::span<const double> times) const;
  /// How far the work left has fallen by each of some times. Dropped work counts too.
  [[nodiscard]] std::vector<PerRun> progressWithin(std::span<const double> times) const;
};

/// One team's part of some work.
struct TeamRuns {
  delivery::TeamIndex team;
  int open = 0;
  PerRun finish;
  double decides = 0;  ///< The share of runs in which it ends last.
};

/// Empty unless teams are kept apart.
std::vector<TeamRuns> splitByTeam(const WorkRuns& work);

}  // namespace whenabouts::outlook
