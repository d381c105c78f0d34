#include "papers/defects/shape.hpp"

#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_floating_point.hpp>
#include <cmath>
#include <vector>

namespace whenabouts::defects {
namespace {

using Catch::Matchers::WithinAbs;

TEST_CASE("a tent is cut at its peak into two straight pieces") {
  const Shape shape = profileShape(std::vector<double>{2, 4, 6, 8, 5, 2}, {});
  REQUIRE(shape.size() == 2);
  CHECK((shape[0].to == 4 && shape[1].from == 4));
  CHECK((shape[0].degree == 1 && shape[1].degree == 1));
  CHECK_THAT(shape[1].heightAt(5.5), WithinAbs(3.5, 1e-9));
  CHECK(shape[1].heightAt(9) == 0);
}

TEST_CASE("a Rayleigh curve is recovered from its own points") {
  const auto curve = [](double u) { return 40 * u * std::exp(-u * u / (2 * 3.5 * 3.5)); };
  std::vector<double> blocks;
  for (int block = 1; block <= 10; ++block) {
    blocks.push_back(curve(block));
  }
  CHECK_THAT(rayleighShape(blocks)[0].heightAt(2.5), WithinAbs(curve(2.5), 1e-9));
}

}  // namespace
}  // namespace whenabouts::defects
