#pragma once

#include <vector>

#include "epics/open_epic.hpp"
#include "epics/past_durations.hpp"

namespace whenabouts::epics {

/// Answers from how late or how long other epics ran, with no look at the work that is left.
class ByHistory {
 public:
  /// The request must outlive it.
  explicit ByHistory(const Request& request);

  [[nodiscard]] OpenEpic answer(const Epic& epic) const;
  /// For an epic with a due date, from what was known on that day.
  [[nodiscard]] Odds oddsOn(const Epic& epic, Day day) const;
  [[nodiscard]] EpicForecast forecastAt(const Epic& epic, int milestone) const;

 private:
  void addOverrun(OpenEpic& answer, const Epic& epic) const;
  void addDuration(OpenEpic& answer, const Epic& epic) const;

  const Request* request_;
  const Calendar* calendar_;
  std::vector<delivery::EpicDates> dated_;
  delivery::PastOverruns overruns_;
  PastDurations durations_;
  double shareLate_;
};

}  // namespace whenabouts::epics
