#include "epics/cautions.hpp"

#include <algorithm>
#include <functional>

#include "core/ids.hpp"
#include "core/text.hpp"

namespace whenabouts::epics {
namespace {

template <typename Test>
std::vector<std::string> idsWhere(const Result& result, Test test) {
  std::vector<std::string> ids;
  for (const OpenEpic& open : result.open) {
    if (std::invoke(test, open)) {
      ids.push_back(open.id);
    }
  }
  return ids;
}

Warnings aboutFiles(const Records& records, const History& history) {
  const auto orphans = std::ranges::count_if(records.items, [](const Item& item) {
    return item.level == Level::story && !item.parent.empty() && !item.parentIndex;
  });
  Warnings warnings;
  if (history.epics.empty()) {
    warnings.push_back({"no-epics",
                        "No epic with usable dates was found. Export the epics with their "
                        "stories, or say which of the item types is an epic."});
  }
  if (orphans > 0) {
    warnings.push_back(
        {"missing-epics", "The parent of " + counted(orphans, "story", "stories") +
                              " is not in the files. Export those epics too, to forecast them."});
  }
  return warnings;
}

Warnings aboutOpenEpics(const Options& options, const Result& result) {
  Warnings warnings;
  const std::size_t finished = result.finished.epics;
  const bool hasOdds = result.method != "auto" || !idsWhere(result, &OpenEpic::onTime).empty();
  if (hasOdds && !result.byPlan && finished < kEnoughHistory) {
    warnings.push_back({"short-history", "The odds rest on " + counted(finished, "finished epic") +
                                             " with a due date, so they are rough."});
  }
  if (const auto ids = idsWhere(result, &OpenEpic::growing); !ids.empty()) {
    warnings.push_back({"growing-epics", "Stories are being added to " + someEpics(ids) +
                                             " fast enough that the work might not end."});
  }
  if (options.epic && idsWhere(result, &OpenEpic::history).empty()) {
    warnings.push_back(
        {"epic-not-open", "The epic " + inQuotes(*options.epic) +
                              " is not among the open ones, so it has no forecasts to show."});
  }
  return warnings;
}

}  // namespace

std::string someEpics(const std::vector<std::string>& ids) {
  return counted(ids.size(), "open epic") + keysInBrackets(ids);
}

Warnings cautionsFor(const Records& records, const Options& options, const History& history,
                     const Result& result) {
  Warnings warnings = aboutFiles(records, history);
  warnings.append_range(aboutOpenEpics(options, result));
  return warnings;
}

}  // namespace whenabouts::epics
