#pragma once

#include <string_view>

#include "core/date.hpp"
#include "reading/text/text_map.hpp"

namespace whenabouts::reading {

/// An export names the same few days over and over, each time with another time of day. This
/// remembers what each day's text meant, so that only the time has to be read again.
class DayMemory {
 public:
  /// Empty unless the text is a remembered day, alone or with a plain time.
  [[nodiscard]] SmallOptional<Stamp> recall(const std::string_view& text) const;

  /// `stamp` is what the full parser made of `text`, which has no offset and must outlive this.
  void remember(std::string_view text, Stamp stamp);

 private:
  TextMap<Day> days_;
};

}  // namespace whenabouts::reading
