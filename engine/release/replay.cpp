#include "release/replay.hpp"

#include <algorithm>
#include <boost/describe/enum_to_string.hpp>
#include <cmath>
#include <functional>
#include <string>
#include <utility>

#include "delivery/replay.hpp"
#include "flow/workstream.hpp"
#include "release/daily_deliveries.hpp"
#include "release/done_log.hpp"
#include "release/finish.hpp"
#include "release/methods.hpp"
#include "release/plan_simulation.hpp"

namespace whenabouts::release {
namespace {

constexpr int kMostReplays = 30;
constexpr int kReplayRuns = 1000;
constexpr int kTwoWeeks = 14;
constexpr int kFourWeeks = 28;
constexpr int kFewestSprintsKnown = 3;

std::string nameOf(Unit unit) {
  return unit == Unit::personDays ? "person-days" : boost::describe::enum_to_string(unit, "");
}

/// Asks the chosen method on earlier days, with no what-ifs, and sets it beside what happened.
class Replayer {
 public:
  /// With `ofScope` it keeps today's epic or version, and otherwise takes all the team's work.
  Replayer(const Inputs& today, const Options& options, bool ofScope)
      : today_(&today),
        context_(*today.context),
        ofScope_(ofScope),
        days_(ofScope ? today.scope : today.team) {
    plain_ = {.method = options.method,
              .source = today.source,
              .scopeGrowth = today.source == Source::sprints && today.subtractsScope,
              .window = options.window,
              .lastSprints = options.lastSprints,
              .runs = kReplayRuns,
              .mode = options.mode,
              .predictors = options.predictors};
    plain_.whatIfs.unit = today.unit;
    plain_.whatIfs.measure = options.whatIfs.measure;
    context_.filter.clear();
    context_.progress = ignoreProgress;
    if (today.source == Source::sprints) {
      const History all = sprintHistory(*context_.records, context_.asOf, context_.calendar);
      log_ = DoneLog::ofSprints(all, today.subtractsScope);
    } else {
      log_ = DoneLog::ofItems(ofScope ? today.scope : today.team);
    }
  }

  [[nodiscard]] std::optional<TrackRecord> timeForAmount(double amount) const {
    const double usual = amount / log_.meanAmount();
    if (!(usual * kEnoughReplays <= log_.length())) {
      return std::nullopt;
    }
    const int longest = static_cast<int>(std::ceil(6 * usual)) + 1;
    const ReplayQuestion question{
        .name = "time-for-amount",
        .unit = log_.inDays() ? "days" : "sprints",
        .size = amount,
        .scale = [longest](double time) { return std::log(std::min<double>(time, longest)); }};
    Options options = plain_;
    options.remaining = Range{.low = amount, .high = amount};

    return replayEvery(question, options, usual / 2, 1, [&](int origin, Inputs& asked) {
      const std::optional<double> taken = log_.timeTaken(origin, amount);
      const double actual = taken.value_or(log_.length() - origin);
      return Replay{.end = origin + static_cast<int>(std::ceil(actual)),
                    .forecast = timeOf(asked, options),
                    .rival = log_.rivalTime(origin, amount, longest),
                    .actual = actual,
                    .unfinished = !taken};
    });
  }

  /// It stands in for a question about a finish, where there is known work to finish.
  [[nodiscard]] std::optional<TrackRecord> amountInTime(int days) const {
    const int time = log_.inDays() ? days : 1;
    const double small = time * log_.meanAmount() / 10;
    const ReplayQuestion question{
        .name = "amount-in-time",
        .unit = nameOf(today_->unit),
        .size = time,
        .promisesAtLeast = true,
        .scale = [small](double amount) { return std::log(small + amount); },
        .standIn = today_->work.isKnown()};

    return replayEvery(question, plain_, time, time, [&](int origin, Inputs& asked) {
      asked.deadlineDays = log_.inDays()
                               ? asked.ahead.dates()->workingDaysUntil(asked.team.day() + days)
                               : asked.ahead.lengths().front();
      return Replay{.end = origin + time,
                    .forecast = Distribution::fromSamples(run(asked, plain_).amountBy),
                    .rival = log_.rivalAmount(origin, time),
                    .actual = log_.amountDone(origin, time)};
    });
  }

 private:
  using ReplayAt = std::function<Replay(int origin, Inputs&)>;

  /// Empty if there was nothing to learn from yet.
  [[nodiscard]] std::optional<Replay> replayAt(int origin, const Options& options,
                                               const ReplayAt& replay) const {
    Context context = context_;
    context.asOf = log_.dayAt(origin);
    context.from = context.asOf.transform([](Day day) { return day + 1; });

    Counting counting = today_->counting();
    Records done;
    if (log_.inDays()) {
      if (ofScope_ && std::cmp_less(days_.countBy(*context.asOf), kEnoughDelivered)) {
        return std::nullopt;
      }
      done = days_.knownOn(*context.asOf, counting.keepBulkCloses || !today_->needs.modelsPace);
      counting.asOf = *context.asOf;
      counting.unestimatedSize = 0;  // A day's amount is its item's estimate, whatever the unit.
    }
    const Snapshot then(done, Filter(), counting);
    Inputs inputs =
        gatherInputs(context, {.team = then, .scope = then}, options, today_->needs, origin);
    if (!inputs.hasProgress()) {
      return std::nullopt;
    }
    Replay made = replay(origin, inputs);
    made.origin = origin;
    made.asOf = context.asOf;
    return made;
  }

  static Outcomes run(const Inputs& inputs, const Options& options) {
    return rowOf(options.method).run(inputs, options, Detail::runsOnly);
  }

  /// Origins are about `spacing` apart, and the last leaves `ahead` for its outcome.
  [[nodiscard]] std::optional<TrackRecord> replayEvery(const ReplayQuestion& question,
                                                       const Options& options, double spacing,
                                                       int ahead, const ReplayAt& replay) const {
    const int grain = log_.inDays() ? kDaysPerWeek : 1;
    const int step = grain * std::max(1, static_cast<int>(std::ceil(spacing / grain)));
    const int first = log_.inDays() ? kFourWeeks : kFewestSprintsKnown;
    const auto origins = latestOrigins(first, log_.length() - ahead, step, kMostReplays);
    const auto onThatDay = [&](int origin) { return replayAt(origin, options, replay); };
    return replayHistory(question, origins, onThatDay, today_->context->progress);
  }

  [[nodiscard]] Distribution timeOf(const Inputs& asked, const Options& options) const {
    const Finish finish = summariseFinish(asked, run(asked, options).workingDays);
    if (!log_.inDays()) {
      return *finish.sprints;
    }
    return finish.finishDate->map([&](double day) { return day - asked.counting().asOf.number; });
  }

  const Inputs* today_;
  Context context_;
  bool ofScope_;
  DailyDeliveries days_;
  Options plain_;
  DoneLog log_;
};

int daysAsked(const Inputs& today, const Options& options) {
  return options.deadline && today.context->from
             ? std::max(kTwoWeeks, *options.deadline - *today.context->from + 1)
             : kFourWeeks;
}

/// An epic's record comes from past epics, and a version's from past versions. Other lists have
/// no finished peers, so how much of them got done has to stand in.
std::optional<TrackRecord> replayPlan(const Inputs& today, const Options& options) {
  const delivery::Measure measure = measureOf(today, options);
  if (today.scopeField == "epic" || today.scopeField == "version") {
    const ScopeKind kind = today.scopeField == "epic" ? ScopeKind::epic : ScopeKind::version;
    return delivery::replayScopes(*today.context, measure, kind);
  }
  auto record = delivery::replayListed(*today.context, measure, daysAsked(today, options));
  if (record) {
    record->question.standIn = true;
    record = scoreReplays(record->question, std::move(record->replays));
  }
  return record;
}

/// Empty if too few such replays fit to say anything.
std::optional<TrackRecord> replayAtWholePace(const Inputs& today, const Options& options) {
  // A published method learns from the scope's own history, where `auto` learns from the team's.
  const Replayer replayer(today, options, !today.needs.modelsPace && !today.scopeField.empty());
  const double amount = today.work.amount.middle();
  auto record = amount > 0 ? replayer.timeForAmount(amount)
                           : replayer.amountInTime(daysAsked(today, options));
  const bool tells =
      record && (record->independent >= kEnoughReplays || record->verdict == Verdict::optimistic);
  return tells ? record : std::nullopt;
}

}  // namespace

std::optional<TrackRecord> replayRelease(const Inputs& today, const Options& options) {
  if (today.source == Source::guess) {
    return std::nullopt;
  }
  const auto record =
      isInPlan(today, options) ? replayPlan(today, options) : replayAtWholePace(today, options);
  return record ? record : Replayer(today, options, false).amountInTime(kTwoWeeks);
}

}  // namespace whenabouts::release
