#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "core/records.hpp"

namespace whenabouts::fitting {

/// A whole tracker from its first day to its last, with each item's moves between versions.
struct History {
  std::string name;
  std::string organisation;
  Records records;

  [[nodiscard]] bool isOrderly() const { return organisation == "orderly"; }

  /// What a CSV export on that day would have held: no moves, no release dates, and nothing that
  /// was closed over two years before.
  [[nodiscard]] Records exportOn(Day day) const;

  /// Every 29th day on which the team was at work, and which has a year of history still to come.
  [[nodiscard]] std::vector<Day> replayDays() const;
  /// Twelve of those, or 28 where there are many epics.
  [[nodiscard]] std::vector<Day> scoredDays() const;
};

inline constexpr int kYearDays = 364;

/// Those with a day to replay. docs/accuracy.md describes the files. Throws if there is none.
std::vector<History> readHistories(const std::filesystem::path& folder);

/// A synthetic team that takes a few epics at a time, in order, and finishes what it starts.
History orderlyTeam(int number);

}  // namespace whenabouts::fitting
