#include "release/change.hpp"

#include <algorithm>
#include <cmath>

namespace whenabouts::release {
namespace {

/// The items that were in the work on the earlier day, or that joined it since.
Items itemsFollowed(const Inputs& inputs, Day since) {
  if (!inputs.options.top || inputs.work.from != WorkFrom::openItems) {
    return inputs.scope.items();
  }
  const Snapshot then = inputs.scope.earlier(since);
  Items top;
  for (const Item* item : then.open()) {
    if (std::ssize(top) < *inputs.options.top) {
      top.push_back(inputs.scope.atRow(then.rowOf(*item)));
    }
  }
  return top;
}

double closedSince(const Inputs& inputs, Items items, Day since, State state) {
  std::erase_if(items, [&](const Item* item) {
    return item->level != inputs.counting().level || item->state != state || !item->resolved ||
           item->resolved->day <= since;
  });
  return amountOf(inputs, items);
}

double createdSince(const Inputs& inputs, Day since) {
  Items items = inputs.work.items;
  std::erase_if(items,
                [&](const Item* item) { return !item->created || item->created->day <= since; });
  return amountOf(inputs, items);
}

void countWork(Change& change, const Inputs& inputs, double moreLeft) {
  const Items followed = itemsFollowed(inputs, change.since);
  if (inputs.source == Source::sprints) {
    for (const Sprint& sprint : inputs.history.sprints) {
      change.done += sprint.end > change.since ? *sprint.velocity : 0;
    }
  } else {
    change.done = closedSince(inputs, followed, change.since, State::delivered);
  }
  if (inputs.work.from == WorkFrom::openItems) {
    change.dropped = closedSince(inputs, followed, change.since, State::dropped);
  }
  // An export does not say when an item joined or left a scope, so the balance has to.
  const double balance = moreLeft + change.done + change.dropped;
  change.added = std::max(0.0, balance);
  change.dropped += std::max(0.0, -balance);
  if (inputs.options.top && inputs.work.from == WorkFrom::openItems) {
    change.movedUp = std::max(0.0, change.added - createdSince(inputs, change.since));
    change.added -= change.movedUp;
  }
}

/// A forecast as arithmetic: the work over the pace that it gets, times an allowance for doubt.
struct Reckoning {
  double today = 0;
  double work = 0;
  double growth = 0;
  double share = 0;
  double pace = 0;
  double margin = 1;

  explicit Reckoning(const Baseline& baseline)
      : today(baseline.asOf.number),
        work(baseline.remaining),
        growth(*baseline.growth),
        share(*baseline.share),
        pace(baseline.pace) {
    margin = (*baseline.date85 - baseline.asOf) / days();
  }

  [[nodiscard]] double days() const {
    return margin * kDaysPerWeek * (work + growth) / (pace * share);
  }
  [[nodiscard]] int date85() const {
    constexpr double kMostDays = 100'000;
    return static_cast<int>(std::round(today + std::clamp(days(), -kMostDays, kMostDays)));
  }
};

bool canBeReckoned(const Baseline& baseline) {
  return baseline.date85 > baseline.asOf && baseline.remaining > 0 && baseline.pace > 0 &&
         baseline.share > 0;
}

/// Turns the earlier forecast into today's, one thing at a time, so the steps add up.
Change::Causes findCauses(const Change& change, const Reckoning& before, const Reckoning& now) {
  Reckoning state = before;
  const auto step = [&](double& part, double value) {
    const int was = state.date85();
    part = value;
    return state.date85() - was;
  };
  return {.time = step(state.today, now.today),
          .added = step(state.work, state.work + change.added),
          .movedUp = step(state.work, state.work + change.movedUp),
          .done = step(state.work, state.work - change.done),
          .dropped = step(state.work, now.work),
          .growth = step(state.growth, now.growth),
          .share = step(state.share, now.share),
          .pace = step(state.pace, now.pace),
          .margin = step(state.margin, now.margin)};
}

}  // namespace

Change explainChange(const Inputs& inputs, const Baseline& before, const Baseline& now) {
  Change change{.since = before.asOf,
                .paceBefore = before.pace,
                .paceNow = now.pace,
                .shareBefore = *before.share,
                .shareNow = *now.share,
                .growthBefore = *before.growth,
                .growthNow = *now.growth};
  countWork(change, inputs, now.remaining - before.remaining);
  if (!canBeReckoned(before) || !now.date85) {
    return change;
  }
  // Finished work has no pace of its own to reckon with, and needs none.
  Reckoning finished(before);
  finished.today = now.date85->number;
  finished.work = finished.growth = 0;
  change.causes =
      findCauses(change, Reckoning(before), canBeReckoned(now) ? Reckoning(now) : finished);
  return change;
}

void compareWithBaseline(Result& result, const Inputs& inputs, std::optional<Baseline> before,
                         double growthToCome) {
  if (inputs.context->asOf && result.finishDate) {
    result.snapshot = {.asOf = *inputs.context->asOf,
                       .unit = inputs.unit,
                       .remaining = *result.remaining,
                       .pace = result.basis.pace / inputs.weeksEach(),
                       .date85 = outlook::dayAt(result.finishDate, 85),
                       .share = result.basis.share.value_or(1),
                       .growth = growthToCome};
  }
  const std::optional<Baseline>& now = result.snapshot;
  if (before && now && before->unit == now->unit && before->asOf <= now->asOf) {
    // What a snapshot does not hold is taken to be unchanged.
    before->share = before->share ? before->share : now->share;
    before->growth = before->growth ? before->growth : now->growth;
    result.change = explainChange(inputs, *before, *now);
  } else if (before) {
    result.warnings.push_back({"option-ignored",
                               "The earlier forecast cannot be compared: it needs the same unit, "
                               "an earlier date, and known work."});
  }
}

}  // namespace whenabouts::release
