#include "api/inspect.hpp"

#include <boost/describe.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "api/described.hpp"
#include "api/options/fill.hpp"
#include "api/options/inspect.hpp"
#include "api/records_json.hpp"
#include "reading/answerable.hpp"
#include "reading/row_lists.hpp"
#include "reading/summary.hpp"

namespace whenabouts::reading {
namespace {

struct RoleChoice {
  Role role = Role::ignore;
  std::string_view label;
  std::vector<Shape> shapes;
};

struct Inspection : Summary {
  std::string_view method = "reading";
  Warnings warnings;
  std::optional<std::string_view> dialect;
  std::vector<RoleChoice> roles;
  std::optional<StateCounts> selected;
  AnswerableKinds questions;
  std::vector<ListedDoubt> doubts;
  Omittable<std::vector<ListedRow>> rows;
};

BOOST_DESCRIBE_STRUCT(RoleChoice, (), (role, label, shapes))
BOOST_DESCRIBE_STRUCT(Inspection, (Summary),
                      (method, warnings, dialect, roles, selected, questions, doubts, rows))

}  // namespace

BOOST_DESCRIBE_ENUM(Shape, panel, sprints, defects, effort, predictors, items, unknown)
BOOST_DESCRIBE_STRUCT(StateCounts, (), (open, active, delivered, dropped))
BOOST_DESCRIBE_STRUCT(LevelCounts, (), (epic, story, subtask))
BOOST_DESCRIBE_STRUCT(RowCounts, (StateCounts), (rows, repeated, skipped, other))
BOOST_DESCRIBE_STRUCT(ColumnLog, (), (name, role, holdsNames))
BOOST_DESCRIBE_STRUCT(FileFacts, (), (encoding))
BOOST_DESCRIBE_STRUCT(FileLog, (FileFacts),
                      (name, shape, dialect, description, format, delimiter, headerRow, dateOrder,
                       hasOffsets, columns))
BOOST_DESCRIBE_STRUCT(FileSummary, (FileLog), (counts))
BOOST_DESCRIBE_STRUCT(WordUse, (), (name, state, known, count, counts))
BOOST_DESCRIBE_STRUCT(TypeUse, (), (name, level, isBug, count))
BOOST_DESCRIBE_STRUCT(FilterValue, (), (value, count, toDo, bugs, withHours, title, isName))
BOOST_DESCRIBE_STRUCT(FilterChoices, (), (total, values))
BOOST_DESCRIBE_STRUCT(Filters, (), (team, version, label, type, epic, priority, sprint, assignee))
BOOST_DESCRIBE_STRUCT(Summary, (),
                      (files, counts, levels, openLevels, sprintCount, span, statuses, resolutions,
                       types, filters))
BOOST_DESCRIBE_STRUCT(Answerable, (), (answerable, needs, reason))
BOOST_DESCRIBE_STRUCT(AnswerableKinds, (),
                      (plan, release, deadline, progress, epics, defects, effort))
BOOST_DESCRIBE_STRUCT(ListedRow, (), (file, row, id, title, reason))
BOOST_DESCRIBE_STRUCT(ListedDoubt, (ListedRow), (skip))

}  // namespace whenabouts::reading

namespace whenabouts {

BOOST_DESCRIBE_STRUCT(DaySpan, (), (first, last))

template <>
Json toJson(const reading::Role& value) {
  return reading::infoOf(value).name;
}

/// A file's delimiter.
template <>
Json toJson(const char& value) {
  return std::string(1, value);
}

namespace {

using reading::Reading;

std::vector<reading::RoleChoice> roleChoices() {
  std::vector<reading::RoleChoice> choices;
  for (const reading::RoleInfo& info : reading::allRoles()) {
    choices.push_back({.role = info.role, .label = info.label});
    for (const reading::ShapeInfo& shape : reading::allShapes()) {
      if (shape.uses(info.role) || shape.shape == reading::Shape::unknown) {
        choices.back().shapes.push_back(shape.shape);
      }
    }
  }
  return choices;
}

reading::StateCounts countSelected(const Context& context) {
  reading::StateCounts counts;
  for (const Item* item : selectItems(*context.records, context.filter)) {
    ++counts[item->state];
  }
  return counts;
}

std::vector<reading::ListedRow> listRows(const Reading& reading, const std::string& group,
                                         reading::Window window) {
  const reading::ReadingLog& log = reading.log;
  State state = State::open;
  if (boost::describe::enum_from_string(group.c_str(), state)) {
    return reading::listItems(reading, state, window);
  }
  return reading::listUnused(log, group == "skipped" ? log.skipped : log.repeated, window);
}

}  // namespace

Json answerInspect(const Reading& reading, const Context& context, Options& options) {
  const auto [wantsRecords, group, offset, limit] = filled<InspectOptions>(options);
  reading::Inspection inspection{reading::summaryOf(reading, limit)};
  inspection.roles = roleChoices();
  inspection.questions = reading::answerableFrom(reading.records);
  if (inspection.files.empty() && inspection.counts.rows == 0) {
    // With no file at all, a release can still start from a guess.
    inspection.questions.release = {{}, true};
  }
  inspection.doubts = reading::listDoubts(reading.log, {.limit = limit});
  if (!inspection.files.empty()) {
    inspection.dialect = reading.log.files.front().dialect;
  }
  if (!context.filter.empty()) {
    inspection.selected = countSelected(context);
  }
  if (group) {
    inspection.rows.emplace(listRows(reading, *group, {.offset = offset, .limit = limit}));
  }
  Json result = toJson(inspection);
  if (wantsRecords) {
    result["records"] = recordsJson(reading.records);
  }
  return result;
}

}  // namespace whenabouts
