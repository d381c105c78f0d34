#include "reading/items/item_cells.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/text.hpp"
#include "reading/columns/values.hpp"
#include "reading/items/namesakes.hpp"
#include "reading/text/text_map.hpp"
#include "reading/text/words.hpp"

namespace whenabouts::reading {
namespace {

/// More than any tracker gives one item. It bounds the search for repeats.
constexpr std::size_t kMostNames = 200;
constexpr std::size_t kUsualLogs = 4;

/// What YouTrack and others write in an empty field.
bool isNoSprint(std::string_view name) {
  static const WordTable<bool> kPhrases{
      {.meaning = true,
       .words = "No sprint|No sprints|Unscheduled|Not scheduled|No iteration|Backlog|Sin sprint|"
                "Sin sprints|Aucun sprint|Sem sprint|Kein Sprint|Keine Sprints|Brak sprintu|"
                "Не запланирована|Нет спринта|Нет спринтов"}};
  return !isDigit(name.back()) && (isPlaceholder(name) || kPhrases.find(name));
}

/// Of "[a, b]", as a program prints a list, what is between the brackets. Not of "[a] and [b]".
std::optional<std::string_view> insideList(std::string_view cell) {
  const bool isList = cell.starts_with('[') && cell.find(']') == cell.size() - 1;
  return isList ? std::optional(cell.substr(1, cell.size() - 2)) : std::nullopt;
}

std::string_view unquoted(std::string_view name) {
  while (name.size() >= 2 && name.front() == name.back() && (name[0] == '"' || name[0] == '\'')) {
    name = name.substr(1, name.size() - 2);
  }
  return name;
}

/// How programs write no value. "NA" may be a team, and "None" a priority.
bool isNull(std::string_view cell, Role role) {
  constexpr auto kNulls = std::to_array<std::string_view>({"[]", "{}", "null", "NULL", "NaN", "-"});
  return isPlaceholder(cell) &&
         (std::ranges::contains(kNulls, cell) || (cell == "None" && role != Role::priority));
}

std::vector<std::string_view> namesInCell(std::string_view cell) {
  const auto list = insideList(cell);
  std::vector<std::string_view> names = split(list.value_or(cell), ",;\n");
  if (list) {
    std::ranges::transform(names, names.begin(), unquoted);
  }
  std::erase(names, "");
  return names;
}

void forEachName(const RowReader& rows, Role role, bool splitsCells, const auto& visit) {
  if (rows.view(role).empty()) {
    return;
  }
  for (const std::size_t column : rows.layout().columns(role)) {
    const std::string_view cell = rows.row().view(column);
    if (cell.empty() || isNull(cell, role)) {
      continue;
    }
    if (splitsCells) {
      std::ranges::for_each(namesInCell(cell), visit);
    } else {
      visit(cell);
    }
  }
}

void addOnce(std::vector<std::string>& names, std::string_view name) {
  const auto isSame = [&](std::string_view other) { return TextEquality()(name, other); };
  if (names.size() < kMostNames && std::ranges::none_of(names, isSame)) {
    names.emplace_back(name);
  }
}

/// "10001" or "SHOP-12", as nearly all ids are.
bool isAlreadyBare(std::string_view id) {
  const auto isPlain = [](char byte) {
    return isDigit(byte) || (byte >= 'A' && byte <= 'Z') || byte == '-';
  };
  return isDigit(id.back()) && std::ranges::all_of(id, isPlain);
}

/// A spreadsheet or a data frame takes an id for an amount, and saves "10,001" or "10001.0".
std::string withoutNumberFormat(std::string_view id) {
  if (!isDigit(id.front()) || !isDigit(id.back()) || std::ranges::all_of(id, isDigit)) {
    return std::string(id);
  }
  const auto number =
      id.find_first_of("eE") == std::string_view::npos ? parseNumber(id) : std::nullopt;
  if (!number) {
    return std::string(id);
  }
  const double value = number->valueWith(number->doubtfulMark == '.' ? ',' : '.');
  return value == std::floor(value) ? std::to_string(std::llround(value)) : std::string(id);
}

/// An id or, from an address where ids are unique within one project only, "shop/api#12".
std::string linkOf(std::string_view text, const Dialect& dialect) {
  const auto project = dialect.numbersPerProject ? projectOfUrl(text) : std::nullopt;
  if (!project || project->empty()) {
    return bareId(text);
  }
  const bool isEpic = dialect.numbersEpicsApart && text.contains("/groups/");
  return std::string(*project) + (isEpic ? "#&" : "#") + bareId(text);
}

}  // namespace

std::string readName(const RowReader& rows, Role role) {
  const std::string_view cell = rows.view(role);
  if (cell.empty() || isNull(cell, role)) {
    return {};
  }
  const auto list = role == Role::assignee ? insideList(cell) : std::nullopt;
  return list ? std::string(unquoted(*list)) : rows.text(role);
}

std::vector<std::string> readNames(const RowReader& rows, Role role, bool splitsCells) {
  std::vector<std::string> names;
  forEachName(rows, role, splitsCells, [&](std::string_view name) { addOnce(names, name); });
  return names;
}

std::vector<std::string_view> labelsOf(const RowReader& rows) {
  std::vector<std::string_view> labels;
  forEachName(rows, Role::label, true, [&](std::string_view label) { labels.push_back(label); });
  return labels;
}

std::vector<std::string> readSprints(const RowReader& rows) {
  const Dialect& dialect = *rows.layout().dialect;
  std::vector<std::string> sprints;
  forEachName(rows, Role::sprint, !dialect.hasOneNamePerCell, [&](std::string_view name) {
    std::string_view folders;
    if (dialect.hasSprintPaths) {
      folders = name.substr(0, name.rfind('\\'));
      name.remove_prefix(std::min(folders.size() + 1, name.size()));
    }
    // Linear's cycle has a number and, in another column, perhaps a name.
    if (!name.empty() && !isNoSprint(name) && (sprints.empty() || !dialect.hasOneSprint)) {
      // The first folder is the project.
      const std::string_view below = folders.substr(std::min(folders.find('\\'), folders.size()));
      addOnce(sprints, dialect.hasSprintPaths ? qualified(name, below) : name);
    }
  });
  return sprints;
}

std::optional<std::string_view> projectOfUrl(std::string_view url) {
  const std::size_t slash = url.find_last_not_of("0123456789");
  if (slash == std::string_view::npos || slash + 1 == url.size() || url[slash] != '/' ||
      !(url.contains("://") || url.starts_with("/groups/"))) {
    return std::nullopt;
  }
  std::string_view path = url.substr(0, url.rfind('/', slash - 1));
  if (const std::size_t host = path.find("://"); host != std::string_view::npos) {
    path.remove_prefix(std::min(path.find('/', host + 3), path.size()));
  }
  for (const std::string_view start : {"/", "api/v3/", "repos/", "groups/"}) {
    path.remove_prefix(path.starts_with(start) ? start.size() : 0);
  }
  path.remove_suffix(path.ends_with("/-") ? 2 : 0);
  return path;
}

std::string bareId(std::string_view text) {
  if (text.empty()) {
    return {};
  }
  if (projectOfUrl(text)) {
    text.remove_prefix(text.rfind('/') + 1);
  }
  if (text.size() > 1 && text.front() == '#' && isDigit(text[1])) {
    text.remove_prefix(1);
  }
  if (isPlaceholder(text)) {
    return {};
  }
  const std::string narrow = narrowed(text);
  return looksLikeId(narrow) ? withoutNumberFormat(narrow) : withoutNumberFormat(text);
}

std::string readId(const RowReader& rows, Role role) {
  const std::string_view& cell = rows.view(role);
  if (cell.empty() || isAlreadyBare(cell)) {
    return std::string(cell);
  }
  // Redmine and OpenProject may write "Feature #12: Search".
  const bool mayHoldTitle = role == Role::parent && !rows.layout().dialect->linksByTitle;
  const std::size_t colon = mayHoldTitle ? cell.find(": ") : 0;
  const std::size_t hash = colon == std::string_view::npos ? colon : cell.rfind('#', colon);
  if (hash < colon) {
    const std::string_view number = cell.substr(hash + 1, colon - hash - 1);
    if (!number.empty() && std::ranges::all_of(number, isDigit)) {
      return std::string(number);
    }
  }
  return role == Role::parent ? linkOf(rows.text(role), *rows.layout().dialect)
                              : bareId(rows.text(role));
}

std::vector<std::string> readLinks(const RowReader& rows, Role role) {
  std::vector<std::string> ids;
  for (const std::string& name : readNames(rows, role, true)) {
    if (std::string id = linkOf(name, *rows.layout().dialect); !id.empty()) {
      ids.push_back(std::move(id));
    }
  }
  return ids;
}

Size readSize(RowReader& rows) {
  if (!rows.hasValue(Role::estimate)) {
    return {};
  }
  if (const auto number = rows.number(Role::estimate)) {
    constexpr double kMillisecondsPerMinute = 60'000;
    if (rows.layout().dialect->writesMilliseconds && number->value >= kMillisecondsPerMinute) {
      return {.points = number->value / kMillisecondsPerMinute / 60};
    }
    const bool meansNone = number->value == -1 && rows.layout().dialect->writesMinusOneForNoSize;
    return number->value >= 0 ? Size{.points = number->value} : Size{.isBad = !meansNone};
  }
  const std::string_view cell = rows.view(Role::estimate);
  if (const auto points = pointsOfSize(cell)) {
    return {.points = points, .name = std::string(cell)};
  }
  const auto hours = parseDuration(cell);
  return {.points = hours, .isBad = !hours && !lowerCase(cell).starts_with("no ")};
}

TimeSpent readTimeSpent(RowReader& rows) {
  for (const Role role : {Role::hours, Role::minutes, Role::seconds, Role::milliseconds}) {
    if (!rows.hasValue(role)) {
      continue;
    }
    const auto hours = rows.hours(role);
    if (!hours || *hours < 0) {
      return {.badColumn = rows.filledColumn(role)};
    }
    const bool meansNone = *hours == 0 && rows.layout().dialect->writesZeroForNoTime;
    return {.hours = meansNone ? std::nullopt : hours};
  }
  return {};
}

std::vector<WorkLog> readWorkLogs(RowReader& rows) {
  if (rows.view(Role::workLog).empty()) {
    return {};
  }
  std::vector<WorkLog> logs;
  logs.reserve(kUsualLogs);
  for (const std::size_t column : rows.layout().columns(Role::workLog)) {
    const std::string_view cell = rows.row().view(column);
    if (cell.empty()) {
      continue;
    }
    const WorkLogCell parts = splitWorkLog(cell);
    const auto stamp = rows.toStamp(parts.date, column);
    const auto seconds = parseNumber(parts.seconds);
    if (stamp && seconds && seconds->value >= 0) {
      logs.push_back({.day = stamp->day, .hours = seconds->value / 3600});
    } else {
      rows.ignoreCell(column, "is not of the form comment;date;author;seconds");
    }
  }
  return logs;
}

}  // namespace whenabouts::reading
