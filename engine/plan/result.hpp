#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "core/omittable.hpp"
#include "flow/track_record.hpp"
#include "outlook/burn_up.hpp"
#include "outlook/outlook.hpp"
#include "plan/plan.hpp"

/// bindings/types/plan.ts says what each field means.
namespace whenabouts::plan {

using Ids = std::vector<std::string>;

struct Spread {
  double pace = 0;
  double share = 0;
  double growth = 0;
  double size = 0;
  double waiting = 0;
  double closing = 0;
};

struct Figures : outlook::Outlook {
  int done = 0;
  int open = 0;
  std::optional<DateDistribution> ifFirst;
  std::optional<DateDistribution> ifFrozen;
  std::optional<Spread> spread;
  std::optional<Distribution> cost;
};

enum class Cause : std::uint8_t {
  added,
  removed,
  delivered,
  waits,
  freed,
  sprint,
  pace,
  others,
  other
};

struct ChangeFact {
  Cause cause = Cause::other;
  double days = 0;
  Ids ids;
  Omittable<double> amount;
  Omittable<double> expected;
  Omittable<double> paceBefore;
  Omittable<double> paceNow;
  Omittable<std::string> team;
  Omittable<Ids> rows;
};

struct Change {
  std::optional<Day> from;
  std::optional<int> days;
  int noise = 0;
  std::vector<ChangeFact> causes;
};

struct TeamPart {
  std::optional<std::string> team;
  int open = 0;
  double decides = 0;
  DateDistribution finishDate;
};

enum class Status : std::uint8_t { onTrack, atRisk, offTrack };

struct ByTarget {
  Distribution amount;
  Ids atRisk;
};

struct ScopeRow : Figures {
  RowKind kind = RowKind::epic;
  std::string id;
  std::optional<std::string> title;
  Ids of;
  std::optional<std::string> team;
  std::vector<TeamPart> teams;
  Ids versions;
  int active = 0;
  int stale = 0;
  std::optional<Day> lastDelivered;
  bool idea = false;
  bool excluded = false;
  bool unsized = false;
  bool needsSize = false;
  Ids waitsFor;
  std::optional<Day> target;
  std::optional<double> onTime;
  std::optional<Status> status;
  std::optional<ByTarget> byTarget;
  std::optional<Distribution> leftOver;
  std::optional<Change> change;
};

struct EndedRow {
  std::string id;
  RowKind kind = RowKind::epic;
  std::optional<std::string> title;
  Day on;
  bool dropped = false;
};

struct ItemRow {
  std::string id;
  std::optional<std::string> title;
  State state = State::open;
  bool mustHave = false;
  std::optional<double> probability;
  std::optional<Day> date50;
  std::optional<Day> date85;
  double dropped = 0;
  Ids waitsFor;
};

/// Each replaces the option of its name.
struct NewOptions {
  Omittable<Ids> epicOrder;
  Omittable<Ids> versionOrder;
  Omittable<int> epicsAtOnce;
  Omittable<Ids> exclude;
  Omittable<std::variant<double, std::array<double, 2>>> remaining;
  Omittable<double> totalScope;
  Omittable<std::vector<delivery::StaffChange>> people;
  Omittable<std::map<std::string, Day>> targets;
};

enum class WayKind : std::uint8_t { order, lend, cut, people, mix, target };

struct Delay {
  std::string id;
  int days = 0;
};

struct Cut {
  double amount = 0;
  Ids ids;
  Ids epics;
};

struct Way {
  WayKind kind = WayKind::mix;
  NewOptions options;
  double onTime = 0;
  std::vector<Delay> delays;
  Omittable<Ids> ahead;
  Omittable<Cut> cut;
  Omittable<int> people;
  Omittable<std::string> team;
  Omittable<Day> from;
  Omittable<std::string> lender;
  Omittable<Day> date;
};

struct BurnWeek {
  Day date;
  double done = 0;
  double total = 0;
};

struct Needed {
  std::optional<Ids> ids;
  std::optional<double> paceFactor;
  double onTimeIfFirst = 0;
};

struct Detail {
  std::string id;
  std::optional<DateDistribution> finishDate;
  std::optional<Distribution> sprints;
  std::vector<BurnWeek> history;
  std::vector<outlook::ConePoint> cone;
  std::vector<outlook::AmountAhead> amounts;
  std::vector<ItemRow> items;
  std::vector<Way> ways;
  std::optional<Needed> needed;
};

struct TeamBasis {
  std::optional<std::string> team;
  double pace = 0;
  int people = 0;
  double unplannedShare = 0;
  std::optional<Day> bookedUntil;
};

enum class Period : std::uint8_t { week, sprint };

struct PastPeriod {
  std::optional<Day> end;
  double velocity = 0;
};

struct BulkCloses {
  std::vector<Day> days;
  int items = 0;
  bool kept = false;
};

struct Basis {
  outlook::Source source = outlook::Source::items;
  outlook::WorkFrom work = outlook::WorkFrom::openItems;
  Period period = Period::week;
  int periods = 0;
  double pace = 0;
  std::optional<double> average;
  std::vector<PastPeriod> history;
  std::optional<BulkCloses> bulkCloses;
  std::optional<double> guessWeight;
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
  Figures total;
  Omittable<std::vector<ItemRow>> items;
  Omittable<Detail> detail;
  std::optional<Day> since;
  std::vector<EndedRow> ended;
  std::optional<SavedPlan> snapshot;
  std::optional<TrackRecord> trackRecord;
  Warnings warnings;
};

}  // namespace whenabouts::plan
