#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "core/index.hpp"
#include "flow/snapshot.hpp"

namespace whenabouts::delivery {

/// A `Day::number` that has not come.
inline constexpr int kNotYet = std::numeric_limits<int>::max();

/// When a scope was closed, if the export does not say.
inline constexpr int kUndated = -1;

inline constexpr std::array kScopeKinds{ScopeKind::epic, ScopeKind::version};

/// One value for epics and one for versions.
template <typename Value>
struct ByKind {
  std::array<Value, kScopeKinds.size()> values{};

  Value& operator[](ScopeKind kind) { return values[static_cast<std::size_t>(kind)]; }
  const Value& operator[](ScopeKind kind) const { return values[static_cast<std::size_t>(kind)]; }
};

using TicketIndex = Index<struct Ticket>;
using ScopeIndex = Index<struct Scope>;
using TeamIndex = Index<struct Team>;
using Tickets = std::vector<TicketIndex>;

/// A stretch of an item's life in one scope. It is there at the end of `from`, and not of `until`.
struct Stay {
  ScopeIndex scope;
  int from = 0;
  int until = kNotYet;

  [[nodiscard]] bool covers(int day) const { return from <= day && day < until; }
};

/// An item of the counted level, with its days as `Day::number`s.
struct Ticket {
  const Item* item = nullptr;
  std::uint64_t key = 0;  ///< Of its random numbers.
  TeamIndex team;
  int created = 0;
  int started = kNotYet;
  int closed = kNotYet;
  int place = 0;  ///< In `Tracker::open`, if it is there.
  bool delivered = false;
  bool inPace = false;  ///< Delivered, and not in a bulk close.
  double amount = 1;
  std::vector<Stay> stays;

  /// It was made and closed on one day without being worked on, as the rows of an import are.
  [[nodiscard]] bool wasNeverWork() const { return closed == created && !inPace; }
};

/// An epic or a version.
struct Scope {
  ScopeKind kind = ScopeKind::epic;
  std::string id;
  std::string title;
  const Item* epic = nullptr;  ///< Null for a version, and where the epic's own row is missing.
  std::optional<Day> due;
  int born = kNotYet;
  int closed = kNotYet;  ///< When the epic was closed, or the version released.
  TeamIndex team;        ///< The one with most of its items.
  int done = 0;
  std::optional<Day> lastDelivered;
  Tickets tickets;  ///< All that were ever in it, oldest first.
  Tickets open;     ///< Those that are in it and open today. A closed scope has none.

  /// It has open items, or is an epic that nobody has closed.
  [[nodiscard]] bool isOpen() const {
    return !open.empty() || (epic != nullptr && closed == kNotYet);
  }
};

struct Team {
  std::string name;  ///< Empty for everyone together, and for those with no pace of their own.
  Throughput throughput;
  int people = 0;       ///< The assignees who delivered lately.
  int began = kNotYet;  ///< When its first item was made.
};

/// A snapshot laid out for the simulation. Nothing in it depends on the order of the file's rows.
struct Tracker {
  int today = 0;
  Indexed<Ticket> tickets;  ///< Oldest first.
  Indexed<Scope> scopes;    ///< Oldest first.
  Indexed<Team> teams;
  Tickets open;  ///< By rank.
};

/// The first scope of a kind that a ticket was in at the end of a day, if any.
ScopeIndex scopeOn(const Tracker& tracker, const Ticket& ticket, ScopeKind kind, int day);

/// The epics above an epic, the nearest first.
Items initiativesAbove(const Snapshot& snapshot, const Scope& scope);

/// The first day after `origin` on which a scope had nothing open, or was closed; else `kNotYet`.
int finishAfter(const Tracker& tracker, ScopeIndex scope, int origin);

/// It has a few items open, and one was made or delivered in the last two months.
bool isUnderWay(const Tracker& tracker, const Scope& scope);

}  // namespace whenabouts::delivery
