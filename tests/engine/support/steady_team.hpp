#pragma once

#include <string>

#include "outlook/inputs.hpp"

namespace whenabouts::outlook {

/// One item delivered on each weekday of ten weeks, and then twelve open: four in each of the epics
/// A, B and C.
struct SteadyTeam {
  static constexpr Day kMonday{20'094};
  static constexpr Day kToday{kMonday.number + 69};

  Records records;
  Context context{.records = &records, .asOf = kToday, .from = kToday + 1};

  SteadyTeam() {
    for (Day day = kMonday; day <= kToday; ++day) {
      if (context.calendar.isWorking(day)) {
        add({.state = State::delivered, .created = Stamp{kMonday}, .resolved = Stamp{day}});
      }
    }
    for (int i = 0; i < 12; ++i) {
      add({.created = Stamp{kMonday}, .parent = std::string(1, "ABC"[i / 4])});
    }
  }

  /// Its id is its place in the file, from 1.
  void add(Item item) {
    item.rank = records.items.size();
    item.id = std::to_string(item.rank + 1);
    records.items.push_back(item);
  }

  [[nodiscard]] Inputs inputsFor(const Options& options) const {
    return gatherInputs(context, chooseItems(context, context.filter, options, Learner::automatic),
                        options, Learner::automatic);
  }
};

}  // namespace whenabouts::outlook
