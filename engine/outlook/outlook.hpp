#pragma once

#include <map>
#include <optional>
#include <span>
#include <vector>

#include "outlook/work_runs.hpp"
#include "stats/distribution.hpp"

/// What is read from the runs of any work. bindings/types/plan.ts says what each field means.
namespace whenabouts::outlook {

/// When some work is done. Each part is empty where the files cannot give it.
struct Finish {
  std::optional<DateDistribution> finishDate;
  std::optional<Distribution> sprints;
  std::optional<Distribution> workingDays;
  std::optional<double> probability;
};

struct Outlook : Finish {
  std::optional<double> remaining;
  std::map<int, std::optional<int>> noise;
  std::optional<DateDistribution> mostDate;
  std::optional<Distribution> amountBy;
};

/// `finish` is the work's own, which the caller often needs too.
Outlook outlookOf(const Inputs& inputs, const WorkRuns& work, const PerRun& finish);

/// From each run's working days.
Finish finishOf(const Inputs& inputs, std::span<const double> workingDays);
Finish finishedAlready(const Inputs& inputs);
std::optional<DateDistribution> datesOf(const Inputs& inputs, std::span<const double> workingDays);
/// Empty if that percentile is past the horizon, or there are no dates.
std::optional<Day> dayAt(const std::optional<DateDistribution>& dates, int level);

/// Adds the curves that a chart draws.
void addCurves(Finish& finish, const Inputs& inputs, std::span<const double> workingDays);

/// The share of runs that end within some working days. Runs cannot prove anything certain or
/// impossible, so it is never 1, and 0 only where there is no time at all.
double oddsWithin(std::span<const double> workingDays, double limit);

/// Each run's result.
struct Samples {
  std::vector<double> sprints;
  std::optional<std::vector<double>> workingDays;
  std::optional<std::vector<std::optional<Day>>> finishDate;
};

Samples samplesOf(const Inputs& inputs, std::span<const double> workingDays);

}  // namespace whenabouts::outlook
