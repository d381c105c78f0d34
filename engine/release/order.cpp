#include "release/order.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <map>
#include <string>
#include <utility>

#include "core/text.hpp"
#include "flow/workstream.hpp"
#include "release/finish.hpp"
#include "stats/order_statistics.hpp"

namespace whenabouts::release {
namespace {

constexpr std::size_t kMostEntries = 2000;

std::vector<Part> itemParts(const Inputs& inputs) {
  std::vector<Part> parts;
  parts.reserve(inputs.work.items.size());
  for (const Item* item : inputs.work.items) {
    const double amount = inputs.counting().amountOf(*item);
    parts.push_back(
        {.entry = {.id = item->id, .title = titleOf(*item), .amount = amount}, .items = {item}});
  }
  return parts;
}

/// An epic whose own row is missing takes the rank of its best item.
std::vector<Part> epicParts(const Inputs& inputs, const Options& options) {
  std::map<std::string, std::size_t> named;
  for (const std::string& id : options.whatIfs.epicOrder) {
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
      part.entry.title = epic != nullptr ? titleOf(*epic) : std::nullopt;
      part.entry.amount += inputs.counting().amountOf(*item);
      part.items.push_back(item);
    }
  }
  std::vector<Part> parts;
  parts.reserve(byPriority.size());
  for (auto& [priority, part] : byPriority) {
    parts.push_back(std::move(part));
  }
  return parts;
}

}  // namespace

std::vector<Part> partsOf(const Inputs& inputs, const Options& options, OrderBy by) {
  return by == OrderBy::items ? itemParts(inputs) : epicParts(inputs, options);
}

Order listParts(std::span<const Part> parts, OrderBy by) {
  Order order{.by = by, .total = parts.size()};
  for (const Part& part : parts.first(std::min(parts.size(), kMostEntries))) {
    order.entries.push_back(part.entry);
  }
  return order;
}

void dateEntry(OrderEntry& entry, const Inputs& inputs, std::span<const double> workingDays) {
  if (inputs.deadlineDays) {
    entry.probability = oddsOf(workingDays, *inputs.deadlineDays);
  }
  const auto& dates = inputs.ahead.dates();
  const auto dateOf = [&](double days) {
    return dates && days != kNever ? std::optional(dates->dayAfter(days)) : std::nullopt;
  };
  const std::array ranks{rankOf(50, workingDays.size()), rankOf(85, workingDays.size())};
  const std::vector<double> found = orderStatistics(workingDays, ranks);
  entry.date50 = dateOf(found[0]);
  entry.date85 = dateOf(found[1]);
}

void drawCutLine(Order& order, std::span<const double> countsDone) {
  const Distribution done = Distribution::fromSamples(countsDone);
  order.cutLine = {{50, done.at(50)}, {85, done.at(15)}, {95, done.at(5)}};
}

}  // namespace whenabouts::release
