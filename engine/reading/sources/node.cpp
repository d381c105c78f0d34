#include "reading/sources/node.hpp"

#include <charconv>
#include <ranges>
#include <system_error>
#include <utility>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "reading/text/words.hpp"

namespace whenabouts::reading {
namespace {

/// Enough for one issue with tens of thousands of changes.
constexpr std::size_t kMostNodes = 500'000;

constinit const Node kMissing;

// NOLINTNEXTLINE(misc-no-recursion): no deeper than the document, whose depth has a limit
void gather(const Node& node, std::string_view path, std::vector<const Node*>& found) {
  const Node& list = node.kind == Node::Kind::list ? node : node["nodes"];
  if (list.kind == Node::Kind::list) {
    for (const Node& element : list.children) {
      gather(element, path, found);
    }
  } else if (!path.empty()) {
    const std::string_view step = path.substr(0, path.find('.'));
    for (const Node& child : node.children) {
      if (child.name == step) {
        gather(child, path.substr(std::min(step.size() + 1, path.size())), found);
      }
    }
  } else if (!node.text.empty() || !node.children.empty()) {
    found.push_back(&node);
  }
}

}  // namespace

const Node& Node::operator[](std::string_view wanted) const {
  const auto found = std::ranges::find(children, wanted, &Node::name);
  return found == children.end() ? kMissing : *found;
}

std::vector<const Node*> Node::all(std::string_view paths) const {
  std::vector<const Node*> found;
  for (const auto path : std::views::split(paths, '|')) {
    if (found.empty()) {
      gather(*this, std::string_view(path), found);
    }
  }
  return found;
}

const Node& Node::at(std::string_view paths) const {
  const std::vector<const Node*> found = all(paths);
  return found.empty() ? kMissing : *found.front();
}

std::optional<std::size_t> Node::count() const {
  std::size_t value = 0;
  const char* const end = text.data() + text.size();
  const auto [stop, fault] = std::from_chars(text.data(), end, value);
  return fault == std::errc() && stop == end ? std::optional(value) : std::nullopt;
}

std::string_view Node::label() const {
  for (const std::string_view key : {"value", "displayName", "login", "name", "title"}) {
    if (const Node& child = (*this)[key]; !child.text.empty()) {
      return child.text;
    }
  }
  return text;
}

std::size_t NodeStack::depthOfElement() const {
  std::size_t depth = open_.size();
  while (depth > 0 && open_[depth - 1].node.kind != Node::Kind::list) {
    --depth;
  }
  return depth;
}

void NodeStack::hold() {
  if (++held_ > kMostNodes) {
    throw Error("too-large",
                inQuotes(*fileName_) + " has more than " + counted(kMostNodes, "value") +
                    " in one item. Export only the fields that you need.",
                {.file = *fileName_});
  }
}

void NodeStack::open(Node::Kind kind, std::string_view name) {
  if (open_.size() == static_cast<std::size_t>(limits::kJsonDepth)) {
    throw Error("too-large",
                inQuotes(*fileName_) + " is nested more than " +
                    counted(limits::kJsonDepth, "level") + " deep, which no export is.",
                {.file = *fileName_});
  }
  open_.push_back({.node = {.kind = kind, .name = std::string(name)}, .heldBefore = held_});
  hold();
}

void NodeStack::addLeaf(std::string_view name, std::string_view text) {
  hold();
  innermost().children.push_back(
      {.kind = Node::Kind::text, .name = std::string(name), .text = std::string(text)});
}

void NodeStack::close() {
  Node node = std::move(innermost());
  open_.pop_back();
  if (open_.empty()) {
    held_ = 0;
  } else {
    innermost().children.push_back(std::move(node));
  }
}

Node NodeStack::release() {
  Node node = std::move(innermost());
  held_ = open_.back().heldBefore;
  open_.pop_back();
  return node;
}

Error damagedDocument(const std::string& fileName, std::string_view format, std::string_view text,
                      std::size_t position) {
  // A parser finds a fault just past it, and a whole export may be one line.
  constexpr std::size_t kAround = 15;
  const std::string_view before = text.substr(0, position);
  const std::size_t start =
      std::max(before.rfind('\n') + 1, position - std::min(position, kAround));
  const std::size_t end = std::min(text.find('\n', position), position + kAround);
  const std::string fault = position >= text.size()
                                ? "stops before its end"
                                : "is damaged in line " +
                                      std::to_string(std::ranges::count(before, '\n') + 1) +
                                      ", near " + inQuotes(trim(text.substr(start, end - start)));
  return {
      "not-a-table",
      inQuotes(fileName) + " is " + std::string(format) + " that " + fault + ". Export it again.",
      {.file = fileName}};
}

}  // namespace whenabouts::reading
