#pragma once

#include <optional>
#include <string>

namespace whenabouts {

/// A result's field that is left out while it is empty. An empty `std::optional` is written as
/// null.
template <typename Value>
struct Omittable : std::optional<Value> {
  using std::optional<Value>::optional;
  using std::optional<Value>::operator=;
};

inline std::optional<std::string> unlessEmpty(const std::string& text) {
  return text.empty() ? std::nullopt : std::optional(text);
}

}  // namespace whenabouts
