#include "flow/pace.hpp"

#include <catch2/catch_approx.hpp>
#include <catch2/catch_test_macros.hpp>
#include <vector>

#include "stats/summary.hpp"

using namespace whenabouts;
using Catch::Approx;

TEST_CASE("a rougher, shorter or shifting history is more doubted") {
  const std::vector<double> steady(20, 10);
  const double sigma = paceOfSprints(steady, 2).sigma;
  CHECK(paceOfSprints(steady, 2).typical == Approx(10));
  CHECK(paceOfSprints(lastOf(steady, 3), 2).sigma > 2 * sigma);
  CHECK(paceOfSprints(std::vector<double>{4, 16, 3, 17, 5, 15, 2, 18}, 2).sigma > 2 * sigma);

  std::vector<double> halved = steady;
  halved.insert(halved.end(), 4, 5);
  CHECK(paceOfSprints(halved, 2).typical < 7.5);
  CHECK(paceOfWeeks(std::vector<double>(60, 0)).typical == 0);
}

TEST_CASE("a guess gives way to the data as the weeks go by") {
  const Pace guess{.typical = 4, .sigma = 0.2};
  const Pace learned{.typical = 16, .sigma = 0.3};
  CHECK(blendPaces(guess, learned, 0).typical == Approx(4));
  CHECK(blendPaces(guess, learned, 4).typical == Approx(8));
  CHECK(blendPaces(guess, learned, 4).sigma > 2 * learned.sigma);
  CHECK(blendPaces(guess, learned, 52).typical == Approx(16).epsilon(0.001));
  CHECK(blendPaces(guess, learned, 52).sigma == Approx(0.3).epsilon(0.01));
}
