#include <algorithm>
#include <cmath>
#include <map>

#include "reading/doubts.hpp"
#include "reading/tables/tables.hpp"
#include "reading/text/words.hpp"

namespace whenabouts::reading {
namespace {

/// "[3.8, 2.75]", or "3,8; 2,75".
std::vector<double> readStorySizes(RowReader& rows) {
  const std::string_view cell = rows.hasValue(Role::storySizes) ? rows.view(Role::storySizes) : "";
  std::vector<double> sizes;
  for (const std::string_view part : split(cell, cell.contains(';') ? "[]; " : "[], ")) {
    const auto size = parseNumber(part);
    if (!size || size->value < 0) {
      rows.ignoreCell(*rows.filledColumn(Role::storySizes), "is not a list such as [3, 5, 2]");
      return {};
    }
    sizes.push_back(size->value);
  }
  return sizes;
}

/// Bug shares, where a bare 8 can be told from a bare 0.08 only by the rest of the column.
class BugShares {
 public:
  void read(RowReader& rows, std::size_t index, Sprint& sprint) {
    sprint.bugShare = rows.amount(Role::bugShare);
    if (!sprint.bugShare) {
      return;
    }
    const bool isBare = !rows.view(Role::bugShare).ends_with('%');
    if (*sprint.bugShare > (isBare ? 100 : 1)) {
      rows.ignoreCell(*rows.filledColumn(Role::bugShare), "is over 100%");
      sprint.bugShare.reset();
    } else if (isBare) {
      bare_.push_back(index);
      arePercentages_ = arePercentages_ || *sprint.bugShare > 1;
    }
  }

  void settle(std::vector<SheetSprint>& sprints) const {
    for (const std::size_t index : bare_) {
      *sprints[index].sprint.bugShare /= arePercentages_ ? 100 : 1;
    }
  }

 private:
  std::vector<std::size_t> bare_;
  bool arePercentages_ = false;
};

Sprint readSprint(RowReader& rows) {
  Sprint sprint{.id = rows.text(Role::sprint),
                .start = rows.day(Role::sprintStart),
                .end = rows.day(Role::sprintEnd),
                .lengthDays = rows.amount(Role::lengthDays),
                .scopeAdded = rows.amount(Role::scopeAdded),
                .teamSize = rows.amount(Role::teamSize),
                .committed = rows.amount(Role::committed),
                .storySizes = readStorySizes(rows)};
  if (rows.layout().has(Role::scopeAdded)) {
    sprint.scopeAdded = sprint.scopeAdded.value_or(0);
  }
  return sprint;
}

bool isDated(const SheetSprint& row) {
  return row.sprint.start && row.sprint.end && *row.sprint.start <= *row.sprint.end;
}

/// Dates are used for all of a sheet's sprints or for none. So are lengths.
void dropPartialDates(std::vector<SheetSprint>& sprints, const Layout& layout,
                      RowWarnings& rowWarnings) {
  if (std::ranges::all_of(sprints, isDated)) {
    return;
  }
  const auto hasLength = [](const SheetSprint& row) { return row.sprint.lengthDays.has_value(); };
  const bool keepsLengths = std::ranges::all_of(sprints, hasLength);
  for (SheetSprint& row : sprints) {
    if (!isDated(row) && (layout.has(Role::sprintStart) || layout.has(Role::sprintEnd))) {
      rowWarnings.add(
          "undated", row.place,
          "the start or the end is missing, or the end comes first, so no sprint's dates are "
          "used. Give every sprint both dates.");
    }
    if (!hasLength(row) && layout.has(Role::lengthDays)) {
      rowWarnings.add(
          "undated", row.place,
          "the length is missing, so no sprint's length is used. Give every sprint one.");
    }
    row.sprint.start = row.sprint.end = std::nullopt;
    row.sprint.lengthDays = keepsLengths ? row.sprint.lengthDays : std::nullopt;
  }
}

/// A slip in a year would move the data's date, and every forecast with it.
void skipLoneSprints(std::vector<SheetSprint>& sprints, ReadingContext& context) {
  constexpr std::string_view kReason = "It ends long after every other sprint. Check its year.";
  if (!std::ranges::all_of(sprints, isDated)) {
    return;
  }
  std::vector<Day> ends;
  ends.reserve(sprints.size());
  for (const SheetSprint& row : sprints) {
    ends.push_back(*row.sprint.end);
  }
  const Day last = spanWithoutLoneDays(ends).last;
  std::erase_if(sprints, [&](const SheetSprint& row) {
    if (*row.sprint.end > last) {
      context.log.skipped.push_back({.place = row.place, .id = row.sprint.id, .reason = kReason});
      context.rowWarnings.add("lone-date", row.place, "skipped. " + std::string(kReason));
    }
    return *row.sprint.end > last;
  });
}

/// A sum, and perhaps an average after it, that were copied along with the velocities above them.
void skipSum(std::vector<SheetSprint>& sprints, ReadingContext& context) {
  constexpr std::string_view kReason = "It is the sum, or the average, of the velocities above it.";
  constexpr std::size_t kFewestSummed = 3;
  constexpr double kRounding = 0.051;
  const auto isBare = [&](std::size_t at, double value, double within) {
    const Sprint& sprint = sprints[at].sprint;
    return !sprints[at].isNamed && !sprint.end && sprint.velocity &&
           std::abs(*sprint.velocity - value) < within;
  };
  double sum = 0;
  std::size_t summed = 0;
  for (std::size_t at = 0; at < sprints.size(); ++at) {
    const bool endsHere =
        at + 1 == sprints.size() || (at + 2 == sprints.size() && summed > 0 &&
                                     isBare(at + 1, sum / static_cast<double>(at), 10 * kRounding));
    if (summed >= kFewestSummed && endsHere && isBare(at, sum, kRounding)) {
      for (const SheetSprint& row : std::span(sprints).subspan(at)) {
        context.log.skipped.push_back({.place = row.place, .reason = kReason});
        context.rowWarnings.add(
            "rows-skipped", row.place,
            "skipped. " + std::string(kReason) + " If it is a sprint, name it.");
      }
      sprints.resize(at);
      return;
    }
    sum += sprints[at].sprint.velocity.value_or(0);
    summed += sprints[at].sprint.velocity > 0.0 ? 1U : 0U;
  }
}

void doubtAmounts(const std::vector<SheetSprint>& sprints, ReadingContext& context) {
  constexpr double kHugeVelocityTimes = 6;
  constexpr double kHugeLengthTimes = 12;
  std::vector<PlacedAmount> velocities;
  std::vector<PlacedAmount> lengths;
  for (const SheetSprint& row : sprints) {
    const Sprint& sprint = row.sprint;
    const double days =
        isDated(row) ? *sprint.end - *sprint.start + 1 : sprint.lengthDays.value_or(0);
    velocities.push_back(
        {.value = sprint.velocity.value_or(0), .place = row.place, .id = sprint.id});
    lengths.push_back({.value = days, .place = row.place, .id = sprint.id});
  }
  doubtHugeAmounts(velocities, kHugeVelocityTimes, "velocity", context);
  doubtHugeAmounts(lengths, kHugeLengthTimes, "length in days", context);
}

/// Within one sheet, a name can come back for another year or another team.
bool repeats(const SheetSprint& later, const SheetSprint& earlier) {
  const bool isCopy = later.sprint.start && later.sprint.velocity == earlier.sprint.velocity;
  return later.place.file != earlier.place.file || isCopy;
}

}  // namespace

std::vector<SheetSprint> readSprintSheet(RowReader& rows, ReadingContext& context) {
  std::vector<SheetSprint> sprints;
  BugShares bugShares;
  while (rows.advance()) {
    const auto velocity = rows.number(Role::velocity);
    if (rows.layout().has(Role::velocity) && (!velocity || velocity->value < 0)) {
      rows.skip("Its velocity is blank, unreadable or negative.");
      continue;
    }
    Sprint sprint = readSprint(rows);
    sprint.velocity = velocity.transform([](const Number& number) { return number.value; });
    bugShares.read(rows, sprints.size(), sprint);
    const bool isNamed = !sprint.id.empty();
    sprints.push_back({.sprint = std::move(sprint), .place = rows.place(), .isNamed = isNamed});
  }
  bugShares.settle(sprints);
  skipSum(sprints, context);
  skipLoneSprints(sprints, context);
  doubtAmounts(sprints, context);
  // Sprints with all their dates are sorted once the sheets are merged.
  const bool isReordered = !std::ranges::all_of(sprints, isDated) && putOldestFirst(sprints);
  context.log.files[static_cast<std::size_t>(rows.place().file)].isReordered = isReordered;
  dropPartialDates(sprints, rows.layout(), context.rowWarnings);
  return sprints;
}

std::vector<Sprint> mergeSprints(std::vector<SheetSprint> sprints, ReadingLog& log) {
  std::vector<SheetSprint> kept;
  std::map<std::pair<std::string, std::optional<Day>>, std::size_t> places;
  for (SheetSprint& row : sprints) {
    const auto [found, isNew] = places.try_emplace({row.sprint.id, row.sprint.start}, kept.size());
    if (!isNew && (row.isNamed || row.sprint.start) && repeats(row, kept[found->second])) {
      SheetSprint& earlier = kept[found->second];
      log.repeated.push_back({.place = earlier.place,
                              .id = earlier.sprint.id,
                              .reason = "A later row is for the same sprint."});
      earlier = std::move(row);
    } else {
      found->second = kept.size();
      kept.push_back(std::move(row));
    }
  }
  if (std::ranges::all_of(kept, isDated)) {
    std::ranges::stable_sort(kept, {}, [](const SheetSprint& row) { return *row.sprint.start; });
  }

  std::vector<Sprint> merged;
  for (SheetSprint& row : kept) {
    merged.push_back(std::move(row.sprint));
    if (!row.isNamed) {
      merged.back().id = std::to_string(merged.size());
    }
  }
  return merged;
}

}  // namespace whenabouts::reading
