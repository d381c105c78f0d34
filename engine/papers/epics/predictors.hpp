#pragma once

#include <array>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "epics/tracker.hpp"
#include "papers/epics/people.hpp"

namespace whenabouts::epics {

/// The paper's predictors. No export holds `changed_leads` or `security_level`; a side table can.
inline constexpr std::array kPredictorNames{
    "out_degree",       "changed_leads", "stability_ratio", "dev_tenure",        "team_existence",
    "hist_performance", "dev_workload",  "nr_incidents",    "unplanned_stories", "nr_stories",
    "nr_sprints",       "team_size",     "security_level"};

/// The items, indexed so that an epic's predictors on a day cost no more than its own children.
class Predictors {
 public:
  Predictors(const Snapshot& known, const std::unordered_map<const Item*, Items>& children,
             int sprintDays);

  [[nodiscard]] std::array<double, kPredictorNames.size()> on(const Epic& epic, Day day) const;

 private:
  struct PastEpic {
    const Item* item = nullptr;
    Day resolved;
    int dated = 0;   ///< Of the team's epics up to this one, those with a due date,
    int onTime = 0;  ///< and those that met it.
  };

  struct Team {
    std::vector<PastEpic> delivered;  ///< In order.
    std::vector<Day> incidents;       ///< When each was created, in order.
  };

  [[nodiscard]] std::span<const PastEpic> deliveredBy(const Epic& epic, Day day) const;
  [[nodiscard]] std::vector<const Person*> peopleOf(const Item* epic, Day day) const;
  [[nodiscard]] double dependencies(const Epic& epic, const Items& live, Day day) const;
  [[nodiscard]] double stability(const Epic& epic, Day day) const;
  [[nodiscard]] double pastPerformance(const Epic& epic, Day day) const;
  [[nodiscard]] double incidents(const Epic& epic, Day day) const;

  const Snapshot* known_;
  int sprintDays_;
  People people_;
  std::unordered_map<const Item*, std::vector<Member>> members_;
  std::unordered_map<std::string_view, const Item*> itemsById_;
  std::unordered_map<std::string_view, Team> teams_;
};

DerivedColumns paperPredictors(int sprintDays);

}  // namespace whenabouts::epics
