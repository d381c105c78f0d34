#pragma once

#include <boost/describe.hpp>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "core/omittable.hpp"
#include "epics/future_out.hpp"
#include "epics/odds.hpp"
#include "epics/options.hpp"
#include "epics/pattern_profile.hpp"
#include "epics/predictive_checks.hpp"
#include "epics/scores.hpp"
#include "flow/track_record.hpp"

/// `bindings/types/epics.ts` explains the fields.
namespace whenabouts::epics {

BOOST_DESCRIBE_ENUM(SkipReason, noDueDate, badDates, dropped, outlier)
BOOST_DESCRIBE_ENUM(DspRule, sprint, pace, given)
BOOST_DESCRIBE_ENUM(Form, full, constantPhi, constantBeta)
BOOST_DESCRIBE_STRUCT(Skipped, (), (id, reason))
BOOST_DESCRIBE_STRUCT(ChildCount, (), (total, done))
BOOST_DESCRIBE_STRUCT(Driver, (), (name, value, days))
BOOST_DESCRIBE_STRUCT(Trait, (), (name, median, low, high, p, distinct))
BOOST_DESCRIBE_STRUCT(PatternProfile, (), (id, epics, share, centroid, p25, p75, variance, traits))
BOOST_DESCRIBE_STRUCT(PredictiveChecks, (), (observed, prior, posterior))

enum class Status : std::uint8_t { notStarted, inProgress, overdue, doneNotClosed };
BOOST_DESCRIBE_ENUM(Status, notStarted, inProgress, overdue, doneNotClosed)

enum class Basis : std::uint8_t { pastOverruns, model, pooled, pace, pastDurations, none };
BOOST_DESCRIBE_ENUM(Basis, pastOverruns, model, pooled, pace, pastDurations, none)

/// What is said of an epic on one day.
struct EpicForecast {
  std::optional<int> pattern;
  std::optional<double> onTime;
  std::optional<Distribution> bre;
  std::optional<DateDistribution> finishDate;
};
BOOST_DESCRIBE_STRUCT(EpicForecast, (), (pattern, onTime, bre, finishDate))

struct MilestoneForecast : EpicForecast {
  int milestone = 0;
  Day date;
  double dsp = 0;
};
BOOST_DESCRIBE_STRUCT(MilestoneForecast, (EpicForecast), (milestone, date, dsp))

struct OpenEpic : EpicForecast {
  std::string id;
  std::optional<std::string> title;
  std::optional<std::string> team;
  Day start;
  std::optional<Day> due;
  Status status = Status::inProgress;
  Basis basis = Basis::none;
  std::optional<ChildCount> children;
  std::optional<int> milestone;
  std::optional<DateDistribution> mostDate;
  bool growing = false;
  bool unsized = false;
  std::vector<std::string> waitsFor;
  std::optional<double> probability;
  std::vector<Driver> drivers;
  Omittable<std::vector<MilestoneForecast>> history;

  bool beyondHistory = false;  ///< Only for a warning.
};
BOOST_DESCRIBE_STRUCT(OpenEpic, (EpicForecast),
                      (id, title, team, start, due, status, basis, children, milestone, mostDate,
                       growing, unsized, waitsFor, probability, drivers, history))

/// The headline, over the epics that have odds and still have work to do.
struct Summary {
  int rated = 0;
  int probablyLate = 0;
  double expectedLate = 0;
};
BOOST_DESCRIBE_STRUCT(Summary, (), (rated, probablyLate, expectedLate))

struct MethodSummary : Summary {
  std::string method;
  std::optional<double> met85;
  std::optional<double> lossRatio;
};
BOOST_DESCRIBE_STRUCT(MethodSummary, (Summary), (method, met85, lossRatio))

struct Finished {
  std::size_t epics = 0;
  int late = 0;
  std::optional<double> medianDaysLate;
};
BOOST_DESCRIBE_STRUCT(Finished, (), (epics, late, medianDaysLate))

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

struct Result : Working {
  std::string method;
  std::optional<Day> asOf;
  std::optional<Day> from;
  std::optional<Day> deadline;
  Summary summary;
  std::vector<OpenEpic> open;
  Finished finished;
  double modelWeight = 0;
  bool byPlan = false;
  std::vector<Skipped> skipped;
  std::optional<TrackRecord> trackRecord;
  std::vector<MethodSummary> methods;
  Warnings warnings;
};
BOOST_DESCRIBE_STRUCT(Result, (Working),
                      (method, asOf, from, deadline, summary, open, finished, modelWeight, byPlan,
                       skipped, trackRecord, methods, warnings))

}  // namespace whenabouts::epics
