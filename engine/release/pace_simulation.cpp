#include "release/pace_simulation.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <functional>
#include <queue>
#include <ranges>
#include <utility>

#include "core/random.hpp"
#include "delivery/capacity.hpp"
#include "delivery/readings.hpp"
#include "flow/pace_run.hpp"
#include "flow/runs.hpp"
#include "release/order.hpp"
#include "release/team_pace.hpp"
#include "stats/summary.hpp"

namespace whenabouts::release {
namespace {

constexpr int kRunsPerReport = 1 << 14;
/// Enough for a chart, and for a side figure, whatever `runs` is.
constexpr int kMostRunsForProgress = 1000;
constexpr int kMostRunsForAmounts = 20'000;
/// Past this many, the sum of the drawn sizes is as good as normal.
constexpr int kMostSizesDrawn = 30;

/// Each thing drawn in a run has its own stream, so that changing one what-if moves no other.
enum class Draw : std::uint8_t { sizes = 1, amounts };

struct Run {
  PaceRun pace;
  double planned = 0;  ///< The work, after splitting.
  double risks = 0;    ///< Those that came about.

  [[nodiscard]] double amount() const { return planned + risks; }
};

Workstream streamOf(const Inputs& inputs, const Options& options) {
  Workstream stream{.pace = teamPace(inputs, options),
                    .shares = {options.whatIfs.focus.value_or(1)},
                    .wholeItems = inputs.source == Source::items && inputs.unit == Unit::items};
  if (inputs.source == Source::items && inputs.scopeGrows(options)) {
    stream.growth =
        measureGrowth(inputs.scope.items(), inputs.counting(), inputs.team.throughput().bulkDays);
  }
  const std::optional<double> size =
      options.whatIfs.people.empty() ? std::nullopt : teamSize(inputs, options);
  const Throughput& past = inputs.team.throughput();
  const bool hasSeasons = inputs.source == Source::items && !past.worked.slowMonths().empty();
  if (const auto& dates = inputs.ahead.dates(); dates && (size || hasSeasons)) {
    stream.shares.resize(inputs.ahead.lengths().size(), stream.shares.front());
    for (std::size_t period = 0; period < stream.shares.size(); ++period) {
      const delivery::Step weeks{.start = period * inputs.weeksEach(),
                                 .end = (period + 1) * inputs.weeksEach()};
      stream.shares[period] *=
          (size ? staffFactor(options.whatIfs.people, *size, *dates, weeks) : 1) *
          (hasSeasons ? seasonFactor(past, *dates, weeks) : 1);
    }
  }
  return stream;
}

/// The point in the work at which one part of it is done.
struct Mark {
  std::size_t part = 0;
  double share = 0;
};

/// By rising share. The parts under way all get the same, so each ends when that common amount
/// reaches its goal.
std::vector<Mark> workSideBySide(std::span<const Part> parts, double total, std::size_t atOnce) {
  using Goal = std::pair<double, std::size_t>;
  std::priority_queue<Goal, std::vector<Goal>, std::greater<>> underWay;
  double common = 0;
  double done = 0;
  std::vector<Mark> marks;
  for (std::size_t next = 0; next < parts.size() || !underWay.empty();) {
    if (next < parts.size() && underWay.size() < atOnce) {
      underWay.emplace(common + parts[next].entry.amount, next);
      ++next;
      continue;
    }
    const auto [goal, part] = underWay.top();
    done += (goal - common) * underWay.size();
    common = goal;
    underWay.pop();
    marks.push_back({.part = part, .share = std::min(1.0, ratioOrZero(done, total))});
  }
  return marks;
}

class PaceSimulation final : public Simulation {
 public:
  PaceSimulation(const Inputs& inputs, const Options& options)
      : inputs_(&inputs),
        options_(&options),
        stream_(streamOf(inputs, options)),
        runs_(options.runs.value_or(Runs::kDefault)),
        periodDays_(inputs.ahead.usualLength()),
        sizeSpread_(standardDeviation(inputs.knownSizes)) {
    if (inputs.unit != Unit::items) {
      unestimated_ = static_cast<int>(std::ranges::count_if(
          inputs.work.items, [](const Item* item) { return !item->estimate; }));
    }
  }

  [[nodiscard]] Outcomes outcomes() const override {
    const bool isKnown = inputs_->work.isKnown();
    Outcomes outcomes{.inWholeItems = stream_.wholeItems, .basis = basis()};
    if (inputs_->source == Source::items) {
      outcomes.warnings = notesOn(inputs_->team.throughput());
    }
    forEachRun(runs_, [&](Run& run) {
      if (inputs_->deadlineDays) {
        outcomes.amountBy.push_back(amountDone(run, *inputs_->deadlineDays, isKnown));
      }
      if (isKnown) {
        outcomes.workingDays.push_back(periodDays_ * run.pace.timeFor(run.amount()));
      }
    });
    if (isKnown && stream_.growth.rate > 0) {
      const double periods = quantile(outcomes.workingDays, 0.5) / periodDays_;
      outcomes.growthToCome = std::isfinite(periods) ? stream_.growth.rate * periods : 0;
    }
    return outcomes;
  }

  [[nodiscard]] std::vector<PerRun> doneWithin(std::span<const double> times) const override {
    const bool stops = inputs_->work.from == WorkFrom::openItems;
    return measureAt(kMostRunsForAmounts, times,
                     [&](Run& run, double days) { return amountDone(run, days, stops); });
  }

  /// Less the work added, and scaled so that the work left is reached when a run is done.
  [[nodiscard]] std::vector<PerRun> progressWithin(std::span<const double> times) const override {
    return measureAt(kMostRunsForProgress, times, [&](Run& run, double days) {
      const double start = run.pace.headStart();
      const double net = run.pace.doneBy(days / periodDays_) - run.pace.addedBy(days / periodDays_);
      if (!inputs_->work.isKnown()) {
        return net - start;
      }
      const double share = ratioOrZero(std::min(net, run.amount()) - start, run.amount() - start);
      return inputs_->work.amount.middle() * share;
    });
  }

  [[nodiscard]] PerRun halfDone() const override { return timesFor(std::array{0.5}).front(); }
  [[nodiscard]] PerRun mostDone() const override {
    return timesFor(std::array{delivery::kMost}).front();
  }

  [[nodiscard]] Needed needed() const override {
    const double time = *inputs_->deadlineDays / periodDays_;
    PerRun sharesToCut;
    PerRun factors;
    forEachRun(runs_, [&](Run& run) {
      const double due = run.amount() + run.pace.addedBy(time) - run.pace.headStart();
      const double done = run.pace.doneBy(time) - run.pace.headStart();
      sharesToCut.push_back(due > done ? ratioOrZero(due - done, run.planned) : 0);
      factors.push_back(done > 0 || due <= done ? ratioOrZero(due, done) : kNever);
    });
    const double remaining = inputs_->work.amount.middle();
    const double cut = remaining * Distribution::fromSamples(sharesToCut).at(85);
    // Rounded up, so that making the change does reach 85%.
    const double step = inputs_->unit == Unit::items ? 1 : 0.1;
    Needed needed{.cut = std::min(remaining, std::ceil(cut / step) * step)};
    if (const double factor = Distribution::fromSamples(factors).at(85); factor != kNever) {
      needed.paceFactor = std::max(1.0, std::ceil(100 * factor) / 100);
    }
    if (inputs_->work.from == WorkFrom::openItems && needed.cut < remaining) {
      needed.ids = bottomItems(needed.cut);
    }
    return needed;
  }

  [[nodiscard]] Order order(OrderBy by) const override {
    const std::vector<Part> parts = partsOf(*inputs_, *options_, by);
    const int atOnce = by == OrderBy::epics ? options_->whatIfs.epicsAtOnce : 1;
    const std::vector<Mark> marks = workSideBySide(parts, inputs_->work.amount.middle(), atOnce);
    Order order = listParts(parts, by);

    std::vector<std::size_t> dated;
    std::vector<double> shares;
    for (const Mark& mark : marks) {
      if (mark.part < kMostDatedEntries) {
        dated.push_back(mark.part);
        shares.push_back(mark.share);
      }
    }
    const std::vector<PerRun> times = timesFor(shares);
    for (std::size_t i = 0; i < dated.size(); ++i) {
      dateEntry(order.entries[dated[i]], *inputs_, times[i]);
    }
    if (inputs_->deadlineDays) {
      drawCutLine(order, partsDoneInTime(marks));
    }
    return order;
  }

 private:
  [[nodiscard]] PaceBasis basis() const {
    PaceBasis basis{.paceOf = options_->whatIfs.focus ? PaceOf::focus : PaceOf::whole,
                    .share = options_->whatIfs.focus,
                    .pace = meanPace(stream_.pace),
                    .rhythm = stream_.pace.rhythm};
    if (inputs_->source == Source::items && inputs_->scopeGrows(*options_)) {
      basis.growth = stream_.growth.rate;
    }
    return basis;
  }

  [[nodiscard]] Random randomFor(Draw draw, int run) const {
    const auto family = static_cast<std::uint64_t>(draw) << 48U;
    return Random(inputs_->context->seed, family | static_cast<std::uint64_t>(run));
  }

  [[nodiscard]] double sizeSurprise(Random random) const {
    if (unestimated_ > kMostSizesDrawn) {
      return sizeSpread_ * std::sqrt(unestimated_) * random.normal();
    }
    const std::vector<double>& sizes = inputs_->knownSizes;
    double surprise = 0;
    for (int item = 0; item < unestimated_; ++item) {
      surprise += sizes[random.index(sizes.size())] - *inputs_->counting().unestimatedSize;
    }
    return surprise;
  }

  /// The same number always gives the same run.
  void draw(Run& run, int number) const {
    Random amounts = randomFor(Draw::amounts, number);
    const double work = inputs_->work.amount.at(amounts.uniform());
    const double split = options_->whatIfs.split.at(amounts.uniform());
    run.planned = split * std::max(0.0, work + sizeSurprise(randomFor(Draw::sizes, number)));
    run.risks = 0;
    for (const Risk& risk : options_->whatIfs.risks) {
      const bool happens = amounts.uniform() < risk.chance;
      const double size = std::lerp(risk.low, risk.high, amounts.uniform());
      run.risks += happens ? size : 0;
    }
    run.pace.restart(inputs_->context->seed, number);
  }

  void forEachRun(int most, const std::function<void(Run&)>& visit) const {
    PaceChange change{.factor = options_->whatIfs.paceFactor.factor};
    if (const auto& dates = inputs_->ahead.dates(); dates && options_->whatIfs.paceFactor.from) {
      change.from = dates->workingDaysUntil(*options_->whatIfs.paceFactor.from - 1) / periodDays_;
    }
    const double horizon = std::max(1.0, inputs_->ahead.horizon() / periodDays_);
    Run run{.pace = PaceRun(stream_, change, horizon)};
    for (int number = 0; number < std::min(runs_, most); ++number) {
      if (number % kRunsPerReport == kRunsPerReport - 1) {
        inputs_->context->progress("simulating", static_cast<double>(number) / runs_);
      }
      draw(run, number);
      visit(run);
    }
  }

  [[nodiscard]] std::vector<PerRun> measureAt(
      int mostRuns, std::span<const double> times,
      const std::function<double(Run&, double)>& measure) const {
    std::vector<PerRun> values(times.size());
    forEachRun(mostRuns, [&](Run& run) {
      for (std::size_t i = 0; i < times.size(); ++i) {
        values[i].push_back(measure(run, times[i]));
      }
    });
    return values;
  }

  /// The work done by a time, which ends once the run's work is done if it `stops`.
  [[nodiscard]] double amountDone(Run& run, double days, bool stops) const {
    const double time = days / periodDays_;
    double done = run.pace.doneBy(time);
    if (stops && done > run.amount()) {
      const double end = run.pace.addedBy(time) > 0 ? run.pace.timeFor(run.amount()) : time;
      done = std::min(done, run.amount() + run.pace.addedBy(std::min(time, end)));
    }
    return stream_.wholeItems ? std::floor(done + 1e-9) : done;
  }

  /// When each of some rising shares of the work is done.
  [[nodiscard]] std::vector<PerRun> timesFor(std::span<const double> shares) const {
    std::vector<PerRun> days(shares.size());
    std::vector<double> periods(shares.size());
    forEachRun(Runs::kDefault, [&](Run& run) {
      run.pace.timesForShares(run.amount(), shares, periods);
      for (std::size_t i = 0; i < shares.size(); ++i) {
        days[i].push_back(periodDays_ * periods[i]);
      }
    });
    return days;
  }

  [[nodiscard]] PerRun partsDoneInTime(std::span<const Mark> marks) const {
    std::vector<std::size_t> firstPartFrom(marks.size() + 1, marks.size());
    for (std::size_t i = marks.size(); i > 0; --i) {
      firstPartFrom[i - 1] = std::min(firstPartFrom[i], marks[i - 1].part);
    }
    const double time = *inputs_->deadlineDays / periodDays_;
    PerRun counts;
    forEachRun(Runs::kDefault, [&](Run& run) {
      const double due = run.amount() + run.pace.addedBy(time);
      const double shareDone = due > 0 ? run.pace.doneBy(time) / due : 1;
      const auto reached = std::ranges::upper_bound(marks, shareDone, {}, &Mark::share);
      counts.push_back(firstPartFrom[reached - marks.begin()]);
    });
    return counts;
  }

  /// The fewest from the bottom that add up to an amount, by rank.
  [[nodiscard]] std::vector<std::string> bottomItems(double amount) const {
    std::vector<std::string> ids;
    for (const Item* item : inputs_->work.items | std::views::reverse) {
      if (amount <= 1e-9) {
        break;
      }
      ids.push_back(item->id);
      amount -= inputs_->counting().amountOf(*item);
    }
    std::ranges::reverse(ids);
    return ids;
  }

  const Inputs* inputs_;
  const Options* options_;
  Workstream stream_;
  int runs_;
  double periodDays_;  ///< A pace keeps time in weeks, or in sprints of the usual length.
  double sizeSpread_;
  int unestimated_ = 0;  ///< Items whose size is drawn.
};

}  // namespace

std::unique_ptr<Simulation> simulatePace(const Inputs& inputs, const Options& options) {
  return std::make_unique<PaceSimulation>(inputs, options);
}

}  // namespace whenabouts::release
