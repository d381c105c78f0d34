#include "reading/columns/detection.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <iterator>
#include <string>
#include <string_view>

#include "reading/columns/values.hpp"
#include "reading/text/words.hpp"

namespace whenabouts::reading {
namespace {

/// Each is compared with every other. More than this keep the file's order.
constexpr std::size_t kMostSorted = 40;

struct Stage {
  std::size_t column = 0;
  std::optional<StatusMeaning> meaning;  ///< Of its header.
  bool isEmpty = false;
  std::vector<std::optional<Day>> days;  ///< One for each row of the sample.
  int stagesAfter = 0;
};

bool isSerial(std::string_view text) {
  const auto date = parseDate(text);
  return date && date->isSerial;
}

/// Where a named date is a spreadsheet's serial day, other such numbers are dates too.
bool writesSerials(const Table& table, const Layout& layout) {
  return std::ranges::any_of(std::array{Role::created, Role::resolved}, [&](Role role) {
    return layout.has(role) && mostly(valuesOf(table, layout.columns(role).front()), isSerial);
  });
}

bool namesOtherDate(std::string_view header) {
  return !meaningOfStatus(header) &&
         containsAny(fold(header),
                     "planned|expect|forecast|baseline|target|due|deadline|updated|modified");
}

/// The longest run of date columns, and any others that are named like a status.
std::vector<Stage> gatherStages(const Table& table, const std::vector<bool>& isCorrected,
                                const Layout& layout) {
  const bool hasSerials = writesSerials(table, layout);
  std::vector<std::vector<Stage>> runs(1);
  for (std::size_t column = 0; column < table.header.size(); ++column) {
    const Role role = layout.roleOf(column);
    const bool isFree = layout.isFree(column);
    if (isCorrected[column] || (isFree && namesOtherDate(table.header[column]))) {
      continue;
    }
    const Values values = valuesOf(table, column);
    const Stage stage{.column = column,
                      .meaning = meaningOfStatus(table.header[column]),
                      .isEmpty = values.empty()};
    const bool isNamed = role == Role::created || role == Role::started || role == Role::resolved;
    const bool isDates = mostly(values, looksLikeDate) || (hasSerials && mostly(values, isSerial));
    const bool isAhead = stage.isEmpty && (stage.meaning || !runs.back().empty());
    if (isNamed || (isFree && (isDates || isAhead))) {
      runs.back().push_back(stage);
    } else if (!runs.back().empty()) {
      runs.emplace_back();
    }
  }
  const auto longest = std::ranges::max_element(runs, {}, &std::vector<Stage>::size);
  std::vector<Stage> stages;
  for (auto run = runs.begin(); run != runs.end(); ++run) {
    std::ranges::copy_if(*run, std::back_inserter(stages), [&](const Stage& stage) {
      return run == longest || stage.meaning || !layout.isFree(stage.column);
    });
  }
  // An empty column may be a last stage that no item has reached, unless that one is here.
  if (std::ranges::contains(stages, StatusMeaning::delivered, &Stage::meaning)) {
    std::erase_if(stages, [&](const Stage& stage) {
      return stage.isEmpty && !stage.meaning && layout.isFree(stage.column);
    });
  }
  return stages;
}

void readDays(const Table& table, std::optional<DateOrder> order, std::vector<Stage>& stages) {
  for (const Row& row : table.sample) {
    for (const Stage& stage : stages) {
      const auto date = order ? std::nullopt : parseDate(row.view(stage.column));
      order = date && !date->day(DateOrder::dayFirst) ? DateOrder::monthFirst : order;
    }
  }
  for (const Row& row : table.sample) {
    for (Stage& stage : stages) {
      const auto date = parseDate(row.view(stage.column));
      stage.days.push_back(date ? date->day(order.value_or(DateOrder::dayFirst)) : std::nullopt);
    }
  }
}

/// Above 0 if the rows mostly reach `first` before `second`, and below if after.
int leadOf(const Stage& first, const Stage& second) {
  int lead = 0;
  for (std::size_t row = 0; row < first.days.size(); ++row) {
    if (first.days[row] && second.days[row] && first.days[row] != second.days[row]) {
      lead += first.days[row] < second.days[row] ? 1 : -1;
    }
  }
  return lead;
}

/// By their dates; where those say nothing, by their names; else as most of the file runs.
void sortStages(std::vector<Stage>& stages) {
  int forwards = 0;
  for (std::size_t next = 1; next < stages.size(); ++next) {
    forwards += leadOf(stages[next - 1], stages[next]);
  }
  if (forwards < 0) {
    std::ranges::reverse(stages);
  }
  for (auto first = stages.begin(); first != stages.end(); ++first) {
    for (auto second = first + 1; second != stages.end(); ++second) {
      const int lead = leadOf(*first, *second);
      const bool isNamedLater = second->meaning && first->meaning > second->meaning;
      ++(lead < 0 || (lead == 0 && isNamedLater) ? second : first)->stagesAfter;
    }
  }
  std::ranges::stable_sort(stages, std::greater(), &Stage::stagesAfter);
}

}  // namespace

bool findStages(const Table& table, const std::vector<bool>& isCorrected,
                std::optional<DateOrder> givenOrder, Layout& layout) {
  std::vector<Stage> stages = gatherStages(table, isCorrected, layout);
  std::erase_if(stages, [&](const Stage& stage) {
    const bool isWayOut = stage.meaning == StatusMeaning::dropped;
    if (isWayOut) {
      layout.assign(stage.column, Role::canceled);
    }
    return isWayOut;
  });
  const auto isFree = [&](const Stage& stage) { return layout.isFree(stage.column); };
  if (stages.size() < 2 || std::ranges::none_of(stages, isFree)) {
    return false;
  }
  if (stages.size() <= kMostSorted) {
    readDays(table, givenOrder, stages);
    sortStages(stages);
  }
  const auto stageOf = [&](Role role) {
    return std::ranges::find(stages, layout.columns(role).front(), &Stage::column);
  };
  const auto isElsewhere = [&](Role role) {
    return layout.has(role) && stageOf(role) == stages.end();
  };
  if (isElsewhere(Role::created) || isElsewhere(Role::resolved)) {
    return false;
  }
  // Where both ends are named, as in "Created, Done, Reviewed", only what lies between is work.
  const bool endsAreNamed = layout.has(Role::created) && layout.has(Role::resolved);
  const auto first = endsAreNamed ? stageOf(Role::created) : stages.begin();
  const auto last = endsAreNamed ? stageOf(Role::resolved) : stages.end() - 1;
  if (first > last || (endsAreNamed && first + 1 == last)) {
    return false;
  }
  const bool startsInWork = layout.roleOf(first->column) == Role::started;
  for (auto stage = first; stage != last; ++stage) {
    layout.assign(stage->column, stage == first && !startsInWork ? Role::created : Role::started);
    layout.stages.push_back(stage->column);
  }
  layout.assign(last->column, Role::resolved);
  return true;
}

}  // namespace whenabouts::reading
