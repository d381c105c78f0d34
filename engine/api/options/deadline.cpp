#include "api/options/deadline.hpp"

#include <cstddef>
#include <string>
#include <vector>

#include "api/options/fill.hpp"
#include "core/text.hpp"
#include "deadline/result.hpp"
#include "papers/deadline/convolution.hpp"

namespace whenabouts {
namespace {

using deadline::kMostStories;
using deadline::Size;

Size sizeOf(const OptionValue& value) {
  if (value.json().is_null()) {
    return {};
  }
  const bool inWords = value.json().is_string() && !value.text().empty();
  return inWords ? Size{.name = value.text()} : Size{.estimate = value.number()};
}

/// A key of counts by size is always text, so a number comes as its digits.
Size sizeOfKey(const std::string& key, const std::string& option) {
  if (lowerCase(key) == "none") {
    return {};
  }
  const Json number = Json::parse(key, nullptr, false);
  return sizeOf(OptionValue(number.is_number() ? number : Json(key), option));
}

std::vector<Size> sizesOfCounts(const OptionValue& counts) {
  std::vector<Size> sizes;
  for (const auto& [key, count] : counts.entries()) {
    const auto stories = count.json().get<std::size_t>();
    if (sizes.size() + stories > kMostStories) {
      throw badOption(counts.name(), "can add up to at most 100,000 stories");
    }
    sizes.insert(sizes.end(), stories, sizeOfKey(key, counts.name()));
  }
  return sizes;
}

std::vector<Size> sizesOfList(const OptionValue& list) {
  std::vector<Size> sizes;
  for (const OptionValue& size : list.list(kMostStories)) {
    sizes.push_back(sizeOf(size));
  }
  return sizes;
}

/// Those who join or leave are objects. Any other entry is a stream's assignee.
void readPeople(Options& options, deadline::Options& read) {
  Json names = Json::array();
  Json changes = Json::array();
  if (const auto people = options.find("people")) {
    for (const Json& entry : people->json()) {
      (entry.is_object() ? changes : names).push_back(entry);
    }
  }
  fillFrom(changes, read.whatIfs.people);
  if (!names.empty()) {
    if (!read.assignees.empty()) {
      throw badOption("people", R"(cannot name assignees beside "assignees". Keep one of them)");
    }
    fillFrom(names, read.assignees);
    read.assigneesOption = "people";
  }
}

}  // namespace

deadline::Options readDeadlineOptions(Options& options) {
  deadline::Options read{
      .backlog = options.find("backlog").transform(sizesOfList),
      .compare = options.find("compare").transform(sizesOfCounts).value_or(std::vector<Size>{})};
  if (const auto counts = options.find("counts")) {
    read.backlog = sizesOfCounts(*counts);
    read.backlogOption = "counts";
  }
  fill(options, read);
  readPeople(options, read);
  if (read.method == deadline::Method::convolution) {
    read.fit = deadline::convolutionModel;
  }
  return read;
}

}  // namespace whenabouts
