#include <algorithm>
#include <catch2/catch_test_macros.hpp>
#include <cmath>
#include <string>
#include <vector>

#include "core/random.hpp"
#include "papers/defects/forecast.hpp"

namespace whenabouts::defects {
namespace {

/// A table of uneven length, with some columns missing and some cut short.
void addProject(Records& records, const std::string& name, Random& random) {
  const int known = 12 + static_cast<int>(random.index(14));
  const auto reach = [&] { return random.index(3) == 0 ? 0 : static_cast<int>(random.index(32)); };
  const int planned = reach();
  const int completed = reach();
  const int plannedTest = reach();
  const int ready = reach();
  const double level = std::pow(30, random.uniform()) / 3;
  for (int week = 1; week <= known + 5; ++week) {
    const auto upTo = [&](int last, double mean) {
      return week <= last ? std::optional<double>(random.poisson(mean)) : std::nullopt;
    };
    records.series.push_back({.project = name,
                              .number = week,
                              .value = upTo(known, level),
                              .planned = upTo(planned, 2),
                              .completed = upTo(completed, 2),
                              .plannedTest = upTo(plannedTest, 2),
                              .designReady = week == ready});
  }
}

TEST_CASE("every method gives sound figures on ragged tables") {
  Random random(1);
  for (int run = 0; run < 12; ++run) {
    Records records;
    for (const char* name : {"first", "second", "ours"}) {
      addProject(records, name, random);
    }
    Options options{.method = "ma2", .choice = {.project = "ours"}};
    options.trainOn = run % 2 == 0 ? TrainOn::reference : TrainOn::own;
    options.scaling = run % 3 == 0 ? Scaling::leastSquares : Scaling::ratio;
    const Context context{.records = &records};
    const Result result = forecastByPaper(context, options, readProjects(context, options));
    REQUIRE(result.methods.size() >= 14);
    for (const auto& [method, points, highs] : result.methods) {
      CAPTURE(run, method);
      CHECK(std::ranges::equal(points, highs, [](double point, double high) {
        return point >= 0 && point <= high && std::isfinite(high);
      }));
    }
  }
}

}  // namespace
}  // namespace whenabouts::defects
