#pragma once

#include <array>
#include <boost/describe/enum.hpp>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/date.hpp"
#include "core/problems.hpp"
#include "core/shared.hpp"

/// What the user's files say, whichever tracker wrote them. Missing text is empty.
namespace whenabouts {

enum class State : std::uint8_t { open, active, delivered, dropped };
BOOST_DESCRIBE_ENUM(State, open, active, delivered, dropped)

enum class Level : std::uint8_t { epic, story, subtask };
BOOST_DESCRIBE_ENUM(Level, epic, story, subtask)

struct WorkLog {
  Day day;
  double hours = 0;
};

/// A cell of a column that has no role, kept because a filter names the column.
struct Attribute {
  std::string column;
  std::string value;
};

enum class ScopeKind : std::uint8_t { epic, version };
BOOST_DESCRIBE_ENUM(ScopeKind, epic, version)

/// From a change log: an item joined or left an epic or a version.
struct Move {
  Day day;
  ScopeKind kind = ScopeKind::version;
  std::string scope;  ///< The epic's id, or the version's name.
  bool joined = true;
};

/// An item entered a status.
struct Visit {
  Day day;
  SharedText status;
  State state = State::active;
};

/// What says that an item cannot be worked on.
enum class Hold : std::uint8_t { none, flag, status, label };
BOOST_DESCRIBE_ENUM(Hold, none, flag, status, label)

struct Item {
  std::string id;
  SharedText type;
  SharedText title;
  State state = State::open;
  Level level = Level::story;
  bool isBug = false;
  // These two are kept only while it is unfinished.
  Hold hold = Hold::none;
  SharedText status;

  /// For a size in words, such as "M", a number that keeps the sizes in order.
  SmallOptional<double> estimate;
  SharedText sizeName;  ///< The size in words, if it was.
  SmallOptional<double> hours;
  SharedList<WorkLog> workLogs;

  SmallOptional<Stamp> created;
  SmallOptional<Stamp> started;
  SmallOptional<Stamp> resolved;  ///< When it was delivered or dropped.
  SmallOptional<Stamp> due;

  SharedText parent;
  SmallOptional<std::uint32_t> parentIndex;  ///< Into `Records::items`. Never forms a cycle.
  SharedList<std::string> blockedBy;

  SharedText team;
  SharedText assignee;
  SharedText priority;
  SharedList<std::string> sprints;
  SharedList<std::string> versions;
  SharedList<std::string> labels;
  SharedList<Attribute> attributes;
  SharedList<Move> moves;  ///< Oldest first. Undoing the later ones gives an earlier day's scopes.
  SharedList<Visit> visits;  ///< Oldest first. From a change log, or from a date for each stage.

  /// The place in the backlog's order, from 0: by rank, else priority, else the file's order.
  std::uint32_t rank = 0;

  /// Visits each day on which something happened to it. A due date is not one.
  void forEachDay(const auto& visit) const {
    for (const auto* stamp : {&created, &started, &resolved}) {
      if (*stamp) {
        visit((*stamp)->day);
      }
    }
    for (const WorkLog& log : workLogs) {
      visit(log.day);
    }
  }
};

/// What an export says of a version or milestone itself.
struct Version {
  std::string name;
  std::optional<Day> releaseDate;  ///< Planned, unless it is `released`.
  bool released = false;
};

struct Sprint {
  std::string id;
  std::optional<Day> start;
  std::optional<Day> end;
  std::optional<double> lengthDays;
  /// Empty for a sprint that an export only names, or that has not finished.
  std::optional<double> velocity;
  std::optional<double> scopeAdded;
  std::optional<double> bugShare;
  std::optional<double> teamSize;
  std::optional<double> committed;
  std::vector<double> storySizes;
  bool derived = false;      ///< Worked out from an export's items, not read from a sprint sheet.
  bool countsItems = false;  ///< A derived sprint's amounts are items, not points.
};

/// One row of a defect table or an effort table. It has a date or a number.
struct SeriesRow {
  enum class Measure : std::uint8_t { defects, hours };
  BOOST_DESCRIBE_NESTED_ENUM(Measure, defects, hours)

  Measure measure = Measure::defects;
  std::string project;
  std::string methodology;
  int file = 0;  ///< Which of the user's files, from 0.
  std::optional<Day> date;
  std::optional<int> number;
  std::optional<double> value;

  std::optional<double> planned;
  std::optional<double> completed;
  std::optional<double> plannedTest;
  std::optional<double> completedTest;
  bool designReady = false;
  std::array<std::optional<double>, 3> expert;  ///< Made one, two and three weeks before.
  std::optional<double> expertPlan;
};

/// One row of a milestone panel or, with no start, of a side table of predictors.
struct PanelRow {
  std::string epicId;
  std::string team;
  std::optional<Day> start;
  std::optional<Day> planned;
  std::optional<Day> actual;
  std::optional<int> milestone;
  std::optional<double> dsp;
  std::vector<double> predictors;  ///< One for each of `Records::predictorNames`; NaN if blank.
};

struct Records {
  std::vector<Item> items;
  std::vector<Version> versions;
  std::vector<Sprint> sprints;
  std::vector<SeriesRow> series;
  std::vector<PanelRow> panel;
  std::vector<std::string> predictorNames;
  bool ranked = false;  ///< The items' order comes from a rank column.
  Warnings warnings;    ///< From the reading. Every result repeats them.
};

}  // namespace whenabouts
