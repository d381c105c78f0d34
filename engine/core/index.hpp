#pragma once

#include <concepts>
#include <ranges>
#include <utility>
#include <vector>

namespace whenabouts {

/// A place in a list of `Thing`s, which cannot be used on a list of anything else.
template <typename Thing>
class Index {
 public:
  /// It names nothing.
  Index() = default;
  explicit Index(std::integral auto place) : place_(static_cast<int>(place)) {}

  operator int() const { return place_; }
  explicit operator bool() const { return place_ >= 0; }

 private:
  int place_ = -1;
};

/// One value for each `Thing`.
template <typename Thing, typename Value = Thing>
class Indexed : public std::vector<Value> {
 public:
  using std::vector<Value>::vector;

  decltype(auto) operator[](Index<Thing> index) { return std::vector<Value>::operator[](index); }
  decltype(auto) operator[](Index<Thing> index) const {
    return std::vector<Value>::operator[](index);
  }

  Index<Thing> add(Value value) {
    this->push_back(std::move(value));
    return Index<Thing>(this->size() - 1);
  }

  [[nodiscard]] auto indexes() const {
    return std::views::iota(0, static_cast<int>(this->size())) |
           std::views::transform([](int place) { return Index<Thing>(place); });
  }
};

}  // namespace whenabouts
