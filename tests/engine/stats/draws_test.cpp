#include "stats/draws.hpp"

#include <catch2/catch_approx.hpp>
#include <catch2/catch_test_macros.hpp>
#include <set>
#include <vector>

#include "stats/summary.hpp"

using Catch::Approx;
using namespace whenabouts;

TEST_CASE("every 256 runs in a row draw once from each 256th of the distribution") {
  for (const int first : {0, 256, 2560}) {
    std::set<int> strata;
    for (int run = first; run < first + 256; ++run) {
      strata.insert(static_cast<int>(256 * Draws(first).stratified(run).uniform()));
    }
    CHECK(strata.size() == 256);
  }
}

TEST_CASE("two streams' strata are not in step") {
  double product = 0;
  for (int run = 0; run < 4096; ++run) {
    product +=
        Draws(1).split(1).stratified(run).normal() * Draws(1).split(2).stratified(run).normal();
  }
  CHECK(product / 4096 == Approx(0).margin(0.06));
}

TEST_CASE("the tables have their distributions' means and spreads") {
  std::vector<double> normal;
  std::vector<double> exponential;
  for (std::uint32_t step = 0; step < Quantile::kCount; ++step) {
    normal.push_back(Quantile{step}.normal());
    exponential.push_back(Quantile{step}.exponential());
  }
  CHECK(mean(normal) == Approx(0).margin(1e-6));
  CHECK(standardDeviation(normal) == Approx(1).epsilon(0.005));
  CHECK(mean(exponential) == Approx(1).epsilon(0.005));
}
