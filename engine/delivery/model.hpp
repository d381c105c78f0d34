#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "delivery/closing.hpp"
#include "delivery/habits.hpp"
#include "delivery/pick_model.hpp"
#include "flow/context.hpp"
#include "flow/track_record.hpp"

/// The one simulation: how much each team delivers, times which tickets it picks.
/// Fit a `Model`, choose the `Work`, `simulate` it, and take `readings` from the `Futures`.
namespace whenabouts::delivery {

/// What is counted, and how.
struct Measure {
  Level level = Level::story;
  bool inPoints = false;
  bool keepBulkCloses = false;
  std::optional<int> lastWeeks;
  bool byTeam = true;
  std::vector<std::string> closed;  ///< Epics and versions that have ended, whatever the files say.

  bool operator==(const Measure&) const = default;
};

/// All that is learned from a whole tracker on one day. No filter changes it.
class Model {
 public:
  /// The context's records, and the parameters, must outlive it.
  Model(const Context& context, const Measure& measure, Day day,
        const Parameters& parameters = kParameters);
  Model(const Model&) = delete;
  Model& operator=(const Model&) = delete;

  [[nodiscard]] const Records& records() const { return *records_; }
  [[nodiscard]] const Parameters& parameters() const { return *parameters_; }
  [[nodiscard]] const Measure& measure() const { return measure_; }
  [[nodiscard]] const Snapshot& snapshot() const { return snapshot_; }
  [[nodiscard]] const Tracker& tracker() const { return tracker_; }
  /// An export does not say what a sprint held in the past, so a replay's model has none.
  [[nodiscard]] const CurrentSprints& sprints() const { return sprints_; }
  [[nodiscard]] const Queues& queues() const { return queues_; }
  [[nodiscard]] const PickModel& picks() const { return picks_; }
  [[nodiscard]] const ClosingModel& closings() const { return closings_; }
  [[nodiscard]] const Habits& habitsOf(TeamIndex team) const { return habits_[team]; }
  [[nodiscard]] const std::vector<double>& epicSizes() const { return epicSizes_; }

  /// Without one, a simulation needs `WhatIfs::pace`.
  [[nodiscard]] bool hasPace() const { return weeklyPace_ > 0; }
  /// The mean work done in a week, by all teams.
  [[nodiscard]] double weeklyPace() const { return weeklyPace_; }
  /// A share that each team has, over all of them by their paces.
  [[nodiscard]] double shareOverTeams(const std::function<double(const Habits&)>& shareOf) const;

  /// Letter case does not matter.
  [[nodiscard]] ScopeIndex findScope(std::string_view id, std::optional<ScopeKind> kind = {}) const;
  [[nodiscard]] TicketIndex findOpenTicket(std::string_view id) const;
  /// The scope of this id, and the epics below an initiative of this id.
  [[nodiscard]] std::vector<ScopeIndex> scopesUnder(std::string_view id) const;
  /// None unless it has a pace of its own.
  [[nodiscard]] TeamIndex findTeam(std::string_view name) const;
  [[nodiscard]] bool hasItemsOf(std::string_view team) const;
  /// The one team that a filter names, if that has a pace of its own.
  [[nodiscard]] TeamIndex teamOf(const Filter& filter) const;
  /// The open ticket of an item, which may be from any snapshot of the same records.
  [[nodiscard]] TicketIndex openTicketAt(std::size_t row) const { return openTicketAtRow_[row]; }

  /// By kind of scope and seed. No what-if changes them, so each is replayed once.
  using ScopeReplays = std::map<std::pair<ScopeKind, std::uint64_t>, std::vector<Replay>>;
  [[nodiscard]] ScopeReplays& scopeReplays() const { return scopeReplays_; }
  /// A place to keep the model of the earlier day that this one is compared with.
  [[nodiscard]] std::shared_ptr<const Model>& baseline() const { return baseline_; }

 private:
  const Records* records_;
  const Parameters* parameters_;
  Measure measure_;
  Calendar calendar_;
  Snapshot snapshot_;
  Tracker tracker_;
  Queues queues_;
  CurrentSprints sprints_;
  Indexed<Team, Habits> habits_;
  PickModel picks_;
  ClosingModel closings_;
  std::vector<double> epicSizes_;
  double weeklyPace_ = 0;

  // By their ids in lower case.
  std::unordered_map<std::string, TicketIndex> openTickets_;
  ByKind<std::unordered_map<std::string, ScopeIndex>> scopes_;
  std::unordered_map<std::string, std::vector<ScopeIndex>> epicsBelow_;
  Tickets openTicketAtRow_;
  mutable ScopeReplays scopeReplays_;
  mutable std::shared_ptr<const Model> baseline_;
};

/// The model of the context's `asOf`, which must be set. A what-if gets the one already fitted.
std::shared_ptr<const Model> modelFor(const Context& context, const Measure& measure = {});

}  // namespace whenabouts::delivery
