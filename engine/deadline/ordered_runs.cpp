#include "deadline/ordered_runs.hpp"

#include <algorithm>
#include <array>
#include <span>
#include <utility>

#include "deadline/total_hours.hpp"
#include "delivery/readings.hpp"
#include "flow/selection.hpp"
#include "outlook/amount_runs.hpp"

namespace whenabouts::deadline {

outlook::Inputs inputsOf(const Context& context, const Snapshot& team, outlook::Options asked) {
  asked.source = outlook::Source::items;
  asked.whatIfs.unit = outlook::Unit::items;
  // The stories are counted as they are listed.
  asked.whatIfs.split = {.low = 1, .high = 1};
  asked.whatIfs.risks.clear();
  const outlook::KnownItems known{
      .team = team, .scope = team.only({}), .filter = teamPartOf(context.filter)};
  return gatherInputs(context, known, asked, outlook::Learner::automatic);
}

OrderedRuns runsOfAnyStories(const outlook::Inputs& inputs) {
  const auto daysForFirst = [inputs](std::size_t stories) {
    const auto typed = std::make_shared<outlook::Inputs>(inputs);
    const auto count = static_cast<double>(stories);
    typed->work = {.from = outlook::WorkFrom::typed, .amount = {.low = count, .high = count}};
    return outlook::AmountRuns(typed).daysFor(std::array{1.0}).front();
  };
  const outlook::AmountRuns endless(std::make_shared<const outlook::Inputs>(inputs));
  const auto doneWithin = [endless](double workingDays) {
    return endless.deliveredWithin(std::array{workingDays}).front();
  };
  return {.daysForFirst = daysForFirst, .doneWithin = doneWithin};
}

delivery::Futures simulateList(const std::shared_ptr<const delivery::Model>& model,
                               delivery::Tickets tickets, const delivery::WhatIfs& whatIfs,
                               const delivery::RunSettings& settings) {
  return {model, {.tickets = std::move(tickets), .takenInOrder = true}, whatIfs, settings};
}

std::map<delivery::TeamIndex, OrderedRuns> runsByTeam(const delivery::Futures& futures) {
  // By count of stories, then by run.
  using Days = std::vector<std::vector<double>>;
  std::map<delivery::TeamIndex, std::shared_ptr<Days>> byTeam;
  for (const delivery::TicketIndex& ticket : futures.work.tickets) {
    std::shared_ptr<Days>& days = byTeam[futures.model->tracker().tickets[ticket].team];
    days = days ? days : std::make_shared<Days>(1, std::vector<double>(futures.runs()));
    std::vector<double> own = delivery::timesToClose(futures, std::span(&ticket, 1));
    std::ranges::transform(own, days->back(), own.begin(), std::ranges::max);
    days->push_back(std::move(own));
  }
  std::map<delivery::TeamIndex, OrderedRuns> runs;
  for (const auto& [team, days] : byTeam) {
    const auto doneWithin = [days](double workingDays) {
      std::vector<double> done(days->front().size());
      for (std::size_t run = 0; run < done.size() && workingDays > 0; ++run) {
        const auto late = std::ranges::partition_point(
            *days, [&](const auto& ofRuns) { return ofRuns[run] <= workingDays + kTolerance; });
        done[run] = static_cast<double>(late - days->begin() - 1);
      }
      return done;
    };
    runs[team] = {.daysForFirst = [days](std::size_t stories) { return days->at(stories); },
                  .doneWithin = doneWithin};
  }
  return runs;
}

delivery::Tickets withinReach(const delivery::Model& model, delivery::Tickets tickets,
                              double workingDays, std::size_t kept) {
  constexpr double kBestOverUsual = 4;
  constexpr double kBurst = 20;
  const double weeks = workingDays / model.snapshot().calendar().weekdaysPerWeek();
  std::map<delivery::TeamIndex, int> taken;
  std::size_t place = 0;
  std::erase_if(tickets, [&](delivery::TicketIndex ticket) {
    const delivery::TeamIndex team = model.tracker().tickets[ticket].team;
    const double reach = kBurst + (kBestOverUsual * meanPace(model.habitsOf(team).pace) * weeks);
    const bool isKept = ++place <= kept;
    return ++taken[team] > reach && !isKept;
  });
  return tickets;
}

}  // namespace whenabouts::deadline
