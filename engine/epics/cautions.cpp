#include "epics/cautions.hpp"

#include <algorithm>
#include <functional>

#include "core/ids.hpp"
#include "core/text.hpp"

namespace whenabouts::epics {
namespace {

/// More finished epics than this many for each overdue one leave the model's training fair.
constexpr std::size_t kFinishedPerOverdue = 10;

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

std::string someEpics(const std::vector<std::string>& ids) {
  return counted(ids.size(), "open epic") + keysInBrackets(ids);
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
  const bool hasOdds = result.modelWeight > 0 || !idsWhere(result, &OpenEpic::onTime).empty();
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

Warnings aboutModel(const History& history, const Result& result) {
  const Epics finished = history.finished();
  const auto overdue =
      static_cast<std::size_t>(std::ranges::count_if(history.epics, [](const Epic& epic) {
        return !epic.resolved && epic.due && epic.today > *epic.due;
      }));
  Warnings warnings;
  if (std::ranges::none_of(finished, [](const Epic* epic) { return epic->overrun() > 0; })) {
    warnings.push_back(
        {"no-late-epics", "No finished epic was late, so how late one might be is a guess."});
  }
  if (const auto ids = idsWhere(result, &OpenEpic::beyondHistory); !ids.empty()) {
    warnings.push_back(
        {"beyond-history", "No finished epic was nearly as late as " + someEpics(ids) +
                               ", so the dates there are a guess from the delay so far."});
  }
  if (overdue * kFinishedPerOverdue > finished.size()) {
    warnings.push_back(
        {"many-overdue", "The model learns only from finished epics, and misses the delay of " +
                             counted(overdue, "overdue open one") + ". Its dates lean early."});
  }
  if (result.diagnostics->poor) {
    warnings.push_back({"poor-fit",
                        "The model's fit failed one of its own checks, so its odds are less "
                        "sure than they look. More draws or fewer predictors may help."});
  }
  if (history.dspRule != DspRule::given) {
    warnings.push_back({"no-edit-history",
                        "An export keeps no history of edits, so parents, estimates, due "
                        "dates and links are taken to have always been as they are now."});
  }
  return warnings;
}

}  // namespace

Warnings cautionsFor(const Records& records, const Options& options, const History& history,
                     const Result& result) {
  Warnings warnings = aboutFiles(records, history);
  warnings.append_range(aboutOpenEpics(options, result));
  if (result.modelWeight > 0) {
    warnings.append_range(aboutModel(history, result));
  }
  return warnings;
}

}  // namespace whenabouts::epics
