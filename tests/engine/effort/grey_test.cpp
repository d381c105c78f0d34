#include <algorithm>
#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_floating_point.hpp>

#include "core/random.hpp"
#include "papers/effort/grey.hpp"

namespace whenabouts::effort {
namespace {

using Catch::Matchers::WithinAbs;

TEST_CASE("the paper's example has its smoothing and its forecast") {
  const GreyStep step = greyStep({260, 101, 450});
  CHECK(step.smoothed == Window{220.25, 228, 362.75});
  CHECK(step.shape == Shape::rising);
  CHECK_THAT(step.raw, WithinAbs(555.3516, 1e-4));
}

TEST_CASE("a grey step stays within its limits, in any unit") {
  Random random(1);
  for (int run = 0; run < 500; ++run) {
    const auto draw = [&] { return static_cast<double>(random.index(run % 2 == 0 ? 4 : 1000)); };
    const Window window{draw(), draw(), draw()};
    const double raw = greyStep(window).raw;
    REQUIRE((raw >= 0 && raw <= 4 * std::ranges::max(window)));
    REQUIRE_THAT(greyStep({8 * window[0], 8 * window[1], 8 * window[2]}).raw,
                 WithinAbs(8 * raw, 1e-6));
  }
}

}  // namespace
}  // namespace whenabouts::effort
