#pragma once

/// Every number of the plan's model. engine/parameters.json holds their values and units, and
/// docs/methods/plan.md the formulas that they stand in.
namespace whenabouts {

/// A normal prior on an effect. With `sd` at 0, the effect is held at its mean.
struct Prior {
  double mean = 0;
  double sd = 0;
};

/// A prior on a rate, as if it had been seen over so much exposure.
struct RatePrior {
  double rate = 0;
  double exposure = 0;

  [[nodiscard]] double given(double events, double seen) const {
    return (events + (rate * exposure)) / (seen + exposure);
  }
};

struct PaceParameters {
  double recentDiscount = 0;
  double longRunDiscount = 0;
  double roughnessDiscount = 0;
  double evennessDiscount = 0;
  double recentWeight = 0;
  double riseWeight = 0;  ///< In place of `recentWeight`, where weeks have lately been faster.
  double priorRoughness = 0;
  double levelVariancePerShift = 0;
  double levelVarianceOfWeeks = 0;
  double levelVarianceOfSprints = 0;
  double noiseVariance = 0;
  double driftVariance = 0;
  double sprintDownside = 0;
  double burstPower = 0;
  double rhythmGain = 0;
};

/// On the log hazard of a ticket in a scope of one kind.
struct QueueEffects {
  Prior member;
  Prior activity;
  Prior open;
  Prior begun;
  Prior place;
};

struct PickParameters {
  Prior age;
  Prior ageInEpic;
  Prior isNew;
  Prior oldAge;
  Prior started;
  Prior timeStarted;
  Prior rank;
  Prior sprint;
  Prior trait;
  QueueEffects epic;
  QueueEffects version;

  double overdispersion = 0;
  double teamSd = 0;  ///< Of a team's effects around its company's, as a share of the prior's.
  double startedHalfLife = 0;
  double rankHalfLife = 0;
  double sprintHalfLife = 0;
  double activityHalfLife = 0;
  double orderWeeks = 0;    ///< The order within a queue goes by the weights of so many weeks.
  double erraticNoise = 0;  ///< The weekly noise from which a team gets the two sigmas in full.
  double scopeSigma = 0;
  double ticketSigma = 0;
  /// The share of its older tickets undone from which a team gets `ticketSigma` in full.
  double undoneShare = 0;
  double frailtyByAge = 0;
  double firstByChance = 0;  ///< So large a share of picks is first in line for any team.
  RatePrior firstInLine;
};

struct GrowthParameters {
  RatePrior perDelivery;
  double kept = 0;  ///< The share of the tickets found that the scope has to finish.
  double inflowShare = 0;
  double inflowHalfLife = 0;
  double fillingWeeks = 0;  ///< A team's first weeks, whose new tickets are not growth.
  double sizeSigma = 0;
  double unsizedShare = 0;
};

/// The log cumulative hazard of a quarter's work, and how it grows with more.
struct ClosingEffects {
  double intercept = 0;
  double logShape = 0;
  double logFrailty = 0;
  double unnumbered = 0;
  double age = 0;
  double turnover = 0;
  double endRate = 0;
  double staleShare = 0;
};

struct ClosingParameters {
  double scale = 0;
  double fullEffort = 0;  ///< The share of its long-run pace from which a team counts as at work.
  ClosingEffects epic;
  ClosingEffects version;
  double push = 0;  ///< The share of an epic's open tickets that are finished as it closes.
  RatePrior decidedShare;
  double pushWeeks = 0;   ///< The most of the team's work that such a push can be.
  RatePrior rushedShare;  ///< Of an epic, what is done in its last week beyond an even share.
  RatePrior dueShareOfEpics;
  double dueShareOfVersions = 0;
  double versionLateness = 0;
};

struct DecisionParameters {
  double urgentDays = 0;
  double mostUnplanned = 0;
  double listDays = 0;
  double mostTurnsUp = 0;
  double pausedShare = 0;  ///< Of its weight, what a scope keeps while another is taken next.
};

struct Parameters {
  double memoryHalfLife = 0;
  double newWorkShare = 0;
  double newScopeShare = 0;
  double newWorkSigma = 0;
  double dropShare = 0;
  PaceParameters pace;
  PickParameters pick;
  GrowthParameters growth;
  ClosingParameters closing;
  DecisionParameters decision;
};

/// As fitted when the engine was built.
extern const Parameters kParameters;

}  // namespace whenabouts
