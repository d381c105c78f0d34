#include "papers/effort/training.hpp"

#include <catch2/catch_test_macros.hpp>
#include <vector>

namespace whenabouts::effort {
namespace {

using Hours = std::vector<double>;

TEST_CASE("cleaning drops zeros, and then stages far from both neighbours") {
  CHECK(withoutExtremes(Hours{100, 0, 90, 600, 110, 10, 80}) == Hours{100, 90, 110});
  CHECK(withoutExtremes(Hours{10, 50, 250}) == Hours{10, 50, 250});
  CHECK(withoutExtremes(Hours{0, 7}) == Hours{7});
  CHECK(withoutExtremes(Hours{}).empty());
}

}  // namespace
}  // namespace whenabouts::effort
