#include "progress/sprints.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>
#include <utility>

#include "core/ids.hpp"
#include "core/text.hpp"
#include "delivery/readings.hpp"

namespace whenabouts::progress {
namespace {

using delivery::Futures;
using delivery::Ticket;
using delivery::TicketIndex;
using delivery::Tickets;
using delivery::Tracker;

constexpr std::size_t kMostListed = 200;
constexpr int kMostDaysDrawn = 60;

/// For each run, how many of some tickets `counts` holds for. A sprint is counted in stories.
std::vector<double> countWhere(const Futures& futures, const Tickets& tickets, const auto& counts) {
  std::vector<double> found(futures.runs());
  for (const TicketIndex ticket : tickets) {
    const std::span<const float> closings = futures.closingsOf(ticket);
    for (std::size_t run = 0; run < found.size(); ++run) {
      found[run] += counts(closings[run]) ? 1 : 0;
    }
  }
  return found;
}

void addPast(RunningSprint& sprint, const Tracker& tracker, const Tickets& members) {
  const auto count = [&](const auto& holds) {
    return static_cast<int>(std::ranges::count_if(
        members, [&](TicketIndex ticket) { return holds(tracker.tickets[ticket]); }));
  };
  const int first = sprint.start.value_or(Day{0}).number;
  sprint.done = count([](const Ticket& ticket) { return ticket.delivered; });
  if (sprint.source == SprintSource::dates) {
    sprint.added = count([&](const Ticket& ticket) { return ticket.created > first; });
  }
  const int eve =
      sprint.start ? std::max(first - 1, tracker.today - kMostDaysDrawn) : tracker.today;
  for (int day = eve; day <= tracker.today; ++day) {
    const auto isOpen = [&](const Ticket& ticket) {
      return ticket.created <= std::max(day, first) && day < ticket.closed;
    };
    sprint.burnDown.push_back({.date = Day{day}, .open = count(isOpen)});
  }
}

void addOdds(RunningSprint& sprint, const Futures& futures, const Tickets& open) {
  const std::vector<double> finish = delivery::timesToClose(futures, open);
  sprint.finishDate = delivery::datesOf(futures, finish);
  if (!sprint.end) {
    return;
  }
  const int days = futures.ahead().workingDaysUntil(*sprint.end);
  sprint.probability = delivery::chanceBy(futures, finish, *sprint.end);
  sprint.amount = Distribution::fromSamples(
      countWhere(futures, open, [&](float time) { return time >= 0 && time <= days; }));
  for (int day = 1; day <= days; day += 1 + (days / kMostDaysDrawn)) {
    const auto isOpen = [&](float time) { return std::abs(time) > day; };
    sprint.ahead.push_back({.date = futures.ahead().dayAfter(day),
                            .open = Distribution::fromSamples(countWhere(futures, open, isOpen))});
  }
}

void addStories(RunningSprint& sprint, const SprintsAsked& asked, const Tickets& open) {
  for (const TicketIndex ticket : open) {
    const Item& item = *asked.model->tracker().tickets[ticket].item;
    SprintStory story{.id = item.id,
                      .title = item.title.empty() ? std::nullopt : std::optional(*item.title),
                      .started = item.state == State::active,
                      .blocked = item.hold != Hold::none};
    if (asked.futures != nullptr) {
      const auto outlook = delivery::outlookOf(*asked.futures, ticket, sprint.end);
      story.probability = outlook.probability;
      story.date85 = outlook.date85;
      story.blocked = story.blocked || !delivery::blockersOf(*asked.futures, ticket).empty();
    }
    if (story.probability.value_or(1) < 0.5) {
      sprint.carryOver.push_back(story.id);
    }
    if (sprint.stories.size() < kMostListed) {
      sprint.stories.push_back(std::move(story));
    }
  }
}

RunningSprint sprintOf(const CurrentSprint& known, Tickets members, const SprintsAsked& asked) {
  const Tracker& tracker = asked.model->tracker();
  const std::string& team = tracker.teams[tracker.tickets[members.front()].team].name;
  RunningSprint sprint{.id = known.id,
                       .team = team.empty() ? std::nullopt : std::optional(team),
                       .start = known.start,
                       .end = asked.end ? asked.end : known.end,
                       .source = known.source};
  addPast(sprint, tracker, members);
  sprint.source = asked.end ? SprintSource::given : known.source;

  std::erase_if(members, [&](TicketIndex ticket) {
    return tracker.tickets[ticket].closed != delivery::kNotYet ||
           (asked.futures != nullptr && !asked.futures->isInWork[ticket]);
  });
  std::ranges::sort(members, {}, [&](TicketIndex index) {
    const Ticket& ticket = tracker.tickets[index];
    return std::pair(ticket.item->state != State::active, ticket.place);
  });
  sprint.open = static_cast<int>(members.size());
  if (asked.futures != nullptr) {
    addOdds(sprint, *asked.futures, members);
  }
  addStories(sprint, asked, members);
  return sprint;
}

Warnings gapsOf(const std::vector<RunningSprint>& sprints, const SprintsAsked& asked) {
  Warnings warnings;
  if (std::ranges::any_of(sprints, [](const RunningSprint& sprint) { return !sprint.end; })) {
    warnings.push_back({"sprint-undated",
                        "The export does not say when the running sprint ends, so it has no odds. "
                        "Give its last day, or export the sprints' dates."});
  }
  if (const auto& ids = asked.model->sprints().inSeveral(); !ids.empty() && !sprints.empty()) {
    warnings.push_back({"overlapping-sprints",
                        "An item in two running sprints counts only in the last that it lists: " +
                            counted(ids.size(), "item") + keysInBrackets(ids) + "."});
  }
  if (asked.end && sprints.empty()) {
    warnings.push_back({"option-ignored", "No sprint is running, so its last day is not used."});
  }
  return warnings;
}

}  // namespace

std::vector<RunningSprint> runningSprints(const Context& context, const SprintsAsked& asked,
                                          Warnings& warnings) {
  if (asked.end && asked.end < context.from) {
    throw badOption("sprintEnd",
                    "must not be before the work ahead starts on " + toIso(*context.from));
  }
  const delivery::Model& model = *asked.model;
  const Tracker& tracker = model.tracker();
  std::vector<bool> passes(model.records().items.size());
  for (const Item* item : selectItems(model.records(), context.filter)) {
    passes[model.snapshot().rowOf(*item)] = true;
  }
  std::map<std::pair<std::string_view, std::string_view>, Tickets> byTeamAndSprint;
  for (const TicketIndex index : tracker.tickets.indexes()) {
    const Ticket& ticket = tracker.tickets[index];
    const CurrentSprint* sprint = model.sprints().runningWith(*ticket.item);
    if (sprint != nullptr && passes[model.snapshot().rowOf(*ticket.item)]) {
      byTeamAndSprint[{tracker.teams[ticket.team].name, sprint->id}].push_back(index);
    }
  }
  std::vector<RunningSprint> sprints;
  for (const auto& [key, members] : byTeamAndSprint) {
    const Item& first = *tracker.tickets[members.front()].item;
    sprints.push_back(sprintOf(*model.sprints().runningWith(first), members, asked));
  }
  std::erase_if(sprints, [](const RunningSprint& sprint) { return sprint.open == 0; });
  warnings.append_range(gapsOf(sprints, asked));
  return sprints;
}

std::optional<Futures> simulateWorkInHand(const Context& context,
                                          const delivery::PlanWhatIfs& whatIfs,
                                          std::optional<int> runs, const Tickets& others) {
  const auto model = delivery::modelFor(context, whatIfs.measure);
  delivery::RunSettings settings = delivery::runSettingsOf(context, runs);
  settings.until.insert_range(others);
  for (const TicketIndex ticket : model->tracker().open) {
    if (model->sprints().runningWith(*model->tracker().tickets[ticket].item) != nullptr) {
      settings.until.insert(ticket);
    }
  }
  return settings.until.empty() ? std::nullopt : simulateTracker(context, whatIfs, settings);
}

}  // namespace whenabouts::progress
