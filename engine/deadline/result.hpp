#pragma once

#include <boost/describe.hpp>
#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/omittable.hpp"
#include "core/problems.hpp"
#include "deadline/backlog.hpp"
#include "deadline/hours_model.hpp"
#include "flow/track_record.hpp"
#include "progress/sprints.hpp"

/// bindings/types/deadline.ts describes each field.
namespace whenabouts::deadline {

BOOST_DESCRIBE_ENUM(Method, automatic, convolution)
BOOST_DESCRIBE_ENUM(BacklogFrom, typed, openItems, anyStories)
BOOST_DESCRIBE_ENUM(SampleSource, own, borrowed, pooled)
BOOST_DESCRIBE_STRUCT(RecentTeam, (), (people, hoursPerDay))

BOOST_DEFINE_FIXED_ENUM_CLASS(Basis, std::uint8_t, hours, pace)

BOOST_DEFINE_FIXED_ENUM_CLASS(HoursFrom, std::uint8_t, logged, elapsed)

struct Chances {
  std::optional<double> probability;
  std::optional<double> probabilityInclusive;
};
BOOST_DESCRIBE_STRUCT(Chances, (), (probability, probabilityInclusive))

struct StoriesTotal : Chances {
  std::size_t stories = 0;
  double points = 0;
  Distribution hours;  ///< Without its curve.
  std::optional<double> meanHours;
  std::optional<Curve> curve;
};
BOOST_DESCRIBE_STRUCT(StoriesTotal, (Chances), (stories, points, hours, meanHours, curve))

struct CapacityOdds : Chances {
  double capacity = 0;
  std::optional<Day> date;
};
BOOST_DESCRIBE_STRUCT(CapacityOdds, (Chances), (capacity, date))

struct StreamOdds : Chances {
  std::size_t stories = 0;
  Distribution hours;
  std::optional<std::size_t> ownStories;
};
BOOST_DESCRIBE_STRUCT(StreamOdds, (Chances), (stories, hours, ownStories))

struct SizeLabel {
  std::optional<double> estimate;
  std::optional<std::string> sizeName;
};
BOOST_DESCRIBE_STRUCT(SizeLabel, (), (estimate, sizeName))

inline SizeLabel labelOf(const Size& size) {
  return {.estimate = size.estimate, .sizeName = unlessEmpty(size.name)};
}

struct SizeSample : SizeLabel {
  SampleSource source = SampleSource::own;
  std::size_t count = 0;
  double mean = 0;
  std::size_t stories = 0;
  bool started = false;
};
BOOST_DESCRIBE_STRUCT(SizeSample, (SizeLabel), (source, count, mean, stories, started))

struct ListedStory : SizeLabel {
  std::string id;
  std::optional<std::string> title;
  bool started = false;
  bool excluded = false;
  std::optional<double> probability;
};
BOOST_DESCRIBE_STRUCT(ListedStory, (SizeLabel), (id, title, started, excluded, probability))

inline constexpr std::size_t kMostListed = 200;

inline ListedStory listingOf(const Story& story) {
  ListedStory listed{labelOf(story.size)};
  listed.id = story.id;
  listed.started = story.isStarted();
  listed.excluded = story.excluded;
  if (story.item != nullptr && !story.item->title.empty()) {
    listed.title = story.item->title;
  }
  return listed;
}

struct BacklogEntry : ListedStory {
  std::optional<double> hours50;
  std::optional<double> hours85;
};
BOOST_DESCRIBE_STRUCT(BacklogEntry, (ListedStory), (hours50, hours85))

struct PlannedStory : ListedStory {
  std::optional<std::string> team;
  bool inSprint = false;
  std::optional<Day> date85;
};
BOOST_DESCRIBE_STRUCT(PlannedStory, (ListedStory), (team, inSprint, date85))

struct PastSize : SizeLabel {
  std::size_t count = 0;
  double mean = 0;
  double median = 0;
  double longest = 0;
  std::vector<int> histogram;
};
BOOST_DESCRIBE_STRUCT(PastSize, (SizeLabel), (count, mean, median, longest, histogram))

struct PastSizes {
  double binHours = 1;  ///< The same for every size, so that their histograms compare.
  std::vector<PastSize> sizes;
};
BOOST_DESCRIBE_STRUCT(PastSizes, (), (binHours, sizes))

struct HistorySummary : PastSizes {
  std::size_t delivered = 0;
  std::size_t stories = 0;
  std::size_t removed = 0;
  std::optional<HoursFrom> hoursFrom;
};
BOOST_DESCRIBE_STRUCT(HistorySummary, (PastSizes), (delivered, stories, removed, hoursFrom))

struct SprintAhead {
  Day end;
  int workingDays = 0;
  int weeks = 0;
  SprintSource source = SprintSource::assumed;
};
BOOST_DESCRIBE_STRUCT(SprintAhead, (), (end, workingDays, weeks, source))

/// A confidence, such as 85, to a count of stories.
using StoriesByConfidence = std::map<int, std::size_t>;

struct TeamPull {
  std::optional<std::string> team;
  Day deadline;
  std::size_t stories = 0;
  std::size_t inSprint = 0;
  StoriesByConfidence pull;
  std::vector<double> odds;
  double itemsPerWeek = 0;
  std::optional<double> share;
};
BOOST_DESCRIBE_STRUCT(TeamPull, (),
                      (team, deadline, stories, inSprint, pull, odds, itemsPerWeek, share))

struct PlanOdds {
  Day deadline;
  int workingDays = 0;
  double probability = 0;
  DateDistribution finishDate;
  StoriesByConfidence storiesThatFit;
  std::vector<TeamPull> teams;
  std::vector<PlannedStory> backlog;
  bool rough = false;
  std::optional<TrackRecord> trackRecord;
};
BOOST_DESCRIBE_STRUCT(PlanOdds, (),
                      (deadline, workingDays, probability, finishDate, storiesThatFit, teams,
                       backlog, rough, trackRecord))

/// What an answer has on either basis.
struct Summary : Chances {
  Method method = Method::automatic;
  Basis basis = Basis::hours;
  BacklogFrom backlogFrom = BacklogFrom::typed;
  std::size_t stories = 0;
  double points = 0;
  std::optional<Day> deadline;
  std::optional<DateDistribution> finishDate;
  std::optional<StoriesByConfidence> storiesThatFit;
  HistorySummary history;
  std::optional<SprintAhead> sprint;
  std::vector<progress::RunningSprint> sprints;
  std::optional<StoriesByConfidence> pull;
  std::optional<PlanOdds> byPlan;
  std::optional<TrackRecord> trackRecord;
  Warnings warnings;
};
BOOST_DESCRIBE_STRUCT(Summary, (Chances),
                      (method, basis, backlogFrom, stories, points, deadline, finishDate,
                       storiesThatFit, history, sprint, sprints, pull, byPlan, trackRecord,
                       warnings))

/// What it adds is only for an answer from hours.
struct Result : Summary {
  Distribution hours;  ///< Without its curve.
  std::optional<double> meanHours;
  std::optional<Curve> curve;
  std::optional<double> capacity;
  std::vector<CapacityOdds> byCapacity;
  std::vector<BacklogEntry> backlog;
  std::optional<StoriesTotal> pulled;
  std::optional<StoriesTotal> buildUp;
  std::optional<StoriesTotal> comparison;
  double hoursPerDay = kHoursPerDay;
  int streams = 1;
  bool shared = false;
  double grid = 1;
  std::optional<double> sharedSpread;
  std::vector<SizeSample> sizes;
  std::optional<std::vector<StreamOdds>> perStream;
  std::optional<RecentTeam> recentTeam;
};
BOOST_DESCRIBE_STRUCT(Result, (Summary),
                      (hours, meanHours, curve, capacity, byCapacity, backlog, pulled, buildUp,
                       comparison, hoursPerDay, streams, shared, grid, sharedSpread, sizes,
                       perStream, recentTeam))

}  // namespace whenabouts::deadline
