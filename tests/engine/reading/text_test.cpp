#include <catch2/catch_test_macros.hpp>
#include <string>
#include <vector>

#include "core/random.hpp"
#include "reading/text/csv.hpp"
#include "reading/text/dates.hpp"
#include "reading/text/formats.hpp"
#include "reading/text/numbers.hpp"
#include "reading/text/words.hpp"

namespace whenabouts::reading {
namespace {

using Grid = std::vector<std::vector<std::string>>;

std::string isoOf(std::string_view text, DateOrder order = DateOrder::dayFirst) {
  const auto date = parseDate(text);
  const auto stamp = date ? date->stamp(order, {}) : std::nullopt;
  return stamp ? toIso(*stamp) : "none";
}

std::optional<double> valueOf(std::string_view text) {
  return parseNumber(text).transform([](const Number& number) { return number.value; });
}

/// Cells of every length around a 64-byte block, full of the bytes that the scanner looks for.
Grid randomGrid(Random& random) {
  constexpr std::string_view kBytes = "ab,\"\n\r ";
  Grid grid(1 + random.index(5), std::vector<std::string>(1 + random.index(6)));
  for (auto& row : grid) {
    for (std::string& cell : row) {
      cell = "<";
      const std::size_t kinds = random.index(2) == 0 ? 2 : kBytes.size();
      for (std::size_t left = random.index(140); left > 0; --left) {
        cell += kBytes[random.index(kinds)];
      }
      cell += '>';
    }
  }
  return grid;
}

std::string written(const std::string& cell) {
  if (cell.find_first_of(",\"\r\n") == std::string::npos) {
    return cell;
  }
  std::string quoted = "\"";
  for (const char byte : cell) {
    quoted.append(byte == '"' ? 2 : 1, byte);
  }
  return quoted + '"';
}

Grid scanned(std::string_view text) {
  Grid grid;
  for (CsvScanner scanner(text, ','); scanner.advance();) {
    auto& row = grid.emplace_back();
    for (std::size_t column = 0; column < scanner.row().cells.size(); ++column) {
      row.push_back(scanner.row().text(column));
    }
  }
  return grid;
}

TEST_CASE("any grid that is written as CSV is scanned back") {
  Random random(1);
  for (int trial = 0; trial < 300; ++trial) {
    const Grid grid = randomGrid(random);
    std::string text;
    for (const auto& row : grid) {
      for (const std::string& cell : row) {
        text += written(cell) + ',';
      }
      text.replace(text.size() - 1, 1, trial % 2 == 0 ? "\n" : "\r\n");
    }
    REQUIRE(scanned(text) == grid);
  }
}

TEST_CASE("dates are read in every tracker's form") {
  CHECK(isoOf("03/Apr/23 2:03 PM") == "2023-04-03T14:03:00");
  CHECK(isoOf("03/Jan/25 12:05 AM") == "2025-01-03T00:05:00");
  CHECK(isoOf("03/Jan/25 12:05\u202Fp. m.") == "2025-01-03T12:05:00");
  CHECK(isoOf("02/juil./26 7:31") == "2026-07-02T07:31:00");
  CHECK(isoOf("02/juin/26") == "2026-06-02");
  CHECK(isoOf("7.6.2025 14:59:28") == "2025-06-07T14:59:28");
  CHECK(isoOf("7/6/25", DateOrder::monthFirst) == "2025-07-06");
  CHECK(isoOf("Wed Oct 15 2025 00:33:28 GMT+0200 (Central Europe)") == "2025-10-14T22:33:28");
  CHECK(isoOf("Wed Oct 15 09:33:28 -0100 2025") == "2025-10-15T10:33:28");
  CHECK(isoOf("Friday, November 27th, 2020") == "2020-11-27");
  CHECK(isoOf("10:30 14-03-2025") == "2025-03-14T10:30:00");
  CHECK(isoOf("2025-04-01T10:00:00.123456+05:30") == "2025-04-01T04:30:00");
  CHECK(isoOf("2025年4月1日") == "2025-04-01");
  CHECK(isoOf("45306,5") == "2024-01-15T12:00:00");
  CHECK(isoOf("1735689600000") == "2025-01-01T00:00:00");
}

TEST_CASE("what is not a date is not guessed at") {
  for (const char* text : {"next week", "2025-02-30", "13/13/2025", "1969-12-31", "2200-01-01",
                           "12", "2025-01-02 25:00", "1.2.3", "2025-01-02 maybe", "SHOP-12"}) {
    CAPTURE(text);
    CHECK(isoOf(text) == "none");
  }
}

TEST_CASE("numbers are read with either decimal mark, and any grouping") {
  CHECK(valueOf("0,5") == 0.5);
  CHECK(valueOf("12,5 %") == 0.125);
  CHECK(valueOf("1.234.567,5") == 1234567.5);
  CHECK(valueOf("1,234.5") == 1234.5);
  CHECK(valueOf("1\u00A0234") == 1234);
  CHECK(valueOf("−3") == -3);
  CHECK(valueOf("8 pts") == 8);
  CHECK(valueOf("1e-3") == 0.001);
  CHECK(parseNumber("1,250")->valueWith('.') == 1250);
  CHECK(parseNumber("0,250")->provenMark == ',');
  for (const char* text : {"", "-", "nan", "inf", "1e400", "1,2,3", "3-5", "--1", "2 3", "0x10"}) {
    CAPTURE(text);
    CHECK_FALSE(parseNumber(text));
  }
}

TEST_CASE("lengths of time are hours") {
  CHECK(parseDuration("1w 2d 3h 30m") == 59.5);
  CHECK(parseDuration("1,5 h") == 1.5);
  CHECK(parseDuration("26:30") == 26.5);
  CHECK_FALSE(parseDuration("1:75"));
  CHECK_FALSE(parseDuration("3 apples"));
}

TEST_CASE("names are compared without case, accents, spacing or emoji") {
  CHECK(fold(" Clé_de  TICKET ") == "cledeticket");
  CHECK(fold("Błąd ŻÓŁĆ") == "bladzolc");
  CHECK(fold("Re\u0301solu") == "resolu");
  CHECK(fold("✅ Done") == "done");
  CHECK(fold("Σ Time Spent") != fold("Time Spent"));
}

TEST_CASE("only text that is not UTF-8 needs decoding") {
  const std::string ascii(100, 'a');
  CHECK_FALSE(needsDecoding(ascii + "é😀"));
  CHECK_FALSE(needsDecoding("\x89PNG"));
  CHECK(needsDecoding(ascii + "é\xE9"));
  CHECK(needsDecoding(ascii + "\xED\xA0\x80"));
  CHECK(needsDecoding(std::string("K\0e\0y\0", 6)));
}

}  // namespace
}  // namespace whenabouts::reading
