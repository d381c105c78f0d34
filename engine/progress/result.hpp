#pragma once

#include <boost/describe.hpp>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/date.hpp"
#include "core/problems.hpp"
#include "core/records.hpp"
#include "flow/track_record.hpp"
#include "progress/sprints.hpp"

/// bindings/types/progress.ts describes each field.
namespace whenabouts::progress {

BOOST_DEFINE_FIXED_ENUM_CLASS(Clock, std::uint8_t, started, created)
BOOST_DEFINE_FIXED_ENUM_CLASS(Measure, std::uint8_t, pace, cycleTime)

struct GroupCycleTime {
  std::optional<std::string> type;
  std::optional<double> estimate;
  std::optional<std::string> sizeName;
  std::size_t deliveries = 0;
  Distribution cycleTime;
};
BOOST_DESCRIBE_STRUCT(GroupCycleTime, (), (type, estimate, sizeName, deliveries, cycleTime))

struct Ticket {
  std::string id;
  std::optional<std::string> title;
  std::optional<std::string> type;
  State state = State::active;
  std::optional<int> age;
  std::optional<double> olderThan;
  std::optional<Day> date50;
  std::optional<Day> date85;
  std::optional<Day> resolved;
  std::vector<std::string> waitsFor;
  std::optional<std::string> status;
  std::optional<std::string> assignee;
  bool blocked = false;
  Hold hold = Hold::none;
};
BOOST_DESCRIBE_STRUCT(Ticket, (),
                      (id, title, type, state, age, olderThan, date50, date85, resolved, waitsFor,
                       status, assignee, blocked, hold))

struct Stage {
  std::string status;
  std::size_t count = 0;
  std::size_t left = 0;
  std::optional<Distribution> age;
};
BOOST_DESCRIBE_STRUCT(Stage, (), (status, count, left, age))

struct Delivery {
  std::string id;
  Day date;
  int days = 0;
};
BOOST_DESCRIBE_STRUCT(Delivery, (), (id, date, days))

struct Week {
  Day start;
  int created = 0;
  int started = 0;
  int delivered = 0;
  int dropped = 0;
  int open = 0;
  int active = 0;
};
BOOST_DESCRIBE_STRUCT(Week, (), (start, created, started, delivered, dropped, open, active))

struct Shift {
  Measure measure = Measure::pace;
  Day date;
  double before = 0;
  double after = 0;
};
BOOST_DESCRIBE_STRUCT(Shift, (), (measure, date, before, after))

struct Result {
  Clock clock = Clock::started;
  std::optional<Distribution> cycleTime;
  std::optional<Distribution> deliveredIn;
  std::size_t delivered = 0;
  std::vector<GroupCycleTime> byType;
  std::vector<Ticket> active;
  std::vector<Stage> stages;
  std::vector<RunningSprint> sprints;
  std::optional<Ticket> found;
  std::vector<Delivery> deliveries;
  std::vector<Week> weeks;
  std::optional<Shift> shift;
  std::optional<TrackRecord> trackRecord;
  Warnings warnings;
};
BOOST_DESCRIBE_STRUCT(Result, (),
                      (clock, cycleTime, deliveredIn, delivered, byType, active, stages, sprints,
                       found, deliveries, weeks, shift, trackRecord, warnings))

}  // namespace whenabouts::progress
