#include "reading/summary.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <limits>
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

class TypeTally {
 public:
  void add(const Item& item) {
    const auto [place, isNew] = places_.try_emplace(item.type, uses_.size());
    if (isNew) {
      uses_.push_back({.name = item.type, .level = item.level, .isBug = item.isBug});
      levels_.emplace_back();
    }
    TypeUse& use = uses_[place->second];
    LevelCounts& levels = levels_[place->second];
    ++use.count;
    ++levels[item.level];
    use.level = levels[item.level] > levels[use.level] ? item.level : use.level;
  }

  std::vector<TypeUse> sorted(std::size_t limit) && {
    return greatestFirst(std::move(uses_), &TypeUse::count, limit);
  }

 private:
  std::vector<TypeUse> uses_;
  std::vector<LevelCounts> levels_;
  TextMap<std::size_t> places_;
};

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

class ValueTally {
 public:
  void add(std::string_view value, const Item& item, std::string_view title = {}) {
    if (value.empty()) {
      return;
    }
    const auto [place, isNew] = places_.try_emplace(value, values_.size());
    if (isNew) {
      values_.push_back({.value = value});
      if (!title.empty()) {
        values_.back().title.emplace(title);
      }
    }
    FilterValue& tally = values_[place->second];
    ++tally.count;
    tally.toDo += !isFinished(item.state) && item.level == Level::story ? 1 : 0;
    tally.bugs += item.isBug && item.created ? 1 : 0;
    tally.withHours += item.hours > 0.0 ? 1 : 0;
  }

  void addEach(const std::vector<std::string>& values, const Item& item) {
    for (const std::string& value : values) {
      add(value, item);
    }
  }

  FilterChoices sorted(std::size_t limit) {
    const auto weight = [](const FilterValue& value) { return std::pair(value.toDo, value.count); };
    return {.total = values_.size(), .values = greatestFirst(std::move(values_), weight, limit)};
  }

 private:
  std::vector<FilterValue> values_;
  TextMap<std::size_t> places_;
};

class FilterTally {
 public:
  void add(const Item& item, const Records& records) {
    teams_.add(item.team, item);
    versions_.addEach(item.versions, item);
    labels_.addEach(item.labels, item);
    types_.add(item.type, item);
    addEpics(item, records);
    priorities_.add(item.priority, item);
    sprints_.addEach(item.sprints, item);
    people_.add(item.assignee, item);
  }

  Filters sorted(std::size_t limit) && {
    Filters filters{.team = teams_.sorted(limit),
                    .version = versions_.sorted(limit),
                    .label = labels_.sorted(limit),
                    .type = types_.sorted(limit),
                    .epic = epics_.sorted(limit),
                    .priority = priorities_.sorted(limit),
                    .sprint = sprints_.sorted(limit),
                    .assignee = people_.sorted(limit)};
    for (FilterValue& epic : filters.epic.values) {
      epic.isName.emplace(!looksLikeId(epic.value));
    }
    std::ranges::stable_sort(filters.priority.values, {}, [](const FilterValue& priority) {
      return urgencyOfPriority(priority.value).value_or(std::numeric_limits<double>::infinity());
    });
    return filters;
  }

 private:
  /// A story's parent that is not in the files is taken for an epic.
  void addEpics(const Item& item, const Records& records) {
    const Item* link = &item;
    while (link->parentIndex) {
      link = &records.items[*link->parentIndex];
      if (link->level == Level::epic) {
        epics_.add(link->id, item, link->title);
      }
    }
    if (link->level == Level::story) {
      epics_.add(link->parent, item);
    }
  }

  ValueTally teams_;
  ValueTally versions_;
  ValueTally labels_;
  ValueTally types_;
  ValueTally epics_;
  ValueTally priorities_;
  ValueTally sprints_;
  ValueTally people_;
};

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
      .resolutions = countWords(reading, log.resolutions, &ItemOrigin::resolution, limit)};
  TypeTally types;
  FilterTally filters;
  DaySpan days;
  // One pass, as the items of a large export do not fit in the processor's cache.
  for (const Item& item : records.items) {
    ++summary.counts[item.state];
    ++summary.levels[item.level];
    summary.openLevels[item.level] += isFinished(item.state) ? 0 : 1;
    types.add(item);
    filters.add(item, records);
    item.forEachDay([&](Day day) { days.include(day); });
  }
  countRows(reading, summary.counts);
  summary.span = spanOf(records, days);
  summary.types = std::move(types).sorted(limit);
  summary.filters = std::move(filters).sorted(limit);
  return summary;
}

}  // namespace whenabouts::reading
