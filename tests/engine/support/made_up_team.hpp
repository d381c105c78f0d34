#pragma once

#include <cmath>
#include <functional>
#include <string>
#include <vector>

#include "core/random.hpp"
#include "delivery/readings.hpp"

namespace whenabouts::testing {

/// A synthetic tracker whose rules a test knows.
struct MadeUpTeam {
  Records records;
  Day today = *parseIsoDay("2024-01-01") - 1;
  Random random{7};

  Item& add(const std::string& type, const std::string& parent = "") {
    const auto rank = static_cast<std::uint32_t>(records.items.size());
    return records.items.emplace_back(Item{.id = "T-" + std::to_string(rank + 1),
                                           .type = type,
                                           .created = Stamp{today},
                                           .parent = parent,
                                           .rank = rank});
  }

  void close(Item& item, State state = State::delivered) const {
    item.state = state;
    item.resolved = Stamp{today};
  }

  /// Calls `work` on each weekday.
  void live(int weeks, const std::function<void()>& work) {
    for (int day = 0; day < weeks * kDaysPerWeek; ++day) {
      ++today;
      if (weekdayOf(today) < 5) {
        work();
      }
    }
  }

  /// Delivers one open item, drawn by its odds.
  void pick(const std::function<double(const Item&)>& oddsOf) {
    Item* soonest = nullptr;
    double least = kNever;
    for (Item& item : records.items) {
      const double wait = item.resolved ? kNever : -std::log(1 - random.uniform()) / oddsOf(item);
      if (wait < least) {
        least = wait;
        soonest = &item;
      }
    }
    if (soonest != nullptr) {
      close(*soonest);
    }
  }

  /// Two items a day that were listed on the first, and nothing left open.
  void workSteadily(int weeks) {
    for (int item = 0; item < 10 * weeks; ++item) {
      add("Story");
    }
    std::size_t next = 0;
    live(weeks, [&] {
      close(records.items[next++]);
      close(records.items[next++]);
    });
  }

  void addEpic(const std::string& id, int stories) {
    for (int story = 0; story < stories; ++story) {
      add("Story", id);
    }
  }

  [[nodiscard]] Context context() const {
    return {.records = &records, .asOf = today, .from = today + 1, .trackRecord = false};
  }

  [[nodiscard]] delivery::Futures simulate(const delivery::WhatIfs& whatIfs = {},
                                           std::optional<int> top = {}) const {
    const auto model = delivery::modelFor(context());
    return {model, selectWork(*model, {}, top, whatIfs.exclude), whatIfs,
            delivery::runSettingsOf(context(), 256)};
  }
};

inline const delivery::ScopeFutures& scopeOf(const delivery::Futures& futures,
                                             std::string_view id) {
  return futures.scopes[futures.agenda.findScope(id)];
}

}  // namespace whenabouts::testing
