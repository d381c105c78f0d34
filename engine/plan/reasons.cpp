#include "plan/reasons.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <iterator>
#include <map>
#include <set>
#include <string_view>
#include <unordered_map>
#include <utility>

#include "outlook/team_pace.hpp"
#include "plan/rows.hpp"
#include "stats/summary.hpp"

namespace whenabouts::plan {
namespace {

using namespace delivery;
using outlook::WorkRuns;

/// The same runs are compared with each other, so a few of them tell a difference.
constexpr int kPairedRuns = 512;
/// A pace that has changed by less than this share is the same pace.
constexpr double kSamePace = 0.03;

/// What has become of a row's tickets.
struct Turnover {
  Tickets added;
  Tickets removed;
  Tickets delivered;
  Ids vanished;  ///< They are no longer in the export.
};

/// Shares a move out among its facts, each of which comes with an estimate of its days. The
/// estimates are stretched alike, by at most their own size, and what is left is `other`.
void reconcile(std::vector<ChangeFact>& facts, int move) {
  const auto isScaled = [](const ChangeFact& fact) {
    return fact.cause == Cause::added || fact.cause == Cause::removed ||
           fact.cause == Cause::delivered || fact.cause == Cause::others;
  };
  double gap = move;
  double size = 0;
  for (const ChangeFact& fact : facts) {
    gap -= isScaled(fact) || fact.cause == Cause::pace ? fact.days : 0;
    size += isScaled(fact) ? std::abs(fact.days) : 0;
  }
  // The estimate of a blocker, or of a sprint, is only the most that it can explain.
  const auto explainBy = [&](Cause cause) {
    if (const auto fact = std::ranges::find(facts, cause, &ChangeFact::cause);
        fact != facts.end()) {
      fact->days = std::clamp(gap, std::min(0.0, fact->days), std::max(0.0, fact->days));
      gap -= fact->days;
    }
  };
  explainBy(Cause::waits);
  const double stretch = std::clamp(ratioOrZero(gap, size), -1.0, 1.0);
  for (ChangeFact& fact : facts) {
    fact.days += isScaled(fact) ? stretch * std::abs(fact.days) : 0;
  }
  gap -= stretch * size;
  explainBy(Cause::sprint);
  explainBy(Cause::freed);

  // Rounding the running sum keeps the whole.
  double exact = 0;
  double left = move;
  for (ChangeFact& fact : facts) {
    const double before = std::round(exact);
    exact += fact.days;
    fact.days = std::round(exact) - before;
    left -= fact.days;
  }
  if (left != 0) {
    facts.push_back({.cause = Cause::other, .days = left});
  }
}

Ids without(Ids ids, const Ids& others) {
  std::erase_if(ids, [&](const std::string& id) { return std::ranges::contains(others, id); });
  return ids;
}

/// Tickets that were both added and delivered count once against a row and once for it. They cannot
/// have taken more days than have passed, so the rest comes off both sides.
void cancelPassingWork(std::vector<ChangeFact>& facts, int elapsed) {
  const auto added = std::ranges::find(facts, Cause::added, &ChangeFact::cause);
  const auto delivered = std::ranges::find(facts, Cause::delivered, &ChangeFact::cause);
  if (added == facts.end() || delivered == facts.end()) {
    return;
  }
  const std::set<std::string_view> done(delivered->ids.begin(), delivered->ids.end());
  const auto passed =
      std::ranges::count_if(added->ids, [&](const std::string& id) { return done.contains(id); });
  const double both =
      std::min(-delivered->days, added->days * ratioOrZero(passed, added->ids.size()));
  const double excess = std::max(0.0, std::floor(both) - elapsed);
  added->days -= excess;
  delivered->days += excess;
}

/// Finds the facts, and estimates each one's days. Those of the pace and of new tickets come from
/// running today's plan without them. Those of the rest come from the time that the earlier
/// forecast allowed for each unit of the row's work.
class Explainer {
 public:
  Explainer(const Plan& now, const Plan* then, const SavedPlan& before)
      : now_(&now), then_(then), since_(before.asOf) {
    for (const SavedRow& row : before.rows) {
      saved_[row.id] = &row;
    }
    if (now.futures() == nullptr) {
      return;
    }
    tracker_ = &now.futures()->model->tracker();
    for (const TicketIndex ticket : tracker_->tickets.indexes()) {
      ticketOf_.emplace(tracker_->tickets[ticket].item->id, ticket);
    }
    findOtherWork(before);
    replayWithout();
  }

  [[nodiscard]] std::optional<Change> changeOf(const ScopeRow& said) const {
    const Row& row = *now_->find(said.id);
    const auto found = saved_.find(said.id);
    if (found == saved_.end() || !said.finishDate || isTypedToday(row)) {
      return std::nullopt;
    }
    const SavedRow& was = *found->second;
    const auto date = outlook::dayAt(said.finishDate, 50);
    // Both dates have their noise.
    Change change{
        .from = was.date,
        .noise = static_cast<int>(std::ceil(std::sqrt(2) * said.noise.at(50).value_or(0)))};
    const double daysEach = was.date ? ratioOrZero(*was.date - since_, was.remaining) : 0;
    change.causes = row.work.futures != nullptr ? factsOfTickets(row, was, daysEach)
                                                : factsOfAmount(row, was, daysEach, date);
    addBlockers(change.causes, said, was, date);
    if (was.date && date) {
      change.days = *date - *was.date;
      reconcile(change.causes, *change.days);
      cancelPassingWork(change.causes, *now_->inputs().context->asOf - since_);
    }
    for (ChangeFact& fact : change.causes) {
      fact.days = change.days ? fact.days + 0.0 : 0;
    }
    std::erase_if(change.causes, [](const ChangeFact& fact) {
      return fact.days == 0 && (fact.cause == Cause::pace || fact.cause == Cause::others ||
                                fact.cause == Cause::sprint);
    });
    std::ranges::stable_sort(change.causes, std::greater(),
                             [](const ChangeFact& fact) { return std::abs(fact.days); });
    return change;
  }

 private:
  /// The export cannot tell what would have been typed on an earlier day.
  [[nodiscard]] bool isTypedToday(const Row& row) const {
    const auto isTyped = [](const outlook::AmountRuns& amount) {
      const outlook::WorkFrom from = amount.inputs().work.from;
      return from == outlook::WorkFrom::typed || from == outlook::WorkFrom::example;
    };
    return !now_->options().previous && std::ranges::any_of(row.work.amounts, isTyped);
  }

  [[nodiscard]] const Row* earlier(const Row& row) const {
    return then_ != nullptr ? then_->find(row.id) : nullptr;
  }
  [[nodiscard]] double amountOf(const Tickets& tickets) const {
    return delivery::amountOf(*now_->futures()->model, tickets);
  }

  /// The tickets that are new to the epics and versions, and those that were dropped from them.
  void findOtherWork(const SavedPlan& before) {
    std::set<TicketIndex> known;
    for (const SavedRow& was : before.rows) {
      const Row* row = now_->find(was.id);
      for (const std::string& id : row == nullptr || row->scope ? was.open : Ids()) {
        if (const auto ticket = ticketOf_.find(id); ticket != ticketOf_.end()) {
          known.insert(ticket->second);
          const Ticket& own = tracker_->tickets[ticket->second];
          if (own.closed != kNotYet && !own.delivered) {
            dropped_[ticket->second] = was.id;
          }
        }
      }
    }
    // Epics come last, so a ticket goes by its epic's name where it has one.
    for (const Row& row : now_->rows()) {
      for (const TicketIndex ticket : row.scope ? row.work.tickets : Tickets()) {
        if (!known.contains(ticket)) {
          new_[ticket] = row.id;
        }
      }
    }
  }

  void replayWithout() {
    const Futures& futures = *now_->futures();
    RunSettings settings = futures.settings;
    settings.runs = std::min(kPairedRuns, futures.runs());
    settings.progress = ignoreProgress;
    WhatIfs whatIfs = futures.whatIfs;
    Work work = futures.work;
    const auto datesOfRows = [&] {
      const Futures tried(futures.model, work, whatIfs, settings);
      std::map<const Row*, std::optional<Day>> dates;
      for (const Row& row : now_->rows()) {
        if (row.isShown && row.work.futures != nullptr) {
          dates[&row] = evenOddsDate(*now_, WorkRuns::of(tried, row.work.scopes, row.work.loose));
        }
      }
      return dates;
    };
    asItIs_ = datesOfRows();
    if (then_ != nullptr && then_->futures() != nullptr && !whatIfs.pace) {
      const Model& old = *then_->futures()->model;
      for (const TeamIndex team : tracker_->teams.indexes()) {
        const std::string& name = tracker_->teams[team].name;
        const TeamIndex same = old.findTeam(name);
        const bool isAlike = (old.tracker().teams.size() > 1) == (tracker_->teams.size() > 1);
        if (same && isAlike &&
            hasChanged(meanPace(old.habitsOf(same).pace),
                       meanPace(futures.model->habitsOf(team).pace))) {
          whatIfs.teamPaces[name] = old.habitsOf(same).pace;
        }
      }
    }
    oldPaces_ = whatIfs.teamPaces;
    atOldPace_ = oldPaces_.empty() ? asItIs_ : datesOfRows();
    for (const auto& [ticket, row] : new_) {
      whatIfs.exclude.push_back(tracker_->tickets[ticket].item->id);
    }
    std::erase_if(work.tickets, [&](TicketIndex ticket) { return new_.contains(ticket); });
    withoutNew_ = new_.empty() ? atOldPace_ : datesOfRows();
  }

  static bool hasChanged(double before, double now) {
    return std::abs(now - before) > kSamePace * before;
  }

  [[nodiscard]] Turnover turnoverOf(const Row& row, const SavedRow& was) const {
    Turnover turnover;
    std::set<TicketIndex> open;
    for (const std::string& id : was.open) {
      const auto ticket = ticketOf_.find(id);
      if (ticket == ticketOf_.end()) {
        turnover.vanished.push_back(id);
      } else {
        open.insert(ticket->second);
      }
    }
    const std::set<TicketIndex> openNow(row.work.tickets.begin(), row.work.tickets.end());
    std::set<TicketIndex> all = open;
    all.insert_range(everyTicketOf(*now_, row));
    for (const TicketIndex index : all) {
      const Ticket& ticket = tracker_->tickets[index];
      const bool wasOpen = open.contains(index);
      const bool isDelivered = ticket.delivered && (wasOpen || ticket.closed > since_.number);
      const bool counts = isDelivered || openNow.contains(index);
      if (isDelivered) {
        turnover.delivered.push_back(index);
      }
      if (counts != wasOpen) {
        (counts ? turnover.added : turnover.removed).push_back(index);
      }
    }
    return turnover;
  }

  /// How much of a row the earlier day's runs deliver by today. Empty if there are none.
  [[nodiscard]] std::optional<double> expectedOf(const Row& row) const {
    const Row* was = earlier(row);
    if (was == nullptr || was->work.isDone()) {
      return std::nullopt;
    }
    const double days =
        then_->inputs().ahead.dates()->workingDaysUntil(*now_->inputs().context->asOf);
    return mean(was->work.deliveredWithin(std::array{days}).front());
  }

  void addDelivered(std::vector<ChangeFact>& facts, const Row& row, ChangeFact delivered,
                    double daysEach) const {
    const double elapsed = *now_->inputs().context->asOf - since_;
    const double expected = expectedOf(row).value_or(ratioOrZero(elapsed, daysEach));
    delivered.expected.emplace(std::round(10 * expected) / 10);
    // Where next to nothing was expected and nothing came, the time has still gone by.
    delivered.days = *delivered.amount == 0 ? std::max(elapsed, daysEach * expected)
                                            : daysEach * (expected - *delivered.amount);
    if (elapsed > 0 || *delivered.amount > 0) {
      facts.push_back(std::move(delivered));
    }
  }

  [[nodiscard]] std::vector<ChangeFact> factsOfTickets(const Row& row, const SavedRow& was,
                                                       double daysEach) const {
    const Turnover turnover = turnoverOf(row, was);
    const auto factOf = [&](Cause cause, const Tickets& tickets) {
      return ChangeFact{
          .cause = cause, .ids = idsOf(*tracker_, tickets), .amount = amountOf(tickets)};
    };
    const auto gapBetween = [&](const auto& first, const auto& second) {
      const auto [one, other] = std::pair(first.at(&row), second.at(&row));
      return one && other ? static_cast<double>(*one - *other) : 0.0;
    };
    std::set<TeamIndex> teams;
    for (const TicketIndex ticket : row.work.tickets) {
      teams.insert(tracker_->tickets[ticket].team);
    }
    if (row.scope) {
      teams.insert(now_->futures()->agenda.scopes()[row.scope].team);
    }

    std::vector<ChangeFact> facts;
    addDelivered(facts, row, factOf(Cause::delivered, turnover.delivered), daysEach);
    if (const Tickets planned = newlyInSprint(row); !planned.empty() && was.date) {
      facts.push_back(factOf(Cause::sprint, planned));
      facts.back().days = since_ - *was.date;
    }
    if (!turnover.removed.empty() || !turnover.vanished.empty()) {
      ChangeFact removed = factOf(Cause::removed, turnover.removed);
      removed.ids.append_range(turnover.vanished);
      *removed.amount += turnover.vanished.size() * ratioOrZero(was.remaining, was.open.size());
      removed.days = -daysEach * *removed.amount;
      facts.push_back(std::move(removed));
    }
    if (auto pace = paceFact(teams)) {
      pace->days = gapBetween(asItIs_, atOldPace_);
      facts.push_back(std::move(*pace));
    }

    // New tickets delay a row in step with how much they add to it, and to its teams' other work.
    Tickets ownNew = turnover.added;
    std::erase_if(ownNew, [&](TicketIndex ticket) { return !new_.contains(ticket); });
    ChangeFact others = otherWork(new_, teams, turnover.added);
    const double byOwn = ratioOrZero(amountOf(ownNew), amountOf(row.work.tickets));
    const double byOthers = ratioOrZero(*others.amount, openAmountOf(teams));
    const double byNew = std::max(0.0, gapBetween(atOldPace_, withoutNew_));
    if (!turnover.added.empty()) {
      ChangeFact added = factOf(Cause::added, turnover.added);
      added.days = byNew > 0 ? byNew * ratioOrZero(byOwn, byOwn + byOthers) +
                                   (daysEach * (*added.amount - amountOf(ownNew)))
                             : daysEach * *added.amount;
      facts.push_back(std::move(added));
    }
    others.days = byNew * ratioOrZero(byOthers, byOwn + byOthers);
    facts.push_back(std::move(others));

    ChangeFact dropped = otherWork(dropped_, teams, turnover.removed);
    const double daysLeft = was.date ? std::max(0, *was.date - *now_->inputs().context->asOf) : 0;
    dropped.days = -daysLeft * ratioOrZero(*dropped.amount, *dropped.amount + openAmountOf(teams));
    *dropped.amount *= -1;
    facts.push_back(std::move(dropped));
    return facts;
  }

  [[nodiscard]] Tickets newlyInSprint(const Row& row) const {
    if (then_ == nullptr || then_->futures() == nullptr) {
      return {};
    }
    const Model& old = *then_->futures()->model;
    const auto isPlanned = [](const Model& model, TicketIndex ticket) {
      return ticket &&
             model.sprints().runningWith(*model.tracker().tickets[ticket].item) != nullptr;
    };
    Tickets planned = row.work.tickets;
    std::erase_if(planned, [&](TicketIndex ticket) {
      return !isPlanned(*now_->futures()->model, ticket) ||
             isPlanned(old, old.findOpenTicket(tracker_->tickets[ticket].item->id));
    });
    return planned;
  }

  [[nodiscard]] double openAmountOf(const std::set<TeamIndex>& teams) const {
    double amount = 0;
    for (const TicketIndex index : now_->futures()->agenda.tickets()) {
      const Ticket& ticket = tracker_->tickets[index];
      amount += teams.contains(ticket.team) ? ticket.amount : 0;
    }
    return amount;
  }

  /// Those of some tickets that are the teams' but not the row's `own`, which must be in order.
  [[nodiscard]] ChangeFact otherWork(const std::map<TicketIndex, std::string>& tickets,
                                     const std::set<TeamIndex>& teams, const Tickets& own) const {
    ChangeFact fact{.cause = Cause::others, .amount = 0};
    std::map<std::string, double> byRow;
    for (const auto& [index, row] : tickets) {
      const Ticket& ticket = tracker_->tickets[index];
      if (teams.contains(ticket.team) && !std::ranges::binary_search(own, index)) {
        fact.ids.push_back(ticket.item->id);
        *fact.amount += ticket.amount;
        byRow[row] += ticket.amount;
      }
    }
    fact.rows = std::ranges::to<Ids>(std::views::keys(byRow));
    std::ranges::stable_sort(*fact.rows, std::greater(),
                             [&](const std::string& row) { return byRow.at(row); });
    return fact;
  }

  /// Of the teams together, where the pace of any has changed.
  [[nodiscard]] std::optional<ChangeFact> paceFact(const std::set<TeamIndex>& teams) const {
    ChangeFact fact{.cause = Cause::pace, .paceBefore = 0, .paceNow = 0};
    Ids changed;
    for (const TeamIndex team : teams) {
      if (const auto old = oldPaces_.find(tracker_->teams[team].name); old != oldPaces_.end()) {
        *fact.paceBefore += meanPace(old->second);
        *fact.paceNow += meanPace(now_->futures()->model->habitsOf(team).pace);
        changed.push_back(old->first);
      }
    }
    if (changed.size() == 1 && !changed.front().empty()) {
      fact.team = changed.front();
    }
    return changed.empty() ? std::nullopt : std::optional(fact);
  }

  /// An amount has no tickets, so what was added or removed is the balance of the rest.
  [[nodiscard]] std::vector<ChangeFact> factsOfAmount(const Row& row, const SavedRow& was,
                                                      double daysEach,
                                                      std::optional<Day> date) const {
    std::vector<ChangeFact> facts;
    if (row.work.amounts.empty()) {
      return facts;
    }
    const outlook::Inputs& inputs = row.work.amounts.front().inputs();
    double done = 0;
    if (inputs.source == outlook::Source::sprints) {
      for (const Sprint& sprint : inputs.history.sprints) {
        done += sprint.end > since_ ? *sprint.velocity : 0;
      }
    } else {
      for (const Item* item : outlook::allDelivered(inputs.team)) {
        done += item->resolved->day > since_ ? inputs.counting().amountOf(*item) : 0;
      }
    }
    addDelivered(facts, row, {.cause = Cause::delivered, .amount = done}, daysEach);
    if (const double more = *row.work.remaining() + done - was.remaining; std::abs(more) > 1e-6) {
      facts.push_back({.cause = more > 0 ? Cause::added : Cause::removed,
                       .days = daysEach * more,
                       .amount = std::abs(more)});
    }
    if (const Row* old = earlier(row); old != nullptr && !old->work.amounts.empty() && date) {
      const double before = meanPace(teamPace(old->work.amounts.front().inputs()));
      const double now = meanPace(teamPace(inputs));
      if (hasChanged(before, now)) {
        facts.push_back({.cause = Cause::pace,
                         .days = (*date - *inputs.context->asOf) * (1 - ratioOrZero(now, before)),
                         .paceBefore = before,
                         .paceNow = now});
      }
    }
    return facts;
  }

  void addBlockers(std::vector<ChangeFact>& facts, const ScopeRow& said, const SavedRow& was,
                   std::optional<Day> date) const {
    const Day today = *now_->inputs().context->asOf;
    if (Ids waits = without(said.waitsFor, was.waitsFor); !waits.empty()) {
      const double most = date.value_or(today) - today;
      facts.push_back({.cause = Cause::waits, .days = most, .ids = std::move(waits)});
    }
    if (Ids freed = without(was.waitsFor, said.waitsFor); !freed.empty()) {
      const double most = since_ - was.date.value_or(since_);
      facts.push_back({.cause = Cause::freed, .days = most, .ids = std::move(freed)});
    }
  }

  using Dates = std::map<const Row*, std::optional<Day>>;

  const Plan* now_;
  const Plan* then_;
  Day since_;
  const Tracker* tracker_ = nullptr;
  std::unordered_map<std::string_view, const SavedRow*> saved_;
  std::unordered_map<std::string_view, TicketIndex> ticketOf_;
  // Each with the id of its row.
  std::map<TicketIndex, std::string> new_;
  std::map<TicketIndex, std::string> dropped_;
  std::map<std::string, Pace> oldPaces_;  ///< Of the teams whose pace has changed.
  // Even-odds dates from the same few runs, each with one more thing undone.
  Dates asItIs_;
  Dates atOldPace_;
  Dates withoutNew_;
};

}  // namespace

void explainMoves(std::vector<ScopeRow>& rows, const Plan& now, const Plan* then,
                  const SavedPlan& before) {
  const Explainer explainer(now, then, before);
  for (ScopeRow& row : rows) {
    row.change = explainer.changeOf(row);
  }
}

}  // namespace whenabouts::plan
