#include <algorithm>
#include <array>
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

/// A card has dozens more, which would take several times the file's size to keep.
constexpr auto kCardFields = std::to_array<std::string_view>(
    {"id", "name", "idList", "idMembers", "labels", "due", "dueComplete", "closed", "pos",
     "dateLastActivity", "dateCompleted", "dateClosed", "customFieldItems"});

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
      lists_[id] = object;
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
    std::ranges::stable_sort(cards_, {}, [&](const Node& card) {
      return std::pair(-positionOf(lists_[card["idList"].text]), positionOf(card));
    });
    for (const Node& card : cards_) {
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
  [[nodiscard]] std::string nameOf(const std::string& id) const {
    const auto found = names_.find(id);
    return found == names_.end() ? id : found->second;
  }

  void takeCard(const Node& node) {
    // Such a card is a line, or stands for another board or for a card on one.
    const std::string& role = node["cardRole"].text;
    if (node["isTemplate"].isTrue() || role == "separator" || role == "board" || role == "mirror") {
      return;
    }
    Node& card = cards_.emplace_back(Node::Kind::object);
    std::ranges::copy_if(node.children, std::back_inserter(card.children), [](const Node& field) {
      return std::ranges::contains(kCardFields, field.name);
    });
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

  void writeRow(const Node& card) {
    const Node& list = lists_[card["idList"].text];
    TableWriter& table = out_->table;
    out_->copy(card, {{"Card ID", "id"},
                      {"Card Name", "name"},
                      {"Updated", "dateLastActivity"},
                      {"Due Date", "due"},
                      {"Labels", "labels"}});
    table.add("List Name", list.has("name") ? list["name"].text : card["idList"].text);
    table.add("Due Complete", card["dueComplete"].isTrue() ? "true" : "false");
    table.add("Archived", card["closed"].isTrue() || list["closed"].isTrue() ? "true" : "false");
    table.add("Created", creationOf(card["id"].text));
    table.add("Assignee", nameOf(card.at("idMembers").text));
    for (const Node* field : card.all("customFieldItems")) {
      const auto& values = (*field)["value"].children;
      table.addIfFilled("Custom field (" + nameOf((*field)["idCustomField"].text) + ")",
                        values.empty() ? nameOf((*field)["idValue"].text) : values.front().text);
    }
  }

  void writeHistory(const Node& card, int row) {
    ChangeLog log = std::exchange(logs_[card["id"].text], {});
    std::ranges::reverse(log.statuses);  // Trello lists the newest first, also within a second.
    log.delivered = card["dueComplete"].isTrue()
                        ? std::max(log.delivered, out_->stamp(card["dateCompleted"]))
                        : std::nullopt;
    log.dropped = card["closed"].isTrue() ? std::max(log.dropped, out_->stamp(card["dateClosed"]))
                                          : logs_[card["idList"].text].dropped;
    const auto lastActivity = out_->stamp(card["dateLastActivity"]);
    if (!log.delivered && (!firstAction_ || lastActivity < firstAction_)) {
      log.delivered = lastActivity;
    }
    log.dropped = log.dropped ? log.dropped : lastActivity;
    out_->history.logsByRow.emplace(row, std::move(log));
  }

  Transcript* out_;
  std::vector<Node> cards_;  ///< Kept until the lists, which come after them, are known.
  std::map<std::string, Node> lists_;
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
