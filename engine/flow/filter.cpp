#include "flow/filter.hpp"

#include <algorithm>
#include <set>

#include "core/text.hpp"

namespace whenabouts {
namespace {

struct TextField {
  std::string_view name;
  SharedText Item::* value;
};

struct ListField {
  std::string_view name;
  SharedList<std::string> Item::* values;
};

constexpr std::array kTextFields{
    TextField{"team", &Item::team},
    TextField{"type", &Item::type},
    TextField{"priority", &Item::priority},
    TextField{"assignee", &Item::assignee},
};

constexpr std::array kListFields{
    ListField{"version", &Item::versions},
    ListField{"label", &Item::labels},
    ListField{"sprint", &Item::sprints},
};

const Item* parentOf(const Records& records, const Item& item) {
  return item.parentIndex ? &records.items[*item.parentIndex] : nullptr;
}

/// One entry of a filter.
class Condition {
 public:
  Condition(std::string_view field, const std::vector<std::string>& values)
      : field_(lowerCase(field)) {
    for (const std::string& value : values) {
      accepted_.insert(lowerCase(value));
    }
  }

  [[nodiscard]] bool holdsFor(const Records& records, const Item& item) const {
    if (field_ == "id") {
      return accepts(item.id);
    }
    if (field_ == "epic") {
      return isAtOrBelowAccepted(records, item);
    }
    const auto isAccepted = [this](const std::string& value) { return accepts(value); };
    if (field_ == "version") {
      return std::ranges::any_of(versionsOf(records, item), isAccepted);
    }
    if (const auto text = std::ranges::find(kTextFields, field_, &TextField::name);
        text != kTextFields.end()) {
      return accepts(item.*text->value);
    }
    if (const auto list = std::ranges::find(kListFields, field_, &ListField::name);
        list != kListFields.end()) {
      return std::ranges::any_of(item.*list->values, isAccepted);
    }
    return std::ranges::any_of(item.attributes, [this](const Attribute& attribute) {
      return lowerCase(attribute.column) == field_ && accepts(attribute.value);
    });
  }

 private:
  [[nodiscard]] bool accepts(std::string_view value) const {
    return accepted_.contains(lowerCase(value));
  }

  /// The written parent counts too, since an export often leaves the epic's own row out.
  [[nodiscard]] bool isAtOrBelowAccepted(const Records& records, const Item& item) const {
    for (const Item* link = &item; link != nullptr; link = parentOf(records, *link)) {
      if (accepts(link->id) || (!link->parent.empty() && accepts(link->parent))) {
        return true;
      }
    }
    return false;
  }

  std::string field_;
  std::set<std::string> accepted_;
};

}  // namespace

const std::vector<std::string>& filterFields() {
  static const std::vector<std::string> fields = [] {
    std::vector<std::string> names{"epic", "id"};
    for (const TextField& field : kTextFields) {
      names.emplace_back(field.name);
    }
    for (const ListField& field : kListFields) {
      names.emplace_back(field.name);
    }
    return names;
  }();
  return fields;
}

Items selectItems(const Records& records, const Filter& filter) {
  std::vector<Condition> conditions;
  for (const auto& [field, values] : filter) {
    conditions.emplace_back(field, values);
  }
  Items selected;
  for (const Item& item : records.items) {
    const auto holds = [&](const Condition& condition) {
      return condition.holdsFor(records, item);
    };
    if (std::ranges::all_of(conditions, holds)) {
      selected.push_back(&item);
    }
  }
  return selected;
}

bool accepts(const Filter& filter, const std::string& field, const std::string& value) {
  return std::ranges::all_of(filter, [&](const auto& entry) {
    return lowerCase(entry.first) != field ||
           std::ranges::contains(entry.second, lowerCase(value), lowerCase);
  });
}

const Item* epicOf(const Records& records, const Item& item) {
  const Item* above = parentOf(records, item);
  while (above != nullptr && above->level != Level::epic) {
    above = parentOf(records, *above);
  }
  return above;
}

const SharedList<std::string>& versionsOf(const Records& records, const Item& item) {
  const Item* holder = &item;
  while (holder->versions.empty() && holder->parentIndex) {
    holder = parentOf(records, *holder);
  }
  return holder->versions;
}

}  // namespace whenabouts
