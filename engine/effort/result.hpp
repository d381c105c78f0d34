#pragma once

#include <array>
#include <boost/describe.hpp>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/omittable.hpp"
#include "flow/series_result.hpp"

/// `bindings/types/effort.ts` explains the fields.
namespace whenabouts::effort {

struct HoursForecast {
  double point = 0;
  std::optional<Distribution> hours;
  std::optional<double> chanceAbove;
};
BOOST_DESCRIBE_STRUCT(HoursForecast, (), (point, hours, chanceAbove))

struct StageForecast : HoursForecast {
  PeriodName stage;
};
BOOST_DESCRIBE_STRUCT(StageForecast, (HoursForecast), (stage))

struct PastStage {
  PeriodName stage;
  double hours = 0;
};
BOOST_DESCRIBE_STRUCT(PastStage, (), (stage, hours))

/// Three stages in a row.
using Window = std::array<double, 3>;

enum class GreyModel : std::uint8_t { gm11, verhulst };
BOOST_DESCRIBE_ENUM(GreyModel, gm11, verhulst)

struct GreyWorking {
  Window smoothed{};
  int shape = 0;
  GreyModel model = GreyModel::gm11;
  std::optional<double> a;
  std::optional<double> b;
  bool fallback = false;
  double raw = 0;
};
BOOST_DESCRIBE_STRUCT(GreyWorking, (), (smoothed, shape, model, a, b, fallback, raw))

/// What the window methods learn from other projects.
struct Training {
  std::optional<double> gfb;  ///< Grey feedback: the grey step's mean relative error.
  double sac = 1;             ///< The adjustment coefficient that corrects for it.
  double q = 1;               ///< The Kalman filter's ratio of drift to noise.
  int windows = 0;
};
BOOST_DESCRIBE_STRUCT(Training, (), (gfb, sac, q, windows))

struct ProjectHours {
  std::string name;
  std::optional<std::string> methodology;
  std::vector<double> hours;
};
BOOST_DESCRIBE_STRUCT(ProjectHours, (), (name, methodology, hours))

/// The stages of the projects that share a methodology.
struct Group {
  std::optional<std::string> methodology;
  int projects = 0;
  int stages = 0;
  double min = 0;
  double median = 0;
  double mean = 0;
  double max = 0;
  std::optional<double> sd;
};
BOOST_DESCRIBE_STRUCT(Group, (), (methodology, projects, stages, min, median, mean, max, sd))

using Residuals = std::map<int, double>;

struct Score : Evaluation {
  Residuals residuals;
};
BOOST_DESCRIBE_STRUCT(Score, (Evaluation), (residuals))

/// How GV did against a rival: 1 - |GV's metric| / |the rival's|.
struct Improvement {
  std::optional<double> mmre;
  std::optional<double> mdmre;
  std::optional<double> bias;
};
BOOST_DESCRIBE_STRUCT(Improvement, (), (mmre, mdmre, bias))

struct FoldedScore : MethodErrors {
  Residuals residuals;
  Omittable<Improvement> improvement;
  Omittable<std::optional<double>> p;
};
BOOST_DESCRIBE_STRUCT(FoldedScore, (MethodErrors), (residuals, improvement, p))

struct Result : SeriesResult {
  std::vector<StageForecast> stages;
  HoursForecast total;
  HoursForecast toCome;
  std::vector<PastStage> history;
  std::optional<double> shareLogged;
  std::optional<Period> shortestPeriod;
  std::optional<Period> summedFrom;
  std::optional<double> steadiness;
  std::optional<GreyWorking> working;
  Training training;
  std::vector<ProjectHours> projects;
  std::vector<Group> groups;
  std::vector<Score> evaluation;
  std::vector<FoldedScore> crossValidation;
};
BOOST_DESCRIBE_STRUCT(Result, (SeriesResult),
                      (stages, total, toCome, history, shareLogged, shortestPeriod, summedFrom,
                       steadiness, working, training, projects, groups, evaluation,
                       crossValidation))

}  // namespace whenabouts::effort
