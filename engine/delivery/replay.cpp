#include "delivery/replay.hpp"

#include <algorithm>
#include <cmath>
#include <memory>
#include <utility>

#include "core/random.hpp"
#include "delivery/readings.hpp"
#include "flow/rival.hpp"

namespace whenabouts::delivery {
namespace {

constexpr int kReplayRuns = 256;
constexpr int kMostOrigins = 12;
constexpr int kDaysBetweenOrigins = 28;
/// The least history that a replay starts from.
constexpr int kLeastPastDays = 56;
constexpr int kRivalHorizon = 730;
constexpr int kPromisedDays = 364;
/// A fit costs time in step with the export, so a very large one gets fewer replays.
constexpr std::size_t kMostTicketsFitted = 600'000;

std::vector<int> originsOf(const Tracker& tracker, int last, int step) {
  int first = kNotYet;
  for (const Ticket& ticket : tracker.tickets) {
    first = ticket.inPace ? std::min(first, ticket.closed + kLeastPastDays) : first;
  }
  const int most = static_cast<int>(kMostTicketsFitted / (1 + tracker.tickets.size()));
  return latestOrigins(first, last, step, std::min(most, kMostOrigins));
}

std::optional<Futures> futuresOn(const Context& context, const Measure& measure, Day day,
                                 int weeks) {
  const auto model = std::make_shared<const Model>(context, measure, day);
  if (!model->hasPace()) {
    return std::nullopt;
  }
  return Futures(model, selectWork(*model, context.filter), {},
                 {.from = day + 1, .seed = context.seed, .runs = kReplayRuns, .weeks = weeks});
}

/// What trackers' own reports draw on: the deliveries of each of the last 30 days.
std::vector<double> lastDaysOf(const Tracker& tracker, const auto& isCounted) {
  std::vector<double> days(kRivalDays);
  for (const Ticket& ticket : tracker.tickets) {
    if (ticket.inPace && tracker.today - ticket.closed < kRivalDays && isCounted(ticket)) {
      days[tracker.today - ticket.closed] += ticket.amount;
    }
  }
  return days;
}

Distribution rivalDaysFor(const Tracker& tracker, ScopeIndex scope, double amount,
                          const Random& random) {
  const std::vector<double> days = lastDaysOf(tracker, [&](const Ticket& ticket) {
    return std::ranges::contains(ticket.stays, scope, &Stay::scope);
  });
  Distribution taken = rivalTime(days, amount, kRivalHorizon, random);
  for (double& percentile : taken.percentiles) {
    percentile = std::min<double>(std::ceil(percentile), kRivalHorizon);
  }
  return taken;
}

Replay replayOf(const Futures& futures, OpenScopeIndex place, const Tracker& now,
                ScopeIndex index) {
  const OpenScope& scope = futures.agenda.scopes()[place];
  const Tracker& then = futures.model->tracker();
  const int origin = then.today;
  const int finish = finishAfter(now, index, origin);
  const double amount = amountOf(*futures.model, scope.tickets);
  return {.origin = origin,
          .end = std::min(finish, now.today),
          .asOf = Day{origin},
          .forecast = datesOf(futures, futures.scopes[place].finish).map([&](double day) {
            return day - origin;
          }),
          .rival = rivalDaysFor(then, scope.scope, amount, Random(futures.settings.seed, origin)),
          .actual = static_cast<double>(std::min(finish, now.today) - origin),
          .unfinished = finish == kNotYet};
}

/// Each scope is replayed once, from the first day on which it was under way.
std::vector<Replay> replaysOf(const Context& context, const Measure& measure, const Model& model,
                              ScopeKind kind) {
  const Tracker& now = model.tracker();
  const std::vector<int> origins =
      originsOf(now, now.today - kDaysBetweenOrigins, kDaysBetweenOrigins);
  std::vector<Replay> replays;
  Indexed<Scope, bool> isReplayed(now.scopes.size());
  for (std::size_t done = 0; done < origins.size(); ++done) {
    context.progress("replaying", static_cast<double>(done) / origins.size());
    const auto futures =
        futuresOn(context, measure, Day{origins[done]}, RunSettings::kLongestWeeks);
    if (!futures) {
      continue;
    }
    const Tracker& then = futures->model->tracker();
    for (const OpenScopeIndex place : futures->scopes.indexes()) {
      const OpenScope& scope = futures->agenda.scopes()[place];
      const ScopeIndex index = scope.kind == kind ? model.findScope(scope.id, kind) : ScopeIndex();
      if (index && !isReplayed[index] && scope.runs() &&
          isUnderWay(then, then.scopes[scope.scope])) {
        isReplayed[index] = true;
        replays.push_back(replayOf(*futures, place, now, index));
      }
    }
  }
  return replays;
}

}  // namespace

std::optional<TrackRecord> replayScopes(const Context& context, const Measure& measure,
                                        ScopeKind kind) {
  const auto model = modelFor(context, measure);
  if (!std::ranges::contains(model->tracker().scopes, kind, &Scope::kind)) {
    return std::nullopt;
  }
  const std::pair key(kind, context.seed);
  if (!model->scopeReplays().contains(key)) {
    model->scopeReplays().emplace(key, replaysOf(context, measure, *model, kind));
  }
  const auto scale = [](double days) {
    return std::log(std::min<double>(days, kRivalHorizon) + kDaysPerWeek);
  };
  const ReplayQuestion question{.name = kind == ScopeKind::epic ? "epic-finish" : "version-finish",
                                .unit = "days",
                                .scale = scale,
                                .eachOfOtherWork = true,
                                .farthestPromise = kPromisedDays};
  return scoreReplays(question, model->scopeReplays().at(key));
}

std::optional<TrackRecord> replayListed(const Context& context, const Measure& measure, int days) {
  const auto model = modelFor(context, measure);
  const auto replayAt = [&](int origin) -> std::optional<Replay> {
    const Day end{origin + days};
    const auto futures = futuresOn(context, measure, Day{origin}, days / kDaysPerWeek + 2);
    if (!futures || futures->work.tickets.empty()) {
      return std::nullopt;
    }
    const Model& then = *futures->model;
    Replay replay{.origin = origin, .end = end.number, .asOf = Day{origin}};
    replay.forecast = Distribution::fromSamples(
        deliveredWithin(*futures, futures->work.tickets, futures->ahead().workingDaysUntil(end)));
    for (const TicketIndex index : futures->work.tickets) {
      const Ticket& ticket = then.tracker().tickets[index];
      const Item& later = context.records->items[then.snapshot().rowOf(*ticket.item)];
      const bool delivered = later.state == State::delivered && later.resolved->day <= end;
      replay.actual += delivered ? ticket.amount : 0;
    }

    const std::vector<double> last = lastDaysOf(then.tracker(), [](const Ticket&) { return true; });
    const double listed = amountOf(then, futures->work.tickets);
    replay.rival = rivalAmount(last, days, Random(context.seed, origin)).map([&](double done) {
      return std::min(listed, done);
    });
    return replay;
  };
  const ReplayQuestion question{.name = "listed-in-time",
                                .unit = measure.inPoints ? "points" : "items",
                                .size = days,
                                .promisesAtLeast = true,
                                .scale = [](double amount) { return std::log1p(amount); }};
  const Tracker& now = model->tracker();
  return replayHistory(question, originsOf(now, now.today - days, days), replayAt,
                       context.progress);
}

}  // namespace whenabouts::delivery
