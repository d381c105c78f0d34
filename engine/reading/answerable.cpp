#include "reading/answerable.hpp"

#include <algorithm>

#include "reading/log.hpp"

namespace whenabouts::reading {
namespace {

template <typename Test>
bool anyItem(const Records& records, Test test) {
  return std::ranges::any_of(records.items, test);
}

bool isDeliveredStory(const Item& item) {
  return item.state == State::delivered && item.level == Level::story;
}

bool hasPace(const Records& records) {
  return anyItem(records, [](const Item& item) { return isDeliveredStory(item) && item.resolved; });
}

bool hasSeries(const Records& records, SeriesRow::Measure measure) {
  return std::ranges::contains(records.series, measure, &SeriesRow::measure);
}

std::optional<Gap> progressGap(const Records& records) {
  if (anyItem(records, [](const Item& item) {
        const bool isGoing = item.level == Level::story && item.state == State::active;
        return (isGoing || (isDeliveredStory(item) && item.resolved)) &&
               (item.started || item.created);
      })) {
    return std::nullopt;
  }
  return Gap{.needs = {Role::started, Role::created, Role::resolved},
             .reason = "Add finished items, with the days on which each began and ended."};
}

std::optional<Gap> planGap(const Records& records) {
  const auto isFromSheet = [](const Sprint& sprint) { return sprint.velocity && !sprint.derived; };
  const auto isWork = [](const Item& item) { return item.level != Level::epic; };
  // Items with no finished one among them can still be forecast, from a guessed pace.
  if (anyItem(records, isWork) || std::ranges::any_of(records.sprints, isFromSheet)) {
    return std::nullopt;
  }
  return Gap{.needs = {Role::velocity, Role::resolved},
             .reason = "Add each sprint's velocity, or an export of items with finished dates."};
}

std::optional<Gap> deadlineGap(const Records& records) {
  if (hasPace(records) ||
      anyItem(records, [](const Item& item) { return isDeliveredStory(item) && item.hours; })) {
    return std::nullopt;
  }
  return Gap{.needs = {Role::hours, Role::resolved},
             .reason = "Add finished stories, with the hours each took or its finished date."};
}

std::optional<Gap> epicsGap(const Records& records) {
  if (anyItem(records, [](const Item& item) { return item.level == Level::epic; }) ||
      std::ranges::any_of(records.panel,
                          [](const PanelRow& row) { return row.start.has_value(); })) {
    return std::nullopt;
  }
  return Gap{.needs = {Role::type, Role::parent, Role::due},
             .reason = "Export the epics too, with each item's type, parent and due date."};
}

std::optional<Gap> defectsGap(const Records& records) {
  if (hasSeries(records, SeriesRow::Measure::defects) ||
      anyItem(records, [](const Item& item) { return item.isBug && item.created; })) {
    return std::nullopt;
  }
  if (anyItem(records, [](const Item& item) { return item.isBug; })) {
    return Gap{.needs = {Role::created}, .reason = "Add the date on which each bug was created."};
  }
  if (anyItem(records, [](const Item& item) { return item.created.has_value(); })) {
    return Gap{
        .needs = {Role::type},
        .reason = "No item is a bug. Add the type of each item, or say which types are bugs."};
  }
  return Gap{.needs = {Role::type, Role::created},
             .reason = "Add bugs with their created dates, or a table of defects by week."};
}

std::optional<Gap> effortGap(const Records& records) {
  const auto hasDatedHours = [](const Item& item) {
    return !item.workLogs.empty() ||
           (item.hours > 0.0 && (item.created || item.started || item.resolved));
  };
  if (hasSeries(records, SeriesRow::Measure::hours) || anyItem(records, hasDatedHours)) {
    return std::nullopt;
  }
  return Gap{.needs = {Role::workLog, Role::hours},
             .reason = "Add work logs or time spent to the export, or a table of hours by month."};
}

Answerable unless(const std::optional<Gap>& gap) { return {gap.value_or(Gap{}), !gap}; }

}  // namespace

AnswerableKinds answerableFrom(const Records& records) {
  return {.plan = unless(planGap(records)),
          .release = unless(planGap(records)),
          .deadline = unless(deadlineGap(records)),
          .progress = unless(progressGap(records)),
          .epics = unless(epicsGap(records)),
          .defects = unless(defectsGap(records)),
          .effort = unless(effortGap(records))};
}

}  // namespace whenabouts::reading
