#include "reading/items/states.hpp"

#include <algorithm>
#include <array>

namespace whenabouts::reading {
namespace {

struct Rule {
  bool applies;
  State state;
  Evidence evidence;
};

Verdict weighSigns(const StateSigns& signs) {
  // Calling a status delivered says that it is final. A duplicate in it is still dropped.
  if (signs.correctedStatus && signs.correctedStatus != State::delivered) {
    return {.state = *signs.correctedStatus, .evidence = Evidence::status};
  }
  const auto status = signs.correctedStatus ? StatusMeaning::delivered : signs.status;
  const auto category = signs.correctedStatus ? std::nullopt : signs.category;

  using Says = StatusMeaning;
  const auto rules = std::to_array<Rule>({
      {status == Says::unfinished && !signs.isMarkedDone, State::open, Evidence::status},
      {category == Says::unfinished, State::open, Evidence::category},
      {signs.correctedResolution.has_value(), signs.correctedResolution.value_or(State::open),
       Evidence::resolution},
      {signs.resolution == ResolutionMeaning::dropped, State::dropped, Evidence::resolution},
      {status == Says::dropped, State::dropped, Evidence::status},
      {category == Says::dropped, State::dropped, Evidence::category},
      {signs.hasCanceledDate && !signs.correctedStatus, State::dropped, Evidence::canceledDate},
      {signs.resolution == ResolutionMeaning::delivered, State::delivered, Evidence::resolution},
      {category == Says::delivered, State::delivered, Evidence::category},
      {status == Says::delivered, State::delivered, Evidence::status},
      {signs.isMarkedDone, State::delivered, Evidence::doneFlag},
      {!status && !category && signs.hasResolvedDate, State::delivered, Evidence::resolvedDate},
      {signs.hasOnlyHours, State::delivered, Evidence::hoursSpent},
      {category == Says::active, State::active, Evidence::category},
      {status == Says::active, State::active, Evidence::status},
      {signs.hasStartedDate, State::active, Evidence::startedDate},
      {status.has_value(), State::open, Evidence::status},
  });
  const auto rule = std::ranges::find(rules, true, &Rule::applies);
  return rule == rules.end() ? Verdict{}
                             : Verdict{.state = rule->state, .evidence = rule->evidence};
}

}  // namespace

Verdict decideState(const StateSigns& signs) {
  const Verdict verdict = weighSigns(signs);
  return !isFinished(verdict.state) && signs.isArchived
             ? Verdict{.state = State::dropped, .evidence = Evidence::archived}
             : verdict;
}

}  // namespace whenabouts::reading
