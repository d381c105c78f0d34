#include "reading/summary.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <limits>
#include <span>
#include <utility>

#include "reading/text/text_map.hpp"
#include "reading/text/words.hpp"

namespace whenabouts::reading {
namespace {

template <typename Value, typename Key>
std::vector<Value> greatestFirst(std::vector<Value> values, Key key, std::size_t limit) {
  std::ranges::stable_sort(values, std::greater(), key);
  values.resize(std::min(values.size(), limit));
  return values;
}

void settleOther(RowCounts& counts) {
  counts.other = counts.rows - counts.repeated - counts.skipped - counts.total();
}

std::vector<FileSummary> summariseFiles(const Reading& reading) {
  const ReadingLog& log = reading.log;
  std::vector<FileSummary> files;
  files.reserve(log.files.size());
  for (const FileLog& file : log.files) {
    files.push_back({file, {}});
  }
  const auto countsAt = [&](RowPlace place) -> RowCounts& {
    return files[static_cast<std::size_t>(place.file)].counts;
  };
  for (std::size_t index = 0; index < log.origins.size(); ++index) {
    ++countsAt(log.origins[index].place)[reading.records.items[index].state];
  }
  for (const UnusedRow& row : log.repeated) {
    ++countsAt(row.place).repeated;
  }
  for (const UnusedRow& row : log.skipped) {
    ++countsAt(row.place).skipped;
  }
  for (FileSummary& file : files) {
    file.counts.rows = file.rows;
    settleOther(file.counts);
  }
  return files;
}

/// Adds to the counts of items those of all the other rows.
void countRows(const Reading& reading, RowCounts& counts) {
  const Records& records = reading.records;
  counts.repeated = static_cast<int>(reading.log.repeated.size());
  counts.skipped = static_cast<int>(reading.log.skipped.size());
  for (const FileLog& file : reading.log.files) {
    counts.rows += file.rows;
  }
  if (reading.log.files.empty()) {
    counts.rows =
        static_cast<int>(records.items.size() + records.series.size() + records.panel.size()) +
        static_cast<int>(std::ranges::count(records.sprints, false, &Sprint::derived));
  }
  settleOther(counts);
}

std::vector<WordUse> countWords(const Reading& reading, const std::vector<StateWord>& words,
                                SmallOptional<std::uint32_t> ItemOrigin::* wordOf,
                                std::size_t limit) {
  std::vector<WordUse> uses(words.size());
  for (std::size_t index = 0; index < reading.log.origins.size(); ++index) {
    if (const auto word = reading.log.origins[index].*wordOf) {
      ++uses[*word].counts[reading.records.items[index].state];
      // A status is no guess where its category tells what it means.
      uses[*word].known |= wordOf == &ItemOrigin::status &&
                           reading.log.origins[index].evidence == Evidence::category;
    }
  }
  constexpr std::array kStates{State::open, State::active, State::delivered, State::dropped};
  for (std::size_t word = 0; word < words.size(); ++word) {
    WordUse& use = uses[word];
    use.name = words[word].name;
    use.known = use.known || words[word].known;
    use.count = use.counts.total();
    use.state = words[word].corrected.value_or(
        std::ranges::max(kStates, {}, [&](State state) { return use.counts[state]; }));
  }
  std::erase_if(uses, [](const WordUse& use) { return use.count == 0; });
  return greatestFirst(std::move(uses), &WordUse::count, limit);
}

/// `covered` holds the items' days.
std::optional<DaySpan> spanOf(const Records& records, DaySpan covered) {
  const auto cover = [&](std::optional<Day> day) {
    if (day) {
      covered.include(*day);
    }
  };
  for (const Sprint& sprint : records.sprints) {
    cover(sprint.velocity ? sprint.start : std::nullopt);
    cover(sprint.velocity ? sprint.end : std::nullopt);
  }
  for (const SeriesRow& row : records.series) {
    cover(row.value ? row.date : std::nullopt);
  }
  for (const PanelRow& row : records.panel) {
    cover(row.start);
    cover(row.actual);
  }
  return covered.isEmpty() ? std::nullopt : std::optional(covered);
}

/// Counts items by the shared text or list that they have, and only at the end by its words.
class ValueTally {
 public:
  void add(const std::string& value, const Item& item, const SharedText* title = nullptr) {
    if (!value.empty()) {
      count({&value, 1}, item, title);
    }
  }

  void add(const SharedList<std::string>& values, const Item& item) {
    if (!values.empty()) {
      count(*values, item, nullptr);
    }
  }

  [[nodiscard]] FilterChoices sorted(std::size_t limit) const {
    std::vector<FilterValue> values;
    TextMap<std::size_t> places;
    for (const Group& group : groups_) {
      for (const std::string& name : group.names) {
        const auto [place, isNew] = places.try_emplace(name, values.size());
        FilterValue& value = isNew ? values.emplace_back(name) : values[place->second];
        if (isNew && group.title != nullptr && !group.title->empty()) {
          value.title.emplace(*group.title);
        }
        value.count += group.count;
        value.toDo += group.toDo;
        value.bugs += group.bugs;
        value.withHours += group.withHours;
      }
    }
    const auto weight = [](const FilterValue& value) { return std::pair(value.toDo, value.count); };
    return {.total = values.size(), .values = greatestFirst(std::move(values), weight, limit)};
  }

 private:
  struct Group {
    std::span<const std::string> names;
    const SharedText* title = nullptr;
    int count = 0;
    int toDo = 0;
    int bugs = 0;
    int withHours = 0;
  };

  [[gnu::always_inline]] void count(std::span<const std::string> names, const Item& item,
                                    const SharedText* title) {
    const auto [place, isNew] = places_.try_emplace(names.data(), groups_.size());
    Group& group = isNew ? groups_.emplace_back(names, title) : groups_[place->second];
    ++group.count;
    group.toDo += !isFinished(item.state) && item.level == Level::story ? 1 : 0;
    group.bugs += item.isBug && item.created ? 1 : 0;
    group.withHours += item.hours.value_or(0) > 0 ? 1 : 0;
  }

  std::vector<Group> groups_;
  AddressMap<std::size_t> places_;
};

Filters filtersOf(const Records& records, std::size_t limit) {
  std::array<ValueTally, 8> tallies;
  auto& [teams, versions, labels, types, epics, priorities, sprints, people] = tallies;
  for (const Item& item : records.items) {
    teams.add(item.team, item);
    versions.add(item.versions, item);
    labels.add(item.labels, item);
    types.add(item.type, item);
    priorities.add(item.priority, item);
    sprints.add(item.sprints, item);
    people.add(item.assignee, item);
    const Item* link = &item;
    while (link->parentIndex) {
      link = &records.items[*link->parentIndex];
      if (link->level == Level::epic) {
        epics.add(link->id, item, &link->title);
      }
    }
    // A story's parent that is not in the files is taken for an epic.
    if (link->level == Level::story) {
      epics.add(link->parent, item);
    }
  }
  Filters filters{.team = teams.sorted(limit),
                  .version = versions.sorted(limit),
                  .label = labels.sorted(limit),
                  .type = types.sorted(limit),
                  .epic = epics.sorted(limit),
                  .priority = priorities.sorted(limit),
                  .sprint = sprints.sorted(limit),
                  .assignee = people.sorted(limit)};
  for (FilterValue& epic : filters.epic.values) {
    epic.isName.emplace(!looksLikeId(epic.value));
  }
  std::ranges::stable_sort(filters.priority.values, {}, [](const FilterValue& priority) {
    return urgencyOfPriority(priority.value).value_or(std::numeric_limits<double>::infinity());
  });
  return filters;
}

std::vector<TypeUse> typesOf(const Records& records, std::size_t limit) {
  std::vector<TypeUse> uses;
  std::vector<LevelCounts> levels;
  TextMap<std::size_t> byName;
  AddressMap<std::size_t> byAddress;
  for (const Item& item : records.items) {
    const auto [place, isNew] = byAddress.try_emplace(&*item.type);
    if (isNew) {
      place->second = byName.try_emplace(item.type, uses.size()).first->second;
    }
    if (place->second == uses.size()) {
      uses.push_back({.name = item.type, .level = item.level, .isBug = item.isBug});
      levels.emplace_back();
    }
    TypeUse& use = uses[place->second];
    LevelCounts& counts = levels[place->second];
    ++use.count;
    ++counts[item.level];
    use.level = counts[item.level] > counts[use.level] ? item.level : use.level;
  }
  return greatestFirst(std::move(uses), &TypeUse::count, limit);
}

}  // namespace

int& StateCounts::operator[](State state) {
  return *std::array{&open, &active, &delivered, &dropped}.at(std::to_underlying(state));
}

int& LevelCounts::operator[](Level level) {
  return *std::array{&epic, &story, &subtask}.at(std::to_underlying(level));
}

Summary summaryOf(const Reading& reading, std::size_t limit) {
  const Records& records = reading.records;
  const ReadingLog& log = reading.log;
  Summary summary{
      .files = summariseFiles(reading),
      .sprintCount = records.sprints.size(),
      .statuses = countWords(reading, log.statuses, &ItemOrigin::status, limit),
      .resolutions = countWords(reading, log.resolutions, &ItemOrigin::resolution, limit),
      .types = typesOf(records, limit),
      .filters = filtersOf(records, limit)};
  DaySpan days;
  for (const Item& item : records.items) {
    ++summary.counts[item.state];
    ++summary.levels[item.level];
    summary.openLevels[item.level] += isFinished(item.state) ? 0 : 1;
    item.forEachDay([&](Day day) { days.include(day); });
  }
  countRows(reading, summary.counts);
  summary.span = spanOf(records, days);
  return summary;
}

}  // namespace whenabouts::reading
