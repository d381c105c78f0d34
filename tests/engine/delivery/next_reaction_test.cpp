#include "delivery/next_reaction.hpp"

#include <array>
#include <catch2/catch_approx.hpp>
#include <catch2/catch_test_macros.hpp>

#include "stats/draws.hpp"

using Catch::Approx;
using whenabouts::Draws;
using whenabouts::delivery::NextReaction;

TEST_CASE("with no new work, deliveries come at the pace exactly") {
  NextReaction flow(1);
  flow.restart(0.25);
  flow.setFlow(4, 0);
  for (const double expected : {0.75 / 4, 1.75 / 4, 2.75 / 4}) {
    flow.setThreshold(0, 3);
    flow.enter(0, 0.01, 1);
    CHECK(flow.nextDelivery() == Approx(expected));
    flow.deliver(flow.nextDelivery(), 1);
  }
}

TEST_CASE("each queue gets its weight's share of the pace, and new work gets its own") {
  Draws draws(1);
  NextReaction flow(2);
  flow.restart(0);
  flow.setFlow(10, 6);
  const std::array weights{1.0, 3.0};
  const auto enter = [&](std::size_t queue) {
    flow.setThreshold(queue, draws.next().exponential());
    flow.enter(queue, weights[queue], 1);
  };
  enter(0);
  enter(1);
  std::array<int, 2> delivered{};
  while (flow.nextDelivery() <= 5000) {
    const std::size_t queue = flow.nextQueue();
    ++delivered[queue];
    flow.deliver(flow.nextDelivery(), 1);
    enter(queue);
  }
  CHECK(delivered[0] == Approx(5000).epsilon(0.04));
  CHECK(delivered[1] == Approx(15000).epsilon(0.03));
}

TEST_CASE("a queue that pauses keeps the progress that it had made") {
  NextReaction flow(1);
  flow.restart(1);
  flow.setThreshold(0, 2);
  flow.enter(0, 1, 1);
  flow.setFlow(1, 1);
  flow.advanceTo(1.5);
  flow.enter(0, 0, 1);
  flow.advanceTo(10);
  flow.enter(0, 1, 1);
  CHECK(flow.nextDelivery() == Approx(10.5));
}
