#include "plan/goal.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <ranges>
#include <set>
#include <utility>

#include "plan/rows.hpp"
#include "stats/threshold.hpp"

namespace whenabouts::plan {
namespace {

using namespace delivery;

constexpr int kMostPercentFaster = 900;
/// A typed amount that is larger than this is cut in larger units than 1.
constexpr double kMostCuts = 1e6;

/// A scope that is waited for keeps its first ticket, or else it would be left out.
std::set<TicketIndex> awaitedTickets(const Futures& futures) {
  std::set<TicketIndex> awaited;
  for (const Dependency& dependency : futures.whatIfs.dependencies) {
    const auto node = futures.agenda.find(dependency.after);
    if (node && node->ticket) {
      awaited.insert(node->ticket);
    } else if (node) {
      const Tickets own = outlook::WorkRuns::of(futures, {node->scope}).tickets;
      awaited.insert_range(own | std::views::take(1));
    }
  }
  return awaited;
}

/// By rank. The first of all stays, as cutting everything is no advice.
Items cuttableItems(const Plan& plan, const outlook::WorkRuns& work) {
  Items items;
  if (work.futures != nullptr) {
    const std::set<TicketIndex> awaited = awaitedTickets(*work.futures);
    for (const TicketIndex ticket : work.tickets) {
      if (!work.futures->isMustHave[ticket] && !awaited.contains(ticket)) {
        items.push_back(work.futures->model->tracker().tickets[ticket].item);
      }
    }
  }
  std::size_t all = work.tickets.size();
  const Filter& mustHave = plan.options().asked.whatIfs.mustHave;
  for (const outlook::AmountRuns& amount : work.amounts) {
    const outlook::Inputs& inputs = amount.inputs();
    std::set<std::size_t> kept;
    for (const Item* item :
         mustHave.empty() ? Items() : selectItems(*inputs.context->records, mustHave)) {
      kept.insert(inputs.team.rowOf(*item));
    }
    all += inputs.work.items.size();
    std::ranges::copy_if(inputs.work.items, std::back_inserter(items), [&](const Item* item) {
      return !kept.contains(inputs.team.rowOf(*item));
    });
  }
  if (!items.empty() && items.size() == all) {
    items.erase(items.begin());
  }
  return items;
}

Ids epicsEmptiedBy(const Plan& plan, const Ids& cut) {
  const std::set<std::string> gone(cut.begin(), cut.end());
  Ids epics;
  for (const Row& row : plan.rows()) {
    const auto isGone = [&](TicketIndex ticket) {
      return gone.contains(plan.futures()->model->tracker().tickets[ticket].item->id);
    };
    if (row.kind == RowKind::epic && !row.work.tickets.empty() &&
        std::ranges::all_of(row.work.tickets, isGone)) {
      epics.push_back(row.id);
    }
  }
  return epics;
}

}  // namespace

Goal::Goal(const Plan& plan, const Row& row, Day day, Search search)
    : plan_(&plan), row_(&row), day_(day), search_(search) {}

Options Goal::optionsWith(const NewOptions& changed) const {
  Options options = plan_->options();
  WhatIfs& whatIfs = options.asked.whatIfs;
  whatIfs.epicOrder = changed.epicOrder.value_or(whatIfs.epicOrder);
  whatIfs.versionOrder = changed.versionOrder.value_or(whatIfs.versionOrder);
  whatIfs.epicsAtOnce = changed.epicsAtOnce.value_or(whatIfs.epicsAtOnce);
  whatIfs.exclude = changed.exclude.value_or(whatIfs.exclude);
  whatIfs.people = changed.people.value_or(whatIfs.people);
  if (changed.remaining) {
    const auto* ends = std::get_if<std::array<double, 2>>(&*changed.remaining);
    const double low = ends != nullptr ? ends->front() : std::get<double>(*changed.remaining);
    options.asked.remaining = Range{.low = low, .high = ends != nullptr ? ends->back() : low};
  }
  if (changed.totalScope) {
    options.asked.totalScope = changed.totalScope;
  }
  return options;
}

double Goal::oddsWith(const Options& options, std::optional<int> runs) const {
  const DaysAhead& ahead = *plan_->inputs().ahead.dates();
  const int weeks = (ahead.workingDaysUntil(day_) / ahead.calendar->weekdaysPerWeek()) + 1;
  const Plan tried =
      plan_->with(options, {.runs = runs, .weeks = std::min(weeks, RunSettings::kLongestWeeks)});
  const Row* row = tried.find(row_->id);
  return row == nullptr || row->excluded ? 0 : chanceBy(tried, row->work, day_).value_or(0);
}

double Goal::roughOdds(const Way& way) const {
  return oddsWith(optionsWith(way.options), kRoughRuns);
}

std::optional<Way> Goal::ifLikely(Way way) const {
  constexpr double kHopeless = 0.78;
  if (roughOdds(way) < kHopeless) {
    return std::nullopt;
  }
  way.onTime = oddsWith(optionsWith(way.options), std::nullopt);
  return way.onTime >= kLikely ? std::optional(std::move(way)) : std::nullopt;
}

/// A few runs come close, and then all of them settle it. Those are slow, so a quick search only
/// looks upward.
std::optional<Goal::Found> Goal::search(int most,
                                        const std::function<Options(int)>& optionsOf) const {
  const auto seemsEnough = [&](int amount) {
    return oddsWith(optionsOf(amount), kRoughRuns) >= kLikely;
  };
  if (most < 1 || (search_ == Search::quick && !seemsEnough(most))) {
    return std::nullopt;
  }
  int amount = leastEnough(0, most - 1, 1, seemsEnough).value_or(most);
  std::optional<Found> found;
  const auto isEnough = [&](int tried) {
    const double odds = oddsWith(optionsOf(tried), std::nullopt);
    if (odds >= kLikely) {
      found = {.amount = tried, .odds = odds};
    }
    return odds >= kLikely;
  };
  if (search_ == Search::exact) {
    return leastEnough(0, most, amount, isEnough) ? found : std::nullopt;
  }
  for (int stride = 1 + (amount / 16); !isEnough(amount) && amount < most; stride *= 2) {
    amount = std::min(most, amount + stride);
  }
  return found;
}

std::optional<Way> Goal::least(int most, const std::function<Way(int)>& wayOf) const {
  const auto optionsOf = [&](int amount) { return optionsWith(wayOf(amount).options); };
  return search(most, optionsOf).transform([&](const Found& found) {
    Way way = wayOf(found.amount);
    way.onTime = found.odds;
    return way;
  });
}

std::optional<Way> Goal::leastCut(const Way& start, double mostShare) const {
  const outlook::Inputs& inputs = plan_->inputs();
  const bool isTyped = row_->id == Plan::kAll && inputs.work.from != outlook::WorkFrom::openItems &&
                       (!inputs.isOfTickets() || inputs.isResized());
  return isTyped ? leastCutOfAmount(start, mostShare) : leastCutOfItems(start, mostShare);
}

std::optional<Way> Goal::leastCutOfItems(const Way& start, double mostShare) const {
  const Items items = cuttableItems(*plan_, row_->work);
  const Counting& counting = row_->work.futures != nullptr
                                 ? row_->work.futures->model->snapshot().counting()
                                 : plan_->inputs().counting();
  double room = (mostShare * row_->work.remaining().value_or(0)) + 1e-9;
  int most = 0;
  for (const Item* item : items | std::views::reverse) {
    room -= counting.amountOf(*item);
    most += room >= 0 ? 1 : 0;
  }
  auto found = least(most, [&](int count) {
    Way way = start;
    Cut& cut = way.cut.emplace();
    for (const Item* item : std::span(items).last(count)) {
      cut.amount += counting.amountOf(*item);
      cut.ids.push_back(item->id);
    }
    way.options.exclude.emplace(plan_->options().asked.whatIfs.exclude).append_range(cut.ids);
    return way;
  });
  if (found) {
    found->cut->epics = epicsEmptiedBy(*plan_, found->cut->ids);
  }
  return found;
}

std::optional<Way> Goal::leastCutOfAmount(const Way& start, double mostShare) const {
  const Range typed = plan_->inputs().work.amount;
  const double unit = std::max(1.0, std::ceil(typed.middle() / kMostCuts));
  const double most = std::min(mostShare * typed.middle(), std::ceil(typed.middle()) - 1);
  return least(static_cast<int>(most / unit), [&](int units) {
    Way way = start;
    const double cut = units * unit;
    const double kept = 1 - (cut / typed.middle());
    way.cut = Cut{.amount = cut};
    if (const auto total = plan_->options().asked.totalScope) {
      way.options.totalScope.emplace(*total - cut);
    } else if (typed.low == typed.high) {
      way.options.remaining.emplace(typed.low - cut);
    } else {
      const auto toTenths = [&](double end) { return std::round(10 * kept * end) / 10; };
      way.options.remaining.emplace(std::array{toTenths(typed.low), toTenths(typed.high)});
    }
    return way;
  });
}

std::optional<double> Goal::leastPaceFactor() const {
  const auto factorOf = [](int percent) { return (100.0 + percent) / 100; };
  const auto faster = [&](int percent) {
    Options options = plan_->options();
    options.asked.whatIfs.paceFactor.factor *= factorOf(percent);
    return options;
  };
  return search(kMostPercentFaster, faster).transform([&](const Found& found) {
    return factorOf(found.amount);
  });
}

}  // namespace whenabouts::plan
