#include "stats/cox.hpp"

#include <catch2/catch_approx.hpp>
#include <catch2/catch_test_macros.hpp>
#include <cmath>

using Catch::Approx;
using namespace whenabouts;

namespace {

constexpr Prior kVague{.sd = 1000};

struct Group {
  double exposure = 0;
  double events = 0;
};

/// Both groups have the second covariate, and only the marked one has the first.
void addSet(RiskSets& sets, Group marked, Group plain) {
  sets.startSet(1);
  sets.addSubject(marked.exposure, marked.events);
  sets.addCovariate(0, 1);
  sets.addCovariate(1, 1);
  sets.addSubject(plain.exposure, plain.events);
  sets.addCovariate(1, 1);
}

std::vector<Prior> fit(const RiskSets& sets) {
  return fitCox({&sets, 1}, std::array{kVague, Prior{.mean = -0.7, .sd = 2}});
}

}  // namespace

TEST_CASE("one effect is the log of the ratio of two rates, with the textbook standard error") {
  RiskSets sets;
  addSet(sets, {.exposure = 2, .events = 30}, {.exposure = 5, .events = 10});
  CHECK(fit(sets)[0].mean == Approx(std::log((30.0 / 2) / (10.0 / 5))).margin(1e-3));
  CHECK(fit(sets)[0].sd == Approx(std::sqrt((1.0 / 30) + (1.0 / 10))).epsilon(0.02));
}

TEST_CASE("how many events a risk set had teaches nothing") {
  // The marked subject's rate is twice the other's in both, but it is commoner in the quiet set.
  RiskSets sets;
  addSet(sets, {.exposure = 1, .events = 200}, {.exposure = 9, .events = 900});
  addSet(sets, {.exposure = 9, .events = 18}, {.exposure = 1, .events = 1});
  CHECK(fit(sets)[0].mean == Approx(std::log(2)).margin(1e-3));
}

TEST_CASE("a covariate that never varies keeps its prior") {
  RiskSets sets;
  addSet(sets, {.exposure = 1, .events = 9}, {.exposure = 1, .events = 3});
  CHECK(fit(sets)[1].mean == Approx(-0.7));
  CHECK(fit(sets)[1].sd == Approx(2));
}
