#include "fitting/scores.hpp"

#include <algorithm>
#include <cmath>
#include <format>

#include "core/random.hpp"
#include "delivery/readings.hpp"
#include "stats/summary.hpp"

namespace whenabouts::fitting {
namespace {

using namespace delivery;

constexpr int kRuns = 1024;
constexpr std::array kHorizons{28, 91};
constexpr std::array kLevels{5, 15, 30, 50, 70, 85, 95};
constexpr int kLeastForecasts = 8;
/// Odds that are ten points off count as much as a loss that is 10% higher.
constexpr double kCalibrationWeight = 10;

double pinballLoss(const Distribution& forecast, double outcome, const auto& scale) {
  double loss = 0;
  for (const int level : kLevels) {
    const double error = scale(outcome) - scale(forecast.at(level));
    loss += error * ((level / 100.0) - (error < 0 ? 1 : 0));
  }
  return loss / kLevels.size();
}

double logOfDays(double days) { return std::log(std::min<double>(days, kYearDays) + kDaysPerWeek); }
double logOfCount(double count) { return std::log1p(count); }

Tally::Claims& claim(Tally& tally, const std::string& name, double said, bool happened) {
  Tally::Claims& claims = tally.claims[name];
  ++claims.count;
  claims.said += said;
  claims.happened += happened ? 1 : 0;
  return claims;
}

bool isDeliveredIn(const Ticket& ticket, int after, int days) {
  return ticket.delivered && ticket.closed > after && ticket.closed <= after + days;
}

/// The rival gives every ticket the share that was delivered in the same span just before.
void scoreTickets(Tally& tally, const PastDay& past, const Futures& futures, int horizon) {
  const Tracker& then = past.model->tracker();
  const int start = then.today - horizon;
  double open = 0;
  double delivered = 0;
  for (const Ticket& ticket : then.tickets) {
    open += ticket.created <= start && ticket.closed > start ? 1 : 0;
    delivered += ticket.created <= start && isDeliveredIn(ticket, start, horizon) ? 1 : 0;
  }
  const auto days = static_cast<float>(futures.ahead().workingDaysUntil(past.day() + horizon));
  for (const TicketIndex ticket : then.open) {
    const auto isInTime = [&](float time) { return time >= 0 && time <= days; };
    const double said = 1.0 * std::ranges::count_if(futures.closingsOf(ticket), isInTime) / kRuns;
    const bool was = isDeliveredIn(past.later(ticket), then.today, horizon);
    tally.loss += std::pow(said - (was ? 1 : 0), 2) / then.open.size();
    tally.rivalLoss += std::pow(ratioOrZero(delivered, open) - (was ? 1 : 0), 2) / then.open.size();
    constexpr std::array kBandEnds{0.1, 0.3, 0.6, 1.01};
    claim(tally, std::format("up to {:.1f}", *std::ranges::upper_bound(kBandEnds, said)), said,
          was);
  }
  ++tally.forecasts;
}

/// The rival resamples the scope's last 30 days or, if those are empty, a share of the team's.
Distribution rivalAmount(const Tracker& then, const OpenScope& scope, int horizon, double share) {
  constexpr int kDays = 30;
  const auto lastDaysOf = [&](const auto& tickets, double each) {
    Vector days(kDays);
    for (const TicketIndex index : tickets) {
      if (isDeliveredIn(then.tickets[index], then.today - kDays, kDays)) {
        days[then.today - then.tickets[index].closed] += each;
      }
    }
    return days;
  };
  Vector days = lastDaysOf(then.scopes[scope.scope].tickets, 1);
  days = sum(days) > 0 ? days : lastDaysOf(then.tickets.indexes(), share);
  Random random(then.today);
  Vector amounts(kRuns);
  for (double& amount : amounts) {
    for (int day = 0; day < horizon; ++day) {
      amount = std::min<double>(scope.tickets.size(), amount + days[random.index(kDays)]);
    }
  }
  return Distribution::fromSamples(amounts);
}

void scoreAmount(Tally& tally, const PastDay& past, const Futures& futures, const OpenScope& scope,
                 int horizon, double share) {
  const Tracker& then = past.model->tracker();
  const Distribution said = Distribution::fromSamples(deliveredWithin(
      futures, scope.tickets, futures.ahead().workingDaysUntil(past.day() + horizon)));
  const double was = std::ranges::count_if(scope.tickets, [&](TicketIndex ticket) {
    return isDeliveredIn(past.later(ticket), then.today, horizon);
  });
  ++tally.forecasts;
  tally.loss += pinballLoss(said, was, logOfCount);
  tally.rivalLoss += pinballLoss(rivalAmount(then, scope, horizon, share), was, logOfCount);
  if (said.at(15) > 0) {
    claim(tally, "at least", 0.85, was >= said.at(15)).canTie = true;
  }
}

void scoreFinish(Tally& tally, const PastDay& past, const Futures& futures,
                 const ScopeOutcome& outcome) {
  const std::vector<double>& finish = futures.scopes[outcome.scope].finish;
  const Distribution said =
      datesOf(futures, finish).map([&](double day) { return day - past.day().number; });
  ++tally.forecasts;
  tally.loss += pinballLoss(said, outcome.days, logOfDays);
  tally.outcomes.push_back(outcome.days);
  claim(tally, "within a year", chanceBy(futures, finish, past.day() + kYearDays - 1),
        outcome.days < kYearDays);
  for (const int level : {15, 50, 85}) {
    if (said.at(level) < kYearDays) {
      claim(tally, std::format("P{}", level), level / 100.0, outcome.days <= said.at(level));
    }
  }
}

/// Of a scope that ended within the year. The rival says that nothing is ever moved out.
void scoreLeftOver(Tally& tally, const Futures& futures, const ScopeOutcome& outcome) {
  const ScopeFutures& scope = futures.scopes[outcome.scope];
  const Distribution said =
      scope.leftOver.empty() ? Distribution() : Distribution::fromSamples(scope.leftOver);
  ++tally.forecasts;
  tally.loss += pinballLoss(said, outcome.leftOver, logOfCount);
  tally.rivalLoss += pinballLoss(Distribution(), outcome.leftOver, logOfCount);
  const bool isEpic = futures.agenda.scopes()[outcome.scope].kind == ScopeKind::epic;
  for (const int level : {50, 85}) {
    claim(tally, std::format("{} P{}", isEpic ? "epic" : "version", level), level / 100.0,
          outcome.leftOver <= said.at(level))
        .canTie = true;
  }
}

void scoreDay(TrackerScores& scores, const PastDay& past) {
  const Futures futures = past.simulate(kRuns);
  const std::vector<ScopeOutcome> outcomes = past.outcomes(futures.agenda);
  for (const int horizon : kHorizons) {
    scoreTickets(scores[Question::tickets], past, futures, horizon);
  }
  for (const ScopeOutcome& outcome : outcomes) {
    const OpenScope& scope = futures.agenda.scopes()[outcome.scope];
    for (const int horizon : kHorizons) {
      scoreAmount(scores[Question::amounts], past, futures, scope, horizon, 1.0 / outcomes.size());
    }
    scoreFinish(scores[scope.kind == ScopeKind::epic ? Question::epics : Question::versions], past,
                futures, outcome);
    if (outcome.days < kYearDays && !past.history->isOrderly()) {
      scoreLeftOver(scores[Question::leftOver], futures, outcome);
    }
  }
}

/// All the trackers' claims, and the mean of their mean losses. A date's rival gives every scope
/// the percentiles of all the outcomes, which no forecaster could have known.
Tally pooled(const Scores& scores, std::size_t question, bool orderly) {
  std::vector<const Tally*> tallies;
  Tally total;
  for (const TrackerScores& tracker : scores) {
    if (tracker.history->isOrderly() == orderly) {
      tallies.push_back(&tracker.questions[question]);
      total.outcomes.append_range(tallies.back()->outcomes);
    }
  }
  const Distribution usual =
      total.outcomes.empty() ? Distribution() : Distribution::fromSamples(total.outcomes);
  for (const Tally* own : tallies) {
    total.forecasts += own->forecasts;
    for (const auto& [name, claims] : own->claims) {
      total.claims[name].count += claims.count;
      total.claims[name].canTie = claims.canTie;
      total.claims[name].said += claims.said;
      total.claims[name].happened += claims.happened;
    }
    if (own->forecasts >= kLeastForecasts) {
      total.loss += own->loss / own->forecasts;
      total.rivalLoss += own->rivalLoss / own->forecasts;
      for (const double days : own->outcomes) {
        total.rivalLoss += pinballLoss(usual, days, logOfDays) / own->forecasts;
      }
    }
  }
  return total;
}

void forEachQuestion(const Scores& scores, const auto& visit) {
  for (const bool orderly : {false, true}) {
    for (std::size_t question = 0; question < kQuestionNames.size(); ++question) {
      if (const Tally total = pooled(scores, question, orderly); total.rivalLoss > 0) {
        visit(std::format("{} {}", orderly ? "orderly" : "real", kQuestionNames[question]), total);
      }
    }
  }
}

}  // namespace

Scores score(const Histories& histories, const Parameters& parameters) {
  Scores scores;
  for (const History* history : histories) {
    scores.push_back({.history = history});
  }
  forEachPastDay(histories, &History::scoredDays, parameters,
                 [&](std::size_t place, const PastDay& past) { scoreDay(scores[place], past); });
  return scores;
}

std::vector<std::pair<std::string, double>> lossRatios(const Scores& scores) {
  std::vector<std::pair<std::string, double>> ratios;
  forEachQuestion(scores, [&](const std::string& name, const Tally& total) {
    ratios.emplace_back(name, total.loss / total.rivalLoss);
  });
  return ratios;
}

double objective(const Scores& scores) {
  double total = 0;
  forEachQuestion(scores, [&](const std::string& /*name*/, const Tally& tally) {
    total += std::log(tally.loss / tally.rivalLoss);
    for (const auto& [name, claims] : tally.claims) {
      // A few claims can be off by chance.
      constexpr double kFewClaims = 100;
      const double gap = (claims.said - claims.happened) / (claims.count + kFewClaims);
      total += claims.canTie ? 0 : kCalibrationWeight * gap * gap;
    }
  });
  return total;
}

void print(std::ostream& out, const Scores& scores) {
  forEachQuestion(scores, [&](const std::string& name, const Tally& total) {
    out << std::format("{}: loss {:.3f} of the rival's, in {} forecasts\n", name,
                       total.loss / total.rivalLoss, total.forecasts);
    for (const auto& [claimed, claims] : total.claims) {
      out << std::format("  {}: said {:.0f}%, happened {:.0f}% of {}\n", claimed,
                         100 * claims.said / claims.count, 100 * claims.happened / claims.count,
                         claims.count);
    }
  });
}

}  // namespace whenabouts::fitting
