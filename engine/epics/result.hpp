#pragma once

#include <boost/describe.hpp>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/omittable.hpp"
#include "epics/odds.hpp"
#include "epics/options.hpp"
#include "flow/track_record.hpp"

/// `bindings/types/epics.ts` explains the fields.
namespace whenabouts::epics {

BOOST_DESCRIBE_ENUM(SkipReason, noDueDate, badDates, dropped, outlier)
BOOST_DESCRIBE_STRUCT(Skipped, (), (id, reason))
BOOST_DESCRIBE_STRUCT(ChildCount, (), (total, done))
BOOST_DESCRIBE_STRUCT(Driver, (), (name, value, days))

enum class Status : std::uint8_t { notStarted, inProgress, overdue, doneNotClosed };
BOOST_DESCRIBE_ENUM(Status, notStarted, inProgress, overdue, doneNotClosed)

enum class Basis : std::uint8_t { pastOverruns, model, pace, pastDurations, none };
BOOST_DESCRIBE_ENUM(Basis, pastOverruns, model, pace, pastDurations, none)

/// What is said of an epic on one day.
struct EpicForecast {
  std::optional<int> pattern;
  std::optional<double> onTime;
  std::optional<Distribution> bre;
  std::optional<DateDistribution> finishDate;
};
BOOST_DESCRIBE_STRUCT(EpicForecast, (), (pattern, onTime, bre, finishDate))

struct MilestoneForecast : EpicForecast {
  int milestone = 0;
  Day date;
  double dsp = 0;
};
BOOST_DESCRIBE_STRUCT(MilestoneForecast, (EpicForecast), (milestone, date, dsp))

struct OpenEpic : EpicForecast {
  std::string id;
  std::optional<std::string> title;
  std::optional<std::string> team;
  Day start;
  std::optional<Day> due;
  Status status = Status::inProgress;
  Basis basis = Basis::none;
  std::optional<ChildCount> children;
  std::optional<int> milestone;
  std::optional<DateDistribution> mostDate;
  bool growing = false;
  bool unsized = false;
  std::vector<std::string> waitsFor;
  std::optional<double> probability;
  std::vector<Driver> drivers;
  Omittable<std::vector<MilestoneForecast>> history;
};
BOOST_DESCRIBE_STRUCT(OpenEpic, (EpicForecast),
                      (id, title, team, start, due, status, basis, children, milestone, mostDate,
                       growing, unsized, waitsFor, probability, drivers, history))

/// The headline, over the epics that have odds and still have work to do.
struct Summary {
  int rated = 0;
  int probablyLate = 0;
  double expectedLate = 0;
};
BOOST_DESCRIBE_STRUCT(Summary, (), (rated, probablyLate, expectedLate))

struct Finished {
  std::size_t epics = 0;
  int late = 0;
  std::optional<double> medianDaysLate;
};
BOOST_DESCRIBE_STRUCT(Finished, (), (epics, late, medianDaysLate))

struct Result {
  std::string method;
  std::optional<Day> asOf;
  std::optional<Day> from;
  std::optional<Day> deadline;
  Summary summary;
  std::vector<OpenEpic> open;
  Finished finished;
  bool byPlan = false;
  std::vector<Skipped> skipped;
  std::optional<TrackRecord> trackRecord;
  Warnings warnings;
};
BOOST_DESCRIBE_STRUCT(Result, (),
                      (method, asOf, from, deadline, summary, open, finished, byPlan, skipped,
                       trackRecord, warnings))

}  // namespace whenabouts::epics
