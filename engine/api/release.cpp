#include "api/options/release.hpp"

#include "api/kinds.hpp"
#include "api/outlook_json.hpp"
#include "papers/release/forecast.hpp"
#include "release/forecast.hpp"

namespace whenabouts {

namespace outlook {

BOOST_DESCRIBE_STRUCT(Samples, (), (sprints, workingDays, finishDate))

}  // namespace outlook

namespace release {

BOOST_DESCRIBE_ENUM(PaceOf, whole, listed, scope, focus)

BOOST_DESCRIBE_STRUCT(Finish, (outlook::Finish), (workingDays))
BOOST_DESCRIBE_STRUCT(ItemCounts, (), (delivered, open, unestimated))
BOOST_DESCRIBE_STRUCT(Basis, (),
                      (source, work, paceOf, share, periods, pace, growth, rhythm, rough, items,
                       runs, guessWeight, teamSize))
BOOST_DESCRIBE_STRUCT(Needed, (), (cut, ids, paceFactor))
BOOST_DESCRIBE_STRUCT(BulkCloses, (), (days, items, kept, otherwise))
BOOST_DESCRIBE_STRUCT(TeamFinish, (Finish), (team, remaining, decides))
BOOST_DESCRIBE_STRUCT(OrderEntry, (), (id, title, amount, date50, date85, probability))
BOOST_DESCRIBE_STRUCT(Order, (), (by, entries, total, cutLine))
BOOST_DESCRIBE_STRUCT(Scope, (), (field, value, title, open))
BOOST_DESCRIBE_STRUCT(SensitivityRow, (), (window, runs, p50, p90))
BOOST_DESCRIBE_STRUCT(Change::Causes, (),
                      (time, added, movedUp, done, dropped, growth, share, pace, margin))
BOOST_DESCRIBE_STRUCT(Change, (),
                      (since, done, added, dropped, movedUp, paceBefore, paceNow, shareBefore,
                       shareNow, growthBefore, growthNow, causes))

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
                      (totals, metrics, summaries, flagDetails, shape, model, comparison))

BOOST_DESCRIBE_STRUCT(Result, (Finish),
                      (method, unit, remaining, basis, deadline, amountBy, needed, amounts, cone,
                       leftOver, mostDate, topTen, ifFocused, ifFrozen, bulkCloses, teams, order,
                       scopes, history, sensitivity, samples, trackRecord, snapshot, change,
                       warnings))
BOOST_DESCRIBE_STRUCT(PaperResult, (Result, Working), ())

}  // namespace release

Json answerRelease(const Context& context, Options& options) {
  const release::Options asked = readReleaseOptions(options);
  return asked.method == release::Method::automatic
             ? toJson(release::forecast(context, asked))
             : toJson(release::forecastByPaper(context, asked));
}

Json answerGenerate(Options& options) {
  return release::generateSprintSheet(readGeneratorOptions(options));
}

}  // namespace whenabouts
