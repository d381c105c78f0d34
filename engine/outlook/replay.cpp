#include "outlook/replay.hpp"

#include <algorithm>
#include <array>
#include <boost/describe/enum_to_string.hpp>
#include <cmath>
#include <functional>
#include <memory>
#include <string>
#include <utility>

#include "delivery/replay.hpp"
#include "flow/rival.hpp"
#include "flow/workstream.hpp"
#include "outlook/daily_deliveries.hpp"
#include "outlook/done_log.hpp"
#include "outlook/outlook.hpp"

namespace whenabouts::outlook {
namespace {

constexpr int kMostReplays = 30;
constexpr int kReplayRuns = 1000;
constexpr int kTwoWeeks = 14;
constexpr int kFourWeeks = 28;
constexpr int kFewestSprintsKnown = 3;
constexpr std::size_t kEnoughScopeReplays = 3;

std::string nameOf(Unit unit) {
  return unit == Unit::personDays ? "person-days" : boost::describe::enum_to_string(unit, "");
}

/// Asks the chosen method on earlier days, with no what-ifs, and sets it beside what happened.
class Replayer {
 public:
  /// With `ofScope` it keeps today's epic or version, and otherwise takes all the team's work.
  Replayer(const Inputs& today, Method method, bool ofScope)
      : today_(&today),
        method_(std::move(method)),
        context_(*today.context),
        ofScope_(ofScope),
        days_(ofScope ? today.scope : today.team) {
    const Options& options = today.options;
    plain_ = {.source = today.source,
              .scopeGrowth = today.source == Source::sprints && today.subtractsScope,
              .window = options.window,
              .lastSprints = options.lastSprints,
              .runs = kReplayRuns};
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
      const Distribution rival = rivalTime(log_.recentAt(origin), amount, longest, Random(origin));
      return Replay{
          .end = origin + static_cast<int>(std::ceil(actual)),
          .forecast = timeOf(asked),
          .rival = rival.map([&](double time) { return log_.inDays() ? std::ceil(time) : time; }),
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
                    .forecast = Distribution::fromSamples(method_(asked).amountBy),
                    .rival = rivalAmount(log_.recentAt(origin), time, Random(origin)),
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
      done = days_.knownOn(*context.asOf,
                           counting.keepBulkCloses || today_->learner == Learner::published);
      counting.asOf = *context.asOf;
      counting.unestimatedSize = 0;  // A day's amount is its item's estimate, whatever the unit.
    }
    const Snapshot then(done, Filter(), counting);
    Inputs inputs =
        gatherInputs(context, {.team = then, .scope = then}, options, today_->learner, origin);
    if (!inputs.hasProgress()) {
      return std::nullopt;
    }
    Replay made = replay(origin, inputs);
    made.origin = origin;
    made.asOf = context.asOf;
    return made;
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

  [[nodiscard]] Distribution timeOf(const Inputs& asked) const {
    const Finish finish = finishOf(asked, method_(asked).workingDays);
    if (!log_.inDays()) {
      return *finish.sprints;
    }
    return finish.finishDate->map([&](double day) { return day - asked.counting().asOf.number; });
  }

  const Inputs* today_;
  Method method_;
  Context context_;
  bool ofScope_;
  DailyDeliveries days_;
  Options plain_;
  DoneLog log_;
};

int daysAsked(const Inputs& today) {
  const std::optional<Day> deadline = today.options.deadline;
  return deadline && today.context->from ? std::max(kTwoWeeks, *deadline - *today.context->from + 1)
                                         : kFourWeeks;
}

std::optional<TrackRecord> asStandIn(std::optional<TrackRecord> record) {
  if (!record) {
    return record;
  }
  record->question.standIn = true;
  auto standIn = scoreReplays(record->question, std::move(record->replays));
  standIn->unpromised = record->unpromised;
  return standIn;
}

}  // namespace

Outcomes runAtWholePace(const Inputs& inputs) {
  const AmountRuns runs(std::make_shared<const Inputs>(inputs));
  Outcomes outcomes;
  if (inputs.work.isKnown()) {
    outcomes.workingDays = runs.daysFor(std::array{1.0}).front();
  }
  if (inputs.deadlineDays) {
    outcomes.amountBy = runs.deliveredWithin(std::array{*inputs.deadlineDays}).front();
  }
  return outcomes;
}

std::optional<TrackRecord> replayAmount(const Inputs& today, const Method& method) {
  if (today.source == Source::guess) {
    return std::nullopt;
  }
  // A published method learns from the scope's own history, where `auto` learns from the team's.
  const bool ofScope = today.learner == Learner::published && !today.scopeField.empty();
  const Replayer replayer(today, method, ofScope);
  const double amount = today.work.amount.middle();
  auto record =
      amount > 0 ? replayer.timeForAmount(amount) : replayer.amountInTime(daysAsked(today));
  const bool tells =
      record && (record->independent >= kEnoughReplays || record->verdict == Verdict::optimistic);
  return tells ? record : Replayer(today, method, false).amountInTime(kTwoWeeks);
}

std::optional<TrackRecord> replayTickets(const Inputs& today, std::optional<ScopeKind> kind) {
  const Context& context = *today.context;
  const delivery::Measure& measure = today.options.whatIfs.measure;
  const auto isEnough = [](const std::optional<TrackRecord>& record) {
    return record && record->replays.size() >= kEnoughScopeReplays;
  };
  std::optional<TrackRecord> own;
  if (kind) {
    own = delivery::replayScopes(context, measure, *kind);
    if (isEnough(own)) {
      return own;
    }
    const ScopeKind otherKind = kind == ScopeKind::epic ? ScopeKind::version : ScopeKind::epic;
    if (auto other = delivery::replayScopes(context, measure, otherKind); isEnough(other)) {
      return asStandIn(std::move(other));
    }
  }
  auto listed = asStandIn(delivery::replayListed(context, measure, daysAsked(today)));
  if (listed || own || today.source == Source::guess) {
    return listed ? listed : own;
  }
  return Replayer(today, runAtWholePace, false).amountInTime(kTwoWeeks);
}

}  // namespace whenabouts::outlook
