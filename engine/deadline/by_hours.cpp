#include "deadline/by_hours.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <ranges>
#include <utility>

#include "core/text.hpp"
#include "deadline/hours_replay.hpp"
#include "deadline/past_sizes.hpp"
#include "deadline/streams.hpp"
#include "deadline/warnings.hpp"
#include "deadline/working_hours.hpp"
#include "stats/convolution.hpp"
#include "stats/summary.hpp"

namespace whenabouts::deadline {
namespace {

/// The streams, and whose history each one takes.
struct People {
  std::vector<HoursModel> models;  ///< The whole team's first.
  std::vector<std::size_t> modelOfStream;
  std::vector<std::optional<std::size_t>> ownStories;
};

People peopleOf(const Options& options, std::size_t streams, std::span<const PastStory> past) {
  People people{.models = {options.fit(past)},
                .modelOfStream = std::vector<std::size_t>(streams),
                .ownStories = std::vector<std::optional<std::size_t>>(streams)};
  std::map<std::string, std::vector<PastStory>> byPerson;
  for (const PastStory& story : options.assignees.empty() ? past.first(0) : past) {
    byPerson[lowerCase(story.item->assignee)].push_back(story);
  }
  std::map<std::string, std::size_t> modelOfPerson;
  for (std::size_t stream = 0; stream < options.assignees.size(); ++stream) {
    const std::string person = lowerCase(options.assignees[stream]);
    if (person.empty()) {
      continue;
    }
    const std::vector<PastStory>& own = byPerson[person];
    if (own.empty()) {
      throw badOption(options.assigneesOption,
                      "names " + inQuotes(options.assignees[stream]) +
                          ", who is the assignee of no delivered story with hours");
    }
    const auto [place, isNew] = modelOfPerson.try_emplace(person, people.models.size());
    if (isNew) {
      people.models.push_back(options.fit(own));
    }
    people.modelOfStream[stream] = place->second;
    people.ownStories[stream] = own.size();
  }
  return people;
}

/// Each story's stream. Empty where the streams share the stories.
std::vector<int> assignmentOf(std::span<const Story> stories, std::size_t streams, bool given) {
  std::vector<int> assign(stories.size());
  if (given) {
    std::ranges::transform(stories, assign.begin(), &Story::stream);
  } else if (streams >= stories.size()) {
    std::iota(assign.begin(), assign.end(), 0);
  } else if (streams > 1) {
    assign.clear();
  }
  return assign;
}

StreamTotals totalsOf(const Context& context, const Options& options, const People& people,
                      const Workload& workload, std::span<const int> assign, const Extras& extras) {
  if (!assign.empty()) {
    return assignedTotals(workload, people.modelOfStream, assign, extras);
  }
  return sharedTotals(workload, people.modelOfStream,
                      {.runs = options.runs, .seed = context.seed, .progress = context.progress},
                      extras);
}

std::vector<SizeSample> sizesOf(const Workload& workload, std::span<const Story> stories) {
  std::vector<SizeSample> sizes(workload.sizes.size());
  for (std::size_t story = 0; story < stories.size(); ++story) {
    SizeSample& size = sizes[workload.stories[story]];
    if (size.stories++ == 0) {
      const Sample& sample = workload.samples.front()[workload.stories[story]];
      size = {
          labelOf(stories[story].size), sample.source, sample.hours.size(), mean(sample.hours), 1,
          stories[story].isStarted()};
    }
  }
  return sizes;
}

Chances chancesOf(const TotalHours& total, double capacity) {
  return {.probability = total.chanceUnder(capacity),
          .probabilityInclusive = total.chanceAtMost(capacity)};
}

StoriesTotal totalOf(std::span<const Story> stories, const TotalHours& hours,
                     std::optional<double> capacity) {
  const Distribution distribution = hours.distribution();
  return {capacity ? chancesOf(hours, *capacity) : Chances{}, stories.size(), pointsOf(stories),
          {.percentiles = distribution.percentiles},          hours.mean(),   distribution.curve};
}

std::vector<StreamOdds> streamOddsOf(std::span<const TotalHours> totals, const People& people,
                                     std::span<const int> assign, std::optional<double> capacity) {
  std::vector<StreamOdds> streams;
  for (const TotalHours& total : totals) {
    StreamOdds stream{capacity ? chancesOf(total, *capacity) : Chances{}};
    stream.hours = total.percentiles();
    stream.ownStories = people.ownStories[streams.size()];
    streams.push_back(std::move(stream));
  }
  for (const int stream : assign) {
    ++streams[static_cast<std::size_t>(stream)].stories;
  }
  return streams;
}

/// The other mix has no `assign`, so several streams share it.
StoriesTotal comparisonOf(const Context& context, const Options& options, const People& people,
                          std::optional<double> capacity) {
  const auto stories = storiesOf(options.compare, *context.records, "compare");
  const Workload workload = workloadOf(estimatesOf(stories), people.models, options.grid);
  const auto assign = assignmentOf(stories, people.modelOfStream.size(), false);
  const TotalHours total = totalsOf(context, options, people, workload, assign, {}).total;
  return totalOf(stories, total, capacity);
}

/// For each story that is started, its hours so far, in the history's own kind of hours.
std::vector<std::optional<double>> hoursSpentOn(std::span<const Story> stories,
                                                const Context& context, bool elapsed) {
  std::vector<std::optional<double>> spent(stories.size());
  std::ranges::transform(stories, spent.begin(), [&](const Story& story) -> std::optional<double> {
    if (!story.isStarted()) {
      return std::nullopt;
    }
    return elapsed && story.item->started && context.asOf
               ? workingHoursBetween(*story.item->started, {.day = *context.asOf}, context.calendar)
               : story.item->hours.value_or(0);
  });
  return spent;
}

/// The total of the whole backlog, its dates, and its odds at several deadlines.
void addTotal(Result& result, const StoriesTotal& total, const TotalHours& hours,
              const WorkingHours& time, const Options& options) {
  static_cast<Chances&>(result) = total;
  result.hours = total.hours;
  result.meanHours = total.meanHours;
  result.curve = total.curve;
  result.finishDate = time.datesOf(result.hours);
  for (const double capacity : options.capacities.empty()
                                   ? time.capacitiesAround(result.hours, result.capacity)
                                   : options.capacities) {
    result.byCapacity.push_back({chancesOf(hours, capacity), capacity, time.dayAfter(capacity)});
  }
}

/// `steps` are for the first of the stories that are not excluded.
std::vector<BacklogEntry> entriesOf(const Backlog& backlog, std::span<const RunningTotal> steps) {
  std::vector<BacklogEntry> entries;
  auto step = steps.begin();
  for (const Story& story : backlog.listed | std::views::take(kMostListed)) {
    BacklogEntry& entry = entries.emplace_back(listingOf(story));
    if (!story.excluded && step != steps.end()) {
      entry.hours50 = step->hours50;
      entry.hours85 = step->hours85;
      entry.probability = step->probability;
      ++step;
    }
  }
  return entries;
}

}  // namespace

void addOddsFromHours(Result& result, const Backlog& backlog, const Context& context,
                      const Options& options, const History& history) {
  const std::span<const Story> stories = backlog.stories;
  const std::optional<double> capacity = result.capacity;
  const WorkingHours time(context, result.hoursPerDay);
  if (stories.empty()) {
    const TotalHours nothing(zeroCurve(1), 0);
    addTotal(result, totalOf(stories, nothing, capacity), nothing, time, options);
    result.byCapacity.clear();
    result.backlog = entriesOf(backlog, {});
    return;
  }
  const std::vector<PastStory> past = withoutOutliers(history.stories, options.maxHours);
  const auto streams = static_cast<std::size_t>(result.streams);
  const People people = peopleOf(options, streams, past);
  const Workload workload = workloadOf(estimatesOf(stories), people.models, options.grid,
                                       hoursSpentOn(stories, context, history.elapsed));
  const auto assign = assignmentOf(stories, streams, options.assign.has_value());
  const StreamTotals totals =
      totalsOf(context, options, people, workload, assign,
               {.capacity = capacity, .steps = std::min(stories.size(), kMostListed)});
  StoriesTotal total = totalOf(stories, totals.total, capacity);
  addTotal(result, total, totals.total, time, options);

  result.shared = assign.empty();
  result.grid = workload.grid;
  if (workload.sharedSpread > 0) {
    result.sharedSpread = workload.sharedSpread;
  }
  result.storiesThatFit = totals.storiesThatFit.transform(byConfidence);
  result.sizes = sizesOf(workload, stories);
  if (!result.shared) {
    result.perStream = streamOddsOf(totals.perStream, people, assign, capacity);
  }
  result.backlog = entriesOf(backlog, totals.steps);

  const auto totalOfFirst = [&](std::size_t count) {
    if (count >= stories.size()) {
      return total;
    }
    Workload part = workload;
    part.stories.resize(count);
    return totalOf(stories.first(count), totalsOf(context, options, people, part, assign, {}).total,
                   capacity);
  };
  const std::size_t fitting = result.storiesThatFit ? result.storiesThatFit->at(85) : 0;
  if (result.storiesThatFit) {
    result.pulled = totalOfFirst(std::max<std::size_t>(fitting, 1));
  }
  if (options.buildUp) {
    result.buildUp = totalOfFirst(*options.buildUp);
  } else if (fitting > 0 && fitting < stories.size()) {
    result.buildUp = result.pulled;
  }
  if (!options.compare.empty()) {
    result.comparison = comparisonOf(context, options, people, capacity);
  }
  static_cast<PastSizes&>(result.history) = pastSizesOf(past);
  result.warnings.append_range(hoursWarnings(result, workload, past, people.ownStories));
  if (context.trackRecord) {
    result.trackRecord = replayHours(context, options, history.stories, stories.size());
  }
}

}  // namespace whenabouts::deadline
