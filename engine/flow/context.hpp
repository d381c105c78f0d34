#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "core/calendar.hpp"
#include "core/progress.hpp"
#include "core/records.hpp"
#include "flow/filter.hpp"

namespace whenabouts {

namespace delivery {
class Model;
}

/// The records, and the options that every kind of forecast takes.
struct Context {
  const Records* records = nullptr;  ///< All of them: neither filtered nor cut at `asOf`.
  Filter filter;
  std::optional<Day> asOf;  ///< The option, else `latestKnownDay`. Empty if nothing is dated.
  bool asOfGiven = false;
  std::optional<Day> from;  ///< The first day of the work ahead. Set whenever `asOf` is.
  Calendar calendar;
  std::uint64_t seed = 1;
  bool trackRecord = true;
  Progress progress = ignoreProgress;
  /// Lives as long as the records, so that what one question fits can serve the next.
  std::shared_ptr<const delivery::Model>* lastModel = nullptr;
};

/// The latest created, started, resolved or work-log day, or end of a finished sprint.
std::optional<Day> latestKnownDay(const Records& records);

}  // namespace whenabouts
