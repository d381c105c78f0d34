#pragma once

#include <functional>
#include <memory>
#include <span>
#include <vector>

#include "delivery/futures.hpp"
#include "fitting/history.hpp"

namespace whenabouts::fitting {

/// A scope that was under way on a past day, and what came of it.
struct ScopeOutcome {
  delivery::OpenScopeIndex scope;
  int days = 0;  ///< Until it ended, or a year if it took longer.
  int leftOver = 0;
};

/// A history on one past day: the model of that day's export, and the truth.
struct PastDay {
  const History* history = nullptr;
  const delivery::Tracker* whole = nullptr;
  std::shared_ptr<const delivery::Model> model;

  [[nodiscard]] Day day() const { return model->snapshot().day(); }
  /// For a year ahead.
  [[nodiscard]] delivery::Futures simulate(int runs, bool moveOut = true) const;
  /// One of the model's tickets as it turned out.
  [[nodiscard]] const delivery::Ticket& later(delivery::TicketIndex ticket) const;
  [[nodiscard]] std::vector<ScopeOutcome> outcomes(const delivery::Agenda& agenda) const;

  const std::unordered_map<std::string_view, delivery::TicketIndex>* ticketsById = nullptr;
};

using Histories = std::vector<const History*>;
using DaysOf = std::vector<Day> (History::*)() const;

/// Visits some days of each history, with its place in the list. Histories are visited on several
/// threads, and one history's days in order.
void forEachPastDay(const Histories& histories, DaysOf daysOf, const Parameters& parameters,
                    const std::function<void(std::size_t, const PastDay&)>& visit);

}  // namespace whenabouts::fitting
