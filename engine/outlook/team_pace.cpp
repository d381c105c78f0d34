#include "outlook/team_pace.hpp"

#include <set>
#include <string_view>
#include <vector>

namespace whenabouts::outlook {
namespace {

constexpr int kWeeksOfPeople = 13;

/// Each sprint's amount as if it had been of the usual length, with no day off.
Pace sprintPace(const Inputs& inputs) {
  const History& history = inputs.history;
  const std::vector<double> done = history.amounts(inputs.subtractsScope);
  std::vector<double> amounts;
  for (std::size_t i = 0; i < done.size(); ++i) {
    if (!history.wasBreak(i)) {
      amounts.push_back(done[i] * inputs.ahead.usualLength() / history.days[i]);
    }
  }
  return paceOfSprints(amounts, inputs.weeksEach());
}

double weeksOfData(const Inputs& inputs) {
  if (inputs.source == Source::sprints) {
    return inputs.weeksEach() * inputs.history.sprints.size();
  }
  return inputs.source == Source::items ? inputs.team.throughput().weeks.size() : 0;
}

}  // namespace

Pace teamPace(const Inputs& inputs) {
  Pace learned;
  if (inputs.source == Source::sprints) {
    learned = sprintPace(inputs);
  } else if (inputs.source == Source::items) {
    learned = paceOfWeeks(inputs.team.throughput().weeks);
  }
  const std::optional<Range>& guessed = inputs.options.whatIfs.guess;
  if (!guessed) {
    return learned;
  }
  const double weeks = inputs.weeksEach();
  const Pace guess = guessedPace(weeks * guessed->low, weeks * guessed->high);
  return blendPaces(guess, learned, weeksOfData(inputs));
}

std::optional<double> guessWeight(const Inputs& inputs) {
  if (!inputs.options.whatIfs.guess || inputs.learner != Learner::automatic) {
    return std::nullopt;
  }
  return 1 - weightOfData(weeksOfData(inputs));
}

std::optional<double> teamSize(const Inputs& inputs) {
  if (inputs.options.whatIfs.teamSize) {
    return inputs.options.whatIfs.teamSize;
  }
  if (inputs.source == Source::sprints && inputs.history.sprints.back().teamSize > 0) {
    return inputs.history.sprints.back().teamSize;
  }
  std::set<std::string_view> people;
  for (const Item* item : inputs.team.throughput().delivered) {
    if (!item->assignee.empty() &&
        weeksAgo(item->resolved->day, inputs.counting()) < kWeeksOfPeople) {
      people.insert(item->assignee);
    }
  }
  return people.empty() ? std::nullopt : std::optional<double>(people.size());
}

}  // namespace whenabouts::outlook
