#include "papers/epics/learners.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "papers/epics/bayes_method.hpp"
#include "stats/trees.hpp"

namespace whenabouts::epics {
namespace {

constexpr double kLeastEpicsInLeaf = 5;
constexpr int kMostDepth = 8;
constexpr std::size_t kTrees = 100;
constexpr std::size_t kMostResampled = 1000;

using RowList = std::vector<std::uint32_t>;

/// A table's rows without their leading 1, which no tree can split on.
RankedTable ranked(const Table& table) {
  Matrix rows(table.rows.rows(), table.rows.columns() - 1);
  for (std::size_t row = 0; row < rows.rows(); ++row) {
    std::ranges::copy(table.rows[row].subspan(1), rows[row].begin());
  }
  return {rows, table.overruns};
}

TreeRules rulesFor(const Table& table, std::size_t columnsTried) {
  return {.leastLeaf = static_cast<std::size_t>(std::round(kLeastEpicsInLeaf / table.weight)),
          .mostDepth = kMostDepth,
          .columnsTried = columnsTried};
}

/// The rows of epics that are drawn with replacement.
RowList resampleEpics(const RowList& firstRows, Random& random) {
  const std::size_t epics = firstRows.size() - 1;
  RowList rows;
  for (std::size_t draw = 0; draw < std::min(epics, kMostResampled); ++draw) {
    const std::size_t epic = random.index(epics);
    for (std::uint32_t row = firstRows[epic]; row < firstRows[epic + 1]; ++row) {
      rows.push_back(row);
    }
  }
  return rows;
}

MilestoneForecaster meanOfTrees(Design design, std::vector<RegressionTree> trees) {
  return [design = std::move(design), trees = std::move(trees)](const Epic& epic, int milestone) {
    const Vector row = design.rowOf(epic, milestone);
    double total = 0;
    for (const RegressionTree& tree : trees) {
      total += tree.predict(std::span(row).subspan(1));
    }
    return MedianInRange{.median = total / static_cast<double>(trees.size())};
  };
}

}  // namespace

Learner modelLearner(const History& history, DesignOptions options, const Random& random) {
  return
      [&history, options, fitter = Fitter(kRefitSampling, random)](const Epics& training) mutable {
        Model model(Design(history, training, options), training, fitter);
        return [model = std::move(model)](const Epic& epic, int milestone) {
          const Prediction prediction = model.predictAt(epic, milestone);
          return MedianInRange{.low = prediction.quantile(0.05),
                               .median = prediction.quantile(0.5),
                               .high = prediction.quantile(0.95)};
        };
      };
}

Learner treeLearner(const History& history, DesignOptions options) {
  return [&history, options](const Epics& training) {
    Design design(history, training, options);
    const Table table = design.tableOf(training);
    RowList rows(table.overruns.size());
    std::iota(rows.begin(), rows.end(), 0);
    Random unused(0);  // A tree that tries every column draws nothing.
    RegressionTree tree(ranked(table), std::move(rows), rulesFor(table, design.columns().size()),
                        unused);
    return meanOfTrees(std::move(design), {std::move(tree)});
  };
}

Learner forestLearner(const History& history, DesignOptions options, const Random& random) {
  return [&history, options, random = random](const Epics& training) mutable {
    Design design(history, training, options);
    const Table table = design.tableOf(training);
    const RankedTable ranks = ranked(table);
    const TreeRules rules = rulesFor(table, (design.columns().size() + 2) / 3);
    RowList firstRows{0};
    for (const Epic* epic : training) {
      firstRows.push_back(firstRows.back() + static_cast<std::uint32_t>(design.rowsLearnt(*epic)));
    }
    std::vector<RegressionTree> trees;
    while (trees.size() < kTrees) {
      trees.emplace_back(ranks, resampleEpics(firstRows, random), rules, random);
    }
    return meanOfTrees(std::move(design), std::move(trees));
  };
}

}  // namespace whenabouts::epics
