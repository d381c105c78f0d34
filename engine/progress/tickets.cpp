#include "progress/tickets.hpp"

#include <algorithm>
#include <string>

#include "core/omittable.hpp"
#include "delivery/readings.hpp"
#include "progress/cycle_time.hpp"
#include "progress/stages.hpp"

namespace whenabouts::progress {
namespace {}  // namespace

TicketReader::TicketReader(const Context& context, const delivery::Futures* futures, Clock clock,
                           std::span<const double> deliveredDays)
    : today_(*context.asOf),
      isPast_(context.asOfGiven),
      clock_(clock),
      deliveredDays_(deliveredDays),
      futures_(futures) {}

Ticket TicketReader::ticketOf(const Item& item, std::size_t row) const {
  Ticket ticket{.id = item.id,
                .title = unlessEmpty(item.title),
                .type = unlessEmpty(item.type),
                .state = item.state,
                .assignee = unlessEmpty(item.assignee)};
  if (item.state == State::delivered || item.state == State::dropped) {
    ticket.resolved = item.resolved.transform([](Stamp stamp) { return stamp.day; });
    return ticket;
  }
  ticket.status = statusOn(item, isPast_ ? std::optional(today_) : std::nullopt);
  ticket.hold = item.hold;
  std::optional<Day> start = startOf(item, clock_);
  if (!start && item.hold != Hold::none && item.started) {
    start = item.started->day;
  }
  if (start) {
    ticket.age = today_ - *start + 1;
  }
  if (ticket.age && !deliveredDays_.empty()) {
    const auto quicker = std::ranges::lower_bound(deliveredDays_, *ticket.age);
    ticket.olderThan =
        static_cast<double>(quicker - deliveredDays_.begin()) / deliveredDays_.size();
  }
  if (const auto open =
          futures_ != nullptr ? futures_->model->openTicketAt(row) : delivery::TicketIndex()) {
    const delivery::TicketOutlook outlook = delivery::outlookOf(*futures_, open, std::nullopt);
    ticket.date50 = outlook.date50;
    ticket.date85 = outlook.date85;
    ticket.waitsFor = delivery::blockersOf(*futures_, open);
  }
  ticket.blocked = item.hold != Hold::none || !ticket.waitsFor.empty();
  return ticket;
}

}  // namespace whenabouts::progress
