#include "reading/items/namesakes.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "reading/text/words.hpp"

namespace whenabouts::reading {
namespace {

/// The unit separator, which nobody types.
constexpr char kMark = '\x1F';

using Names = SharedList<std::string>;
using Folders = std::set<std::string, std::less<>>;

/// The final names of the sprints, or of the versions.
class Renamer {
 public:
  Renamer(std::vector<Item>& items, Names Item::* field, const Folders& teamFolders)
      : teamFolders_(&teamFolders) {
    // Items share their lists, and each list is renamed once.
    std::map<const void*, Names> lists;
    for (const Item& item : items) {
      lists.try_emplace(&*(item.*field), item.*field);
    }
    for (const auto& [address, names] : lists) {
      for (const std::string& name : names) {
        if (name.contains(kMark)) {
          auto [bare, qualifier] = partsOf(name);
          qualifiers_[bare].insert(std::move(qualifier));
        }
      }
    }
    std::map<const void*, Names> renamed = lists;
    for (auto& [address, names] : renamed) {
      names.edit([&](std::vector<std::string>& list) {
        std::ranges::transform(list, list.begin(), std::cref(*this));
        // A team's own folder is its backlog.
        std::erase_if(list, [&](const std::string& name) { return teamFolders.contains(name); });
      });
    }
    for (Item& item : items) {
      item.*field = renamed.at(&*(item.*field));
    }
  }

  std::string operator()(const std::string& name) const {
    const auto [bare, qualifier] = partsOf(name);
    const auto all = qualifiers_.find(bare);
    const bool hasNamesake = all != qualifiers_.end() && all->second.size() > 1;
    return hasNamesake && !qualifier.empty() ? bare + " (" + qualifier + ")" : bare;
  }

 private:
  [[nodiscard]] std::pair<std::string, std::string> partsOf(std::string_view name) const {
    const std::size_t mark = unqualified(name).size();
    std::string qualifier;
    for (const std::string_view folder :
         split(name.substr(std::min(mark + 1, name.size())), "\\")) {
      if (!teamFolders_->contains(folder)) {
        qualifier += (qualifier.empty() ? "" : "\\") + std::string(folder);
      }
    }
    return {std::string(name.substr(0, mark)), qualifier};
  }

  const Folders* teamFolders_;
  std::map<std::string, std::set<std::string>> qualifiers_;
};

}  // namespace

std::string_view unqualified(std::string_view name) { return name.substr(0, name.find(kMark)); }

std::string qualified(std::string_view name, std::string_view qualifier) {
  name = trim(unqualified(name));
  return name.empty() ? "" : std::string(name) + kMark + std::string(trim(qualifier));
}

void separateNamesakes(UnmergedItems& unmerged, std::vector<Version>& versions,
                       const Folders& teamFolders) {
  if (!unmerged.mayHaveNamesakes) {
    return;
  }
  const Renamer sprintName(unmerged.items, &Item::sprints, teamFolders);
  for (const auto& [name, dates] : std::exchange(unmerged.sprintDates, {})) {
    unmerged.sprintDates.emplace(sprintName(name), dates);
  }
  const Folders none;
  const Renamer versionName(unmerged.items, &Item::versions, none);
  for (Version& version : versions) {
    version.name = versionName(version.name);
  }
}

}  // namespace whenabouts::reading
