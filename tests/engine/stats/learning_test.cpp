#include <algorithm>
#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_floating_point.hpp>
#include <cmath>
#include <numeric>

#include "stats/clustering.hpp"
#include "stats/dtw.hpp"
#include "stats/survival.hpp"
#include "stats/trees.hpp"
#include "support/oracle.hpp"

namespace whenabouts {
namespace {

using Catch::Matchers::WithinAbs;
using Groups = std::vector<std::vector<std::size_t>>;

Matrix matrixOf(const std::vector<Vector>& rows) {
  Matrix matrix(rows.size(), rows.front().size());
  for (std::size_t row = 0; row < rows.size(); ++row) {
    std::ranges::copy(rows[row], matrix[row].begin());
  }
  return matrix;
}

RegressionTree grow(const std::vector<Vector>& rows, const Vector& targets, TreeRules rules) {
  std::vector<std::uint32_t> all(rows.size());
  std::iota(all.begin(), all.end(), 0);
  Random random(1);
  return {RankedTable(matrixOf(rows), targets), all, rules, random};
}

LifetimePrior exponentialPrior(double weight) {
  return {.weight = weight,
          .shareBeyond = [](double length) { return std::exp(-length / 10); },
          .lengthWithBeyond = [](double share) { return -10 * std::log(share); }};
}

TEST_CASE("DTW has its golden values") {
  const auto oracle = loadOracle("epic_delay");
  for (const auto& golden : oracle["dtw"]) {
    const double squared = squaredDtw(golden["a"].get<Vector>(), golden["b"].get<Vector>(),
                                      golden["a"].get<Vector>())[0];
    CHECK_THAT(std::sqrt(squared), WithinAbs(golden["distance"], 1e-8));
  }
}

TEST_CASE("DTW between all rows is that of each pair") {
  Random random(1);
  Matrix series(7, 10);
  std::ranges::generate(series.cells(), [&] { return random.uniform(); });
  const Matrix distances = squaredDtwBetween(series);
  for (std::size_t first = 0; first < series.rows(); ++first) {
    for (std::size_t second = 0; second < series.rows(); ++second) {
      CHECK(distances[first][second] == squaredDtw(series[first], series[0], series[second])[1]);
    }
  }
}

TEST_CASE("Ward's method leaves the sums of squares of the groups that it finds") {
  const Dendrogram tree(squaredDtwBetween(matrixOf({{20}, {0}, {2}, {23}, {1}, {50}})));
  CHECK(tree.cut(3) == Groups{{1, 2, 4}, {0, 3}, {5}});
  CHECK_THAT(tree.withinSquares(3), WithinAbs(2 + 4.5, 1e-9));
  CHECK_THAT(tree.withinSquares(1), WithinAbs(3434 - (6 * 16 * 16), 1e-9));
  CHECK(tree.withinSquares(6) == 0);
}

TEST_CASE("identical points merge without end or elbow") {
  const Dendrogram tree{Matrix(9, 9)};
  CHECK(tree.cut(1).front().size() == 9);
  CHECK(elbowOf({0, 0, 0}) == 1);
  CHECK(elbowOf({100, 60, 5, 4.5, 4}) == 3);
}

TEST_CASE("a tree splits at the midpoint of the column that explains most") {
  const auto tree = grow({{5, 1}, {1, 2}, {6, 4}, {2, 8}}, {1, 3, 11, 13},
                         {.leastLeaf = 1, .mostDepth = 1, .columnsTried = 2});
  CHECK(tree.predict(Vector{0, 2.99}) == 2);
  CHECK(tree.predict(Vector{0, 3.01}) == 12);
}

TEST_CASE("a tree's ties go to the lower column, and its leaves keep their least size") {
  const std::vector<Vector> rows{{1, 1}, {2, 2}, {3, 3}, {4, 4}};
  const auto tree = grow(rows, {0, 0, 0, 8}, {.leastLeaf = 2, .mostDepth = 8, .columnsTried = 2});
  CHECK(tree.predict(Vector{4, 1}) == 4);
  CHECK(tree.predict(Vector{1, 4}) == 0);
}

TEST_CASE("a deep tree fits many distinct values exactly") {
  std::vector<Vector> rows;
  Vector targets;
  for (int index = 0; index < 256; ++index) {
    targets.push_back((index * 77) % 256);
    rows.push_back({targets.back() / 10});
  }
  const auto tree = grow(rows, targets, {.leastLeaf = 1, .mostDepth = 8, .columnsTried = 1});
  for (std::size_t index = 0; index < rows.size(); ++index) {
    CHECK(tree.predict(rows[index]) == targets[index]);
  }
}

// The example of Kaplan and Meier (1958), which Susarla and Van Ryzin (1976) also use.
const std::vector<Lifetime> kLifetimes{{0.8}, {1.0, false}, {2.7, false}, {3.1},
                                       {5.4}, {7.0, false}, {9.2},        {12.1, false}};

TEST_CASE("with a faint prior, the survival curve is Kaplan and Meier's") {
  const SurvivalCurve curve(kLifetimes, exponentialPrior(1e-9), 0);
  CHECK_THAT(curve.shareBeyond(0.8), WithinAbs(7.0 / 8, 1e-8));
  CHECK_THAT(curve.shareBeyond(4), WithinAbs(7.0 / 10, 1e-8));
  CHECK_THAT(curve.shareBeyond(8), WithinAbs(21.0 / 40, 1e-8));
  CHECK_THAT(curve.shareBeyond(12), WithinAbs(21.0 / 80, 1e-8));
  CHECK(curve.quantile(0.5) == 9.2);
  CHECK(curve.quantile(0.9) > 12.1);
}

TEST_CASE("past all that was seen, the survival curve is its prior from that age") {
  const SurvivalCurve curve(kLifetimes, exponentialPrior(1), 20);
  CHECK(curve.shareBeyond(15) == 1);
  CHECK_THAT(curve.quantile(0.5), WithinAbs(20 + (10 * std::log(2)), 1e-9));
}

TEST_CASE("a survival curve's quantiles invert it") {
  const SurvivalCurve curve(kLifetimes, exponentialPrior(3), 0.9);
  for (int level = 1; level < 100; ++level) {
    const double length = curve.quantile(level / 100.0);
    CHECK(1 - curve.shareBeyond(length + 1e-6) > level / 100.0);
    CHECK(1 - curve.shareBeyond(length - 1e-6) < level / 100.0);
  }
}

}  // namespace
}  // namespace whenabouts
