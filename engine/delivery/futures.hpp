#pragma once

#include <memory>
#include <span>
#include <vector>

#include "delivery/scenario.hpp"

namespace whenabouts::delivery {

/// What became of one open scope. Each list has a value for each run, or none if the scope does not
/// run. Times are working days from `RunSettings::from`, or `kNever`.
struct ScopeFutures {
  std::vector<double> finish;
  std::vector<double> most;       ///< When 80% of it is done.
  std::vector<double> closing;    ///< When it would be closed, were it not done by then.
  std::vector<double> unblocked;  ///< When it stops waiting.
  std::vector<double> drawnSize;  ///< The stories that it turns out to lack today.
  std::vector<double> added;      ///< The tickets that it gains as it goes.
  std::vector<double> teamDays;   ///< Of the whole team's work that it takes.
  /// Today's tickets that are still open when it ends, in those runs in which it does.
  std::vector<double> leftOver;
};

/// Many possible futures of a whole tracker. With the same model, what-ifs and seed, every question
/// gets the same ones, unless its work is resized, focused on or taken in order. A small change
/// makes a small difference to each run.
struct Futures : Scenario {
  Futures(std::shared_ptr<const Model> model, Work work, WhatIfs whatIfs, RunSettings settings);

  Indexed<OpenScope, ScopeFutures> scopes;
  std::vector<double> teamDays;  ///< For each run, of the whole team's work that is simulated.

  /// When an open ticket is delivered in each run; less than 0 if it is dropped at that time.
  [[nodiscard]] std::span<const float> closingsOf(TicketIndex ticket) const;
  /// Of cycles of links, of what-ifs that are left out, and `notesOn` each team's pace.
  [[nodiscard]] Warnings warnings() const;

 private:
  std::vector<float> closings_;  ///< Each open ticket's runs in turn.
};

/// Each run's finish of a scope if the teams took it next. It is what that order would give.
std::vector<double> finishIfFirst(const Scenario& scenario, OpenScopeIndex scope);
/// The same for a list of open tickets, taken from its top.
std::vector<double> finishIfFirst(const Scenario& scenario, const Tickets& list);

}  // namespace whenabouts::delivery
