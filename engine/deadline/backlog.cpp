#include "deadline/backlog.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <set>
#include <utility>

#include "core/text.hpp"
#include "flow/selection.hpp"
#include "flow/workstream.hpp"

namespace whenabouts::deadline {
namespace {

std::string placeName(std::size_t index) { return "#" + std::to_string(index + 1); }

/// By the size's name in lower case.
std::map<std::string, Size> sizesInWords(const Records& records) {
  std::map<std::string, Size> sizes;
  for (const Item& item : records.items) {
    if (!item.sizeName.empty()) {
      sizes.try_emplace(lowerCase(item.sizeName),
                        Size{.estimate = item.estimate, .name = item.sizeName});
    }
  }
  return sizes;
}

Error unknownSize(const std::string& name, const std::map<std::string, Size>& known,
                  std::string_view option) {
  std::vector<std::string> names;
  names.reserve(known.size());
  for (const auto& [key, size] : known) {
    names.push_back(size.name);
  }
  const std::string others = names.empty() ? "" : ", or the file's sizes " + listed(names);
  return badOption(option, "has the unknown size " + inQuotes(name) + ": use numbers" + others);
}

std::vector<Story> openStories(const Context& context, Level level, const delivery::Model* model) {
  Items open;
  for (const Item* item : selectItems(*context.records, context.filter)) {
    const Item* then =
        model == nullptr ? item : model->snapshot().atRow(model->snapshot().rowOf(*item));
    if (then != nullptr && then->level == level && then->state < State::delivered) {
      open.push_back(then);
    }
  }
  const CurrentSprints none;
  std::ranges::stable_sort(open, {}, [&](const Item* item) {
    return std::pair((model == nullptr ? none : model->sprints()).turnOf(*item), item->rank);
  });

  std::vector<Story> stories;
  for (const Item* item : open) {
    const auto estimate = item->estimate.value_or(0) < 0 ? std::nullopt : item->estimate;
    stories.push_back({.id = item->id.empty() ? placeName(stories.size()) : item->id,
                       .size = {.estimate = estimate, .name = item->sizeName},
                       .item = item});
  }
  return stories;
}

/// The ids of an item's epics and versions.
std::vector<std::string> scopesAround(const Records& records, const Item& item) {
  std::vector<std::string> scopes = scopesOf(records, item, "epic");
  scopes.append_range(versionsOf(records, item));
  return scopes;
}

Backlog wholeBacklog(const Context& context, const Options& options) {
  constexpr std::size_t kPlenty = 500;
  if (options.backlog) {
    return {.listed = storiesOf(*options.backlog, *context.records, options.backlogOption)};
  }
  const delivery::Measure& measure = options.whatIfs.measure;
  const auto model = context.asOf ? delivery::modelFor(context, measure) : nullptr;
  if (std::vector<Story> open = openStories(context, measure.level, model.get()); !open.empty()) {
    return {.listed = std::move(open), .from = BacklogFrom::openItems, .model = model};
  }
  if (options.planSprint && context.asOf) {
    return {.listed = storiesOf(std::vector<Size>(kPlenty), *context.records, "backlog"),
            .from = BacklogFrom::anyStories};
  }
  throw badOption("backlog",
                  "is needed, as there are no open stories to take. Give the sizes of the "
                  "stories to do, such as 1,1,2");
}

}  // namespace

std::vector<Story> storiesOf(std::span<const Size> sizes, const Records& records,
                             std::string_view option) {
  const auto known = sizesInWords(records);
  std::vector<Story> stories;
  for (const Size& size : sizes) {
    const auto named = known.find(lowerCase(size.name));
    if (!size.name.empty() && named == known.end()) {
      throw unknownSize(size.name, known, option);
    }
    stories.push_back(
        {.id = placeName(stories.size()), .size = size.name.empty() ? size : named->second});
  }
  return stories;
}

Backlog backlogOf(const Context& context, const Options& options) {
  Backlog backlog = wholeBacklog(context, options);
  auto& listedStories = backlog.listed;
  const std::set<std::string> excluded(options.whatIfs.exclude.begin(),
                                       options.whatIfs.exclude.end());
  const auto isNamed = [&](const std::string& id) { return excluded.contains(id); };
  const auto isInExcludedScope = [&](const Item& item) {
    return std::ranges::any_of(scopesAround(*context.records, item), isNamed);
  };
  // What is left out of the plan need not be in this list, so only an unknown id is pointed out.
  std::set<std::string> unmatched = excluded;
  for (const Story& story : listedStories) {
    unmatched.erase(story.id);
  }
  for (const Item& item : context.records->items) {
    if (!unmatched.empty()) {
      unmatched.erase(item.id);
      for (const std::string& scope : scopesAround(*context.records, item)) {
        unmatched.erase(scope);
      }
    }
  }
  if (options.top) {
    listedStories.resize(std::min(listedStories.size(), static_cast<std::size_t>(*options.top)));
  }
  if (listedStories.size() > kMostStories) {
    throw badOption("backlog", "can hold at most 100,000 stories. Narrow it with top or a filter");
  }
  if (options.assign && options.assign->size() != listedStories.size()) {
    throw badOption("assign", "must have one stream number for each story, and the backlog has " +
                                  std::to_string(listedStories.size()));
  }

  for (std::size_t index = 0; index < listedStories.size(); ++index) {
    Story& story = listedStories[index];
    story.stream = options.assign ? (*options.assign)[index] : 0;
    story.excluded = isNamed(story.id) ||
                     (story.item != nullptr && !excluded.empty() && isInExcludedScope(*story.item));
  }
  std::ranges::copy_if(listedStories, std::back_inserter(backlog.stories),
                       [](const Story& story) { return !story.excluded; });
  if (!unmatched.empty()) {
    const std::vector<std::string> ids(unmatched.begin(), unmatched.end());
    backlog.warnings.push_back(
        {.code = "not-in-backlog",
         .message = "Not in the backlog, so not left out of it: " + listed(ids) + "."});
  }
  return backlog;
}

std::vector<std::optional<double>> estimatesOf(std::span<const Story> stories) {
  std::vector<std::optional<double>> estimates(stories.size());
  std::ranges::transform(stories, estimates.begin(),
                         [](const Story& story) { return story.size.estimate; });
  return estimates;
}

double pointsOf(std::span<const Story> stories) {
  double points = 0;
  for (const Story& story : stories) {
    points += story.size.estimate.value_or(0);
  }
  return points;
}

Items itemsToLearnFrom(const Context& context, const Options& options) {
  return selectItems(*context.records,
                     options.backlog ? context.filter : teamPartOf(context.filter));
}

}  // namespace whenabouts::deadline
