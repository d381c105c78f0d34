#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>

#include "core/parameters.hpp"
#include "delivery/queues.hpp"

/// What makes a ticket likelier to be the next one delivered. Each feature is one row here, and
/// both the fit and the runs read it from that row.
namespace whenabouts::delivery {

/// What is known of a ticket at some time.
struct TicketState {
  double logAge = 0;  ///< Of its weeks, plus one.
  bool inEpic = false;
  bool isNew = false;  ///< Made within the week itself, and so often for a fix that is under way.
  std::optional<double> weeksStarted;
  /// An export has no past values of these two, so their effects stay at their priors.
  int rankedBelow = 0;
  bool inSprint = false;
};

inline double logAgeOf(double weeks) { return weeks > 0 ? std::log1p(weeks) : 0; }

struct TicketFeature {
  Prior PickParameters::* prior = nullptr;
  /// Set for a feature that passes, such as being started: the rest will be started in time.
  double PickParameters::* halfLife = nullptr;
  double (*valueOf)(const TicketState&) = nullptr;
};

inline constexpr std::array kTicketFeatures{
    TicketFeature{.prior = &PickParameters::age,
                  .valueOf = [](const TicketState& ticket) { return ticket.logAge; }},
    TicketFeature{.prior = &PickParameters::isNew,
                  .valueOf = [](const TicketState& ticket) { return ticket.isNew ? 1.0 : 0.0; }},
    // Past about twenty weeks, age can have another slope.
    TicketFeature{
        .prior = &PickParameters::oldAge,
        .valueOf = [](const TicketState& ticket) { return std::max(0.0, ticket.logAge - 3); }},
    // A story that waits for its epic's turn is less stale than its age says.
    TicketFeature{
        .prior = &PickParameters::ageInEpic,
        .valueOf = [](const TicketState& ticket) { return ticket.inEpic ? ticket.logAge : 0; }},
    TicketFeature{
        .prior = &PickParameters::started,
        .halfLife = &PickParameters::startedHalfLife,
        .valueOf = [](const TicketState& ticket) { return ticket.weeksStarted ? 1.0 : 0.0; }},
    TicketFeature{
        .prior = &PickParameters::timeStarted,
        .halfLife = &PickParameters::startedHalfLife,
        .valueOf =
            [](const TicketState& ticket) { return logAgeOf(ticket.weeksStarted.value_or(0)); }},
    // The first ten places of a backlog are about as good as one another.
    TicketFeature{
        .prior = &PickParameters::rank,
        .halfLife = &PickParameters::rankHalfLife,
        .valueOf = [](const TicketState& ticket) { return logAgeOf(ticket.rankedBelow / 10.0); }},
    TicketFeature{.prior = &PickParameters::sprint,
                  .halfLife = &PickParameters::sprintHalfLife,
                  .valueOf = [](const TicketState& ticket) { return ticket.inSprint ? 1.0 : 0.0; }},
};

/// A feature of a scope's queue is the log of a whole number, its level. So a run can look its
/// factor up. Each has one effect for epics and one for versions.
struct QueueFeature {
  Prior QueueEffects::* prior = nullptr;
  int (*levelOf)(const QueueState&) = nullptr;
  /// Outside these bounds, less work could make a scope later.
  double least = 0;
  double most = 0;
};

inline constexpr std::array kQueueFeatures{
    QueueFeature{.prior = &QueueEffects::member,
                 .levelOf = [](const QueueState& /*queue*/) { return 2; },
                 .least = -100,
                 .most = 100},
    QueueFeature{.prior = &QueueEffects::activity,
                 .levelOf =
                     [](const QueueState& queue) {
                       return 1 + static_cast<int>(std::min(20 * queue.activity + 0.5F, 1e4F));
                     },
                 .most = 0.9},
    QueueFeature{.prior = &QueueEffects::open,
                 .levelOf = [](const QueueState& queue) { return std::max(1, queue.open); },
                 .least = -1},
    QueueFeature{.prior = &QueueEffects::begun,
                 .levelOf = [](const QueueState& queue) { return queue.done > 0 ? 2 : 1; },
                 .most = 100},
    QueueFeature{.prior = &QueueEffects::place,
                 .levelOf = [](const QueueState& queue) { return 1 + queue.place; },
                 .least = -100},
};

/// A list of effects has the tickets' features, then the queues' for each kind, and then one for
/// each common type and priority.
inline constexpr std::size_t firstEffectOf(ScopeKind kind) {
  return kTicketFeatures.size() + (static_cast<std::size_t>(kind) * kQueueFeatures.size());
}
inline constexpr std::size_t kFirstTraitEffect =
    kTicketFeatures.size() + (kScopeKinds.size() * kQueueFeatures.size());

}  // namespace whenabouts::delivery
