#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "progress/result.hpp"

namespace whenabouts::progress {

/// Sets items against the recent deliveries, and reads their dates from the plan.
class TicketReader {
 public:
  /// `deliveredDays` is in rising order. With no pace there are no futures.
  TicketReader(const Context& context, const delivery::Futures* futures, Clock clock,
               std::span<const double> deliveredDays);

  /// The item is of a snapshot of the context's day.
  [[nodiscard]] Ticket ticketOf(const Item& item, std::size_t row) const;

 private:
  Day today_;
  bool isPast_;  ///< The export may know of later days.
  Clock clock_;
  std::span<const double> deliveredDays_;
  const delivery::Futures* futures_;
};

}  // namespace whenabouts::progress
