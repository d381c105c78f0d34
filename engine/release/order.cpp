#include "release/order.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <functional>
#include <map>
#include <queue>
#include <ranges>
#include <string>
#include <utility>

#include "core/text.hpp"
#include "delivery/readings.hpp"
#include "stats/summary.hpp"
#include "stats/threshold.hpp"

namespace whenabouts::release {
namespace {

using outlook::PerRun;
/// By confidence, how many parts at the top are all done by the deadline.
using CutLine = std::map<int, double>;

constexpr std::size_t kMostEntries = 2000;
constexpr std::size_t kMostDatedEntries = 200;

/// An open item, or an epic with those of its open items that are in the work.
struct Part {
  OrderEntry entry;
  Items items;
};

std::vector<Part> itemParts(const Inputs& inputs) {
  std::vector<Part> parts;
  parts.reserve(inputs.work.items.size());
  for (const Item* item : inputs.work.items) {
    const double amount = inputs.counting().amountOf(*item);
    parts.push_back({.entry = {.id = item->id, .title = unlessEmpty(item->title), .amount = amount},
                     .items = {item}});
  }
  return parts;
}

/// An epic whose own row is missing takes the rank of its best item.
std::vector<Part> epicParts(const Inputs& inputs) {
  std::map<std::string, std::size_t> named;
  for (const std::string& id : inputs.options.whatIfs.epicOrder) {
    named.emplace(lowerCase(id), named.size());
  }
  using Priority = std::pair<std::size_t, std::uint32_t>;
  std::map<std::string, Priority> priorities;
  std::map<Priority, Part> byPriority;
  for (const Item* item : inputs.work.items) {
    const Item* epic = inputs.team.epicOf(*item);
    for (const std::string& id : scopesOf(*inputs.context->records, *item, "epic")) {
      const auto place = named.find(lowerCase(id));
      const Priority priority{place == named.end() ? named.size() : place->second,
                              epic != nullptr ? epic->rank : item->rank};
      Part& part = byPriority[priorities.try_emplace(id, priority).first->second];
      part.entry.id = id;
      part.entry.title = epic != nullptr ? unlessEmpty(epic->title) : std::nullopt;
      part.entry.amount += inputs.counting().amountOf(*item);
      part.items.push_back(item);
    }
  }
  return std::ranges::to<std::vector>(std::views::values(byPriority));
}

void dateEntry(OrderEntry& entry, const Inputs& inputs, const PerRun& workingDays) {
  const outlook::Finish finish = finishOf(inputs, workingDays);
  entry.date50 = outlook::dayAt(finish.finishDate, 50);
  entry.date85 = outlook::dayAt(finish.finishDate, 85);
  entry.probability = finish.probability;
}

/// An epic that is wholly in the work has the date that it has everywhere.
PerRun finishOfEpic(const delivery::Futures& futures, const std::string& id,
                    const delivery::Tickets& own) {
  const delivery::OpenScopeIndex epic = futures.agenda.findScope(id, ScopeKind::epic);
  const bool isWhole = epic && futures.agenda.scopes()[epic].runs() &&
                       futures.agenda.scopes()[epic].tickets.size() == own.size();
  return isWhole ? futures.scopes[epic].finish : timesToClose(futures, own);
}

/// A ticket that is dropped is never delivered.
PerRun deliveriesOf(const delivery::Futures& futures, delivery::TicketIndex ticket) {
  PerRun days;
  for (const float closing : futures.closingsOf(ticket)) {
    days.push_back(closing < 0 ? kNever : closing);
  }
  return days;
}

CutLine dateTickets(std::span<Part> parts, OrderBy by, const Inputs& inputs,
                    const delivery::Futures& futures) {
  PerRun counts(futures.runs());
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const bool someRunGotHere = inputs.deadlineDays && std::ranges::contains(counts, i);
    if (i >= kMostDatedEntries && !someRunGotHere) {
      break;
    }
    delivery::Tickets own;
    for (const Item* item : parts[i].items) {
      own.push_back(futures.model->openTicketAt(inputs.team.rowOf(*item)));
    }
    OrderEntry& entry = parts[i].entry;
    const PerRun days =
        by == OrderBy::epics ? finishOfEpic(futures, entry.id, own) : timesToClose(futures, own);
    if (i < kMostDatedEntries) {
      dateEntry(entry, inputs, by == OrderBy::epics ? days : deliveriesOf(futures, own.front()));
    }
    for (std::size_t run = 0; someRunGotHere && run < days.size(); ++run) {
      counts[run] += counts[run] == i && days[run] <= *inputs.deadlineDays ? 1 : 0;
    }
  }
  const Distribution done = Distribution::fromSamples(counts);
  return {{50, done.at(50)}, {85, done.at(15)}, {95, done.at(5)}};
}

/// How much of all the work is done when each part ends. The parts under way all get the same.
std::vector<double> endsSideBySide(std::span<const Part> parts, std::size_t atOnce) {
  using End = std::pair<double, std::size_t>;
  std::priority_queue<End, std::vector<End>, std::greater<>> underWay;
  double each = 0;
  double done = 0;
  std::vector<double> ends(parts.size());
  for (std::size_t next = 0; next < parts.size() || !underWay.empty();) {
    if (next < parts.size() && underWay.size() < atOnce) {
      underWay.emplace(each + parts[next].entry.amount, next);
      ++next;
    } else {
      const auto [end, part] = underWay.top();
      done += (end - std::exchange(each, end)) * underWay.size();
      ends[part] = done;
      underWay.pop();
    }
  }
  return ends;
}

/// Where the work is run as one amount, its parts are taken in turn.
CutLine dateAmounts(std::span<Part> parts, OrderBy by, const outlook::AmountRuns& runs) {
  const Inputs& inputs = runs.inputs();
  std::vector<double> ends =
      endsSideBySide(parts, by == OrderBy::epics ? inputs.options.whatIfs.epicsAtOnce : 1);
  for (double& end : ends) {
    end = std::min(1.0, ratioOrZero(end, inputs.work.amount.middle()));
  }
  std::multimap<double, OrderEntry*> byShare;
  for (std::size_t i = 0; i < std::min(parts.size(), kMostDatedEntries); ++i) {
    byShare.emplace(ends[i], &parts[i].entry);
  }
  const auto days = runs.daysFor(std::ranges::to<std::vector>(std::views::keys(byShare)));
  for (std::size_t place = 0; const auto& [share, entry] : byShare) {
    dateEntry(*entry, inputs, days[place++]);
  }
  CutLine line;
  const int all = static_cast<int>(parts.size());
  for (const int level : {50, 85, 95}) {
    const auto isTooMany = [&](int count) {
      const std::array share{std::ranges::max(ends | std::views::take(count))};
      return outlook::oddsWithin(runs.daysFor(share).front(), inputs.deadlineDays.value_or(0)) <
             level / 100.0;
    };
    line[level] = leastEnough(0, all, 1, isTooMany).value_or(all + 1) - 1;
  }
  return line;
}

}  // namespace

std::vector<std::string> epicsByRank(const Inputs& inputs) {
  std::vector<std::string> ids;
  for (const Part& epic : epicParts(inputs)) {
    ids.push_back(epic.entry.id);
  }
  return ids;
}

Order orderOf(const Inputs& inputs, const outlook::WorkRuns& work, OrderBy by,
              const std::optional<Needed>& needed) {
  std::vector<Part> parts = by == OrderBy::items ? itemParts(inputs) : epicParts(inputs);
  const CutLine line = work.futures != nullptr ? dateTickets(parts, by, inputs, *work.futures)
                                               : dateAmounts(parts, by, work.amounts.front());
  Order order{.by = by, .total = parts.size()};
  for (const Part& part : parts | std::views::take(kMostEntries)) {
    order.entries.push_back(part.entry);
  }
  if (inputs.deadlineDays) {
    double sure = line.at(85);
    // Leaving items out frees the pace that they would take, so the line is where that gives 85%.
    if (by == OrderBy::items && needed) {
      sure = needed->ids ? parts.size() - needed->ids->size() : 0;
    }
    order.cutLine = {
        {50, std::max(line.at(50), sure)}, {85, sure}, {95, std::min(line.at(95), sure)}};
  }
  return order;
}

}  // namespace whenabouts::release
