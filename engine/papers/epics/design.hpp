#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "epics/history.hpp"
#include "epics/options.hpp"
#include "papers/epics/patterns.hpp"

/// From epics to the standardised rows of a regression.
namespace whenabouts::epics {

struct DesignOptions {
  Mode mode = Mode::dynamic;
  bool patterns = true;
};

/// Rows, each led by a 1, and the overrun of each one's epic. An epic's rows lie together.
struct Table {
  Matrix rows;
  Vector overruns;
  double weight = 1;  ///< Of each row. An epic's rows share one outcome, so they share its weight.
};

struct DesignColumn {
  enum class Kind : std::uint8_t { milestone, dsp, predictor, pattern };

  std::string name;
  Kind kind = Kind::predictor;
  std::size_t index = 0;  ///< The place in an epic's row, or the pattern.
  double mean = 0;
  double deviation = 1;
  double least = 0;
  double most = 0;
};

/// The patterns, columns and scaling that some finished epics give.
class Design {
 public:
  Design(const History& history, const Epics& training, DesignOptions options);

  [[nodiscard]] const Patterns& patterns() const { return patterns_; }
  [[nodiscard]] const std::vector<DesignColumn>& columns() const { return columns_; }
  [[nodiscard]] const std::vector<std::string>& unusedColumns() const { return unused_; }

  /// How many rows of a finished epic this mode learns from.
  [[nodiscard]] int rowsLearnt(const Epic& epic) const;
  [[nodiscard]] Table tableOf(const Epics& finished) const;

  /// The milestone whose row this mode forecasts from.
  [[nodiscard]] int milestoneRead(int milestone) const;
  /// That row, with each value clamped to its range in training.
  [[nodiscard]] Vector rowOf(const Epic& epic, int milestone) const;

 private:
  void writeRaw(const Epic& epic, int milestone, std::span<double> row) const;
  void writeRow(const Epic& epic, int milestone, std::span<double> row) const;

  Mode mode_;
  Patterns patterns_;
  std::vector<DesignColumn> columns_;
  std::vector<std::string> unused_;
};

}  // namespace whenabouts::epics
