#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/problems.hpp"

namespace whenabouts::reading {

/// A JSON value or an XML element, whose attributes are children named "@id". Nulls are left out.
struct Node {
  enum class Kind : std::uint8_t { missing, text, list, object };

  Kind kind = Kind::missing;
  std::string name;
  std::string text;  ///< Also a number as written, or "true" or "false".
  std::vector<Node> children;

  /// The first child of this name, or else a missing node, so that a path needs no checks.
  const Node& operator[](std::string_view wanted) const;
  /// What is filled at "fields.status.name", or with "a.b|c" at the first path that has anything.
  /// A step through a list, or through GraphQL's `nodes`, goes to each of its elements.
  [[nodiscard]] std::vector<const Node*> all(std::string_view paths) const;
  /// The first of `all`, or else a missing node.
  [[nodiscard]] const Node& at(std::string_view paths) const;

  [[nodiscard]] bool exists() const { return kind != Kind::missing; }
  [[nodiscard]] bool has(std::string_view wanted) const { return (*this)[wanted].exists(); }
  [[nodiscard]] bool isTrue() const { return text == "true"; }
  /// Empty unless it is a whole number of 0 or more.
  [[nodiscard]] std::optional<std::size_t> count() const;
  /// What it is called: its text, or an object's value, name, title or login.
  [[nodiscard]] std::string_view label() const;
};

/// The nodes that a parser has opened and not yet closed. It holds them within the limits.
class NodeStack {
 public:
  explicit NodeStack(const std::string& fileName) : fileName_(&fileName) {}

  void open(Node::Kind kind, std::string_view name);
  void addLeaf(std::string_view name, std::string_view text);
  /// Makes the innermost node a child of the one around it.
  void close();
  /// Takes the innermost node out of the tree.
  Node release();

  /// How many nodes are open around the innermost one that is an element of a list.
  [[nodiscard]] std::size_t depthOfElement() const;
  [[nodiscard]] bool isEmpty() const { return open_.empty(); }
  [[nodiscard]] Node& innermost() { return open_.back().node; }
  [[nodiscard]] bool isWithin(std::string_view name) const {
    return std::ranges::any_of(open_, [&](const Open& open) { return open.node.name == name; });
  }

 private:
  struct Open {
    Node node;
    std::size_t heldBefore = 0;
  };

  void hold();

  const std::string* fileName_;
  std::vector<Open> open_;
  std::size_t held_ = 0;
};

/// The error for JSON or XML that cannot be read from `position` on.
Error damagedDocument(const std::string& fileName, std::string_view format, std::string_view text,
                      std::size_t position);

}  // namespace whenabouts::reading
