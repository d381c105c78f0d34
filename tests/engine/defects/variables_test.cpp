#include "papers/defects/variables.hpp"

#include <catch2/catch_test_macros.hpp>
#include <vector>

namespace whenabouts::defects {
namespace {

TEST_CASE("a variable takes the value, or the total, some weeks before") {
  Project project;
  project.test.planned = {1, 2, 4, 8};
  Variable variable{.measure = Variable::Measure::planned, .testing = true, .lag = 1};
  const std::vector weeks{3, 5};
  CHECK(variable.valuesIn(project, weeks) == Column{2, 8});
  variable.total = true;
  CHECK(variable.valuesIn(project, weeks) == Column{3, 15});
  CHECK(variable.name() == "total_planned_test_1");
}

TEST_CASE("training keeps to one side of design-ready once that has eight weeks") {
  Project project;
  project.designReady = 20;
  CHECK(trainingWeeks(project, 27, 5, true).front() == 6);
  CHECK(trainingWeeks(project, 28, 5, true).front() == 21);
  CHECK(trainingWeeks(project, 28, 5, false).back() == 20);
  CHECK(trainingWeeks(project, 100, 5, true).size() == 52);
}

}  // namespace
}  // namespace whenabouts::defects
