#pragma once

#include <memory>
#include <vector>

#include "delivery/capacity.hpp"
#include "delivery/closing_times.hpp"
#include "delivery/links.hpp"

namespace whenabouts::delivery {

/// A model with the what-ifs worked in: all that its runs have in common.
struct Scenario {
  Scenario(std::shared_ptr<const Model> model, Work work, WhatIfs whatIfs, RunSettings settings);

  std::shared_ptr<const Model> model;
  Work work;
  WhatIfs whatIfs;
  Warnings passed;  ///< Of the changes that were dated before the data ends.
  Agenda agenda;
  Links links;
  RunSettings settings;  ///< With the number of runs that are made.

  Indexed<Team, Capacity> capacities;
  Indexed<OpenScope, ClosingTimes> closingTimes;
  /// For each run, how many times its listed size the work turns out to be.
  std::vector<double> stretch;
  Indexed<Ticket, bool> isInWork;
  Indexed<Ticket, bool> isMustHave;

  [[nodiscard]] int runs() const { return *settings.runs; }
  [[nodiscard]] DaysAhead ahead() const {
    return {.calendar = &model->snapshot().calendar(), .from = settings.from};
  }
  /// The kind of scope outside which work counts as unplanned.
  [[nodiscard]] ScopeKind plannedKind() const;
  /// The share of all teams' pace that unplanned work takes.
  [[nodiscard]] double unplannedShare() const;
  /// Of the what-ifs that are left out, as they have passed or name nothing.
  [[nodiscard]] Warnings whatIfWarnings() const;
  /// Whether what a scope gains is part of the work.
  [[nodiscard]] bool hasGainsInWork(const OpenScope& scope) const;
};

}  // namespace whenabouts::delivery
