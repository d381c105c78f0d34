#include "deadline/by_hours.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

#include "core/text.hpp"
#include "deadline/hours_replay.hpp"
#include "deadline/past_sizes.hpp"
#include "deadline/warnings.hpp"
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
  People people{.models = {rowOf(options.method).fit(past)},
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
      people.models.push_back(rowOf(options.method).fit(own));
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
      size = {labelOf(stories[story].size), sample.source, sample.hours.size(), mean(sample.hours),
              1};
    }
  }
  return sizes;
}

Chances chancesOf(const TotalHours& total, double capacity) {
  return {.probability = total.chanceUnder(capacity),
          .probabilityInclusive = total.chanceAtMost(capacity)};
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
  return totalOf(stories, durationOf(total), capacity);
}

}  // namespace

Duration durationOf(const TotalHours& total) {
  return {.hours = total.distribution(),
          .meanHours = total.mean(),
          .chancesWithin = [total](double capacity) { return chancesOf(total, capacity); }};
}

Result withOddsFromHours(Result result, const Commitment& commitment, const Context& context,
                         const Options& options, const History& history) {
  const std::vector<PastStory> past = withoutOutliers(history.stories, options.maxHours);
  const std::span<const Story> stories = commitment.backlog.stories;
  const std::optional<double> capacity = commitment.capacity;
  const auto streams = static_cast<std::size_t>(result.streams);
  const People people = peopleOf(options, streams, past);
  const Workload workload = workloadOf(estimatesOf(stories), people.models, options.grid);
  const auto assign = assignmentOf(stories, streams, options.assign.has_value());

  const Extras extras{.capacity = capacity, .steps = std::min(stories.size(), kMostListed)};
  const StreamTotals totals = totalsOf(context, options, people, workload, assign,
                                       options.headlineOnly ? Extras{} : extras);
  static_cast<Odds&>(result) = oddsOf(commitment, durationOf(totals.total), options);
  if (options.headlineOnly) {
    return result;
  }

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
  result.backlog = entriesOf(commitment.backlog, totals.steps);
  addFirstStories(result, options, [&](std::size_t count) -> StoriesTotal {
    if (count == stories.size()) {
      return totalOf(stories, durationOf(totals.total), capacity);
    }
    Workload part = workload;
    part.stories.resize(count);
    const TotalHours total = totalsOf(context, options, people, part, assign, {}).total;
    return totalOf(stories.first(count), durationOf(total), capacity);
  });
  if (!options.compare.empty()) {
    result.comparison = comparisonOf(context, options, people, capacity);
  }
  static_cast<PastSizes&>(result.history) = pastSizesOf(past);
  result.warnings = hoursWarnings(result, workload, past, people.ownStories);
  if (context.trackRecord) {
    result.trackRecord = replayHours(context, options, history.stories, stories.size());
  }
  return result;
}

}  // namespace whenabouts::deadline
