#include "papers/defects/methods.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <iterator>
#include <map>

#include "stats/summary.hpp"

namespace whenabouts::defects {
namespace {

using Family = Method::Family;
using Weeks = std::span<const double>;
using Breaks = std::span<const int>;

/// The lowest, on a tie.
double mode(Weeks counts) {
  std::map<double, int> tally;
  for (const double count : counts) {
    ++tally[count];
  }
  return std::ranges::max_element(tally, {}, [](const auto& entry) { return entry.second; })->first;
}

template <std::size_t Count>
double meanOfLast(Weeks counts) {
  return mean(lastOf(counts, Count));
}

constexpr Method curve(std::string_view name, Shape (*fit)(Blocks, Breaks), int leastBlocks = 3,
                       int leastBlocksWithDefects = 1) {
  return {.name = name,
          .family = Family::curve,
          .needsReference = true,
          .fit = fit,
          .leastBlocks = leastBlocks,
          .leastBlocksWithDefects = leastBlocksWithDefects};
}

template <int Degree>
constexpr Method polynomial(std::string_view name) {
  return curve(
      name, [](Blocks blocks, Breaks) { return polynomialShape(blocks, Degree); },
      std::max(3, Degree + 1));
}

constexpr std::array kMethods{
    Method{.name = "regression", .family = Family::regression},
    Method{.name = "mean", .levelOf = mean},
    Method{.name = "median", .levelOf = median},
    Method{.name = "mode", .levelOf = mode},
    Method{.name = "ma2", .levelOf = meanOfLast<2>},
    Method{.name = "ma3", .levelOf = meanOfLast<3>},
    Method{.name = "reference-mean", .needsReference = true, .levelOf = mean},
    Method{.name = "reference-mode", .needsReference = true, .levelOf = mode},
    curve("profile", profileShape),
    polynomial<1>("linear"),
    polynomial<2>("quadratic"),
    polynomial<3>("cubic"),
    polynomial<4>("quartic"),
    polynomial<5>("quintic"),
    curve(
        "exponential", [](Blocks blocks, Breaks) { return exponentialShape(blocks); }, 3, 2),
    curve("rayleigh", [](Blocks blocks, Breaks) { return rayleighShape(blocks); }),
    Method{.name = "auto", .family = Family::smoothers},
};

}  // namespace

bool Method::canLearnFrom(Blocks reference) const {
  const auto withDefects = std::ranges::count_if(reference, [](double sum) { return sum > 0; });
  return std::ssize(reference) >= leastBlocks && withDefects >= leastBlocksWithDefects;
}

std::span<const Method> methods() { return kMethods; }

const Method& methodNamed(std::string_view name) {
  return kMethods.at(std::ranges::find(kMethods, name, &Method::name) - kMethods.begin());
}

}  // namespace whenabouts::defects
