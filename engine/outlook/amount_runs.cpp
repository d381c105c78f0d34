#include "outlook/amount_runs.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>

#include "core/random.hpp"
#include "delivery/capacity.hpp"
#include "flow/pace_run.hpp"
#include "outlook/team_pace.hpp"
#include "stats/summary.hpp"

namespace whenabouts::outlook {
namespace {

constexpr int kRunsPerReport = 1 << 14;
/// Enough for a chart, and for an amount, whatever `runs` is.
constexpr int kMostRunsForProgress = 1000;
constexpr int kMostRunsForAmounts = 20'000;
/// Past this many, the sum of the drawn sizes is as good as normal.
constexpr int kMostSizesDrawn = 30;

/// Each thing drawn in a run has its own stream, so that changing one what-if moves no other.
enum class Draw : std::uint8_t { sizes = 1, amounts };

Random randomFor(const Inputs& inputs, Draw draw, int run) {
  const auto family = static_cast<std::uint64_t>(draw) << 48U;
  return Random(inputs.context->seed, family | static_cast<std::uint64_t>(run));
}

Workstream streamOf(const Inputs& inputs, std::vector<delivery::StaffChange> people) {
  const bool fromItems = inputs.source == Source::items;
  const Throughput& past = inputs.team.throughput();
  Workstream stream{.pace = teamPace(inputs),
                    .shares = {inputs.options.whatIfs.focus.value_or(1)},
                    .wholeItems = fromItems && inputs.unit == Unit::items};
  if (fromItems && inputs.options.scopeGrowth.value_or(!inputs.scopeField.empty())) {
    stream.growth = measureGrowth(inputs.scope.items(), inputs.counting(), past.bulkDays);
  }
  std::erase_if(people, [&](const delivery::StaffChange& change) {
    return change.team && !accepts(inputs.filter, "team", *change.team);
  });
  const std::optional<double> size = people.empty() ? std::nullopt : teamSize(inputs);
  if (size) {
    delivery::requireEnoughPeople(people, *size);
  }
  const bool hasSeasons = fromItems && !past.worked.slowMonths().empty();
  if (const auto& dates = inputs.ahead.dates(); dates && (size || hasSeasons)) {
    stream.shares.resize(inputs.ahead.lengths().size(), stream.shares.front());
    for (std::size_t period = 0; period < stream.shares.size(); ++period) {
      const delivery::Step weeks{.start = period * inputs.weeksEach(),
                                 .end = (period + 1) * inputs.weeksEach()};
      stream.shares[period] *= (size ? staffFactor(people, *size, *dates, weeks) : 1) *
                               (hasSeasons ? seasonFactor(past, *dates, weeks) : 1);
    }
  }
  return stream;
}

}  // namespace

struct AmountRuns::Run {
  PaceRun pace;
  double amount = 0;  ///< After splitting, and with the risks that came about.
};

AmountRuns::AmountRuns(std::shared_ptr<const Inputs> inputs)
    : inputs_(std::move(inputs)),
      whatIfs_(inputs_->options.whatIfs),
      sizeSpread_(standardDeviation(inputs_->knownSizes)) {
  dropPastChanges(whatIfs_.paceFactor, whatIfs_.people, inputs_->context->asOf);
  stream_ = streamOf(*inputs_, whatIfs_.people);
  if (inputs_->unit != Unit::items) {
    unestimated_ = static_cast<int>(std::ranges::count_if(
        inputs_->work.items, [](const Item* item) { return !item->estimate; }));
  }
}

int AmountRuns::runs() const { return inputs_->options.runs.value_or(PaceRun::kDefaultRuns); }

std::vector<PerRun> AmountRuns::daysFor(std::span<const double> shares) const {
  std::vector<PerRun> days(shares.size());
  std::vector<double> periods(shares.size());
  forEachRun(shares.size() == 1 ? runs() : kMostRunsForAmounts, [&](Run& run) {
    run.pace.timesForShares(run.amount, shares, periods);
    for (std::size_t i = 0; i < shares.size(); ++i) {
      days[i].push_back(inputs_->ahead.usualLength() * periods[i]);
    }
  });
  return days;
}

std::vector<PerRun> AmountRuns::deliveredWithin(std::span<const double> times) const {
  return measureAt(kMostRunsForAmounts, times, [&](Run& run, double time) {
    double done = run.pace.doneBy(time);
    if (inputs_->work.isKnown() && done > run.amount) {
      const double end = run.pace.addedBy(time) > 0 ? run.pace.timeFor(run.amount) : time;
      done = std::min(done, run.amount + run.pace.addedBy(std::min(time, end)));
    }
    return stream_.wholeItems ? std::floor(done + 1e-9) : done;
  });
}

/// It is less the work added, and scaled so that the work left is reached when a run is done.
std::vector<PerRun> AmountRuns::progressWithin(std::span<const double> times) const {
  return measureAt(kMostRunsForProgress, times, [&](Run& run, double time) {
    const double start = run.pace.headStart();
    const double net = run.pace.doneBy(time) - run.pace.addedBy(time);
    if (!inputs_->work.isKnown()) {
      return net - start;
    }
    return inputs_->work.amount.middle() *
           ratioOrZero(std::min(net, run.amount) - start, run.amount - start);
  });
}

void AmountRuns::draw(Run& run, int number) const {
  Random sizes = randomFor(*inputs_, Draw::sizes, number);
  double surprise = 0;
  if (unestimated_ > kMostSizesDrawn) {
    surprise = sizeSpread_ * std::sqrt(unestimated_) * sizes.normal();
  } else {
    for (int item = 0; item < unestimated_; ++item) {
      surprise += inputs_->knownSizes[sizes.index(inputs_->knownSizes.size())] -
                  *inputs_->counting().unestimatedSize;
    }
  }
  Random amounts = randomFor(*inputs_, Draw::amounts, number);
  const double work = inputs_->work.amount.at(amounts.uniform());
  run.amount = whatIfs_.split.at(amounts.uniform()) * std::max(0.0, work + surprise);
  for (const delivery::Risk& risk : whatIfs_.risks) {
    const bool happens = amounts.uniform() < risk.chance;
    const double size = std::lerp(risk.low, risk.high, amounts.uniform());
    run.amount += happens ? size : 0;
  }
  run.pace.restart(inputs_->context->seed, number);
}

void AmountRuns::forEachRun(int most, const std::function<void(Run&)>& visit) const {
  // A pace keeps time in weeks, or in sprints of the usual length.
  const SprintsAhead& ahead = inputs_->ahead;
  PaceChange change{.factor = whatIfs_.paceFactor.factor};
  if (ahead.dates() && whatIfs_.paceFactor.from) {
    change.from =
        ahead.dates()->workingDaysUntil(*whatIfs_.paceFactor.from - 1) / ahead.usualLength();
  }
  Run run{.pace = PaceRun(stream_, change, std::max(1.0, ahead.horizon() / ahead.usualLength()))};
  for (int number = 0; number < std::min(runs(), most); ++number) {
    if (number % kRunsPerReport == kRunsPerReport - 1) {
      inputs_->context->progress("simulating", static_cast<double>(number) / runs());
    }
    draw(run, number);
    visit(run);
  }
}

std::vector<PerRun> AmountRuns::measureAt(
    int mostRuns, std::span<const double> times,
    const std::function<double(Run&, double)>& measure) const {
  std::vector<PerRun> values(times.size());
  forEachRun(mostRuns, [&](Run& run) {
    for (std::size_t i = 0; i < times.size(); ++i) {
      values[i].push_back(measure(run, times[i] / inputs_->ahead.usualLength()));
    }
  });
  return values;
}

}  // namespace whenabouts::outlook
