#include "reading/items/merging.hpp"

#include <algorithm>
#include <ranges>

#include "reading/text/text_map.hpp"
#include "reading/text/words.hpp"

namespace whenabouts::reading {
namespace {

/// Fewer deliveries say nothing of when a folder was in use.
constexpr std::size_t kFewestDeliveries = 4;
constexpr std::size_t kDeepestFolder = 3;

/// Those at one depth of the paths, each with the days on which its items were delivered.
using Folders = TextMap<std::vector<Day>>;

bool hasSeveral(const auto& rows, auto member) {
  std::string_view first;
  return std::ranges::any_of(rows, [&](const auto& row) {
    const std::string_view name = row.*member;
    first = first.empty() ? name : first;
    return !name.empty() && !TextEquality()(name, first);
  });
}

/// A team's backlog is its folder itself, with no sprint under it.
void setTeams(UnmergedItems& unmerged, std::size_t depth, const Folders& folders) {
  TextMap<SharedText> teams;
  for (std::size_t index = 0; index < unmerged.items.size(); ++index) {
    const auto parts = split(unmerged.hints[index].sprintPath, "\\");
    const auto name = depth < parts.size() && folders.contains(parts[depth]) ? parts[depth] : "";
    unmerged.items[index].team =
        remembered(teams, name, [&] { return SharedText(std::string(name)); });
  }
}

Folders foldersAt(std::size_t depth, const UnmergedItems& unmerged) {
  Folders folders;
  for (std::size_t index = 0; index < unmerged.items.size(); ++index) {
    const Item& item = unmerged.items[index];
    if (const auto parts = split(unmerged.hints[index].sprintPath, "\\");
        depth + 1 < parts.size()) {
      std::vector<Day>& days = folders[parts[depth]];
      if (item.state == State::delivered && item.resolved) {
        days.push_back(item.resolved->day);
      }
    }
  }
  return folders;
}

/// Folders for releases or years follow each other. Those of teams overlap, even in the middle
/// halves of their deliveries.
bool areSideBySide(Folders& folders) {
  std::vector<DaySpan> middles;
  for (auto& [name, days] : folders) {
    if (days.size() >= kFewestDeliveries) {
      std::ranges::sort(days);
      middles.push_back({.first = days[days.size() / 4], .last = days[(days.size() - 1) * 3 / 4]});
    }
  }
  std::ranges::sort(middles, {}, &DaySpan::first);
  const auto overlap = [](DaySpan earlier, DaySpan later) { return later.first <= earlier.last; };
  return std::ranges::adjacent_find(middles, overlap) != middles.end();
}

}  // namespace

std::set<std::string, std::less<>> findTeams(UnmergedItems& unmerged) {
  const auto hasTeam = [](const Item& item) { return !item.team.empty(); };
  if (hasSeveral(unmerged.hints, &MergeHints::project) &&
      std::ranges::none_of(unmerged.items, hasTeam)) {
    for (std::size_t index = 0; index < unmerged.items.size(); ++index) {
      unmerged.items[index].team = unmerged.hints[index].project;
    }
  }
  if (!unmerged.mayHaveNamesakes || !hasSeveral(unmerged.hints, &MergeHints::sprintPath)) {
    return {};
  }
  for (std::size_t depth = 0; depth <= kDeepestFolder; ++depth) {
    if (Folders folders = foldersAt(depth, unmerged); areSideBySide(folders)) {
      if (!hasSeveral(unmerged.items, &Item::team)) {
        setTeams(unmerged, depth, folders);
      }
      const auto names = folders | std::views::keys;
      return {std::from_range,
              names | std::views::transform([](auto n) { return std::string(n); })};
    }
  }
  return {};
}

}  // namespace whenabouts::reading
