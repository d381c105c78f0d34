#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "outlook/options.hpp"

/// bindings/options/plan.ts says what each option means.
namespace whenabouts::plan {

using delivery::Unit;

struct AddedRow {
  std::string id;
  std::optional<std::string> title;
  std::optional<int> top;
  std::optional<delivery::Range> remaining;
  Filter filter;
};

struct Group {
  std::string id;
  std::optional<std::string> title;
  std::vector<std::string> of;
};

struct SavedRow {
  std::string id;
  std::optional<Day> date;
  double remaining = 0;
  std::vector<std::string> open;
  std::vector<std::string> waitsFor;
};

struct SavedPlan {
  Day asOf;
  Unit unit = Unit::items;
  std::vector<SavedRow> rows;
};

struct Options {
  outlook::Options asked;
  bool items = false;
  std::optional<std::string> detail;
  bool ways = true;
  std::vector<AddedRow> rows;
  std::vector<Group> groups;
  std::map<std::string, Day> targets;
  std::optional<double> costPerWeek;
  std::optional<Day> since;
  std::optional<SavedPlan> previous;
};

}  // namespace whenabouts::plan
