#include "reading/columns/detection.hpp"

#include <algorithm>

#include "reading/columns/headers.hpp"
#include "reading/columns/item_headers.hpp"
#include "reading/columns/values.hpp"

namespace whenabouts::reading {
namespace {

constexpr std::size_t kHallmarkWeight = 3;

bool isTimeSpent(Role role) {
  return role == Role::hours || role == Role::minutes || role == Role::seconds ||
         role == Role::milliseconds;
}

/// A correction adds a column to these roles. For any other, it replaces what would be found.
bool gathersColumns(Role role) {
  return role == Role::ignore || role == Role::label || role == Role::blockedBy ||
         role == Role::blocks || role == Role::predictor;
}

const Dialect& detectDialect(const Table& table, const Headers& headers) {
  if (table.dialect) {
    return *table.dialect;
  }
  for (const Dialect& dialect : trackerDialects()) {
    if (std::ranges::any_of(dialect.signatures,
                            [&](auto names) { return headers.hasAll(names); })) {
      return dialect;
    }
  }
  return plainDialect();
}

/// Gives columns their roles, supposing that the table has a certain shape.
class Matcher {
 public:
  Matcher(const Table& table, const Headers& headers, const ShapeInfo& shape)
      : table_(&table),
        headers_(&headers),
        shape_(&shape),
        layout_(shape.shape,
                shape.shape == Shape::items ? detectDialect(table, headers) : plainDialect(),
                table.header.size()) {}

  Layout match(const Corrections& corrections) && {
    applyCorrections(corrections);
    for (const bool loosely : {false, true}) {
      applyRules(layout_.dialect->columns, loosely);
      applyRules(shape_->columns, loosely);
    }
    if (shape_->takesPredictors && layout_.has(Role::epicId)) {
      takePredictors();
    }
    return std::move(layout_);
  }

 private:
  void applyCorrections(const Corrections& corrections) {
    for (const ColumnCorrection& correction : corrections.columns) {
      for (const std::size_t column : headers_->named(correction.column)) {
        layout_.assign(column, correction.role);
        if (!gathersColumns(correction.role)) {
          settle(correction.role);
        }
      }
    }
  }

  void applyRules(const std::vector<ColumnRule>& rules, bool loosely) {
    for (const ColumnRule& rule : rules) {
      if (rule.role != Role::ignore && isSettled_[static_cast<std::size_t>(rule.role)]) {
        continue;
      }
      for (const std::string& name : rule.names) {
        for (const HeaderMatch& match : headers_->find(name)) {
          if (layout_.isFree(match.column) && accepts(rule.role, name, match.spelling, loosely) &&
              valuesSuit(*table_, match.column, rule.role)) {
            const bool saysHours = isTimeSpent(rule.role) && match.spelling == Spelling::withHours;
            layout_.assign(match.column, saysHours ? Role::hours : rule.role);
            settle(rule.role);
          }
        }
      }
    }
  }

  static bool accepts(Role role, const std::string& name, Spelling spelling, bool loosely) {
    switch (spelling) {
      case Spelling::whole:
        return !loosely;
      case Spelling::customField:
        return !loosely &&
               (suitsCustomField(role) || (role == Role::started && !mayNameAPlan(name)));
      case Spelling::withHours:
        return loosely;
      case Spelling::withNote:
        return loosely && !isTimeSpent(role);  // The note may be another unit.
    }
    return false;
  }

  void settle(Role role) {
    for (const RoleInfo& other : allRoles()) {
      if (other.role == role || (isTimeSpent(role) && isTimeSpent(other.role))) {
        isSettled_[static_cast<std::size_t>(other.role)] = true;
      }
    }
  }

  void takePredictors() {
    for (std::size_t column = 0; column < table_->header.size(); ++column) {
      if (layout_.isFree(column) && !table_->header[column].empty() &&
          holdsNumbers(*table_, column)) {
        layout_.assign(column, Role::predictor);
      }
    }
  }

  const Table* table_;
  const Headers* headers_;
  const ShapeInfo* shape_;
  Layout layout_;
  std::array<bool, kRoleCount> isSettled_{};
};

bool isComplete(const Layout& layout) {
  const ShapeInfo& shape = infoOf(layout.shape);
  const auto has = [&](Role role) { return layout.has(role); };
  const auto isForeign = [&](const RoleInfo& info) {
    return has(info.role) && !shape.uses(info.role);
  };
  return std::ranges::none_of(allRoles(), isForeign) &&
         std::ranges::any_of(shape.needs,
                             [&](const auto& roles) { return std::ranges::all_of(roles, has); });
}

/// "Sprint, Points" is a sheet if each sprint has one row, and otherwise a list of items.
bool isListInDisguise(const Table& table, const Headers& headers, const Layout& layout) {
  return layout.shape == Shape::sprints && layout.has(Role::sprint) &&
         !headers.hasAny(infoOf(layout.shape).hallmarks) &&
         mostlyRepeats(table, layout.columns(Role::sprint).front());
}

std::size_t scoreOf(const Layout& layout, const Headers& headers) {
  const auto roles = std::ranges::count_if(allRoles(), [&](const RoleInfo& info) {
    // A project says no more for a list of items than for the table that it is weighed against.
    const bool isNeutral = info.role == Role::project && layout.shape == Shape::items;
    return info.role != Role::ignore && !isNeutral && layout.has(info.role);
  });
  const bool hasHallmark = headers.hasAny(infoOf(layout.shape).hallmarks);
  return static_cast<std::size_t>(roles) + (hasHallmark ? kHallmarkWeight : 0);
}

}  // namespace

Layout detectLayout(const Table& table, const Corrections& corrections) {
  const Headers headers(table.header);
  if (table.dialect) {
    return Matcher(table, headers, infoOf(Shape::items)).match(corrections);
  }
  std::optional<Layout> best;
  std::size_t bestScore = 0;
  for (const ShapeInfo& shape : allShapes()) {
    Layout layout = Matcher(table, headers, shape).match(corrections);
    const std::size_t score = scoreOf(layout, headers);
    if (shape.shape == Shape::items) {
      guessItemColumns(table, headers, corrections, layout);
    }
    const bool isLastResort = shape.shape == Shape::unknown && !best;
    const bool fits = isComplete(layout) && !isListInDisguise(table, headers, layout);
    if (isLastResort || (fits && (!best || score > bestScore))) {
      best = std::move(layout);
      bestScore = score;
    }
  }
  return *std::move(best);
}

}  // namespace whenabouts::reading
