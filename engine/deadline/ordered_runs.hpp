#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <memory>
#include <vector>

#include "delivery/futures.hpp"
#include "flow/snapshot.hpp"
#include "outlook/inputs.hpp"

namespace whenabouts::deadline {

/// Possible futures in which the team takes some stories in order. Every part of an answer from
/// the pace is read from the same ones, so a longer list is never sooner.
struct OrderedRuns {
  /// Each run's working days until the first so many stories are done.
  std::function<std::vector<double>(std::size_t stories)> daysForFirst;
  /// How many stories each run has done within some working days, unbroken from the top.
  std::function<std::vector<double>(double workingDays)> doneWithin;
};

/// What a release would learn from a team's items. The context must outlive it.
outlook::Inputs inputsOf(const Context& context, const Snapshot& team, outlook::Options asked = {});

/// Any work, at the team's whole pace or a share of it, as in a release with a typed amount.
OrderedRuns runsOfAnyStories(const outlook::Inputs& inputs);

/// The plan's runs when some open tickets are taken next, as in a release forecast with `top`.
delivery::Futures simulateList(const std::shared_ptr<const delivery::Model>& model,
                               delivery::Tickets tickets, const delivery::WhatIfs& whatIfs,
                               const delivery::RunSettings& settings);

/// Each team works down its own part of a list, whatever the others do.
std::map<delivery::TeamIndex, OrderedRuns> runsByTeam(const delivery::Futures& futures);

/// Without the tickets that their team could never get to in some working days, but for the first
/// `kept`.
delivery::Tickets withinReach(const delivery::Model& model, delivery::Tickets tickets,
                              double workingDays, std::size_t kept);

}  // namespace whenabouts::deadline
