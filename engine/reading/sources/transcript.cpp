#include "reading/sources/transcript.hpp"

#include <utility>

#include "core/text.hpp"
#include "reading/items/namesakes.hpp"
#include "reading/text/words.hpp"

namespace whenabouts::reading {
namespace {

std::optional<Day> dayAsWritten(std::string_view text) {
  const auto date = parseDate(text);
  return date && !date->needsOrder ? date->day(DateOrder::dayFirst) : std::nullopt;
}

}  // namespace

void Transcript::copy(const Node& item, std::initializer_list<Field> fields) {
  for (const Field& field : fields) {
    if (field.kind != Field::Kind::optional) {
      table.add(field.column, "");
    }
    for (const Node* value : item.all(field.paths)) {
      const auto day = field.kind == Field::Kind::day ? dayAsWritten(value->text) : std::nullopt;
      table.add(field.column, day ? toIso(*day) : value->label());
    }
  }
}

void Transcript::addSprint(std::string_view column, std::string_view name, std::optional<Day> start,
                           std::optional<Day> end) {
  std::string cell(name);
  if (start && end && start <= end) {
    cell = qualified(name, toIso(*start));
    history.sprints.try_emplace(cell, SprintDates{.start = *start, .end = *end});
  }
  table.addIfFilled(column, cell);
}

void Transcript::noteVersion(std::string_view name, std::optional<Day> releaseDate, bool released) {
  if (const std::string key(trim(name)); !key.empty()) {
    history.releases.try_emplace(
        key, Version{.name = key, .releaseDate = releaseDate, .released = released});
  }
}

std::optional<Stamp> Transcript::stamp(const Node& time) const {
  const auto date = parseDate(time.text);
  return date && !date->needsOrder ? date->stamp(DateOrder::dayFirst, zone) : std::nullopt;
}

std::optional<Day> Transcript::dayOf(const Node& time) const {
  return stamp(time).transform([](Stamp moment) { return moment.day; });
}

std::optional<Day> Transcript::plannedDay(const Node& day) {
  const auto written = dayAsWritten(day.text);
  unreadableDays += written || day.text.empty() ? 0U : 1U;
  return written;
}

void Transcript::warn(std::string code, const std::string& afterFileName) {
  history.warnings.push_back(
      {.code = std::move(code), .message = inQuotes(fileName) + " " + afterFileName});
}

Error Transcript::refusal(std::string_view what) const {
  return {"not-a-table", inQuotes(fileName) + " is " + std::string(what), {.file = fileName}};
}

}  // namespace whenabouts::reading
