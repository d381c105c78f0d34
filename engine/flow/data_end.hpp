#pragma once

#include <optional>

#include "core/problems.hpp"
#include "core/records.hpp"

namespace whenabouts {

struct DataEnd {
  std::optional<Day> day;  ///< Empty if nothing is dated.
  Warnings warnings;       ///< Of the later dates that were passed over.
};

/// The latest created, started, resolved or work-log day, or end of a finished sprint. An item or
/// two dated long after all the others are taken for slips, and do not count.
DataEnd findDataEnd(const Records& records);

}  // namespace whenabouts
