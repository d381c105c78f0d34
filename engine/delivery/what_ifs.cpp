#include "delivery/what_ifs.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "core/text.hpp"

namespace whenabouts::delivery {

void requireEnoughPeople(std::span<const StaffChange> people, double teamSize) {
  constexpr Day kStart{std::numeric_limits<int>::min()};
  const auto requireOn = [&](Day day) {
    double gone = 0;
    for (const StaffChange& change : people) {
      const bool holds = change.from.value_or(day) <= day && day <= change.until.value_or(day);
      gone -= holds ? change.change : 0;
    }
    // A team's size can be a share of the whole, and so not a whole number.
    if (gone > std::ceil(teamSize) + 1e-9) {
      throw badOption("people", "has " + counted(std::ceil(gone - 1e-9), "person", "people") +
                                    " leave a team of " + formatNumber(std::ceil(teamSize)) +
                                    R"(. Let fewer leave, or give "teamSize")");
    }
  };
  for (const StaffChange& change : people) {
    requireOn(change.from.value_or(kStart));
    if (change.until) {
      requireOn(*change.until + 1);
    }
  }
}

Warnings dropPastChanges(PaceFactor& paceFactor, std::vector<StaffChange>& people,
                         std::optional<Day> asOf) {
  Warnings warnings;
  const auto hasPassed = [&](const char* what, std::optional<Day> from) {
    const bool passed = from && asOf && *from < *asOf;
    if (passed) {
      warnings.push_back({"what-if-passed", std::string("The change of ") + what + " from " +
                                                toIso(*from) +
                                                " is left out, because the history since that "
                                                "day already shows it."});
    }
    return passed;
  };
  if (hasPassed("pace", paceFactor.from)) {
    paceFactor = {};
  }
  std::erase_if(people, [&](const StaffChange& change) {
    if (change.until && change.until < change.from) {
      throw badOption("people", "has a change that ends on " + toIso(*change.until) +
                                    ", before it starts on " + toIso(*change.from));
    }
    return (!change.until || change.until < asOf) && hasPassed("people", change.from);
  });
  return warnings;
}

}  // namespace whenabouts::delivery
