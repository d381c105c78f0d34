#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "reading/sources/node.hpp"

/// Documents are read an item at a time, so that only one is ever held as a tree.
namespace whenabouts::reading {

/// `list` is the key under which the object stands, such as "issues". It is empty at the top.
/// True if the object was an item.
using JsonVisitor = std::function<bool(std::string_view list, const Node& object)>;

/// Gives each object that may be an item or a page of items as it ends, and then forgets it. So a
/// page comes after its items, and without them. Any number of documents may follow each other.
/// Half a character, which a tracker leaves where it cuts a text short, is mended in `text`.
/// Throws `not-a-table` or `too-large`.
void streamJson(const std::string& fileName, std::string& text, const JsonVisitor& visit);

/// Gives each `item` of an RSS feed as it ends, and then forgets it; and so each `issue`, in which
/// Jira counts them. A DTD is passed over, and an entity that it declares stays as written.
/// Throws `not-a-table` or `too-large`.
void streamRss(const std::string& fileName, std::string_view text,
               const std::function<void(const Node&)>& visit);

}  // namespace whenabouts::reading
