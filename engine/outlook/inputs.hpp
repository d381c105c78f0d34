#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "flow/context.hpp"
#include "flow/snapshot.hpp"
#include "outlook/history.hpp"
#include "outlook/options.hpp"
#include "outlook/sprints_ahead.hpp"

namespace whenabouts::outlook {

/// `auto` learns from single items and from a guess. A published method needs sprints, or weeks
/// that stand for them, and by default takes the work added to a sprint off its velocity.
enum class Learner : std::uint8_t { automatic, published };

/// The items that a filter chooses, as known on one day.
struct KnownItems {
  Snapshot team;           ///< Whose history it is.
  Snapshot scope;          ///< Which of their work is asked about.
  std::string scopeField;  ///< "epic", "version" or "label"; else empty.
  Filter filter;

  /// Whether the filter picks some of the team's work, and not just the team.
  [[nodiscard]] bool isNarrowed() const;
};

/// Throws an error about `option` unless the items that a filter `matched` are or can hold work.
void requireMatch(const Records& records, const Filter& filter, const Items& matched,
                  std::string_view option);

/// Throws if the filter matches nothing.
KnownItems chooseItems(const Context& context, const Filter& filter, const Options& options,
                       Learner learner);

enum class WorkFrom : std::uint8_t { typed, totalScope, openItems, example, unknown };
BOOST_DESCRIBE_ENUM(WorkFrom, typed, totalScope, openItems, example, unknown)

/// How much there is to do.
struct WorkLeft {
  WorkFrom from = WorkFrom::unknown;
  Range amount;  ///< With unestimated items at their mean size.
  Items items;   ///< By rank, where it is open items, or those resized.

  [[nodiscard]] bool isKnown() const { return from != WorkFrom::unknown; }
};

/// What every method starts from: the history and the work, as known on one day.
struct Inputs : KnownItems {
  const Context* context = nullptr;
  Options options;  ///< With its measure made to agree with `unit` and `lastSprints`.
  Learner learner = Learner::automatic;
  Source source = Source::items;
  Unit unit = Unit::items;
  std::vector<double> knownSizes;  ///< The estimates that an unestimated item draws from.
  History history;
  bool subtractsScope = false;
  WorkLeft work;
  SprintsAhead ahead;
  bool timed = false;                  ///< Its working days are real ones, and not sprints.
  std::optional<double> deadlineDays;  ///< Working days up to the deadline.

  [[nodiscard]] const Counting& counting() const { return team.counting(); }
  /// The weeks in one period of the pace. A sprint of unknown length is taken as two.
  [[nodiscard]] double weeksEach() const;
  /// Whether the history has any work done to learn from.
  [[nodiscard]] bool hasProgress() const;
  /// Whether the work is open tickets, which are dated from the runs of the whole tracker.
  [[nodiscard]] bool isOfTickets() const;
  /// A typed amount that is just what the items add up to leaves them as they are.
  [[nodiscard]] bool isResized() const;
};

/// Summed in rising order, so that the order of the file's rows cannot change the last digit.
double amountOf(const Inputs& inputs, const Items& items);

/// `sprintsKnown` hides the later sprints of a sheet, as a day cannot where it has no dates.
Inputs gatherInputs(const Context& context, KnownItems items, const Options& options,
                    Learner learner, std::optional<std::size_t> sprintsKnown = {});

}  // namespace whenabouts::outlook
