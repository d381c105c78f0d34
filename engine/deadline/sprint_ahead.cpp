#include "deadline/sprint_ahead.hpp"

#include <algorithm>

namespace whenabouts::deadline {

Rhythm rhythmOf(const progress::RunningSprint& running) {
  const int days = running.start ? *running.end - *running.start + 1 : 0;
  return {*running.end, days > 0 ? wholeSprintWeeks(days) : kUsualSprintWeeks, running.source};
}

SprintAhead sprintAheadOf(const Context& context, const Items& team, bool isEveryone,
                          const progress::RunningSprint* running) {
  // A sprint with fewer working days left is as good as over.
  constexpr int kFewestDaysLeft = 3;
  const bool endIsKnown = running != nullptr && running->end;
  const Day earliest = context.calendar.workingDayAfter(
      endIsKnown ? *running->end : *context.from - 1, kFewestDaysLeft);
  Rhythm rhythm = rhythmOfDates(*context.records, team, isEveryone, earliest)
                      .or_else([&] { return rhythmOfNames(team, *context.asOf); })
                      .value_or(Rhythm{.anEnd = *context.from - 1});
  if (endIsKnown && rhythm.source == SprintSource::assumed) {
    rhythm = rhythmOf(*running);
  } else if (endIsKnown && running->source == SprintSource::given) {
    rhythm.anEnd = *running->end;
  }
  rhythm.anEnd = std::max(rhythm.anEnd, rhythm.endAround(earliest));
  return sprintUntil(context, rhythm);
}

SprintAhead sprintUntil(const Context& context, const Rhythm& rhythm) {
  const int days = context.calendar.workingDays(*context.from, rhythm.anEnd);
  return {.end = context.calendar.workingDayAfter(*context.from - 1, days),
          .workingDays = days,
          .weeks = rhythm.weeks,
          .source = rhythm.source};
}

}  // namespace whenabouts::deadline
