#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "deadline/hours_model.hpp"
#include "delivery/plan_what_ifs.hpp"

namespace whenabouts::deadline {

inline constexpr std::size_t kMostStories = 100'000;

enum class Method : std::uint8_t { automatic, convolution };

/// A story's size. With neither part, the story is unestimated.
struct Size {
  std::optional<double> estimate;
  std::string name;  ///< For a size in words, such as "M". When typed, it has no estimate yet.
};

/// bindings/options/deadline.ts describes each.
struct Options {
  Method method = Method::automatic;
  HoursModel (*fit)(std::span<const PastStory>) = autoModel;  ///< The method's own.

  std::optional<std::vector<Size>> backlog;
  std::string backlogOption = "backlog";  ///< What errors call the typed backlog.
  std::optional<int> top;

  /// At most one of these three.
  std::optional<double> capacity;
  std::optional<Day> deadline;
  std::optional<int> days;
  std::optional<double> hoursPerDay;
  bool planSprint = false;
  std::optional<Day> sprintEnd;

  std::optional<int> streams;
  std::optional<std::vector<int>> assign;
  std::vector<std::string> assignees;  ///< By stream. An empty name stands for the whole team.
  std::string assigneesOption = "assignees";  ///< What errors call them.
  bool recentTeam = false;

  std::optional<double> maxHours;
  std::optional<double> grid;
  std::optional<int> runs;
  delivery::PlanWhatIfs whatIfs;

  std::vector<double> capacities;
  std::optional<int> buildUp;
  std::vector<Size> compare;
};

}  // namespace whenabouts::deadline
