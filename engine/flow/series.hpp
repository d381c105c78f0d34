#pragma once

#include <boost/describe/enum.hpp>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "core/problems.hpp"
#include "flow/context.hpp"
#include "flow/timeline.hpp"

namespace whenabouts {

struct DayAmount {
  Day day;
  double amount = 0;
};

/// One project's amount for each period: defects a week, or hours a stage.
struct Series {
  enum class Source : std::uint8_t { table, items };
  BOOST_DESCRIBE_NESTED_ENUM(Source, table, items)

  std::string name;
  std::optional<std::string> methodology;
  Source source = Source::table;
  int file = 0;
  Timeline timeline;
  std::vector<double> values;   ///< Whole periods only.
  std::optional<double> soFar;  ///< In the period after them, if that is under way.
  int length = 0;               ///< Periods, with those that have only a plan.
  Warnings warnings;

  // Only where the periods have dates.
  std::vector<DayAmount> days;   ///< What the values and `soFar` are made of, by day.
  std::optional<Day> lastDay;    ///< The last one that is known.
  std::optional<Period> finest;  ///< The shortest period that `days` can be summed to.
  const Calendar* calendar = nullptr;
  std::optional<Day> from;  ///< Where the user starts later than the day after the data.

  [[nodiscard]] int known() const { return static_cast<int>(values.size()); }
  [[nodiscard]] std::span<const double> firstValues(int count) const {
    return std::span(values).first(static_cast<std::size_t>(count));
  }
  /// Periods count from 1.
  [[nodiscard]] double valueIn(int period) const {
    return values[static_cast<std::size_t>(period) - 1];
  }
  /// The first period to forecast, from 0. Those between the data and `from` are passed over.
  [[nodiscard]] int firstAhead() const;
  /// The share of some days' weekdays that are days off.
  [[nodiscard]] double shareOff(DaySpan span) const;
  /// The first values as they would have been with no days off, as far as those were quiet.
  [[nodiscard]] std::vector<double> usualValues(int count) const;
};

/// A tracker's export, known up to `lastDay`. It starts on the first of `days`, which are in order.
Series seriesOfExport(std::vector<DayAmount> days, Day lastDay, Period period);

/// Gives a series with dates the user's days off and start. The context must outlive it.
void schedule(Series& series, const Context& context);

/// The same days in periods of another length. There must be a day.
Series inPeriods(Series series, Period period);

/// The options `project` and `reference`.
struct ProjectChoice {
  std::optional<std::string> project;
  std::optional<std::string> reference;
};

struct ProjectRoles {
  std::size_t own = 0;
  std::vector<std::size_t> references;
};

/// Ours is the one named, else the one that ends latest; on a tie, the last in the first file.
/// There must be a project.
ProjectRoles assignRoles(std::span<const Series* const> projects, const ProjectChoice& choice);

/// Every project in the files: ours, and those it can learn from.
template <typename Project>
class Portfolio {
 public:
  Portfolio(std::vector<Project> projects, const ProjectChoice& choice)
      : projects_(std::move(projects)) {
    std::vector<const Series*> series;
    series.reserve(projects_.size());
    for (const Project& project : projects_) {
      series.push_back(&project);
    }
    roles_ = assignRoles(series, choice);
  }

  [[nodiscard]] const std::vector<Project>& all() const { return projects_; }
  [[nodiscard]] const Project& own() const { return projects_[roles_.own]; }
  Project& own() { return projects_[roles_.own]; }

  [[nodiscard]] std::vector<const Project*> references() const {
    std::vector<const Project*> references;
    references.reserve(roles_.references.size());
    for (const std::size_t index : roles_.references) {
      references.push_back(&projects_[index]);
    }
    return references;
  }

 private:
  std::vector<Project> projects_;
  ProjectRoles roles_;
};

}  // namespace whenabouts
