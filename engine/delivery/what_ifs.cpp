#include "delivery/what_ifs.hpp"

namespace whenabouts::delivery {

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
  std::erase_if(people,
                [&](const StaffChange& change) { return hasPassed("people", change.from); });
  return warnings;
}

}  // namespace whenabouts::delivery
