#include "papers/epics/design.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace whenabouts::epics {
namespace {

using Kind = DesignColumn::Kind;

std::vector<DesignColumn> candidates(const History& history, Mode mode, std::size_t patterns) {
  std::vector<DesignColumn> columns;
  if (mode == Mode::dynamic) {
    columns.push_back({.name = "milestone", .kind = Kind::milestone});
  }
  columns.push_back({.name = "dsp", .kind = Kind::dsp});
  for (std::size_t index = 0; index < history.predictors.size(); ++index) {
    columns.push_back(
        {.name = history.predictors[index], .kind = Kind::predictor, .index = 1 + index});
  }
  for (std::size_t index = 0; index < patterns; ++index) {
    columns.push_back(
        {.name = "pattern" + std::to_string(index + 1), .kind = Kind::pattern, .index = index});
  }
  return columns;
}

double shareOfPeak(const Epic& epic, int milestone) {
  const double dsp = epic.dsp(milestone);
  double peak = dsp;
  for (int earlier = 1; earlier < milestone; ++earlier) {
    peak = std::max(peak, epic.dsp(earlier));
  }
  return peak > 0 ? dsp / peak : dsp;
}

/// A column's running sums. They are taken around its first value, so that they do not cancel.
struct Tally {
  double count = 0;
  double origin = 0;
  double gaps = 0;
  double squares = 0;
  double least = std::numeric_limits<double>::infinity();
  double most = -std::numeric_limits<double>::infinity();

  void add(double value) {
    if (std::isnan(value)) {
      return;
    }
    origin = count == 0 ? value : origin;
    ++count;
    gaps += value - origin;
    squares += (value - origin) * (value - origin);
    least = std::min(least, value);
    most = std::max(most, value);
  }

  [[nodiscard]] double mean() const { return origin + (gaps / count); }
  [[nodiscard]] double deviation() const {
    return std::sqrt((squares - (gaps * gaps / count)) / (count - 1));
  }
  [[nodiscard]] bool varies() const {
    constexpr double kRounding = 1e-12;
    return most - least > kRounding * std::abs(most) && std::isnormal(deviation());
  }
};

}  // namespace

Design::Design(const History& history, const Epics& training, DesignOptions options)
    : mode_(options.mode),
      patterns_(options.patterns && mode_ == Mode::dynamic ? Patterns(training) : Patterns()),
      columns_(candidates(history, mode_, patterns_.count())) {
  std::vector<Tally> tallies(columns_.size());
  Vector row(1 + columns_.size());
  double rows = 0;
  for (const Epic* epic : training) {
    for (int milestone = 1; milestone <= rowsLearnt(*epic); ++milestone) {
      writeRaw(*epic, milestone, row);
      ++rows;
      for (std::size_t index = 0; index < tallies.size(); ++index) {
        tallies[index].add(row[1 + index]);
      }
    }
  }

  std::vector<DesignColumn> kept;
  for (std::size_t index = 0; index < tallies.size(); ++index) {
    const Tally& tally = tallies[index];
    if (2 * tally.count < rows || !tally.varies()) {
      unused_.push_back(columns_[index].name);
      continue;
    }
    DesignColumn& column = kept.emplace_back(columns_[index]);
    column.mean = tally.mean();
    column.deviation = tally.deviation();
    column.least = tally.least;
    column.most = tally.most;
  }
  columns_ = std::move(kept);
}

int Design::rowsLearnt(const Epic& epic) const {
  return mode_ == Mode::dynamic ? epic.lastRow() : 1;
}

int Design::milestoneRead(int milestone) const {
  return mode_ == Mode::global ? 1 : std::max(1, milestone);
}

Table Design::tableOf(const Epics& finished) const {
  Table table{.weight = mode_ == Mode::dynamic ? 1.0 / kMilestones : 1};
  for (const Epic* epic : finished) {
    table.overruns.insert(table.overruns.end(), rowsLearnt(*epic), epic->overrun());
  }
  table.rows = Matrix(table.overruns.size(), 1 + columns_.size());
  std::size_t next = 0;
  for (const Epic* epic : finished) {
    for (int milestone = 1; milestone <= rowsLearnt(*epic); ++milestone) {
      writeRow(*epic, milestone, table.rows[next++]);
    }
  }
  return table;
}

Vector Design::rowOf(const Epic& epic, int milestone) const {
  Vector row(1 + columns_.size());
  writeRow(epic, milestoneRead(milestone), row);
  return row;
}

void Design::writeRaw(const Epic& epic, int milestone, std::span<double> row) const {
  const auto pattern = patterns_.of(epic, milestone);
  const auto values = epic.row(milestone);
  row.front() = 1;
  std::ranges::transform(columns_, row.begin() + 1, [&](const DesignColumn& column) -> double {
    switch (column.kind) {
      case Kind::milestone:
        return milestone;
      case Kind::dsp:
        return shareOfPeak(epic, milestone);
      case Kind::pattern:
        return pattern == column.index ? 1 : 0;
      case Kind::predictor:
        break;
    }
    return values[column.index];
  });
}

void Design::writeRow(const Epic& epic, int milestone, std::span<double> row) const {
  writeRaw(epic, milestone, row);
  for (std::size_t index = 0; index < columns_.size(); ++index) {
    const DesignColumn& column = columns_[index];
    double& value = row[1 + index];
    value = std::isnan(value)
                ? 0
                : (std::clamp(value, column.least, column.most) - column.mean) / column.deviation;
  }
}

}  // namespace whenabouts::epics
