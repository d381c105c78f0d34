#pragma once

#include <map>
#include <optional>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "flow/snapshot.hpp"

/// Who got what done, and when.
namespace whenabouts::epics {

/// An item below an epic counts as that epic's team's.
std::string_view teamOf(const Snapshot& known, const Item& item);

/// The day on which an item was delivered, if it was and the day is known.
std::optional<Day> deliveryDay(const Item& item);

struct Person {
  struct Delivery {
    Day day;
    double pointsSoFar = 0;
  };

  std::vector<Delivery> deliveries;  ///< In order, and never empty.
  std::map<std::string_view, Day> firstInTeam;

  [[nodiscard]] double pointsBy(Day day) const;
};

/// One of an epic's people, from the day on which they got their first child done.
struct Member {
  const Person* person = nullptr;
  Day since;
};

class People {
 public:
  explicit People(const Snapshot& known);

  /// In the order of their addresses.
  [[nodiscard]] std::vector<Member> membersOf(const Items& children) const;

 private:
  std::unordered_map<std::string_view, Person> byName_;
};

}  // namespace whenabouts::epics
