#pragma once

#include <boost/describe/enum.hpp>
#include <cstdint>
#include <optional>

#include "flow/snapshot.hpp"

namespace whenabouts {

/// Where a sprint's days come from.
BOOST_DEFINE_FIXED_ENUM_CLASS(SprintSource, std::uint8_t, dates, names, given, assumed)

inline constexpr int kUsualSprintWeeks = 2;

/// Sprints of one length, back to back.
struct Rhythm {
  Day anEnd;
  int weeks = kUsualSprintWeeks;
  SprintSource source = SprintSource::assumed;

  /// The end of the sprint that holds a day.
  [[nodiscard]] Day endAround(Day day) const;
};

int wholeSprintWeeks(double days);

/// By the dates of the sprints that end on or after `day`, or else of the last ones. Without
/// `isEveryone`, only the sprints that these items name count.
std::optional<Rhythm> rhythmOfDates(const Records& records, const Items& team, bool isEveryone,
                                    Day day);

/// By when each named sprint's stories were delivered. Empty unless that is regular.
std::optional<Rhythm> rhythmOfNames(const Items& team, Day today);

}  // namespace whenabouts
