#include "reading/columns/detection.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <set>
#include <utility>

#include "reading/columns/item_headers.hpp"
#include "reading/columns/values.hpp"
#include "reading/text/numbers.hpp"
#include "reading/text/words.hpp"

namespace whenabouts::reading {
namespace {

bool areKeys(const Values& values) {
  return std::ranges::all_of(values, isKey) &&
         std::set(values.begin(), values.end()).size() == values.size();
}

struct Stem {
  Role role;
  std::string_view parts;
};

/// Parts of a header that tell what its dates are. The first that fits wins.
constexpr auto kDateStems = std::to_array<Stem>({
    {.role = Role::ignore, .parts = "plan|expect|forecast|baseline|view|export|response"},
    {.role = Role::due, .parts = "due|deadline|target|promis"},
    {.role = Role::updated, .parts = "updat|modif|chang|activity"},
    {.role = Role::created, .parts = "creat|crea|open|rais|report|submit|request|added"},
    {.role = Role::resolved, .parts = "clos|resol|complet|finish|done|deliver|ship|fix"},
    {.role = Role::started, .parts = "start|began|begun|progress"},
});

/// A stage is named like a status. Any other date tells its role by a part of its header.
std::optional<Role> roleOfDates(std::string_view header) {
  constexpr std::array kByMeaning{Role::created, Role::created, Role::started, Role::resolved,
                                  Role::canceled};
  const std::string name = fold(header);
  const auto stem = std::ranges::find_if(
      kDateStems, [&](const Stem& candidate) { return containsAny(name, candidate.parts); });
  const auto meaning = meaningOfStatus(header);
  if (meaning == StatusMeaning::active || (meaning && stem == kDateStems.end())) {
    return kByMeaning.at(std::to_underlying(*meaning));
  }
  return stem == kDateStems.end() ? std::nullopt : std::optional(stem->role);
}

/// A small number that is not whole minutes of seconds. No tracker writes "1.250" for hours.
bool looksLikeHours(std::string_view cell, bool isTyped) {
  constexpr double kFewestSeconds = 600;
  const auto number = parseNumber(cell);
  if (!number || (number->doubtfulMark && !isTyped)) {
    return false;
  }
  const auto isWholeMinutes = [&](char mark) {
    return std::fmod(number->valueWith(mark), 60) == 0;
  };
  return number->value < kFewestSeconds && !isWholeMinutes('.') && !isWholeMinutes(',');
}

/// As seconds, it would be over 400 hours.
bool looksLikeMilliseconds(std::string_view cell) {
  constexpr double kMostSeconds = 1'500'000;
  const auto number = parseNumber(cell);
  return number && number->value > kMostSeconds;
}

/// Guesses the roles that are still missing, and leaves alone what the user has corrected.
class Guesser {
 public:
  Guesser(const Table& table, const std::vector<bool>& isCorrected, Layout& layout)
      : table_(&table), isCorrected_(&isCorrected), layout_(&layout) {}

  void guessWords() {
    for (std::size_t column = 0; column < table_->header.size(); ++column) {
      const Values values = layout_->isFree(column) ? valuesOf(*table_, column) : Values();
      if (values.empty()) {
        continue;
      }
      if (!layout_->has(Role::status) && holdsStatuses(*table_, column)) {
        guess(column, Role::status);
      } else if (!layout_->has(Role::type) && mostly(values, meaningOfType) &&
                 std::set(values.begin(), values.end()).size() < values.size()) {
        guess(column, Role::type);
      } else if (!layout_->has(Role::id) && values.size() == table_->sample.size() &&
                 areKeys(values)) {
        guess(column, Role::id);
      }
    }
  }

  /// A schedule has a finish for every task, and only this says which have been reached.
  void guessShareDone(const Headers& headers) {
    for (const std::string& name :
         foldedAlternatives("% Complete|Percent complete|% Done|Progress")) {
      for (const HeaderMatch& match : headers.find(name)) {
        const bool areShares = mostly(valuesOf(*table_, match.column),
                                      [](std::string_view cell) { return cell.ends_with('%'); });
        if (areShares && layout_->isFree(match.column) && !layout_->has(Role::done)) {
          guess(match.column, Role::done);
        }
      }
    }
  }

  /// A tracker's own dates are known by name, so in its export only a missing end is looked for.
  void guessDatesByName() {
    const bool isPlain = layout_->dialect == &plainDialect();
    for (const std::size_t column : freeDateColumns()) {
      const std::string& header = table_->header[column];
      const auto role = roleOfDates(header);
      const bool isEnd = role == Role::created || role == Role::resolved;
      const bool isStage = role == Role::started && meaningOfStatus(header);
      if (role == Role::ignore) {
        layout_->assign(column, Role::ignore);
      } else if (role && (isPlain || !isCustomField(header)) &&
                 (isStage || (!layout_->has(*role) && (isPlain || isEnd)))) {
        guess(column, *role);
      }
    }
  }

  /// Where one date is named like work under way, its neighbours up to the finish are stages too.
  void guessOtherStages() {
    const auto isStage = [&](std::size_t column) {
      return meaningOfStatus(table_->header[column]) == StatusMeaning::active;
    };
    if (!layout_->has(Role::created) || !layout_->has(Role::resolved) ||
        std::ranges::none_of(layout_->columns(Role::started), isStage)) {
      return;
    }
    for (const std::size_t column : freeDateColumns()) {
      if (column > layout_->columns(Role::created).front() &&
          column < layout_->columns(Role::resolved).front() &&
          !meaningOfStatus(table_->header[column])) {
        guess(column, Role::started);
      }
    }
    layout_->putInFileOrder(Role::started);
  }

  /// Every item has a created date, and only the finished ones have a finished date.
  void guessDatesByStatus() {
    for (const std::size_t column : freeDateColumns()) {
      if (!layout_->has(Role::created) &&
          valuesOf(*table_, column).size() == table_->sample.size()) {
        guess(column, Role::created);
      } else if (!layout_->has(Role::resolved) && isFilledWhenFinished(column)) {
        guess(column, Role::resolved);
      }
    }
  }

  /// A start or a finish that items still to do have as well is a plan.
  void guessPlannedDates() {
    for (const Role role : {Role::started, Role::resolved}) {
      if (!layout_->has(role) || !layout_->has(Role::status)) {
        continue;
      }
      const std::size_t column = layout_->columns(role).front();
      const bool isInDoubt =
          mayNameAPlan(table_->header[column]) || std::ranges::contains(layout_->guessed, column);
      if (isInDoubt && !(*isCorrected_)[column] && isFilledAhead(column, role)) {
        const bool isDue = role == Role::resolved && !layout_->has(Role::due);
        guess(column, isDue ? Role::due : Role::ignore);
      }
    }
  }

  /// Jira's work logs have the same form in every language.
  void guessWorkLogs() {
    const auto isWorkLog = [](std::string_view cell) {
      const WorkLogCell parts = isDigit(cell.back()) ? splitWorkLog(cell) : WorkLogCell();
      return parseNumber(parts.seconds) && looksLikeDate(parts.date);
    };
    std::optional<std::string_view> name;
    for (std::size_t column = 0; column < table_->header.size(); ++column) {
      const std::string_view header = table_->header[column];
      if (!layout_->isFree(column)) {
        continue;
      }
      if (header == name) {
        layout_->assign(column, Role::workLog);
      } else if (!layout_->has(Role::workLog) && mostly(valuesOf(*table_, column), isWorkLog)) {
        guess(column, Role::workLog);
        name = header;
      }
    }
  }

  /// Under "Time Spent", trackers write seconds or milliseconds, and people write hours.
  void guessUnitOfTime() {
    const Role named = layout_->has(Role::seconds) ? Role::seconds : Role::milliseconds;
    if (!layout_->has(named)) {
      return;
    }
    const std::size_t column = layout_->columns(named).front();
    const std::string header = fold(table_->header[column]);
    if ((*isCorrected_)[column] || header.contains("second") || header.ends_with("ms")) {
      return;
    }
    Values values = valuesOf(*table_, column);
    std::erase(values, "0");
    const bool isPlain = layout_->dialect == &plainDialect();
    if (mostly(values, [&](auto cell) { return looksLikeHours(cell, isPlain); })) {
      guess(column, Role::hours);
    } else if (isPlain && mostly(values, looksLikeMilliseconds)) {
      guess(column, Role::milliseconds);
    }
  }

 private:
  void guess(std::size_t column, Role role) {
    layout_->assign(column, role);
    if (!std::ranges::contains(layout_->guessed, column)) {
      layout_->guessed.push_back(column);
    }
  }

  /// Whether the items that have not come so far have it at least half as often as the rest.
  [[nodiscard]] bool isFilledAhead(std::size_t column, Role role) const {
    const StatusMeaning reached =
        role == Role::started ? StatusMeaning::active : StatusMeaning::delivered;
    const std::size_t status = layout_->columns(Role::status).front();
    FillRate ahead;
    FillRate rest;
    bool hasUnknown = false;
    for (const Row& row : table_->sample) {
      const auto meaning = meaningOfStatus(row.view(status));
      (meaning && *meaning < reached ? ahead : rest).add(parseDate(row.view(column)).has_value());
      hasUnknown = hasUnknown || !meaning;
    }
    if (ahead.rows == 0) {
      return role == Role::resolved && hasUnknown && rest.filled == rest.rows;
    }
    return ahead.filled > 0 && 2 * ahead.filled * rest.rows >= rest.filled * ahead.rows;
  }

  [[nodiscard]] bool isFilledWhenFinished(std::size_t column) const {
    const std::size_t status = layout_->columns(Role::status).front();
    return std::ranges::all_of(table_->sample, [&](const Row& row) {
      const auto meaning = meaningOfStatus(row.view(status));
      return !meaning || meaning == StatusMeaning::dropped ||
             (meaning == StatusMeaning::delivered) != row.view(column).empty();
    });
  }

  [[nodiscard]] std::vector<std::size_t> freeDateColumns() const {
    std::vector<std::size_t> columns;
    for (std::size_t column = 0; column < table_->header.size(); ++column) {
      if (layout_->isFree(column) && mostly(valuesOf(*table_, column), looksLikeDate)) {
        columns.push_back(column);
      }
    }
    return columns;
  }

  const Table* table_;
  const std::vector<bool>* isCorrected_;
  Layout* layout_;
};

}  // namespace

void guessItemColumns(const Table& table, const Headers& headers, const Corrections& corrections,
                      Layout& layout) {
  std::vector<bool> isCorrected(table.header.size());
  for (const ColumnCorrection& correction : corrections.columns) {
    for (const std::size_t column : headers.named(correction.column)) {
      isCorrected[column] = true;
    }
  }
  Guesser guesser(table, isCorrected, layout);
  guesser.guessUnitOfTime();
  guesser.guessWorkLogs();
  // People's own tables borrow a tracker's headers, and then name the rest as they like.
  const bool isPlain = layout.dialect == &plainDialect();
  if (isPlain || !(layout.has(Role::status) || layout.has(Role::statusCategory))) {
    guesser.guessWords();
  }
  if (!layout.has(Role::status) && (isPlain || !layout.has(Role::created))) {
    guesser.guessShareDone(headers);
    if (findStages(table, isCorrected, corrections.dateOrder, layout)) {
      layout.dialect = isPlain ? &stageDatesDialect() : layout.dialect;
      return;
    }
  }
  guesser.guessDatesByName();
  guesser.guessOtherStages();
  guesser.guessPlannedDates();
  if (isPlain && layout.has(Role::status)) {
    guesser.guessDatesByStatus();
  }
}

}  // namespace whenabouts::reading
