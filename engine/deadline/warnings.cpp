#include "deadline/warnings.hpp"

#include <algorithm>
#include <string>

#include "core/text.hpp"
#include "deadline/total_hours.hpp"

namespace whenabouts::deadline {
namespace {

constexpr std::size_t kManyStories = 30;

std::string stories(std::size_t count) {
  return counted(static_cast<double>(count), "story", "stories");
}

std::string nameOf(const SizeLabel& size) {
  return size.sizeName.value_or(size.estimate ? formatNumber(*size.estimate) : "unestimated");
}

Warnings historyWarnings(const HistorySummary& history) {
  const bool elapsed = history.hoursFrom == HoursFrom::elapsed;
  Warnings warnings;
  if (const std::size_t skipped = history.delivered - history.stories - history.removed) {
    warnings.push_back({.code = "rows-skipped",
                        .message = "Left out " + std::to_string(skipped) + " of " +
                                   std::to_string(history.delivered) +
                                   " delivered stories, which have no usable " +
                                   (elapsed ? "start and finish." : "hours.")});
  }
  if (elapsed) {
    warnings.push_back({.code = "elapsed-hours",
                        .message =
                            "No hours are logged, so they were taken from start to finish. "
                            "That includes waiting and work on other stories. The automatic method "
                            "uses the pace of items instead."});
  }
  if (history.removed > 0) {
    warnings.push_back(
        {.code = "outliers-removed",
         .message = "Left out " + stories(history.removed) +
                    " that took longer than the limit on hours. Long stories are what miss "
                    "deadlines, so the odds are now optimistic."});
  }
  if (history.stories < kEnoughStories) {
    warnings.push_back({.code = "low-data",
                        .message = "The odds rest on only " + stories(history.stories) +
                                   ". Add more finished stories before you rely on them."});
  }
  return warnings;
}

std::optional<Warning> borrowingWarning(std::span<const SizeSample> sizes,
                                        std::span<const PastStory> past) {
  const double largest =
      std::ranges::max_element(past, {}, &PastStory::estimate)->estimate.value_or(0);
  std::vector<std::string> borrowed;
  std::vector<std::string> beyond;
  for (const SizeSample& sample : sizes) {
    if (sample.source != SampleSource::own && !std::ranges::contains(borrowed, nameOf(sample))) {
      borrowed.push_back(nameOf(sample));
    }
    if (largest > 0 && sample.estimate > 2 * largest && !sample.started) {
      beyond.push_back(nameOf(sample));
    }
  }
  if (borrowed.empty()) {
    return std::nullopt;
  }
  std::string message =
      "These sizes have too little history of their own, and take their hours from other "
      "stories: " +
      listed(borrowed) + ".";
  if (!beyond.empty()) {
    message += " Over twice the largest past size, and best split up: " + listed(beyond) + ".";
  }
  return Warning{.code = "size-borrowed", .message = message};
}

std::optional<Warning> thinPeopleWarning(OwnStories ownStories) {
  std::vector<std::string> thin;
  for (std::size_t stream = 0; stream < ownStories.size(); ++stream) {
    if (ownStories[stream].value_or(kEnoughStories) < kEnoughStories) {
      thin.push_back(std::to_string(stream + 1));
    }
  }
  if (thin.empty()) {
    return std::nullopt;
  }
  return Warning{.code = "low-data",
                 .message = "Under five past stories stand behind the person on stream " +
                            listed(thin) + ", counting from 1. The team's history is safer."};
}

bool varies(const Sample& sample) {
  const auto [least, most] = std::ranges::minmax(sample.hours);
  return most - least > kTolerance;
}

}  // namespace

Warnings hoursWarnings(const Result& result, const Workload& workload,
                       std::span<const PastStory> past, OwnStories ownStories) {
  Warnings warnings = historyWarnings(result.history);
  for (const auto& warning :
       {borrowingWarning(result.sizes, past), thinPeopleWarning(ownStories)}) {
    if (warning) {
      warnings.push_back(*warning);
    }
  }
  if (std::ranges::none_of(workload.samples.front(), varies)) {
    warnings.push_back({.code = "no-variation",
                        .message =
                            "Past stories of each size all took the same hours, so the range "
                            "is too narrow. Check that the hours are not estimates."});
  }
  if (workload.coarsened) {
    warnings.push_back({.code = "grid-coarsened",
                        .message = "The total spans too many cells, so they were widened to " +
                                   counted(workload.grid, "hour") + "."});
  }
  if (workload.sharedSpread == 0 && workload.stories.size() > kManyStories) {
    warnings.push_back({.code = "independence-assumed",
                        .message =
                            "The stories are taken as independent. With this many, a shared "
                            "cause of delay would widen the range. The automatic method allows for "
                            "one."});
  }
  return warnings;
}

}  // namespace whenabouts::deadline
