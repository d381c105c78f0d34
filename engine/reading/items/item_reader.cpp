#include "reading/items/item_reader.hpp"

#include <algorithm>
#include <array>
#include <functional>

#include "reading/columns/headers.hpp"
#include "reading/items/item_cells.hpp"
#include "reading/items/namesakes.hpp"
#include "reading/items/state_reader.hpp"

namespace whenabouts::reading {
namespace {

class ItemReader {
 public:
  ItemReader(RowReader& rows, ReadingContext& context, UnmergedItems& unmerged)
      : rows_(&rows),
        corrections_(context.corrections),
        unmerged_(&unmerged),
        dialect_(rows.layout().dialect),
        words_(*dialect_, *context.corrections, context.log, unmerged.words),
        states_(rows, words_, unmerged) {
    const Layout& layout = rows.layout();
    const bool tellsState = layout.has(Role::status) || layout.has(Role::statusCategory) ||
                            layout.has(Role::resolution) || layout.has(Role::done);
    const bool hasTime = layout.has(Role::hours) || layout.has(Role::minutes) ||
                         layout.has(Role::seconds) || layout.has(Role::milliseconds);
    hoursMeanDone_ = hasTime && !tellsState && !layout.has(Role::resolved);
    isStoryList_ = hasTime && !tellsState && !layout.has(Role::created);
    // GitHub's and GitLab's milestones are sprints to one team, and releases to another.
    sprintsAreVersions_ = !layout.has(Role::version) && layout.has(Role::sprint) &&
                          fold(rows.table().header[layout.columns(Role::sprint)[0]]) == "milestone";
    // In a list of one's own, epic 3 need not be the item whose id is 3.
    hasOwnEpicNumbers_ =
        dialect_->signatures.empty() && layout.has(Role::parent) &&
        fold(rows.table().header[layout.columns(Role::parent)[0]]).starts_with("epic");
    unmerged.mayHaveNamesakes = unmerged.mayHaveNamesakes || rows.table().dialect ||
                                layout.has(Role::sprintEnd) || dialect_->hasSprintPaths ||
                                dialect_->nestsVersions;

    for (const std::size_t column : layout.stages) {
      stageNames_.emplace_back(rows.table().header[column]);
    }
    const Headers headers(rows.table().header);
    for (const std::string& name : corrections_->keepColumns) {
      for (const std::size_t column : headers.named(name)) {
        keptColumns_.push_back({.name = &name, .column = column});
      }
    }
  }

  /// Browsers optimise a function between its calls, so it must not become part of the one loop.
  [[gnu::noinline]] void readRow() {
    if (isNote()) {
      rows_->skip("It is a note, not an item.");
      return;
    }
    if (isNameless()) {
      rows_->skip("It has no id, title, status or date.");
      return;
    }
    Size size = readSize(*rows_);
    const TimeSpent time = readTimeSpent(*rows_);
    if (!acceptAmounts(size, time)) {
      return;
    }
    Item& item = unmerged_->items.emplace_back();
    MergeHints& hints = unmerged_->hints.emplace_back();
    unmerged_->origins.push_back({.place = rows_->place()});
    item.estimate = size.points;
    item.sizeName = std::move(size.name);
    readHours(time, item);
    readDates(item, hints);
    readIdentity(item, hints);
    readGroups(item, hints);
    readType(item, hints);
    states_.read(hoursMeanDone_ && item.hours);
    readStages(item);
    if (!isFinished(item.state)) {
      readStanding(item);
    }
    dateSprint(item);
  }

  void finish(RowWarnings& warnings) { states_.settleClosings(warnings); }

 private:
  using Names = SharedList<std::string>;

  struct KeptColumn {
    const std::string* name;
    std::size_t column;
  };

  /// Rows with the same cell share one copy of what it says.
  const SharedText& sharedText(Role role, const auto& read) {
    return remembered(texts_[std::to_underlying(role)], rows_->view(role),
                      [&] { return SharedText(read(*rows_, role)); });
  }

  /// Jira writes each of a field's values in a column of its own, side by side, so their text as it
  /// stands in the file tells the list.
  Names sharedNames(Role role, const auto& read) {
    if (rows_->view(role).empty()) {
      return {};
    }
    const std::string_view cells = rows_->adjacentCells(role);
    return cells.empty()
               ? Names(read())
               : remembered(names_[std::to_underlying(role)], cells, [&] { return Names(read()); });
  }

  /// Such as the "Generated at ..." under Jira's spreadsheet export, or a code fence.
  [[nodiscard]] bool isNote() const {
    const Row& row = rows_->row();
    const std::size_t first = row.firstFilled();
    if (row.firstFilled(first + 1) < row.cells.size() || rows_->table().header.size() < 2 ||
        first >= rows_->table().header.size()) {
      return false;
    }
    const std::string_view cell = row.view(first);
    const Role role = rows_->layout().roleOf(first);
    const bool isItem = role == Role::title && !rows_->layout().has(Role::id);
    return cell.starts_with("```") || (!isItem && cell.contains(' ') && !parseDate(cell));
  }

  /// Where items have names, a row with none, and no state or date either, is a line of units or
  /// sums.
  [[nodiscard]] bool isNameless() const {
    constexpr std::array kSigns{Role::id,      Role::internalId, Role::url,
                                Role::title,   Role::status,     Role::created,
                                Role::started, Role::resolved,   Role::resolution};
    const auto isFilled = [&](Role role) { return rows_->hasValue(role); };
    const bool hasNames = rows_->layout().has(Role::id) || rows_->layout().has(Role::title);
    return hasNames && !isStoryList_ && std::ranges::none_of(kSigns, isFilled);
  }

  /// In a list of stories and their hours, a row is nothing without them.
  bool acceptAmounts(const Size& size, const TimeSpent& time) {
    if (isStoryList_ && (time.badColumn || (hoursMeanDone_ && !time.hours))) {
      rows_->skip("Its hours are blank, unreadable or negative.");
      return false;
    }
    const auto estimate = size.isBad ? rows_->number(Role::estimate) : std::nullopt;
    if (isStoryList_ && estimate) {
      rows_->skip("Its estimate is negative.");
      return false;
    }
    if (time.badColumn) {
      rows_->ignoreCell(*time.badColumn, "is not a time of 0 or more");
    }
    if (size.isBad) {
      rows_->ignoreCell(*rows_->filledColumn(Role::estimate), "is not a size of 0 or more");
    }
    return true;
  }

  void readHours(const TimeSpent& time, Item& item) {
    item.workLogs = readWorkLogs(*rows_);
    item.hours = time.hours;
    if (!time.hours) {
      for (const WorkLog& log : item.workLogs) {
        item.hours = item.hours.value_or(0) + log.hours;
      }
    }
  }

  void readDates(Item& item, MergeHints& hints) {
    item.created = rows_->stamp(Role::created);
    item.started = rows_->stamp(Role::started);
    item.resolved = rows_->stamp(Role::resolved);
    item.due = rows_->stamp(Role::due);
    hints.updated = rows_->stamp(Role::updated);
  }

  void readStages(Item& item) {
    const Layout& layout = rows_->layout();
    std::vector<Visit> visits;
    for (std::size_t stage = 0; stage < layout.stages.size(); ++stage) {
      const std::size_t column = layout.stages[stage];
      const std::string_view cell = rows_->row().view(column);
      if (const auto when = cell.empty() ? std::nullopt : rows_->toStamp(cell, column)) {
        const bool isWork = layout.roleOf(column) == Role::started;
        visits.push_back({.day = when->day,
                          .status = stageNames_[stage],
                          .state = isWork ? State::active : State::open});
      }
    }
    std::ranges::stable_sort(visits, {}, &Visit::day);
    item.visits = std::move(visits);
  }

  void readStanding(Item& item) {
    item.status = sharedText(Role::status, readName);
    if (item.status.empty() && !item.visits.empty()) {
      item.status = item.visits.back().status;
    }
    const auto isHeld = [&](const std::string& word) {
      return remembered(heldWords_, word, [&] { return saysHeld(word); });
    };
    if (saysYes(rows_->view(Role::flagged))) {
      item.hold = Hold::flag;
    } else if (isHeld(item.status)) {
      item.hold = Hold::status;
    } else if (std::ranges::any_of(item.labels, isHeld)) {
      item.hold = Hold::label;
    }
  }

  void readIdentity(Item& item, MergeHints& hints) {
    const std::string_view& url = rows_->view(Role::url);
    hints.internalId = readId(*rows_, Role::internalId);
    if (dialect_->numbersPerProject) {
      const std::string_view path = projectOfUrl(url).value_or("");
      hints.address = remembered(addresses_, path, [&] { return SharedText(std::string(path)); });
    }
    hints.rank = rows_->view(Role::rank);

    item.id = readId(*rows_, Role::id);
    if (item.id.empty()) {
      item.id = hints.address.empty() ? hints.internalId : bareId(url);
    }
    item.title = rows_->text(Role::title);
    hints.blocks = sharedNames(Role::blocks, [&] { return readLinks(*rows_, Role::blocks); });
    item.blockedBy =
        sharedNames(Role::blockedBy, [&] { return readLinks(*rows_, Role::blockedBy); });
    item.parent = sharedText(Role::parent, readId);
    if (dialect_->linksByTitle && !item.id.empty()) {
      hints.internalId = narrowed(bareId(item.title));
      item.parent = narrowed(item.parent);
    }
    if (dialect_->hasTitleTree && rows_->layout().columns(Role::title).size() > 1) {
      placeInTree(item);
    }
  }

  /// The parent is the nearest row above that is one title column to the left.
  void placeInTree(Item& item) {
    const auto columns = rows_->layout().columns(Role::title);
    const std::size_t column = rows_->filledColumn(Role::title).value_or(columns.front());
    ancestors_.resize(
        static_cast<std::size_t>(std::ranges::find(columns, column) - columns.begin()));
    if (item.parent.empty() && !ancestors_.empty()) {
      item.parent = ancestors_.back();
    }
    ancestors_.push_back(item.id);
  }

  void readGroups(Item& item, MergeHints& hints) {
    hints.project = sharedText(Role::project, readName);
    if (dialect_->hasSprintPaths) {
      hints.sprintPath = sharedText(Role::sprint, readName);
    }
    item.team = sharedText(Role::team, readName);
    item.assignee = sharedText(Role::assignee, readName);
    item.priority = sharedText(Role::priority, readName);
    item.sprints = sharedNames(Role::sprint, [&] { return readSprints(*rows_); });
    const auto versions = [&] {
      auto names = readNames(*rows_, Role::version, !dialect_->hasOneNamePerCell);
      if (dialect_->nestsVersions && names.size() == 2) {
        names.back() = qualified(names.back(), names.front());
      }
      return names;
    };
    item.versions = sprintsAreVersions_ ? item.sprints : sharedNames(Role::version, versions);
    item.labels = sharedNames(Role::label, [&] { return readNames(*rows_, Role::label, true); });
    for (const KeptColumn& kept : keptColumns_) {
      if (const std::string value(unqualified(rows_->row().text(kept.column))); !value.empty()) {
        item.attributes.edit([&](auto& cells) { cells.emplace_back(*kept.name, value); });
      }
    }
  }

  /// Such a row's link ends in its own number. An item's link may be to the request that closed it.
  [[nodiscard]] bool isMarkedPullRequest(const Item& item) const {
    const std::string_view url = rows_->view(Role::url);
    const bool linksToOne =
        !url.empty() && (url.contains("/pull/") || url.contains("/merge_requests/"));
    return (linksToOne && bareId(url) == item.id) ||
           (rows_->hasValue(Role::pullRequest) && saysYes(rows_->view(Role::pullRequest)));
  }

  void readType(Item& item, MergeHints& hints) {
    constexpr std::string_view kPullRequest = "Pull request";
    const bool isMarked = isMarkedPullRequest(item);
    item.type = isMarked ? SharedText(std::string(kPullRequest))
                         : sharedText(Role::type, std::mem_fn(&RowReader::text));
    auto meaning = words_.type(isMarked ? kPullRequest : rows_->view(Role::type));
    hints.isPullRequest = meaning == TypeMeaning::request;
    if (dialect_->numbersEpicsApart) {
      markEpicNumbers(item);
    }
    if (dialect_->hasTypeInLabels &&
        (item.type.empty() || item.type == "Issue" || item.type == "issue")) {
      for (const std::string_view label : labelsOf(*rows_)) {
        const auto labelled = words_.type(label);
        if (labelled && labelled != TypeMeaning::request &&
            meaning.value_or(TypeMeaning::story) == TypeMeaning::story) {
          meaning = labelled;
          item.type = std::string(label);
        }
      }
    }
    meaning = meaning ? meaning : corrections_->otherTypes;
    item.level = levelOf(meaning.value_or(TypeMeaning::story));
    item.isBug = meaning == TypeMeaning::bug;
    hints.keepsLevel = hasOwnEpicNumbers_ || words_.isCorrectedType(item.type);
  }

  /// A task's parent is an issue, and any other parent is an epic. This goes by the tracker's own
  /// types, whatever the user counts them as.
  void markEpicNumbers(Item& item) const {
    const auto marked = [](const std::string& id) {
      return !id.empty() && std::ranges::all_of(id, isDigit) ? "&" + id : id;
    };
    if (fold(item.type) == "epic") {
      item.id = marked(item.id);
    }
    if (dialect_->types.find(item.type) != TypeMeaning::subtask) {
      item.parent = marked(item.parent);
    }
  }

  /// Sprints of one name that start on different days are different sprints.
  void dateSprint(Item& item) {
    if (!rows_->layout().has(Role::sprintEnd) || item.sprints.size() != 1) {
      return;
    }
    const auto start = rows_->day(Role::sprintStart);
    const auto end = rows_->day(Role::sprintEnd);
    if (start && end && *start <= *end) {
      item.sprints = {qualified(item.sprints.front(), toIso(*start))};
      unmerged_->sprintDates.emplace(item.sprints.front(), SprintDates{*start, *end});
    }
  }

  RowReader* rows_;
  const Corrections* corrections_;
  UnmergedItems* unmerged_;
  const Dialect* dialect_;
  WordLookup words_;
  StateReader states_;
  bool sprintsAreVersions_ = false;
  bool hasOwnEpicNumbers_ = false;
  bool hoursMeanDone_ = false;
  bool isStoryList_ = false;
  std::vector<KeptColumn> keptColumns_;
  std::vector<std::string> ancestors_;
  std::vector<SharedText> stageNames_;
  TextMap<bool> heldWords_;
  TextMap<SharedText> addresses_;
  std::array<TextMap<SharedText>, kRoleCount> texts_;
  std::array<TextMap<Names>, kRoleCount> names_;
};

}  // namespace

void readItems(RowReader& rows, ReadingContext& context, UnmergedItems& unmerged) {
  ItemReader reader(rows, context, unmerged);
  while (rows.advance()) {
    reader.readRow();
  }
  reader.finish(context.rowWarnings);
}

}  // namespace whenabouts::reading
