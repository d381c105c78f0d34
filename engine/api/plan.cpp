#include "api/described.hpp"
#include "api/kinds.hpp"
#include "api/options/fill.hpp"
#include "plan/forecast.hpp"

namespace whenabouts {
namespace plan {

BOOST_DESCRIBE_STRUCT(Spread, (), (pace, share, growth, size, waiting, closing))
BOOST_DESCRIBE_STRUCT(Outlook, (),
                      (done, open, finishDate, noise, mostDate, ifFirst, ifFrozen, probability,
                       amountBy, spread, cost))
BOOST_DESCRIBE_STRUCT(ScopeRow, (Outlook),
                      (kind, id, title, team, versions, active, lastDelivered, idea, excluded,
                       unsized, needsSize, waitsFor, target, onTime, leftOver))
BOOST_DESCRIBE_STRUCT(ItemRow, (),
                      (id, title, state, probability, date50, date85, dropped, waitsFor))
BOOST_DESCRIBE_STRUCT(BurnWeek, (), (date, done, total))
BOOST_DESCRIBE_STRUCT(Needed, (), (ids, paceFactor, onTimeIfFirst))
BOOST_DESCRIBE_STRUCT(Detail, (), (id, finishDate, history, items, needed))
BOOST_DESCRIBE_STRUCT(TeamBasis, (), (team, pace, people))
BOOST_DESCRIBE_STRUCT(Basis, (),
                      (pace, teams, teamSize, unplannedShare, rough, guess, ordered, hasHistory,
                       runs))
BOOST_DESCRIBE_STRUCT(Result, (),
                      (unit, deadline, basis, scopes, excluded, total, items, detail, trackRecord,
                       warnings))

}  // namespace plan

Json answerPlan(const Context& context, Options& options) {
  return toJson(plan::forecast(context, filled<plan::Options>(options)));
}

}  // namespace whenabouts
