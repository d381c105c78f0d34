#pragma once

#include <boost/describe.hpp>
#include <optional>
#include <string>
#include <vector>

#include "delivery/futures.hpp"
#include "delivery/plan_what_ifs.hpp"

/// bindings/types/sprint.ts describes each field.
namespace whenabouts::progress {

struct SprintStory {
  std::string id;
  std::optional<std::string> title;
  bool started = false;
  bool blocked = false;
  std::optional<double> probability;
  std::optional<Day> date85;
};
BOOST_DESCRIBE_STRUCT(SprintStory, (), (id, title, started, blocked, probability, date85))

struct OpenThen {
  Day date;
  int open = 0;
};
BOOST_DESCRIBE_STRUCT(OpenThen, (), (date, open))

struct OpenAhead {
  Day date;
  Distribution open;
};
BOOST_DESCRIBE_STRUCT(OpenAhead, (), (date, open))

struct RunningSprint {
  std::string kind = "sprint";
  std::string id;
  std::optional<std::string> team;
  std::optional<Day> start;
  std::optional<Day> end;
  SprintSource source = SprintSource::assumed;
  int done = 0;
  int open = 0;
  std::optional<int> added;
  std::optional<double> probability;
  std::optional<Distribution> amount;
  std::vector<std::string> carryOver;
  std::optional<DateDistribution> finishDate;
  std::vector<SprintStory> stories;
  std::vector<OpenThen> burnDown;
  std::vector<OpenAhead> ahead;
};
BOOST_DESCRIBE_STRUCT(RunningSprint, (),
                      (kind, id, team, start, end, source, done, open, added, probability, amount,
                       carryOver, finishDate, stories, burnDown, ahead))

struct SprintsAsked {
  const delivery::Model* model = nullptr;
  const delivery::Futures* futures = nullptr;  ///< Of the whole tracker. Null with no pace.
  std::optional<Day> end;                      ///< The option `sprintEnd`.
};

/// Each team's part of each running sprint, as far as the filter lets its items through.
std::vector<RunningSprint> runningSprints(const Context& context, const SprintsAsked& asked,
                                          Warnings& warnings);

/// The plan's runs, each as far as the running sprints' stories and `others` are closed. Empty if
/// none of them is open, or there is no pace.
std::optional<delivery::Futures> simulateWorkInHand(const Context& context,
                                                    const delivery::PlanWhatIfs& whatIfs,
                                                    std::optional<int> runs,
                                                    const delivery::Tickets& others = {});

}  // namespace whenabouts::progress
