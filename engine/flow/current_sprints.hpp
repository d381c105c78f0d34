#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "flow/sprint_rhythm.hpp"

namespace whenabouts {

struct CurrentSprint {
  std::string id;
  /// Both are empty where neither dates nor a rhythm tell.
  std::optional<Day> start;
  std::optional<Day> end;  ///< Its last working day.
  SprintSource source = SprintSource::assumed;
  bool isRunning = true;  ///< Otherwise it has just ended, and what is open is carried over.

  [[nodiscard]] int weeks() const {
    return end ? wholeSprintWeeks(*end - *start + 1) : kUsualSprintWeeks;
  }
};

/// The sprints that a snapshot's day lies in, and their items.
class CurrentSprints {
 public:
  CurrentSprints() = default;
  CurrentSprints(const Records& records, const Snapshot& snapshot);

  /// The item is the snapshot's. One that is in several counts in the last that it lists.
  [[nodiscard]] const CurrentSprint* holding(const Item& item) const;
  [[nodiscard]] const CurrentSprint* runningWith(const Item& item) const;
  /// The order in which a team gets to its work: what is started, the sprint, and then the rest.
  [[nodiscard]] int turnOf(const Item& item) const;
  /// The ids of the unfinished items that are in more than one.
  [[nodiscard]] const std::vector<std::string>& inSeveral() const { return inSeveral_; }

 private:
  void placeItems(const Snapshot& snapshot);

  std::vector<CurrentSprint> all_;
  std::unordered_map<const Item*, std::size_t> placeOf_;
  std::vector<std::string> inSeveral_;
};

}  // namespace whenabouts
