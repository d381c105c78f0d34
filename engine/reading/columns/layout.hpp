#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <span>
#include <vector>

#include "reading/columns/dialects.hpp"

namespace whenabouts::reading {

/// What a table holds, and in which columns.
class Layout {
 public:
  Layout(Shape tableShape, const Dialect& tableDialect, std::size_t columnCount)
      : shape(tableShape), dialect(&tableDialect), roles_(columnCount) {}

  Shape shape;
  const Dialect* dialect;
  std::vector<std::size_t> guessed;  ///< Columns whose role comes from their values.
  std::vector<std::size_t> stages;   ///< Columns with the day on which each stage began, in order.

  /// Best first.
  [[nodiscard]] std::span<const std::size_t> columns(Role role) const {
    return columns_[static_cast<std::size_t>(role)];
  }
  [[nodiscard]] bool has(Role role) const { return !columns(role).empty(); }
  [[nodiscard]] Role roleOf(std::size_t column) const {
    return roles_[column].value_or(Role::ignore);
  }
  /// Nothing has been said about it yet, not even to ignore it.
  [[nodiscard]] bool isFree(std::size_t column) const { return !roles_[column]; }

  void assign(std::size_t column, Role role) {
    if (const auto before = roles_[column]) {
      std::erase(columns_[static_cast<std::size_t>(*before)], column);
    }
    roles_[column] = role;
    columns_[static_cast<std::size_t>(role)].push_back(column);
  }

  void putInFileOrder(Role role) { std::ranges::sort(columns_[static_cast<std::size_t>(role)]); }

 private:
  std::vector<std::optional<Role>> roles_;
  std::array<std::vector<std::size_t>, kRoleCount> columns_;
};

}  // namespace whenabouts::reading
