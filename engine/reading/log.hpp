#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/records.hpp"
#include "reading/columns/shapes.hpp"
#include "reading/text/dates.hpp"
#include "reading/text/formats.hpp"

/// What became of each file, column and row.
namespace whenabouts::reading {

struct RowPlace {
  int file = 0;  ///< From 0.
  int row = 0;

  auto operator<=>(const RowPlace&) const = default;
};

struct ColumnLog {
  std::string name;
  Role role = Role::ignore;
  bool holdsNames = false;  ///< Its cells may be people's names or free text.
};

/// What the library knows of a file that its text does not show.
struct FileFacts {
  std::string encoding = "utf-8";  ///< From which it was decoded.
  std::optional<int> workbook;     ///< The same for the sheets of one workbook.
  bool countsFrom1904 = false;     ///< Its serial days do.
};

struct FileLog : FileFacts {
  std::string name;
  Shape shape = Shape::unknown;
  std::string_view dialect;
  std::string_view description;
  TextFormat format = TextFormat::delimited;
  char delimiter = ',';
  int headerRow = 1;
  std::optional<DateOrder> dateOrder;
  bool hasOffsets = false;
  bool isReordered = false;  ///< Its sprints were not listed oldest first.
  std::vector<ColumnLog> columns;
  int rows = 0;
};

inline bool isFinished(State state) { return state == State::delivered || state == State::dropped; }

/// What settled an item's state.
enum class Evidence : std::uint8_t {
  status,
  category,
  resolution,
  doneFlag,
  archived,
  canceledDate,
  resolvedDate,
  startedDate,
  hoursSpent,
  nothing,
};

/// A status or a resolution.
struct StateWord {
  std::string name;
  bool known = false;
  std::optional<State> corrected;
};

struct ItemOrigin {
  RowPlace place;
  Evidence evidence = Evidence::nothing;
  SmallOptional<std::uint32_t> status;      ///< Into `ReadingLog::statuses`.
  SmallOptional<std::uint32_t> resolution;  ///< Into `ReadingLog::resolutions`.
};

/// A row that gave no record.
struct UnusedRow {
  RowPlace place;
  std::string id;
  std::string_view reason;  ///< A fixed sentence.
};

/// A row with a cell that is probably a slip.
struct DoubtfulRow {
  RowPlace place;
  std::string id;
  std::string reason;
};

struct ReadingLog {
  std::vector<FileLog> files;
  std::vector<ItemOrigin> origins;  ///< One for each item, unless the records were given back.
  std::vector<StateWord> statuses;
  std::vector<StateWord> resolutions;
  std::vector<UnusedRow> repeated;
  std::vector<UnusedRow> skipped;
  std::vector<DoubtfulRow> doubtful;
};

}  // namespace whenabouts::reading
