#include "release/share.hpp"

#include <algorithm>
#include <array>

#include "outlook/team_pace.hpp"
#include "plan/basis.hpp"
#include "stats/summary.hpp"

namespace whenabouts::release {
namespace {

/// A list's share is measured over so many weeks, or until it is likely to be done.
constexpr double kShareWeeks = 12;

/// `days` are those to its even odds.
double describeScopes(Basis& basis, const Inputs& inputs, const outlook::WorkRuns& work,
                      double days) {
  double teamDays = 0;
  double added = 0;
  for (const delivery::OpenScopeIndex scope : work.scopes) {
    teamDays += median(work.futures->scopes[scope].teamDays);
    added += mean(work.futures->scopes[scope].added);
  }
  added *= ratioOrZero(amountOf(*work.futures->model, work.tickets), work.tickets.size());
  basis.paceOf = PaceOf::scope;
  if (days != kNever) {
    basis.share = std::min(1.0, ratioOrZero(teamDays, days));
  }
  if (work.futures->whatIfs.scopeGrowth) {
    const double weeks = std::min(days, inputs.ahead.horizon()) / inputs.ahead.usualLength();
    basis.growth = ratioOrZero(added, weeks);
  }
  return added;
}

}  // namespace

double describeShare(Basis& basis, const plan::Plan& plan, const outlook::PerRun& finish) {
  const Inputs& inputs = plan.inputs();
  const outlook::WorkRuns& work = plan.find(plan::Plan::kAll)->work;
  const double period = inputs.ahead.usualLength();
  const double days = finish.empty() ? 0 : Distribution::fromSamples(finish).at(50);
  basis.pace = paceOf(plan);
  basis.rhythm = teamPace(inputs).rhythm;
  double added = 0;
  if (work.futures != nullptr) {
    const double measured = std::min(kShareWeeks * period, days);
    const double done = mean(work.deliveredWithin(std::array{measured}).front());
    basis.paceOf = PaceOf::listed;
    basis.share = std::min(1.0, ratioOrZero(done, basis.pace * measured / period));
    added = work.scopes.empty() ? 0 : describeScopes(basis, inputs, work, days);
  } else if (!work.amounts.empty() && work.amounts.front().growth() > 0) {
    basis.growth = work.amounts.front().growth();
    added = days == kNever ? 0 : *basis.growth * days / period;
  }
  if (const std::optional<double> focus = inputs.options.whatIfs.focus) {
    basis.paceOf = PaceOf::focus;
    basis.share = focus;
  }
  return added;
}

}  // namespace whenabouts::release
