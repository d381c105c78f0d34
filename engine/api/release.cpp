#include "api/options/release.hpp"

#include "api/described.hpp"
#include "api/kinds.hpp"
#include "release/forecast.hpp"

namespace whenabouts {

namespace release {

BOOST_DESCRIBE_ENUM(PaceOf, whole, listed, scope, focus)
BOOST_DESCRIBE_ENUM(WorkFrom, typed, totalScope, openItems, example, unknown)

BOOST_DESCRIBE_STRUCT(Finish, (), (sprints, workingDays, finishDate, probability))
BOOST_DESCRIBE_STRUCT(PaceBasis, (), (paceOf, share, scopesInProgress, pace, growth, rhythm))
BOOST_DESCRIBE_STRUCT(ItemCounts, (), (delivered, open, unestimated, stale))
BOOST_DESCRIBE_STRUCT(DaysOff, (), (past, paceWithout))
BOOST_DESCRIBE_STRUCT(Basis, (PaceBasis),
                      (source, work, periods, rough, quietPeriods, items, mostlySubtasks, runs,
                       guessWeight, teamSize, daysOff))
BOOST_DESCRIBE_STRUCT(Needed, (), (cut, ids, paceFactor))
BOOST_DESCRIBE_STRUCT(TimeAhead, (), (sprints, date))
BOOST_DESCRIBE_STRUCT(AmountAhead, (TimeAhead), (weeks, amount))
BOOST_DESCRIBE_STRUCT(ConePoint, (TimeAhead), (p10, p50, p90))
BOOST_DESCRIBE_STRUCT(BulkCloses, (), (days, items, kept, otherwise))
BOOST_DESCRIBE_STRUCT(TeamFinish, (Finish), (team, remaining, decides))
BOOST_DESCRIBE_STRUCT(OrderEntry, (), (id, title, amount, date50, date85, probability))
BOOST_DESCRIBE_STRUCT(Order, (), (by, entries, total, cutLine))
BOOST_DESCRIBE_STRUCT(Views, (),
                      (needed, amounts, cone, leftOver, halfDate, mostDate, topTen, ifFocused,
                       ifFrozen, bulkCloses, teams, order))
BOOST_DESCRIBE_STRUCT(Scope, (), (field, value, title, open))
BOOST_DESCRIBE_STRUCT(MethodAnswer, (Finish), (method, mode))
BOOST_DESCRIBE_STRUCT(SensitivityRow, (), (window, runs, p50, p90))
BOOST_DESCRIBE_STRUCT(Samples, (), (sprints, workingDays, finishDate))
BOOST_DESCRIBE_STRUCT(Change::Days, (), (total, done, added, dropped, pace))
BOOST_DESCRIBE_STRUCT(Change::Causes, (),
                      (time, added, movedUp, done, dropped, growth, share, pace, margin))
BOOST_DESCRIBE_STRUCT(Change, (),
                      (since, done, added, dropped, movedUp, paceBefore, paceNow, shareBefore,
                       shareNow, growthBefore, growthNow, causes, days))

BOOST_DESCRIBE_STRUCT(PastPeriod, (), (id, start, end, velocity, scopeAdded))
BOOST_DESCRIBE_STRUCT(Totals, (), (velocity, scopeAdded, net, days))
BOOST_DESCRIBE_STRUCT(MetricSummary, (), (min, median, mean, max, sd))
BOOST_DESCRIBE_STRUCT(Flag, (), (metric, value, limit))
BOOST_DESCRIBE_STRUCT(Shape, (), (skew, p75MinusP25, p90MinusP10, spread))
BOOST_DESCRIBE_STRUCT(FitReport, (),
                      (coefficients, standardErrors, pValues, adjustedR2, aic, bic,
                       sprintsPerCoefficient))
BOOST_DESCRIBE_STRUCT(ModelReport, (FitReport), (lowData, sigma, covariance, dropped))
BOOST_DESCRIBE_STRUCT(Working, (),
                      (history, totals, metrics, summaries, flags, flagDetails, shape, model,
                       comparison))

BOOST_DESCRIBE_STRUCT(Result, (Finish, Views, Working),
                      (method, unit, remaining, basis, deadline, amountBy, scopes, sensitivity,
                       samples, methods, trackRecord, snapshot, change, warnings))

}  // namespace release

Json answerRelease(const Context& context, Options& options) {
  return toJson(release::forecast(context, readReleaseOptions(options)));
}

Json answerGenerate(Options& options) {
  return release::generateSprintSheet(readGeneratorOptions(options));
}

}  // namespace whenabouts
