#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "epics/result.hpp"
#include "papers/epics/future_out.hpp"
#include "papers/epics/pattern_profile.hpp"
#include "papers/epics/predictive_checks.hpp"
#include "papers/epics/scores.hpp"

/// `bindings/types/epics.ts` explains the fields.
namespace whenabouts::epics {

BOOST_DESCRIBE_ENUM(DspRule, sprint, pace, given)
BOOST_DESCRIBE_ENUM(Form, full, constantPhi, constantBeta)
BOOST_DESCRIBE_STRUCT(Trait, (), (name, median, low, high, p, distinct))
BOOST_DESCRIBE_STRUCT(PatternProfile, (), (id, epics, share, centroid, p25, p75, variance, traits))
BOOST_DESCRIBE_STRUCT(PredictiveChecks, (), (observed, prior, posterior))

struct ElbowPoint {
  int k = 0;
  double wss = 0;
};
BOOST_DESCRIBE_STRUCT(ElbowPoint, (), (k, wss))

struct Coefficient {
  double mean = 0;
  double sd = 0;
  bool clear = false;
};
BOOST_DESCRIBE_STRUCT(Coefficient, (), (mean, sd, clear))

/// Written as an object, in the order of the model's columns.
struct NamedCoefficients : std::vector<std::pair<std::string, Coefficient>> {
  using mapped_type = Coefficient;
};

struct Diagnostics : SamplingChecks {
  FitKind fit = FitKind::fast;
  Form model = Form::full;
  bool poor = false;
  std::size_t epics = 0;
  int rows = 0;
  DspRule dspRule = DspRule::given;
  std::vector<std::string> unusedColumns;
};
BOOST_DESCRIBE_STRUCT(Diagnostics, (),
                      (fit, model, poor, leastEss, paretoK, rhat, leastTailEss, divergences,
                       leastEbfmi, epics, rows, dspRule, unusedColumns))

struct MilestoneErrors {
  std::size_t milestone = 0;
  double mae = 0;
  std::optional<double> sa;
};
BOOST_DESCRIBE_STRUCT(MilestoneErrors, (), (milestone, mae, sa))

struct MilestoneScore : MilestoneErrors {
  std::size_t n = 0;
  double rwidth90 = 0;
  double held90 = 0;
};
BOOST_DESCRIBE_STRUCT(MilestoneScore, (MilestoneErrors), (n, rwidth90, held90))

BOOST_DESCRIBE_STRUCT(Contrast, (), (p, a12))

struct RivalMilestone : MilestoneErrors, Contrast {};
BOOST_DESCRIBE_STRUCT(RivalMilestone, (MilestoneErrors, Contrast), ())

struct Rival {
  std::string name;
  std::vector<RivalMilestone> milestones;
};
BOOST_DESCRIBE_STRUCT(Rival, (), (name, milestones))

/// Whether the 90% band is narrower at a later milestone, on the epics that reached both.
struct Narrowing : Contrast {
  int from = 0;
  int to = 0;
};
BOOST_DESCRIBE_STRUCT(Narrowing, (Contrast), (from, to))

BOOST_DESCRIBE_STRUCT(FutureScore, (), (model, elpd, difference, se, refits))

struct Validation {
  std::size_t folds = 0;
  std::vector<MilestoneScore> milestones;
  Omittable<std::vector<Rival>> rivals;
  Omittable<std::vector<Narrowing>> narrowing;
  Omittable<std::vector<FutureScore>> elpd;
};
BOOST_DESCRIBE_STRUCT(Validation, (), (folds, milestones, rivals, narrowing, elpd))

/// All that an analyst needs to judge the model. Empty where none was fitted.
struct Working {
  std::vector<PatternProfile> patterns;
  std::vector<ElbowPoint> elbow;
  std::optional<NamedCoefficients> coefficients;
  std::optional<Diagnostics> diagnostics;
  std::optional<PredictiveChecks> predictiveChecks;
  std::optional<Validation> validation;
};
BOOST_DESCRIBE_STRUCT(Working, (),
                      (patterns, elbow, coefficients, diagnostics, predictiveChecks, validation))

struct PaperResult : Result, Working {};
BOOST_DESCRIBE_STRUCT(PaperResult, (Result, Working), ())

}  // namespace whenabouts::epics
