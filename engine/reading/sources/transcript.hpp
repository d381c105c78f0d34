#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "reading/sources/history.hpp"
#include "reading/sources/node.hpp"
#include "reading/sources/table_writer.hpp"
#include "reading/text/dates.hpp"

namespace whenabouts::reading {

/// A column of a tracker's CSV, and where its JSON or XML has the same.
struct Field {
  /// A due date is midnight in its writer's zone, and must not move to ours, so it is a bare `day`.
  /// An `optional` column is made only if it is filled, as its mere presence says something.
  enum class Kind : std::uint8_t { text, day, optional };

  std::string_view column;
  std::string_view paths;  ///< As for `Node::all`.
  Kind kind = Kind::text;
};

/// What a tracker's reader writes: the table that its CSV export would be, and the history.
struct Transcript {
  std::string fileName;
  std::span<const ZoneOffset> zone;
  TableWriter table{fileName};
  Dialect dialect;
  History history;
  std::size_t unreadableDays = 0;

  void copy(const Node& item, std::initializer_list<Field> fields);
  /// Also notes the sprint's dates, if it has both.
  void addSprint(std::string_view column, std::string_view name, std::optional<Day> start,
                 std::optional<Day> end);
  void noteVersion(std::string_view name, std::optional<Day> releaseDate, bool released);

  [[nodiscard]] std::optional<Stamp> stamp(const Node& time) const;
  /// The day of a moment, in the team's zone.
  [[nodiscard]] std::optional<Day> dayOf(const Node& time) const;
  /// A day of a version or a sprint, as written.
  std::optional<Day> plannedDay(const Node& day);

  void warn(std::string code, const std::string& afterFileName);
  /// `not-a-table`, with a message that starts with the file's name and "is".
  [[nodiscard]] Error refusal(std::string_view what) const;
};

}  // namespace whenabouts::reading
