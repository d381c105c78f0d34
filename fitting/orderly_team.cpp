#include <algorithm>
#include <cmath>
#include <deque>

#include "core/calendar.hpp"
#include "core/random.hpp"
#include "fitting/history.hpp"

namespace whenabouts::fitting {
namespace {

class OrderlyTeam {
 public:
  explicit OrderlyTeam(int number)
      : random_(number),
        perDay_(0.9 + (1.6 * random_.uniform())),
        bugShare_(0.1 + (0.25 * random_.uniform())),
        atOnce_(1 + (number % 4)) {}

  void work(Day day) {
    today_ = day;
    if (line_.size() < atOnce_ + 4 && random_.uniform() < 0.25) {
      Epic& epic = line_.emplace_back(create("Epic", {}));
      for (int story = static_cast<int>(12 * std::exp(0.5 * random_.normal())); story >= 0;
           --story) {
        epic.waiting.push_back(create("Story", epic.row));
      }
    }
    for (int bug = random_.poisson(perDay_ * bugShare_); bug > 0; --bug) {
      bugs_.push_back(create("Bug", {}));
    }
    logPace_ = (0.98 * logPace_) + (0.04 * random_.normal());
    for (int delivery = random_.poisson(perDay_ * std::exp(logPace_)); delivery > 0; --delivery) {
      startNext();
      finishOne();
    }
  }

  std::vector<Item> items;

 private:
  struct Epic {
    std::uint32_t row = 0;
    std::deque<std::uint32_t> waiting;
  };

  std::uint32_t create(const std::string& type, SmallOptional<std::uint32_t> parent) {
    items.push_back({.id = "T-" + std::to_string(items.size() + 1),
                     .type = type,
                     .level = type == "Epic" ? Level::epic : Level::story,
                     .created = Stamp{.day = today_},
                     .parentIndex = parent});
    return static_cast<std::uint32_t>(items.size() - 1);
  }

  void startNext() {
    std::vector<Epic*> active;
    for (Epic& epic : line_) {
      if (!epic.waiting.empty() && active.size() < atOnce_) {
        active.push_back(&epic);
      }
    }
    const bool takesBug =
        active.empty() || (!bugs_.empty() && random_.uniform() < 1.25 * bugShare_);
    Epic* epic = takesBug ? nullptr : active[random_.index(active.size())];
    std::deque<std::uint32_t>& from = takesBug ? bugs_ : epic->waiting;
    if (from.empty()) {
      return;
    }
    items[from.front()].started = Stamp{.day = today_};
    items[from.front()].state = State::active;
    doing_.push_back(from.front());
    from.pop_front();
    if (!takesBug && random_.uniform() < 0.2) {
      from.push_back(create("Story", epic->row));
    }
  }

  /// The older an item in progress is, the likelier it is the next to be done.
  void finishOne() {
    if (doing_.size() <= 4 * perDay_) {
      return;
    }
    const auto done =
        doing_.begin() + std::min(random_.index(doing_.size()), random_.index(doing_.size()));
    deliver(*done);
    doing_.erase(done);
    std::erase_if(line_, [this](const Epic& epic) {
      const auto isOwn = [&](std::uint32_t row) { return items[row].parentIndex == epic.row; };
      const bool isDone = epic.waiting.empty() && std::ranges::none_of(doing_, isOwn);
      if (isDone) {
        deliver(epic.row);
      }
      return isDone;
    });
  }

  void deliver(std::uint32_t row) {
    items[row].state = State::delivered;
    items[row].resolved = Stamp{.day = today_};
  }

  Random random_;
  double perDay_;
  double bugShare_;
  std::size_t atOnce_;
  Day today_;
  double logPace_ = 0;
  std::deque<Epic> line_;
  std::deque<std::uint32_t> bugs_;
  std::vector<std::uint32_t> doing_;
};

}  // namespace

History orderlyTeam(int number) {
  OrderlyTeam team(number);
  const Calendar calendar;
  for (Day day = *parseIsoDay("2021-01-04"); day < *parseIsoDay("2024-01-04"); ++day) {
    if (calendar.isWorking(day)) {
      team.work(day);
    }
  }
  return {.name = "orderly-" + std::to_string(number),
          .organisation = "orderly",
          .records = {.items = std::move(team.items)}};
}

}  // namespace whenabouts::fitting
