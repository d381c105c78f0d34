#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_string.hpp>
#include <fstream>

#include "fitting/fit.hpp"

using Catch::Matchers::ContainsSubstring;
using namespace whenabouts;
using namespace whenabouts::fitting;

TEST_CASE("a folder with no usable tracker gives one message") {
  const std::filesystem::path folder = std::filesystem::temp_directory_path() / "no-trackers";
  std::filesystem::create_directories(folder);
  std::ofstream(folder / "short.csv") << "id,type,created\n1,Story,2024-01-01\n";
  std::ofstream(folder / "other.csv") << "created\n2024-01-01\n";
  CHECK_THROWS_WITH(readHistories(folder), ContainsSubstring("No tracker in"));
  std::filesystem::remove_all(folder);
  CHECK_THROWS_WITH(readHistories(folder), ContainsSubstring("No tracker in"));
}

TEST_CASE("a replayed export holds no story from after its day") {
  const History history = orderlyTeam(1);
  const Day day = history.replayDays().front();
  const Records known = history.exportOn(day);
  CHECK(known.items.size() < history.records.items.size());
  CHECK(std::ranges::none_of(known.items, [&](const Item& item) {
    return item.level == Level::story && item.created->day > day;
  }));
}

TEST_CASE("a switch or a value changes only what it names") {
  const ParameterFile file("engine/parameters.json");
  CHECK(file.changedBy("closing").closing.scale == 0);
  CHECK(file.changedBy("closing").newWorkShare == kParameters.newWorkShare);
  CHECK(file.changedBy("newWorkShare=2").newWorkShare == 2);
  CHECK_THROWS_WITH(file.changedBy("luck"), ContainsSubstring("No mechanism is called"));
}
