#pragma once

#include "core/records.hpp"
#include "reading/row_reader.hpp"

/// The cells of an item's row that take more than one step to read.
namespace whenabouts::reading {

/// A team, a person or a priority. Empty for "null", "[]" and their like.
std::string readName(const RowReader& rows, Role role);

/// Every name in the role's columns, left to right and each once.
std::vector<std::string> readNames(const RowReader& rows, Role role, bool splitsCells);

/// The views point into the file.
std::vector<std::string_view> labelsOf(const RowReader& rows);

std::vector<std::string> readSprints(const RowReader& rows);

/// Ids, with the "#" of "#12" or the address before a number taken off. Where ids are unique within
/// one project only, a parent or a link keeps that project's path: "shop/api#12".
std::vector<std::string> readLinks(const RowReader& rows, Role role);
std::string bareId(std::string_view text);
std::string readId(const RowReader& rows, Role role);

/// "shop/web" from "https://host/shop/web/issues/12", on the site or in its API.
std::optional<std::string_view> projectOfUrl(std::string_view url);

struct Size {
  std::optional<double> points;
  std::string name;
  bool isBad = false;
};

Size readSize(RowReader& rows);

struct TimeSpent {
  std::optional<double> hours;
  std::optional<std::size_t> badColumn;
};

TimeSpent readTimeSpent(RowReader& rows);
std::vector<WorkLog> readWorkLogs(RowReader& rows);

}  // namespace whenabouts::reading
