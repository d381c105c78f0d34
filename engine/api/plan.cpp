#include "api/kinds.hpp"
#include "api/options/fill.hpp"
#include "api/outlook_json.hpp"
#include "plan/forecast.hpp"

namespace whenabouts {

namespace delivery {

/// As it would be typed, with nothing that goes without saying.
// NOLINTNEXTLINE(readability-identifier-naming, misc-use-internal-linkage): the library finds it.
void to_json(Json& json, const StaffChange& change) {
  json = {{"change", change.change}};
  if (change.from) {
    json["from"] = *change.from;
  }
  if (change.until) {
    json["until"] = *change.until;
  }
  if (change.rampWeeks != StaffChange().rampWeeks) {
    json["rampWeeks"] = change.rampWeeks;
  }
  if (change.team) {
    json["team"] = *change.team;
  }
}

}  // namespace delivery

namespace plan {

BOOST_DESCRIBE_ENUM(RowKind, work, group, version, epic)
BOOST_DESCRIBE_ENUM(Cause, added, removed, delivered, waits, freed, sprint, pace, others, other)
BOOST_DESCRIBE_ENUM(Status, onTrack, atRisk, offTrack)
BOOST_DESCRIBE_ENUM(WayKind, order, lend, cut, people, mix, target)
BOOST_DESCRIBE_ENUM(Period, week, sprint)

BOOST_DESCRIBE_STRUCT(Spread, (), (pace, share, growth, size, waiting, closing))
BOOST_DESCRIBE_STRUCT(Figures, (outlook::Outlook), (done, open, ifFirst, ifFrozen, spread, cost))
BOOST_DESCRIBE_STRUCT(ChangeFact, (),
                      (cause, days, ids, amount, expected, paceBefore, paceNow, team, rows))
BOOST_DESCRIBE_STRUCT(Change, (), (from, days, noise, causes))
BOOST_DESCRIBE_STRUCT(TeamPart, (), (team, open, decides, finishDate))
BOOST_DESCRIBE_STRUCT(ByTarget, (), (amount, atRisk))
BOOST_DESCRIBE_STRUCT(ScopeRow, (Figures),
                      (kind, id, title, of, team, teams, versions, active, stale, lastDelivered,
                       idea, excluded, unsized, needsSize, waitsFor, target, onTime, status,
                       byTarget, leftOver, change))
BOOST_DESCRIBE_STRUCT(EndedRow, (), (id, kind, title, on, dropped))
BOOST_DESCRIBE_STRUCT(ItemRow, (),
                      (id, title, state, mustHave, probability, date50, date85, dropped, waitsFor))
BOOST_DESCRIBE_STRUCT(NewOptions, (),
                      (epicOrder, versionOrder, epicsAtOnce, exclude, remaining, totalScope, people,
                       targets))
BOOST_DESCRIBE_STRUCT(Delay, (), (id, days))
BOOST_DESCRIBE_STRUCT(Cut, (), (amount, ids, epics))
BOOST_DESCRIBE_STRUCT(Way, (),
                      (kind, options, onTime, delays, ahead, cut, people, team, from, lender, date))
BOOST_DESCRIBE_STRUCT(BurnWeek, (), (date, done, total))
BOOST_DESCRIBE_STRUCT(Needed, (), (ids, paceFactor, onTimeIfFirst))
BOOST_DESCRIBE_STRUCT(Detail, (),
                      (id, finishDate, sprints, history, cone, amounts, items, ways, needed))
BOOST_DESCRIBE_STRUCT(TeamBasis, (), (team, pace, people, unplannedShare, bookedUntil))
BOOST_DESCRIBE_STRUCT(PastPeriod, (), (end, velocity))
BOOST_DESCRIBE_STRUCT(BulkCloses, (), (days, items, kept))
BOOST_DESCRIBE_STRUCT(Basis, (),
                      (source, work, period, periods, pace, average, history, bulkCloses,
                       guessWeight, teams, teamSize, unplannedShare, rough, guess, ordered,
                       hasHistory, runs))
BOOST_DESCRIBE_STRUCT(SavedRow, (), (id, date, remaining, open, waitsFor))
BOOST_DESCRIBE_STRUCT(SavedPlan, (), (asOf, unit, rows))
BOOST_DESCRIBE_STRUCT(Result, (),
                      (unit, deadline, basis, scopes, excluded, total, items, detail, since, ended,
                       snapshot, trackRecord, warnings))

}  // namespace plan

Json answerPlan(const Context& context, Options& options) {
  return toJson(plan::forecast(context, filled<plan::Options>(options)));
}

}  // namespace whenabouts
