#include "flow/workstream.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <span>

#include "flow/known.hpp"
#include "stats/summary.hpp"

namespace whenabouts {
namespace {

constexpr int kFillingDays = 14;

/// A scope fills up until work on it is first delivered, and for a fortnight at least.
std::optional<Day> endOfFilling(const Items& scope, const Counting& counting) {
  std::optional<Day> firstListed;
  std::optional<Day> firstDone;
  for (const Item* item : scope) {
    if (item->created) {
      firstListed = std::min(firstListed.value_or(item->created->day), item->created->day);
    }
    if (item->resolved && isDeliveredOn(*item, counting.asOf)) {
      firstDone = std::min(firstDone.value_or(item->resolved->day), item->resolved->day);
    }
  }
  if (!firstListed || !firstDone) {
    return std::nullopt;
  }
  return std::max(*firstListed + kFillingDays, *firstDone);
}

/// From the amounts added in past weeks, oldest first.
Growth growthOf(std::span<const double> added) {
  constexpr double kDiscount = 0.85;
  constexpr double kLeastSigma = 0.3;
  constexpr double kMostSigma = 0.8;
  const auto recent = lastOf(added, 26);
  const double rate = fadedMean(recent, kDiscount);
  if (rate <= 0 || mean(recent) <= 0) {
    return {};
  }
  const double relativeError = standardDeviation(recent) / mean(recent) / std::sqrt(recent.size());
  return {.rate = rate, .sigma = std::min(std::hypot(kLeastSigma, relativeError), kMostSigma)};
}

}  // namespace

double Workstream::shareOver(double from, double to) const {
  const double lastStart = static_cast<double>(shares.size() - 1);
  double total = shares.back() * std::max(0.0, to - std::max(from, lastStart));
  for (auto period = static_cast<std::size_t>(from); period < std::min(to, lastStart); ++period) {
    total += shares[period] * (std::min(to, period + 1.0) - std::max<double>(from, period));
  }
  return total / (to - from);
}

Growth measureGrowth(const Items& scope, const Counting& counting, std::span<const Day> bulkDays) {
  Items known = scope;
  std::erase_if(known, [&](const Item* item) {
    return item->level != counting.level || !isKnownOn(*item, counting.asOf);
  });
  const std::optional<Day> filled = endOfFilling(known, counting);
  if (!filled || *filled >= counting.asOf) {
    return {};
  }
  std::vector<double> added(weeksAgo(*filled + 1, counting) + 1);
  const auto note = [&](const std::optional<Stamp>& when, double amount) {
    if (when && when->day > *filled && when->day <= counting.asOf) {
      added[added.size() - 1 - weeksAgo(when->day, counting)] += amount;
    }
  };
  for (const Item* item : known) {
    const bool wasImported = item->resolved && item->created &&
                             item->resolved->day == item->created->day &&
                             std::ranges::binary_search(bulkDays, item->created->day);
    if (wasImported) {
      continue;
    }
    note(item->created, counting.amountOf(*item));
    if (item->state == State::dropped) {
      note(item->resolved ? item->resolved : item->created, -counting.amountOf(*item));
    }
  }
  return growthOf(added);
}

std::vector<std::string> scopesOf(const Records& records, const Item& item,
                                  std::string_view field) {
  if (field == "version") {
    return versionsOf(records, item);
  }
  if (field == "label") {
    return item.labels;
  }
  if (const Item* epic = epicOf(records, item)) {
    return {epic->id};
  }
  const bool epicIsNotInFiles = item.level == Level::story && !item.parentIndex;
  return epicIsNotInFiles && !item.parent.empty() ? std::vector{*item.parent}
                                                  : std::vector<std::string>{};
}

}  // namespace whenabouts
