#pragma once

#include <map>
#include <string>
#include <vector>

#include "core/records.hpp"

namespace whenabouts {

/// A field or column, and the values accepted in it. An item must pass every entry.
using Filter = std::map<std::string, std::vector<std::string>>;

/// Some of the records' items, in their order.
using Items = std::vector<const Item*>;

/// The fields that a filter can name. Any other name is a column, kept in `Item::attributes`.
const std::vector<std::string>& filterFields();

/// Values match in any letter case. An epic takes itself and everything below it.
Items selectItems(const Records& records, const Filter& filter);

/// Whether a filter lets a field have a value. It does if it says nothing of that field.
bool accepts(const Filter& filter, const std::string& field, const std::string& value);

/// The nearest epic above an item, or null.
const Item* epicOf(const Records& records, const Item& item);

/// Its own or, with none, those of the nearest item above it that has some.
const SharedList<std::string>& versionsOf(const Records& records, const Item& item);

}  // namespace whenabouts
