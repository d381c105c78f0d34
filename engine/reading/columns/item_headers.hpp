#pragma once

#include <string>
#include <vector>

#include "reading/columns/column_rule.hpp"

namespace whenabouts::reading {

/// The header names that mean the same in every tracker: English first, then each translation.
std::vector<ColumnRule> itemHeaders();

/// Jira's headers, and the plainest, in each language but English.
std::vector<ColumnRule> translatedHeaders();

/// The words with which Jira wraps a field's name, as in "Custom field (Story Points)".
bool isCustomFieldWrapper(std::string_view text);

/// Jira's English header for a column of links, folded, from the two parts of a translated one such
/// as "Enlace entrante (Blocks)". Empty for any other header.
std::string linkHeaderOf(std::string_view direction, std::string_view type);

/// Such as "Finish date", which is what happened in one tool and what is hoped for in another.
bool mayNameAPlan(std::string_view header);

/// A custom field can be called anything, so its name is trusted for a few roles only.
bool suitsCustomField(Role role);

}  // namespace whenabouts::reading
