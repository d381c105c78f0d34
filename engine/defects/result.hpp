#pragma once

#include <array>
#include <boost/describe.hpp>
#include <optional>
#include <string>
#include <vector>

#include "flow/series_result.hpp"

/// `bindings/types/defects.ts` explains the fields.
namespace whenabouts::defects {

struct CountForecast {
  double point = 0;
  std::optional<Distribution> count;
  std::optional<double> chanceAbove;
};
BOOST_DESCRIBE_STRUCT(CountForecast, (), (point, count, chanceAbove))

struct WeekForecast : CountForecast {
  PeriodName week;
};
BOOST_DESCRIBE_STRUCT(WeekForecast, (CountForecast), (week))

struct PeriodForecast : CountForecast {
  PeriodName period;
};
BOOST_DESCRIBE_STRUCT(PeriodForecast, (CountForecast), (period))

struct PastPeriod {
  PeriodName period;
  double defects = 0;
};
BOOST_DESCRIBE_STRUCT(PastPeriod, (), (period, defects))

/// How much of the forecast follows each guide, from 0 to 1. Empty where there is no such guide.
struct GuideShares {
  std::optional<double> plan;
  std::optional<double> reference;
};
BOOST_DESCRIBE_STRUCT(GuideShares, (), (plan, reference))

struct Equation {
  int ahead = 1;
  std::vector<std::string> variables;
  std::vector<double> coefficients;
  double r2 = 0;
  double adjustedR2 = 0;
  double explained = 0;
  std::optional<double> mmre;
  bool accepted = false;
  double df = 0;
  double spread = 0;
};
BOOST_DESCRIBE_STRUCT(Equation, (),
                      (ahead, variables, coefficients, r2, adjustedR2, explained, mmre, accepted,
                       df, spread))

struct ComponentScore {
  double component = 0;
  double defects = 0;
};
BOOST_DESCRIBE_STRUCT(ComponentScore, (), (component, defects))

struct Predictor {
  std::string name;
  std::vector<double> values;
};
BOOST_DESCRIBE_STRUCT(Predictor, (), (name, values))

struct Correlation {
  std::string first;
  std::string second;
  double rho = 0;
};
BOOST_DESCRIBE_STRUCT(Correlation, (), (first, second, rho))

struct ProjectCurve {
  std::string method;
  std::string reference;
  std::vector<double> blocks;
  std::vector<std::optional<double>> stability;
};
BOOST_DESCRIBE_STRUCT(ProjectCurve, (), (method, reference, blocks, stability))

struct FittedPiece {
  int from = 0;
  int to = 0;
  std::optional<int> degree;
  double r2 = 0;
  double scale = 1;
  std::vector<double> fitted;
};
BOOST_DESCRIBE_STRUCT(FittedPiece, (), (from, to, degree, r2, scale, fitted))

struct CurveInPieces : ProjectCurve {
  std::vector<FittedPiece> pieces;
  double stretch = 1;
  double misfit = 0;
};
BOOST_DESCRIBE_STRUCT(CurveInPieces, (ProjectCurve), (pieces, stretch, misfit))

struct ProjectBlocks {
  std::string name;
  std::vector<double> blocks;
  std::optional<int> designReady;
};
BOOST_DESCRIBE_STRUCT(ProjectBlocks, (), (name, blocks, designReady))

/// How a method did at one lead, with the paper's own metrics.
struct Score : Evaluation {
  std::array<int, 7> mreBins{};
  std::optional<double> mist;
  std::optional<double> blockMmre;
};
BOOST_DESCRIBE_STRUCT(Score, (Evaluation), (mreBins, mist, blockMmre))

/// What the published methods show of their work.
struct Working {
  std::vector<Equation> models;
  std::vector<ComponentScore> scatter;
  std::vector<Predictor> predictors;
  std::vector<Correlation> correlations;
  std::optional<CurveInPieces> profile;
  std::vector<ProjectCurve> curves;
};
BOOST_DESCRIBE_STRUCT(Working, (), (models, scatter, predictors, correlations, profile, curves))

struct OpenAhead {
  Day date;
  Distribution count;
};
BOOST_DESCRIBE_STRUCT(OpenAhead, (), (date, count))

struct OpenThen {
  Day date;
  int count = 0;
};
BOOST_DESCRIBE_STRUCT(OpenThen, (), (date, count))

struct OpenBelow {
  int count = 0;
  DateDistribution date;
  Day lastDay;
  double probability = 0;
};
BOOST_DESCRIBE_STRUCT(OpenBelow, (), (count, date, lastDay, probability))

struct Backlog {
  std::optional<int> openNow;
  std::vector<OpenAhead> backlog;
  std::vector<OpenThen> pastBacklog;
  std::optional<OpenBelow> openBelow;
  std::optional<TrackRecord> backlogRecord;
};
BOOST_DESCRIBE_STRUCT(Backlog, (), (openNow, backlog, pastBacklog, openBelow, backlogRecord))

struct Result : SeriesResult, Working, Backlog {
  std::vector<PeriodForecast> periods;
  std::vector<PastPeriod> pastPeriods;
  CountForecast total;
  CountForecast toCome;
  std::vector<WeekForecast> weeks;
  PeriodName peakWeek;
  bool hasPlan = false;
  std::optional<GuideShares> guides;
  std::vector<ProjectBlocks> projects;
  std::vector<std::string> usableMethods;
  std::vector<Score> evaluation;
};
BOOST_DESCRIBE_STRUCT(Result, (SeriesResult, Working, Backlog),
                      (periods, pastPeriods, total, toCome, weeks, peakWeek, hasPlan, guides,
                       projects, usableMethods, evaluation))

}  // namespace whenabouts::defects
