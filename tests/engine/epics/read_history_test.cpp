#include <algorithm>
#include <catch2/catch_test_macros.hpp>
#include <catch2/matchers/catch_matchers_floating_point.hpp>
#include <cmath>
#include <string>

#include "epics/read_history.hpp"
#include "epics/tracker.hpp"
#include "flow/known.hpp"
#include "papers/epics/folds.hpp"
#include "papers/epics/predictors.hpp"
#include "support/oracle.hpp"

namespace whenabouts::epics {
namespace {

using Catch::Matchers::WithinAbs;

std::vector<std::string> split(const std::string& text, char separator) {
  std::vector<std::string> parts(1);
  for (const char letter : text) {
    if (letter == separator) {
      parts.emplace_back();
    } else {
      parts.back() += letter;
    }
  }
  return parts;
}

std::optional<Stamp> stampOf(const std::string& text) {
  return parseIsoDay(text).transform([](Day day) { return Stamp{.day = day}; });
}

Item itemOf(const std::vector<std::string>& cells) {
  const State closed = cells[2] == "dropped" ? State::dropped : State::delivered;
  return {.id = cells[0],
          .type = cells[1],
          .state = cells[2] == "active" ? State::active : closed,
          .level = cells[1] == "Epic" ? Level::epic : Level::story,
          .isBug = cells[1] == "Bug",
          .estimate = cells[3].empty() ? std::nullopt : std::optional(std::stod(cells[3])),
          .created = stampOf(cells[4]),
          .started = stampOf(cells[5]),
          .resolved = stampOf(cells[7]),
          .due = stampOf(cells[6]),
          .parent = cells[8],
          .blockedBy = split(cells[12], ';'),
          .team = cells[11],
          .assignee = cells[10],
          .sprints = split(cells[9], ';')};
}

struct GoldenExport {
  GoldenExport() {
    const auto lines = split(golden["items"], '\n');
    for (const std::string& line : std::span(lines).subspan(1)) {
      Item item = itemOf(split(line, ','));
      const auto parent = std::ranges::find(records.items, *item.parent, &Item::id);
      if (parent != records.items.end()) {
        item.parentIndex = parent - records.items.begin();
      }
      records.items.push_back(item);
    }
  }

  void addSprints() {
    for (const auto& [id, days] : golden["sprints"].items()) {
      records.sprints.push_back({.id = id, .end = parseIsoDay(days[1].get<std::string>())});
    }
  }

  [[nodiscard]] Context on(const std::string& day) const {
    return {.records = &records, .asOf = parseIsoDay(day), .asOfGiven = true};
  }

  void checkRows(const History& history, const std::string& dspKey) const {
    for (const auto& [id, rows] : golden["rows"].items()) {
      const Epic& epic = *std::ranges::find(history.epics, id, &Epic::id);
      REQUIRE(epic.lastRow() == kMilestones);
      for (const auto& expected : rows) {
        const int milestone = expected["milestone"];
        CHECK(toIso(epic.dayOf(milestone)) == expected["date"].get<std::string>());
        for (std::size_t index = 0; index <= kPredictorNames.size(); ++index) {
          const std::string name = index == 0 ? dspKey : kPredictorNames.at(index - 1);
          const double value = epic.row(milestone)[index];
          CAPTURE(id, milestone, name);
          if (expected.value(name, nlohmann::json()).is_null()) {
            CHECK(std::isnan(value));
          } else {
            CHECK_THAT(value, WithinAbs(expected[name], 1e-9));
          }
        }
      }
    }
  }

  nlohmann::json golden = loadOracle("epic_delay")["derivation"];
  Records records;
};

TEST_CASE_METHOD(GoldenExport, "rows derived by pace have their golden values") {
  const History history = readTracker(on(golden["asOf"]), paperPredictors(14));
  CHECK(history.dspRule == DspRule::pace);
  checkRows(history, "dspByPace");
}

TEST_CASE_METHOD(GoldenExport, "rows derived by sprint have their golden values") {
  addSprints();
  const History history = readTracker(on(golden["asOf"]), paperPredictors(14));
  CHECK(history.dspRule == DspRule::sprint);
  checkRows(history, "dspBySprint");
}

TEST_CASE_METHOD(GoldenExport, "a row is the same when all that came later is taken out") {
  const History whole = readTracker(on("2025-03-01"), paperPredictors(14));
  const Epic& epic = whole.epics.at(1);
  for (int milestone = 1; milestone <= kMilestones; ++milestone) {
    const Day day = epic.dayOf(milestone);
    Records then = records;
    for (Item& item : then.items) {
      if (!isKnownOn(item, day)) {
        item = {.id = "not yet known", .level = Level::subtask};
      } else if (!isClosedOn(item, day)) {
        item.state = State::open;
        item.resolved.reset();
      }
    }
    const History cut = readTracker({.records = &then, .asOf = day}, paperPredictors(14));
    const auto same = [](double first, double second) {
      return first == second || (std::isnan(first) && std::isnan(second));
    };
    REQUIRE(cut.epics.at(1).lastRow() == milestone);
    CHECK(std::ranges::equal(cut.epics[1].row(milestone), epic.row(milestone), same));
  }
}

TEST_CASE_METHOD(GoldenExport,
                 "a side table replaces values and adds predictors, from their milestone on") {
  records.predictorNames = {"team_size", "risk"};
  records.panel = {{.epicId = "B", .milestone = 6, .predictors = {9, 2}},
                   {.epicId = "B", .predictors = {kMissing, 1}}};
  const History history = readHistory(on("2025-03-01"), {}, paperPredictors(14));
  const Epic& epic = history.epics.at(1);
  const auto size =
      1 + (std::ranges::find(history.predictors, "team_size") - history.predictors.begin());
  CHECK(history.predictors.back() == "risk");
  CHECK(epic.row(5).back() == 1);
  CHECK(epic.row(10).back() == 2);
  CHECK(epic.row(5)[size] == 1);
  CHECK(epic.row(10)[size] == 9);
  CHECK(std::isnan(history.epics[0].row(10).back()));
}

TEST_CASE("a panel's gap repeats the row before it, and asOf hides later rows") {
  const auto row = [](int milestone, double dsp, double predictor) {
    return PanelRow{.epicId = "E",
                    .start = Day{0},
                    .planned = Day{100},
                    .actual = Day{120},
                    .milestone = milestone,
                    .dsp = dsp,
                    .predictors = {predictor}};
  };
  const Records records{.panel = {row(4, 8, kMissing), row(1, 2, 5), row(7, 3, 6)},
                        .predictorNames = {"load"}};
  const History history =
      readHistory({.records = &records, .asOf = Day{69}, .asOfGiven = true}, {});
  const Epic& epic = history.epics.at(0);
  CHECK_FALSE(epic.resolved);
  CHECK(epic.rows.column(0) == Vector{2, 2, 2, 8, 8, 8});
  CHECK(epic.rows.column(1) == Vector(6, 5));
}

TEST_CASE("a fold trains only on epics that were resolved by its first start") {
  History history{.asOf = Day{5000}};
  for (int index = 0; index < 95; ++index) {
    const Day start{10 * index};
    history.epics.push_back({.start = start, .due = start + 30, .resolved = start + 45});
  }
  const auto folds = foldsOf(history.finished());
  REQUIRE(folds.size() == 8);
  CHECK(folds[0].tested.front() == &history.epics[19]);
  CHECK(folds[0].tested.size() == 10);
  CHECK(folds[0].training.size() == 15);
  CHECK(folds[7].tested.back() == &history.epics.back());
}

}  // namespace
}  // namespace whenabouts::epics
