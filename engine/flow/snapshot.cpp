#include "flow/snapshot.hpp"

#include <algorithm>
#include <functional>
#include <utility>
#include <vector>

#include "flow/known.hpp"

namespace whenabouts {
namespace {

bool changesAfter(const Item& item, Day day) {
  bool changes = false;
  item.forEachDay([&](Day when) { changes = changes || when > day; });
  return changes;
}

Item rewind(Item item, Day day) {
  const auto isLater = [day](const auto& event) { return event.day > day; };
  const bool startsLater = item.started && isLater(*item.started);
  const bool closesLater = item.resolved && isLater(*item.resolved);
  if (startsLater) {
    item.started.reset();
  }
  if (closesLater) {
    item.resolved.reset();
  }
  if (closesLater || (startsLater && item.state == State::active)) {
    item.state = item.started ? State::active : State::open;
    item.status = {};
    item.hold = Hold::none;
  }
  if (closesLater || std::ranges::any_of(item.workLogs, isLater)) {
    item.workLogs.edit([&](std::vector<WorkLog>& logs) { std::erase_if(logs, isLater); });
    item.hours.reset();
    for (const WorkLog& log : item.workLogs) {
      item.hours = item.hours.value_or(0) + log.hours;
    }
  }
  return item;
}

}  // namespace

/// The copies of the items that changed after the day, by rising row.
struct Snapshot::Rewound {
  std::vector<std::size_t> rows;
  std::vector<Item> items;

  Rewound(const Records& records, Day day) {
    for (std::size_t row = 0; row < records.items.size(); ++row) {
      const Item& item = records.items[row];
      if (isKnownOn(item, day) && changesAfter(item, day)) {
        rows.push_back(row);
        items.push_back(rewind(item, day));
      }
    }
  }
};

Snapshot::Snapshot(const Records* records, std::shared_ptr<const Rewound> rewound,
                   const Counting& counting, Items items)
    : records_(records),
      rewound_(std::move(rewound)),
      counting_(counting),
      items_(std::move(items)) {}

Snapshot::Snapshot(const Records& records, const Items& items, const Counting& counting)
    : Snapshot(&records, std::make_shared<const Rewound>(records, counting.asOf), counting, {}) {
  items_ = asKnown(items);
}

Snapshot::Snapshot(const Records& records, const Filter& filter, const Counting& counting)
    : Snapshot(records, selectItems(records, filter), counting) {}

Items Snapshot::asKnown(const Items& items) const {
  Items known;
  for (const Item* item : items) {
    if (const Item* then = atRow(rowOf(*item))) {
      known.push_back(then);
    }
  }
  return known;
}

const Items& Snapshot::open() const {
  if (!open_) {
    open_ = openItems(items_, counting_);
  }
  return *open_;
}

const Throughput& Snapshot::throughput() const {
  if (!throughput_) {
    throughput_ = measureThroughput(items_, counting_);
  }
  return *throughput_;
}

std::size_t Snapshot::rowOf(const Item& item) const {
  const std::vector<Item>& copies = rewound_->items;
  const bool isCopy = !copies.empty() && std::less_equal()(&copies.front(), &item) &&
                      std::less_equal()(&item, &copies.back());
  return isCopy ? rewound_->rows[&item - copies.data()] : &item - records_->items.data();
}

const Item* Snapshot::atRow(std::size_t row) const {
  const Item& item = records_->items[row];
  if (!isKnownOn(item, day())) {
    return nullptr;
  }
  if (!changesAfter(item, day())) {
    return &item;
  }
  return &rewound_->items[std::ranges::lower_bound(rewound_->rows, row) - rewound_->rows.begin()];
}

const Item* Snapshot::parentOf(const Item& item) const {
  return item.parentIndex ? atRow(*item.parentIndex) : nullptr;
}

const Item* Snapshot::epicOf(const Item& item) const {
  const Item* above = parentOf(item);
  while (above != nullptr && above->level != Level::epic) {
    above = parentOf(*above);
  }
  return above;
}

Snapshot Snapshot::only(const Items& some) const {
  return {records_, rewound_, counting_, asKnown(some)};
}

Snapshot Snapshot::countedAs(const Counting& counting) const {
  Counting sameDay = counting;
  sameDay.asOf = day();
  return {records_, rewound_, sameDay, items_};
}

Snapshot Snapshot::earlier(Day day) const {
  Items originals;
  originals.reserve(items_.size());
  for (const Item* item : items_) {
    originals.push_back(&records_->items[rowOf(*item)]);
  }
  Counting counting = counting_;
  counting.asOf = std::min(day, counting_.asOf);
  return {*records_, originals, counting};
}

}  // namespace whenabouts
