#pragma once

#include <array>
#include <vector>

#include "delivery/queues.hpp"
#include "flow/pace.hpp"

namespace whenabouts::delivery {

/// How one team has worked, apart from which tickets it picks. Each rate is shrunk toward the
/// company's.
struct Habits {
  /// In weeks of a ticket's age. Each band is about three times as long as the one before.
  static constexpr std::array<double, 5> kDropBands{0, 2, 6, 19, 54};

  Pace pace;
  double usualAmount = 1;  ///< Of a delivered ticket.
  // Of the random effects on the log weight: one for each scope, and one for each ticket.
  double scopeSigma = 0;
  double ticketSigma = 0;
  /// From 0, if started tickets are left undone as often as any, to 1 if all of them are finished.
  double finishesStarted = 0;
  /// The share of a queue's deliveries that go to its first ticket, whatever the weights.
  double firstInLoose = 0;
  ByKind<double> firstInScope;
  ByKind<double> addedPerDelivery;
  std::array<double, kDropBands.size()> dropRates{};  ///< A week.

  /// The share of the pace that bugs and urgent work outside any scope of a kind have taken.
  ByKind<double> unplannedShare;
  /// The share that was too new to have been on a list made a sprint or so before.
  double turnsUpShare = 0;

  [[nodiscard]] double sigmaOf(const Ticket& ticket) const {
    return ticketSigma * (ticket.started == kNotYet ? 1 : 1 - finishesStarted);
  }
  [[nodiscard]] double dropRateAt(double weeks) const;
};

Indexed<Team, Habits> measureHabits(const Tracker& tracker, const Queues& queues,
                                    const Parameters& parameters);

/// The stories delivered in each of the latest finished epics, in rising order.
std::vector<double> finishedEpicSizes(const Tracker& tracker);

}  // namespace whenabouts::delivery
