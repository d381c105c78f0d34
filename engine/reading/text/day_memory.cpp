#include "reading/text/day_memory.hpp"

#include <algorithm>

#include "reading/text/words.hpp"

namespace whenabouts::reading {
namespace {

constexpr std::size_t kMostDays = 1 << 15;
constexpr int kNoTime = -1;

struct Halves {
  std::string_view day;  ///< With the space or T before a time, so a bare day is another entry.
  int second = kNoTime;
};

/// Takes one or two digits off the end. Negative if there is none.
int takeDigits(std::string_view& text) {
  int value = -1;
  for (int place = 1; place <= 10 && !text.empty() && isDigit(text.back()); place *= 10) {
    value = std::max(value, 0) + (place * (text.back() - '0'));
    text.remove_suffix(1);
  }
  return value;
}

bool takeColon(std::string_view& text) {
  const bool isThere = !text.empty() && text.back() == ':';
  text.remove_suffix(isThere ? 1 : 0);
  return isThere;
}

/// Parts a final "14:05", "14:05:30" or "2:05 PM" from the rest.
[[gnu::always_inline]] inline Halves splitOffTime(const std::string_view& text) {
  const bool isAfternoon = text.ends_with(" PM");
  const bool isTwelveHour = isAfternoon || text.ends_with(" AM");
  std::string_view rest = text.substr(0, text.size() - (isTwelveHour ? 3 : 0));

  int minute = takeDigits(rest);
  int hour = takeColon(rest) ? takeDigits(rest) : -1;
  int second = 0;
  if (takeColon(rest)) {
    second = minute;
    minute = hour;
    hour = takeDigits(rest);
  }
  const bool isTime = hour >= 0 && hour <= (isTwelveHour ? 12 : 23) && minute >= 0 && minute < 60 &&
                      second >= 0 && second < 60;
  if (!isTime || rest.empty() || (rest.back() != ' ' && rest.back() != 'T')) {
    return {.day = text};
  }
  if (isTwelveHour) {
    hour = (hour % 12) + (isAfternoon ? 12 : 0);
  }
  return {.day = rest, .second = (((hour * 60) + minute) * 60) + second};
}

}  // namespace

SmallOptional<Stamp> DayMemory::recall(const std::string_view& text) const {
  const Halves halves = splitOffTime(text);
  const auto found = days_.find(halves.day);
  if (found == days_.end()) {
    return std::nullopt;
  }
  if (halves.second == kNoTime) {
    return Stamp{.day = found->second};
  }
  return Stamp{.day = found->second, .second = halves.second};
}

void DayMemory::remember(std::string_view text, Stamp stamp) {
  const Halves halves = splitOffTime(text);
  // With a colon before it, what looked like the time may be a remark on another.
  const bool isAgreed =
      stamp.second.value_or(kNoTime) == halves.second && !halves.day.contains(':');
  // A word for "afternoon" may stand before the time, and then changes what it means.
  const bool mayLeadWithHalf = std::ranges::any_of(halves.day, [](char byte) {
    constexpr unsigned char kFirstEastAsianLead = 0xE3;
    return static_cast<unsigned char>(byte) >= kFirstEastAsianLead;
  });
  if (isAgreed && !mayLeadWithHalf && days_.size() < kMostDays) {
    days_.emplace(halves.day, stamp.day);
  }
}

}  // namespace whenabouts::reading
