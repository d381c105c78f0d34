#include "reading/sources/jira_fields.hpp"

#include <algorithm>
#include <array>

#include "core/text.hpp"
#include "reading/columns/item_headers.hpp"
#include "reading/text/numbers.hpp"
#include "reading/text/word_table.hpp"
#include "reading/text/words.hpp"

namespace whenabouts::reading {
namespace {

/// Anything longer is prose, which nobody filters by.
constexpr std::size_t kLongestValue = 120;
constexpr std::size_t kMostKeys = 100;

/// Such as "0|i0005b:".
bool isRank(std::string_view value) {
  return value.size() > 2 && isDigit(value[0]) && value[1] == '|' && value.contains(':');
}

bool isOnPointScale(std::string_view value) {
  constexpr auto kScale = std::to_array<double>({0.5, 1, 2, 3, 4, 5, 8, 13, 16, 20, 21, 34, 40});
  const auto number = parseNumber(value);
  return number && std::ranges::contains(kScale, number->value);
}

}  // namespace

void JiraCustomFields::add(const std::string& id, std::string_view value, bool mayBePoints) {
  if (value.empty() || value.size() > kLongestValue || value.starts_with('{')) {
    return;
  }
  out_->table.add(id, value);
  Tally& field = fields_[id];
  ++field.values;
  field.ranks += isRank(value) ? 1U : 0U;
  field.points += mayBePoints && isOnPointScale(value) ? 1U : 0U;
  if (field.keys.size() < kMostKeys && isKey(value)) {
    field.keys.emplace(value);
  }
}

void JiraCustomFields::name(const std::string& id, std::string_view name) {
  if (std::string& known = fields_[id].name; known.empty()) {
    known = name;
  }
}

void JiraCustomFields::finish() {
  const auto isEpic = [&](const std::string& key) { return epics_.contains(key); };
  for (auto& [id, field] : fields_) {
    if (field.values > 0 && field.ranks == field.values) {
      field.name = "Rank";
    } else if (field.name.empty() && std::ranges::any_of(field.keys, isEpic)) {
      field.name = "Epic Link";
    }
  }
  guessPoints();
  for (const auto& [id, field] : fields_) {
    if (!field.name.empty()) {
      out_->table.rename(id, "Custom field (" + field.name + ")");
    }
  }
}

void JiraCustomFields::guessPoints() {
  Tally* best = nullptr;
  std::string bestId;
  for (auto& [id, field] : fields_) {
    if (field.values > 0 && fold(field.name).starts_with("storypoint")) {
      return;
    }
    const bool isMostlyPoints = field.points * 3 >= field.values * 2;
    if (field.name.empty() && isMostlyPoints &&
        field.points > (best != nullptr ? best->points : 0)) {
      best = &field;
      bestId = id;
    }
  }
  if (best != nullptr) {
    best->name = "Story Points";
    out_->warn("guessed-columns", "does not name its custom fields. Going by its values, we read " +
                                      inQuotes(bestId) +
                                      " as story points. To be sure, export with expand=names.");
  }
}

void addJiraStatus(Transcript& out, const Named& status, std::string_view categoryKey) {
  struct Category {
    std::string_view key;
    std::string_view name;
    State state;
  };
  constexpr auto kCategories = std::to_array<Category>({
      {.key = "new", .name = "To Do", .state = State::open},
      {.key = "indeterminate", .name = "In Progress", .state = State::active},
      {.key = "done", .name = "Done", .state = State::delivered},
  });
  out.table.add("Status", status.name);
  out.history.noteName(status);
  for (const Category& category : kCategories) {
    if (category.key == categoryKey || category.name == categoryKey) {
      out.table.add("Status Category", category.name);
      for (const std::string& key : {status.key, wordKey(status.name)}) {
        if (!key.empty()) {
          out.history.categories.try_emplace(key, category.state);
        }
      }
    }
  }
}

void addJiraLink(Transcript& out, const JiraLink& link) {
  static const WordTable<std::string_view> kColumns{
      {.meaning = "Blocked by",
       .words = "is blocked by|blocked by|depends on|depends upon|is dependent on|requires|"
                "has to be done after|wird blockiert von|est bloqué par|está bloqueada por"},
      {.meaning = "Blocks",
       .words = "blocks|is depended on by|is depended upon by|is a dependency of|is required by|"
                "has to be done before|blockiert|bloque|bloquea"},
  };
  if (const auto column = kColumns.find(link.phrase)) {
    out.table.addIfFilled(*column, link.otherKey);
  } else if (linkHeaderOf("inward", link.type).ends_with("blocks")) {
    out.table.addIfFilled(link.isInward ? "Blocked by" : "Blocks", link.otherKey);
  }
}

}  // namespace whenabouts::reading
