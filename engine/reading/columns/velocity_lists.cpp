#include "reading/columns/velocity_lists.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <set>
#include <span>
#include <utility>

#include "reading/columns/headers.hpp"
#include "reading/columns/shapes.hpp"
#include "reading/text/csv.hpp"
#include "reading/text/numbers.hpp"
#include "reading/text/words.hpp"

namespace whenabouts::reading {
namespace {

/// Far more than a thousand sprints take.
constexpr std::size_t kLongestText = 1 << 16;
constexpr std::size_t kMostSidewaysRows = 20;

using Texts = std::vector<std::string_view>;
using Grid = std::vector<Texts>;
using Sheet = std::optional<VelocitySheet>;

bool isNumber(std::string_view text) { return parseNumber(text).has_value(); }
bool hasDigit(std::string_view text) { return std::ranges::any_of(text, isDigit); }

bool areNumbers(std::span<const std::string_view> texts) {
  return texts.size() > 1 && std::ranges::all_of(texts, isNumber);
}

/// Sprints' own numbers, such as 7, 8, 9 or 9, 8, 7.
bool countsByOne(const Texts& texts) {
  const auto step = [&](std::size_t at) {
    return parseNumber(texts[at])->value - parseNumber(texts[at - 1])->value;
  };
  if (!areNumbers(texts) || std::abs(step(1)) != 1) {
    return false;
  }
  for (std::size_t at = 2; at < texts.size(); ++at) {
    if (step(at) != step(1)) {
      return false;
    }
  }
  return true;
}

/// The role that this header has in a sprint sheet.
Role sheetRoleOf(std::string_view header) {
  const std::string name = fold(header.substr(0, header.find('(')));
  for (const ColumnRule& rule : infoOf(Shape::sprints).columns) {
    if (std::ranges::contains(rule.names, name)) {
      return rule.role;
    }
  }
  return Role::ignore;
}

std::string joined(const Grid& rows) {
  std::string text;
  for (const Texts& row : rows) {
    for (std::size_t column = 0; column < row.size(); ++column) {
      text += column > 0 ? "\t" : "";
      text += row[column];
    }
    text += '\n';
  }
  return text;
}

Grid transposed(const Grid& rows) {
  Grid columns(std::ranges::max(rows, {}, &Texts::size).size(), Texts(rows.size()));
  for (std::size_t row = 0; row < rows.size(); ++row) {
    for (std::size_t column = 0; column < rows[row].size(); ++column) {
      columns[column][row] = rows[row][column];
    }
  }
  return columns;
}

/// A sprint that is under way, or was a holiday, may have no number.
Texts withoutBlanks(Texts numbers) {
  std::erase_if(numbers, [](std::string_view text) { return text.empty() || isPlaceholder(text); });
  return numbers;
}

Sheet ofNumbers(const Texts& numbers) {
  const auto hasTab = [](std::string_view text) { return text.contains('\t'); };
  if (!areNumbers(withoutBlanks(numbers)) || std::ranges::any_of(numbers, hasTab)) {
    return std::nullopt;
  }
  return VelocitySheet{.header = {"Velocity"}, .rows = joined(transposed({numbers}))};
}

Sheet ofNamedNumbers(const Texts& names, const Texts& numbers) {
  const bool areNames = std::set(names.begin(), names.end()).size() == names.size() &&
                        (!std::ranges::all_of(names, isNumber) || countsByOne(names));
  if (!areNames || !areNumbers(withoutBlanks(numbers)) || numbers.front().empty()) {
    return std::nullopt;
  }
  return VelocitySheet{.header = {"Sprint", "Velocity"},
                       .rows = joined(transposed({names, numbers}))};
}

/// Each part is a name and a number, and all have the same mark between the two.
Sheet ofPairs(const Texts& parts) {
  constexpr auto kMarks =
      std::to_array<std::string_view>({"\t", ": ", "=", ";", " - ", " – ", ",", " "});
  for (const std::string_view mark : kMarks) {
    Texts names;
    Texts numbers;
    for (const std::string_view part : parts) {
      const std::size_t at = part.rfind(mark);
      const std::string_view name = trim(part.substr(0, at));
      if (name.find_first_of("\t;,|") != std::string_view::npos) {
        break;
      }
      names.push_back(name);
      numbers.push_back(at == std::string_view::npos ? "" : trim(part.substr(at + mark.size())));
    }
    // "Sprint 1 21" and "Sprint 2" would otherwise pass for the two sprints "Sprint 1" and
    // "Sprint".
    const bool isEven = mark != " " || std::ranges::all_of(names, hasDigit) ||
                        std::ranges::none_of(names, hasDigit);
    // "21,5" over "22,5" is halves, and no two sprints of 5.
    const bool areHalves =
        mark == "," && areNumbers(names) &&
        std::ranges::all_of(numbers, [](auto n) { return n.empty() || n == "5"; });
    if (names.size() == parts.size() && isEven && !areHalves) {
      if (Sheet sheet = ofNamedNumbers(names, numbers)) {
        return sheet;
      }
    }
  }
  return std::nullopt;
}

/// "21, 18 and 25", "21,5 18,5" or "[21,18,25]".
Texts partsOfRow(std::string_view line) {
  if (line.find_first_of("\t;") != std::string_view::npos) {
    return split(line, "\t;[]");
  }
  const bool hasDecimalCommas = line.contains(' ') && !line.contains(", ");
  Texts parts = split(line, hasDecimalCommas ? " []" : ", []");
  std::erase(parts, "and");
  return parts;
}

Sheet ofOneLine(std::string_view line) {
  line.remove_suffix(line.ends_with('.') ? 1 : 0);
  std::string_view numbers = line;
  const std::string_view label = line.substr(0, line.find_first_of("0123456789"));
  if (std::ranges::count(line, ':') == 1) {
    numbers = trim(line.substr(line.find(':') + 1));
  } else if (sheetRoleOf(label) == Role::velocity) {
    numbers.remove_prefix(label.size());
  }
  Sheet sheet = ofNumbers(partsOfRow(numbers));
  return sheet || label.empty() ? sheet : ofPairs(split(line, ",;"));
}

Grid gridOf(std::string_view text, char delimiter) {
  Grid grid;
  for (CsvScanner scanner(text, delimiter); scanner.advance();) {
    Texts& cells = grid.emplace_back();
    for (std::size_t column = 0; column < scanner.row().cells.size(); ++column) {
      cells.push_back(scanner.row().view(column));
    }
  }
  std::erase_if(grid, [](const Texts& cells) { return cells.size() == 1; });  // Titles and notes.
  return grid;
}

/// One column a sprint. The first column holds the headers, or two rows are names and numbers.
Sheet ofSidewaysTable(Grid rows) {
  const auto afterLabel = [](const Texts& row) { return std::span(row).subspan(1); };
  const auto holdsVelocities = [&](const Texts& row) {
    return sheetRoleOf(row.front()) == Role::velocity && row.size() > 2 && isNumber(row[1]);
  };
  if (rows.size() < 2 || std::ranges::any_of(afterLabel(rows.front()), isKnownHeader)) {
    return std::nullopt;
  }
  if (std::ranges::any_of(rows, holdsVelocities)) {
    const bool isNamed = sheetRoleOf(rows.front().front()) != Role::ignore;
    rows.front().front() = isNamed ? rows.front().front() : "Sprint";
    return VelocitySheet{.rows = joined(transposed(rows))};
  }
  if (rows.size() > 2 || rows[0].size() != rows[1].size() || rows[0].size() < 2) {
    return std::nullopt;
  }
  if (!isNumber(rows[1].front())) {
    rows[0].erase(rows[0].begin());
    rows[1].erase(rows[1].begin());
  }
  const bool areSprints = std::ranges::all_of(rows[0], hasDigit);
  return areSprints ? ofNamedNumbers(rows[0], rows[1]) : std::nullopt;
}

Texts linesOf(std::string_view text) {
  Texts lines = split(text, "\r\n");
  std::erase_if(lines, [](std::string_view line) { return line.starts_with("```"); });
  for (std::string_view& line : lines) {
    for (const std::string_view bullet : {"- ", "* ", "• "}) {
      line.remove_prefix(line.starts_with(bullet) ? bullet.size() : 0);
    }
  }
  return lines;
}

/// A heading that is no row of a table: "Velocity" over "21, 18, 25", or words over "S1 21".
Sheet ofLinesUnderHeading(const Texts& lines) {
  const Texts rest(lines.begin() + 1, lines.end());
  if (hasDigit(lines.front()) || lines.front().find_first_of("\t;,|") != std::string_view::npos) {
    return std::nullopt;
  }
  if (rest.size() == 1) {
    const bool isHeading = sheetRoleOf(lines.front()) == Role::velocity || lines[0].ends_with(':');
    return isHeading && !isNumber(rest.front()) ? ofOneLine(rest.front()) : std::nullopt;
  }
  // Above a table, the line is its title, and the table's own header is no pair.
  const bool isOtherColumn = isKnownHeader(lines.front()) && sheetRoleOf(lines[0]) == Role::ignore;
  return isOtherColumn || std::ranges::any_of(rest, isNumber) ? std::nullopt : ofPairs(rest);
}

}  // namespace

Sheet asVelocitySheet(std::string_view text) {
  const Texts lines = text.size() <= kLongestText ? linesOf(text) : Texts();
  if (lines.size() < 2) {
    return lines.empty() ? std::nullopt : ofOneLine(lines.front());
  }
  for (const auto read : {ofPairs, ofNumbers, ofLinesUnderHeading}) {
    if (Sheet sheet = read(lines)) {
      return sheet;
    }
  }
  for (const char delimiter : {'\t', ';', ','}) {
    if (lines.size() <= kMostSidewaysRows && lines.back().contains(delimiter)) {
      return ofSidewaysTable(gridOf(text, delimiter));
    }
  }
  return std::nullopt;
}

}  // namespace whenabouts::reading
