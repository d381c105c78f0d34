#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "progress/options.hpp"
#include "progress/result.hpp"

namespace whenabouts::progress {

/// Sets items against the recent deliveries, and reads their dates from the plan.
class TicketReader {
 public:
  /// `deliveredDays` is in rising order. The model is simulated only if it has a pace.
  TicketReader(const Context& context, const Options& options, Clock clock,
               std::span<const double> deliveredDays);

  /// The item is of a snapshot of the context's day.
  [[nodiscard]] Ticket ticketOf(const Item& item, std::size_t row) const;
  [[nodiscard]] Warnings warnings() const {
    return futures_ ? futures_->whatIfWarnings() : Warnings();
  }

 private:
  Day today_;
  Clock clock_;
  std::span<const double> deliveredDays_;
  std::optional<delivery::Futures> futures_;
};

}  // namespace whenabouts::progress
