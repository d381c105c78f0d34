#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/records.hpp"
#include "reading/columns/roles.hpp"
#include "reading/columns/value_words.hpp"
#include "reading/text/dates.hpp"

namespace whenabouts::reading {

struct ColumnCorrection {
  std::string column;  ///< A name, or "#3" for the third.
  Role role = Role::ignore;
};

/// What the user says about the files. It outranks whatever is detected.
struct Corrections {
  std::vector<ColumnCorrection> columns;
  /// Each of these three is keyed by `wordKey`.
  std::map<std::string, State> statuses;
  std::map<std::string, State> resolutions;
  std::map<std::string, TypeMeaning> types;
  std::optional<TypeMeaning> otherTypes;
  std::optional<DateOrder> dateOrder;
  std::optional<std::string> encoding;
  std::vector<std::string> skipRows;  ///< Each is "12", "FILE:12", "#2:12" or an id.
  std::vector<ZoneOffset> zone;
  std::vector<std::string> keepColumns;
};

}  // namespace whenabouts::reading
