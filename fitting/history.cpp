#include "fitting/history.hpp"

#include <algorithm>
#include <cmath>
#include <fstream>
#include <iterator>
#include <map>
#include <unordered_map>

#include "flow/known.hpp"
#include "reading/text/csv.hpp"
#include "stats/summary.hpp"

namespace whenabouts::fitting {
namespace {

using Cells = std::map<std::string, std::string>;

/// A file that is not there has no rows.
std::vector<Cells> readRows(const std::filesystem::path& path) {
  std::ifstream file(path);
  const std::string text(std::istreambuf_iterator<char>(file), {});
  std::vector<Cells> rows;
  reading::CsvScanner scanner(text, ',');
  const reading::Row header = scanner.advance() ? scanner.row() : reading::Row();
  while (scanner.advance()) {
    Cells& cells = rows.emplace_back();
    for (std::size_t column = 0; column < header.cells.size(); ++column) {
      cells[header.text(column)] = scanner.row().text(column);
    }
  }
  return rows;
}

SmallOptional<Stamp> stampOf(const std::string& text) {
  return parseIsoDay(text).transform([](Day day) { return Stamp{.day = day}; });
}

/// Its last version, assignee and estimate would tell of the future, so they are left out.
Item itemOf(Cells& cells) {
  Item item{.id = cells["id"],
            .type = cells["type"],
            .level = cells["type"] == "Epic" ? Level::epic : Level::story,
            .created = stampOf(cells["created"]),
            .started = stampOf(cells["started"]),
            .resolved = stampOf(cells["resolved"]),
            .priority = cells["priority"]};
  if (item.resolved) {
    item.state = cells["outcome"] == "delivered" ? State::delivered : State::dropped;
  } else if (item.started) {
    item.state = State::active;
  }
  return item;
}

void moveTo(Item& item, const std::string& version, Day day) {
  item.moves.edit([&](std::vector<Move>& moves) {
    for (const std::string& left : item.versions) {
      moves.push_back({.day = day, .scope = left, .joined = false});
    }
    if (!version.empty()) {
      moves.push_back({.day = day, .scope = version});
    }
  });
  item.versions = version.empty() ? std::vector<std::string>() : std::vector{version};
}

History readHistory(std::filesystem::path path) {
  History history{.name = path.stem()};
  history.organisation = history.name.substr(0, history.name.find('-'));
  std::vector<Item>& items = history.records.items;
  std::vector<Cells> rows = readRows(path);
  std::erase_if(rows,
                [](Cells& row) { return row["type"] == "Sub-task" || !stampOf(row["created"]); });
  // An epic must be known before its stories.
  std::ranges::stable_partition(rows, [](const Cells& row) { return row.at("type") == "Epic"; });
  std::unordered_map<std::string, std::uint32_t> rowOf;
  for (Cells& row : rows) {
    Item& item = items.emplace_back(itemOf(row));
    const auto parent = rowOf.find(row["parent"]);
    if (item.level == Level::story && parent != rowOf.end() &&
        items[parent->second].level == Level::epic) {
      item.parentIndex = parent->second;
    }
    rowOf.emplace(item.id, items.size() - 1);
  }
  const std::string stem = path.replace_extension();
  for (Cells& row : readRows(stem + ".moves.csv")) {
    if (const auto day = parseIsoDay(row["date"]); day && rowOf.contains(row["id"])) {
      moveTo(items[rowOf[row["id"]]], row["version"], *day);
    }
  }
  for (Cells& row : readRows(stem + ".versions.csv")) {
    if (const auto day = parseIsoDay(row["released"])) {
      history.records.versions.push_back(
          {.name = row["version"], .releaseDate = day, .released = true});
    }
  }
  return history;
}

}  // namespace

Records History::exportOn(Day day) const {
  Records known;
  std::vector<std::uint32_t> rowThen;
  for (const Item& item : records.items) {
    rowThen.push_back(static_cast<std::uint32_t>(known.items.size()));
    const bool isLongClosed = item.resolved && item.resolved->day <= day - 730;
    if (item.level == Level::story && (isLongClosed || !isKnownOn(item, day))) {
      continue;
    }
    Item& then = known.items.emplace_back(item);
    then.rank = rowThen.back();
    if (item.parentIndex) {
      then.parentIndex = rowThen[*item.parentIndex];
    }
    then.moves = {};
    then.versions = {};
    for (const Move& move : item.moves) {
      if (move.day <= day && item.level == Level::story) {
        then.versions = move.joined ? std::vector{move.scope} : std::vector<std::string>();
      }
    }
  }
  return known;
}

std::vector<Day> History::replayDays() const {
  std::vector<Item> stories;
  std::ranges::copy_if(records.items, std::back_inserter(stories),
                       [](const Item& item) { return item.level == Level::story; });
  if (stories.empty()) {
    return {};
  }
  std::ranges::sort(stories, {}, [](const Item& item) { return item.created->day; });
  // The last few items of an archive can be years after its real end.
  const Day last = stories[static_cast<std::size_t>(0.995 * (stories.size() - 1))].created->day;
  std::vector<Day> days;
  for (Day day = stories.front().created->day + 182; day + kYearDays <= last; day = day + 29) {
    const auto deliveredIn = [&](int span) {
      return std::ranges::count_if(stories, [&](const Item& item) {
        return isDeliveredOn(item, day) && !isDeliveredOn(item, day - span);
      });
    };
    const auto open =
        std::ranges::count_if(stories, [&](const Item& item) { return isToDoOn(item, day); });
    if (deliveredIn(91) >= 20 && deliveredIn(30) > 0 && open >= 10) {
      days.push_back(day);
    }
  }
  return days;
}

std::vector<Day> History::scoredDays() const {
  const bool hasManyEpics = std::ranges::count(records.items, Level::epic, &Item::level) >= 50;
  const std::vector<Day> all = replayDays();
  const std::size_t count =
      std::min<std::size_t>(all.size(), hasManyEpics && !isOrderly() ? 28 : 12);
  std::vector<Day> days;
  days.reserve(count);
  for (std::size_t i = 0; i < count; ++i) {
    days.push_back(all[std::lround(ratioOrZero(i * (all.size() - 1), count - 1))]);
  }
  return days;
}

std::vector<History> readHistories(const std::filesystem::path& folder) {
  std::vector<History> histories;
  std::error_code unreadable;
  for (const auto& entry : std::filesystem::directory_iterator(folder, unreadable)) {
    if (entry.path().extension() == ".csv" && !entry.path().stem().has_extension()) {
      histories.push_back(readHistory(entry.path()));
    }
  }
  std::erase_if(histories, [](const History& history) { return history.replayDays().empty(); });
  if (histories.empty()) {
    throw Error("no-history",
                "No tracker in " + folder.string() +
                    " can be replayed. Each must be a CSV file with the columns id, type, created, "
                    "resolved and outcome, and hold a year and a half of steady work.");
  }
  std::ranges::sort(histories, {}, &History::name);
  return histories;
}

}  // namespace whenabouts::fitting
