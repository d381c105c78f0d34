#pragma once

#include <optional>
#include <span>

#include "core/parameters.hpp"

namespace whenabouts {

/// How fast a team works, and how unsure that is. Spreads are on the log scale, so the model is
/// the same in any unit of work.
struct Pace {
  double typical = 0;         ///< The median amount in a period.
  double longRun = 0;         ///< The mean amount in a period, over the last year or so.
  double sigma = 0;           ///< Of the level that the coming periods will keep.
  double noise = 0;           ///< From one period to the next.
  double downside = 1;        ///< How many times wider that noise is below the median than above.
  double drift = 0;           ///< Of the level itself, over one period.
  double lasting = 1;         ///< The part of the past pace kept, as bursts do not last.
  std::optional<int> rhythm;  ///< Periods between batches, if the work is closed in batches.
};

/// From the amounts done in past weeks, oldest first.
Pace paceOfWeeks(std::span<const double> amounts,
                 const PaceParameters& parameters = kParameters.pace);

/// From the amounts done in past sprints of so many weeks, oldest first.
Pace paceOfSprints(std::span<const double> amounts, double sprintWeeks);

/// From a guess that a period's amount is nine times in ten between these.
Pace guessedPace(double low, double high);

/// A guess that gives way to what so many weeks of data say.
Pace blendPaces(const Pace& guess, const Pace& learned, double weeks);

/// The data's weight in that blend: a half after four weeks, and nearly all after half a year.
double weightOfData(double weeks);

/// The mean amount in a period, over many of them.
double meanPace(const Pace& pace);

}  // namespace whenabouts
