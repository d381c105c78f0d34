#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "delivery/futures.hpp"
#include "stats/distribution.hpp"

/// What the kinds read from the futures. Lists have a value for each run, in working days.
namespace whenabouts::delivery {

/// When a share of some open tickets are delivered or dropped.
std::vector<double> timesToClose(const Futures& futures, std::span<const TicketIndex> tickets,
                                 double share = 1);

/// How much of them is delivered within some working days, in the model's unit, before `stretch`.
std::vector<double> deliveredWithin(const Futures& futures, std::span<const TicketIndex> tickets,
                                    double workingDays);
/// Likewise, counting the dropped ones too.
std::vector<double> closedWithin(const Futures& futures, std::span<const TicketIndex> tickets,
                                 double workingDays);

/// Percentiles of dates, which are working days.
DateDistribution datesOf(const Futures& futures, std::span<const double> workingDays);
/// The share of runs that end on or before a day.
double chanceBy(const Futures& futures, std::span<const double> workingDays, Day day);

struct TicketOutlook {
  std::optional<double> probability;  ///< Of being delivered by the deadline.
  std::optional<Day> date50;          ///< Of being delivered. Empty if the odds never get there.
  std::optional<Day> date85;
  double dropped = 0;
};

TicketOutlook outlookOf(const Futures& futures, TicketIndex ticket, std::optional<Day> deadline);

/// The ids of the open items and epics that a ticket is blocked by.
std::vector<std::string> blockersOf(const Futures& futures, TicketIndex ticket);

}  // namespace whenabouts::delivery
