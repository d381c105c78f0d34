#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/problems.hpp"
#include "deadline/options.hpp"
#include "flow/context.hpp"

namespace whenabouts::deadline {

struct Story {
  std::string id;  ///< The item's, or else "#" and its place from 1.
  Size size;
  const Item* item = nullptr;  ///< As it stood on the day of the data. Null if typed.
  int stream = 0;              ///< From option `assign`.
  bool excluded = false;

  [[nodiscard]] bool isStarted() const { return item != nullptr && item->state == State::active; }
};

enum class BacklogFrom : std::uint8_t { typed, openItems, anyStories };

struct Backlog {
  std::vector<Story> listed;   ///< In order, with the excluded ones.
  std::vector<Story> stories;  ///< Those that are forecast.
  BacklogFrom from = BacklogFrom::typed;
  Warnings warnings;
  std::shared_ptr<const delivery::Model> model;  ///< It holds the open items, if they have dates.
};

/// The typed backlog, or else the filter's unfinished stories: the started ones, then the running
/// sprint's, each by rank. To plan a sprint with neither, more unestimated stories than a team
/// could pull in.
Backlog backlogOf(const Context& context, const Options& options);

/// Stories of typed sizes. A size in words takes the estimate that it has in the records.
std::vector<Story> storiesOf(std::span<const Size> sizes, const Records& records,
                             std::string_view option);

std::vector<std::optional<double>> estimatesOf(std::span<const Story> stories);

/// The sum of the estimates.
double pointsOf(std::span<const Story> stories);

/// The items to learn from. An epic, version, sprint or label says which of an export's stories
/// are asked about, and not whose past is like them, so it does not narrow these.
Items itemsToLearnFrom(const Context& context, const Options& options);

}  // namespace whenabouts::deadline
