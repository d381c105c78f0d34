#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/omittable.hpp"
#include "flow/track_record.hpp"
#include "plan/options.hpp"

/// bindings/types/plan.ts says what each field means.
namespace whenabouts::plan {

struct Spread {
  double pace = 0;
  double share = 0;
  double growth = 0;
  double size = 0;
  double waiting = 0;
  double closing = 0;
};

struct Outlook {
  int done = 0;
  int open = 0;
  std::optional<DateDistribution> finishDate;
  std::map<int, std::optional<int>> noise;
  std::optional<DateDistribution> mostDate;
  std::optional<DateDistribution> ifFirst;
  std::optional<DateDistribution> ifFrozen;
  std::optional<double> probability;
  std::optional<Distribution> amountBy;
  std::optional<Spread> spread;
  std::optional<Distribution> cost;
};

struct ScopeRow : Outlook {
  ScopeKind kind = ScopeKind::epic;
  std::string id;
  std::optional<std::string> title;
  std::optional<std::string> team;
  std::vector<std::string> versions;
  int active = 0;
  std::optional<Day> lastDelivered;
  bool idea = false;
  bool excluded = false;
  bool unsized = false;
  bool needsSize = false;
  std::vector<std::string> waitsFor;
  std::optional<Day> target;
  std::optional<double> onTime;
  std::optional<Distribution> leftOver;
};

struct ItemRow {
  std::string id;
  std::optional<std::string> title;
  State state = State::open;
  std::optional<double> probability;
  std::optional<Day> date50;
  std::optional<Day> date85;
  double dropped = 0;
  std::vector<std::string> waitsFor;
};

struct BurnWeek {
  Day date;
  int done = 0;
  int total = 0;
};

struct Needed {
  std::optional<std::vector<std::string>> ids;
  std::optional<double> paceFactor;
  double onTimeIfFirst = 0;
};

struct Detail {
  std::string id;
  std::optional<DateDistribution> finishDate;
  std::vector<BurnWeek> history;
  std::vector<ItemRow> items;
  std::optional<Needed> needed;
};

struct TeamBasis {
  std::optional<std::string> team;
  double pace = 0;
  int people = 0;
};

struct Basis {
  double pace = 0;
  std::vector<TeamBasis> teams;
  std::optional<double> teamSize;
  double unplannedShare = 0;
  bool rough = false;
  bool guess = false;
  bool ordered = false;
  bool hasHistory = false;
  int runs = 0;
};

struct Result {
  Unit unit = Unit::items;
  std::optional<Day> deadline;
  Basis basis;
  std::vector<ScopeRow> scopes;
  std::vector<ScopeRow> excluded;
  Outlook total;
  Omittable<std::vector<ItemRow>> items;
  Omittable<Detail> detail;
  std::optional<TrackRecord> trackRecord;
  Warnings warnings;
};

}  // namespace whenabouts::plan
