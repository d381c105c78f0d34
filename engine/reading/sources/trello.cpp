#include <algorithm>
#include <charconv>
#include <map>
#include <memory>
#include <set>
#include <utility>

#include "core/text.hpp"
#include "reading/sources/trackers.hpp"
#include "reading/text/numbers.hpp"

namespace whenabouts::reading {
namespace {

constexpr std::size_t kMostActions = 1000;

/// The first eight of an id's 24 hexadecimal digits are the Unix time at which it was made.
std::string creationOf(std::string_view id) {
  constexpr std::size_t kIdSize = 24;
  constexpr std::uint32_t kTrelloBegan = 1'290'000'000;
  std::uint32_t seconds = 0;
  if (id.size() == kIdSize) {
    const std::string_view time = id.substr(0, 8);
    std::from_chars(time.data(), time.data() + time.size(), seconds, 16);
  }
  return seconds > kTrelloBegan ? std::to_string(seconds) : "";
}

/// What is kept of a card until the board's lists, which come after the cards, are known.
struct Card {
  std::string id;
  std::string name;
  std::string list;
  std::string member;
  std::vector<std::string> labels;
  std::string due;
  std::string lastActivity;
  double position = 0;
  bool isArchived = false;
  bool isComplete = false;
  std::vector<std::pair<std::string, std::string>> fields;  ///< By the field's id.
};

struct List {
  std::string name;
  double position = 0;
  bool isArchived = false;
};

double positionOf(const Node& node) {
  return parseNumber(node["pos"].text).value_or(Number()).value;
}

class TrelloReader {
 public:
  explicit TrelloReader(Transcript& out) : out_(&out) {}

  bool take(std::string_view list, const Node& object) {
    const std::string& id = object["id"].text;
    if (object.has("idList") && !id.empty()) {
      takeCard(object);
    } else if (list == "actions" && object.has("date")) {
      ++actionCount_;
      takeAction(object);
    } else if (list == "lists" && object.has("name")) {
      lists_[id] = {.name = object["name"].text,
                    .position = positionOf(object),
                    .isArchived = object["closed"].isTrue()};
      out_->history.noteName(statusOf(object));
    } else if (list == "members" && object.has("fullName")) {
      names_[id] = object["fullName"].text;
    } else if (list == "customFields" && object.has("name")) {
      names_[id] = object["name"].text;
      for (const Node& option : object["options"].children) {
        names_[option["id"].text] = option["value"]["text"].text;
      }
    } else {
      return false;
    }
    return true;
  }

  void finish() {
    out_->dialect.hasTypeInLabels = true;
    // Work moves to the right, so the cards that are furthest along come first.
    std::ranges::stable_sort(cards_, {}, [&](const Card& card) {
      return std::pair(-lists_[card.list].position, card.position);
    });
    for (const Card& card : cards_) {
      writeRow(card);
      writeHistory(card, out_->table.endRow());
    }
    if (!firstAction_) {
      out_->warn("history-cut-short",
                 "holds no actions, so a finished card is dated by its last activity.");
    } else if (actionCount_ > 0 && actionCount_ % kMostActions == 0) {
      out_->warn("history-cut-short",
                 "holds only the board's last " + counted(actionCount_, "action") + ", from " +
                     toIso(firstAction_->day) +
                     ". A card finished before that is dated by its last activity, or not at all.");
    }
  }

 private:
  [[nodiscard]] std::string_view nameOf(const std::string& id) const {
    const auto found = names_.find(id);
    return found == names_.end() ? id : found->second;
  }

  void takeCard(const Node& node) {
    // Such a card is a line, or stands for another board or for a card on one.
    const std::string& role = node["cardRole"].text;
    if (node["isTemplate"].isTrue() || role == "separator" || role == "board" || role == "mirror") {
      return;
    }
    Card card{.id = node["id"].text,
              .name = node["name"].text,
              .list = node["idList"].text,
              .member = node.at("idMembers").text,
              .due = node["due"].text,
              .lastActivity = node["dateLastActivity"].text,
              .position = positionOf(node),
              .isArchived = node["closed"].isTrue(),
              .isComplete = node["dueComplete"].isTrue()};
    for (const Node* label : node.all("labels")) {
      card.labels.emplace_back(label->label());
    }
    for (const Node& field : node["customFieldItems"].children) {
      const auto& values = field["value"].children;
      card.fields.emplace_back(field["idCustomField"].text,
                               values.empty() ? field["idValue"].text : values.front().text);
    }
    ChangeLog& log = logs_[card.id];
    log.delivered = std::max(log.delivered, out_->stamp(node["dateCompleted"]));
    log.dropped = std::max(log.dropped, out_->stamp(node["dateClosed"]));
    cards_.push_back(std::move(card));
    for (const Node& action : node["actions"].children) {
      takeAction(action);
    }
  }

  static Named statusOf(const Node& list) {
    return named("list", list["id"].text, list["name"].text);
  }

  void takeAction(const Node& action) {
    static const std::set<std::string_view> kArrivals{
        "createCard", "copyCard", "emailCard", "moveCardToBoard", "convertToCardFromCheckItem"};
    const auto when = out_->stamp(action["date"]);
    if (!when) {
      return;
    }
    firstAction_ = std::min(firstAction_.value_or(*when), *when);
    const Node& data = action["data"];
    const Node& subject = data.at("card|list");
    ChangeLog& log = logs_[subject["id"].text];
    if (data.has("listAfter")) {
      log.statuses.push_back(
          {.when = *when, .from = statusOf(data["listBefore"]), .to = statusOf(data["listAfter"])});
    } else if (kArrivals.contains(action["type"].text) && data.has("list")) {
      log.statuses.push_back({.when = *when, .to = statusOf(data["list"])});
    } else if (data["old"].has("dueComplete") && subject["dueComplete"].isTrue()) {
      log.delivered = std::max(log.delivered, when);
    } else if (data["old"].has("closed") && subject["closed"].isTrue()) {
      log.dropped = std::max(log.dropped, when);
    }
  }

  void writeRow(const Card& card) {
    const List& list = lists_[card.list];
    TableWriter& table = out_->table;
    table.add("Card ID", card.id);
    table.add("Card Name", card.name);
    table.add("List Name", list.name.empty() ? card.list : list.name);
    table.add("Due Complete", card.isComplete ? "true" : "false");
    table.add("Archived", card.isArchived || list.isArchived ? "true" : "false");
    table.add("Created", creationOf(card.id));
    table.add("Updated", card.lastActivity);
    table.add("Due Date", card.due);
    table.add("Labels", "");
    for (const std::string& label : card.labels) {
      table.add("Labels", label);
    }
    table.add("Assignee", nameOf(card.member));
    for (const auto& [field, value] : card.fields) {
      table.addIfFilled("Custom field (" + std::string(nameOf(field)) + ")", nameOf(value));
    }
  }

  void writeHistory(const Card& card, int row) {
    ChangeLog log = std::exchange(logs_[card.id], {});
    std::ranges::reverse(log.statuses);  // Trello lists the newest first, also within a second.
    if (!card.isComplete) {
      log.delivered.reset();
    }
    if (!card.isArchived) {
      log.dropped = logs_[card.list].dropped;
    }
    const auto lastActivity = out_->stamp({.text = card.lastActivity});
    if (!log.delivered && (!firstAction_ || lastActivity < firstAction_)) {
      log.delivered = lastActivity;
    }
    log.dropped = log.dropped ? log.dropped : lastActivity;
    out_->history.logsByRow.emplace(row, std::move(log));
  }

  Transcript* out_;
  std::vector<Card> cards_;
  std::map<std::string, List> lists_;
  std::map<std::string, ChangeLog> logs_;     ///< Of cards, and of lists that were archived.
  std::map<std::string, std::string> names_;  ///< Of members, custom fields and their options.
  std::size_t actionCount_ = 0;
  std::optional<Stamp> firstAction_;
};

}  // namespace

TrackerReader trelloReader(Transcript& out) {
  const auto reader = std::make_shared<TrelloReader>(out);
  return {.dialect = "trello",
          .description = "Trello board",
          .take = std::bind_front(&TrelloReader::take, reader),
          .finish = [reader] { reader->finish(); }};
}

}  // namespace whenabouts::reading
