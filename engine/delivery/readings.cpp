#include "delivery/readings.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <limits>
#include <ranges>
#include <set>

#include "stats/order_statistics.hpp"

namespace whenabouts::delivery {
namespace {

std::vector<double> amountsWhere(const Futures& futures, std::span<const TicketIndex> tickets,
                                 const auto& counts) {
  std::vector<double> amounts(futures.runs());
  for (const TicketIndex ticket : tickets) {
    const double amount = futures.model->tracker().tickets[ticket].amount;
    const std::span<const float> closings = futures.closingsOf(ticket);
    for (std::size_t run = 0; run < amounts.size(); ++run) {
      amounts[run] += counts(closings[run]) ? amount : 0;
    }
  }
  return amounts;
}

std::size_t countAtMost(std::span<const float> times, float most) {
  std::uint32_t count = 0;
  for (const float time : times) {
    count += time <= most ? 1 : 0;
  }
  return count;
}

constexpr std::size_t kRunsAtOnce = 64;

struct SomeRuns {
  std::size_t first = 0;
  std::size_t count = 0;
};

/// In each run, the last whole day by which too few tickets are closed. Counting is so much
/// quicker than ordering that it pays to find the day by halving.
std::array<float, kRunsAtOnce> lastDaysShortOf(std::size_t needed,
                                               std::span<const float* const> closings,
                                               SomeRuns runs, unsigned lastDay) {
  std::array<float, kRunsAtOnce> days{};
  for (unsigned step = std::bit_floor(lastDay); step > 0; step /= 2) {
    const auto stride = static_cast<float>(step);
    std::array<std::uint32_t, kRunsAtOnce> closed{};
    for (const float* own : closings) {
      for (std::size_t run = 0; run < runs.count; ++run) {
        closed[run] += std::abs(own[runs.first + run]) <= days[run] + stride ? 1 : 0;
      }
    }
    for (std::size_t run = 0; run < runs.count; ++run) {
      days[run] += closed[run] < needed ? stride : 0;
    }
  }
  return days;
}

}  // namespace

std::vector<double> timesToClose(const Futures& futures, std::span<const TicketIndex> tickets,
                                 double share) {
  std::vector<double> times(futures.runs());
  const auto needed = static_cast<std::size_t>(std::ceil(share * tickets.size() - 1e-9));
  std::vector<const float*> closings;
  closings.reserve(tickets.size());
  for (const TicketIndex ticket : tickets) {
    closings.push_back(futures.closingsOf(ticket).data());
  }
  if (needed == tickets.size()) {
    for (const float* own : closings) {
      for (std::size_t run = 0; run < times.size(); ++run) {
        times[run] = std::max<double>(times[run], std::abs(own[run]));
      }
    }
    return times;
  }
  const unsigned lastDay = RunSettings::kLongestWeeks * futures.ahead().calendar->weekdaysPerWeek();
  for (std::size_t first = 0; first < times.size() && needed > 0; first += kRunsAtOnce) {
    const std::size_t count = std::min(kRunsAtOnce, times.size() - first);
    const auto tooEarly = lastDaysShortOf(needed, closings, {first, count}, lastDay);
    for (std::size_t run = 0; run < count; ++run) {
      times[first + run] = tooEarly[run] < lastDay ? tooEarly[run] + 1 : kNever;
    }
  }
  return times;
}

std::vector<double> deliveredWithin(const Futures& futures, std::span<const TicketIndex> tickets,
                                    double workingDays) {
  return amountsWhere(futures, tickets,
                      [&](float time) { return time >= 0 && time <= workingDays; });
}

std::vector<double> closedWithin(const Futures& futures, std::span<const TicketIndex> tickets,
                                 double workingDays) {
  return amountsWhere(futures, tickets, [&](float time) { return std::abs(time) <= workingDays; });
}

DateDistribution datesOf(const Futures& futures, std::span<const double> workingDays) {
  const DaysAhead ahead = futures.ahead();
  return {Distribution::fromSamples(workingDays).map([&](double days) {
    return ahead.dayAfter(days).number;
  })};
}

double chanceBy(const Futures& futures, std::span<const double> workingDays, Day day) {
  const int within = futures.ahead().workingDaysUntil(day);
  return within > 0 ? shareAtMost(workingDays, within) : 0;
}

TicketOutlook outlookOf(const Futures& futures, TicketIndex ticket, std::optional<Day> deadline) {
  const DaysAhead ahead = futures.ahead();
  const std::span<const float> closings = futures.closingsOf(ticket);
  const double runs = static_cast<double>(closings.size());
  const std::size_t drops = countAtMost(closings, -std::numeric_limits<float>::min());
  const auto deliveredBy = [&](int days) {
    return countAtMost(closings, static_cast<float>(days)) - drops;
  };
  TicketOutlook outlook{.dropped = drops / runs};
  if (deadline) {
    outlook.probability = deliveredBy(ahead.workingDaysUntil(*deadline)) / runs;
  }
  const auto days =
      std::views::iota(0, RunSettings::kLongestWeeks * ahead.calendar->weekdaysPerWeek() + 1);
  const std::size_t deliveries = deliveredBy(days.back());
  const auto dateAt = [&](int level) -> std::optional<Day> {
    const std::size_t rank = rankOf(level, closings.size());
    if (rank >= deliveries) {
      return std::nullopt;
    }
    return ahead.dayAfter(*std::ranges::upper_bound(days, rank, {}, deliveredBy));
  };
  outlook.date50 = dateAt(50);
  outlook.date85 = dateAt(85);
  return outlook;
}

std::vector<std::string> blockersOf(const Futures& futures, TicketIndex ticket) {
  std::set<std::string> ids;
  for (const Node node : futures.links.blockersOfTicket(futures.agenda, ticket)) {
    ids.insert(futures.agenda.idOf(node));
  }
  return {ids.begin(), ids.end()};
}

}  // namespace whenabouts::delivery
