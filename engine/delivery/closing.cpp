#include "delivery/closing.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "stats/summary.hpp"

namespace whenabouts::delivery {
namespace {

constexpr int kDaysPerYear = 365;
constexpr int kRecordDays = 2 * kDaysPerYear;
constexpr int kStaleDays = 182;
constexpr int kRecentDays = 30;
constexpr int kLastDays = 14;
constexpr int kDaysNear = 3;
constexpr double kWeeksPerQuarter = 13;
/// A scope with fewer tickets says little of how scopes end.
constexpr std::size_t kLeastTickets = 3;

/// How a past scope went, from the day when it had its first few tickets.
struct Course {
  int start = kNotYet;
  int end = 0;
  bool decided = false;
  double rushed = 0;
};

Course courseOf(const Tracker& tracker, ScopeIndex index) {
  const Scope& scope = tracker.scopes[index];
  std::vector<int> joined;
  std::vector<int> leftOn;
  int lastGivenUp = 0;
  Course course;
  for (const TicketIndex member : scope.tickets) {
    const Ticket& ticket = tracker.tickets[member];
    for (const Stay& stay : ticket.stays) {
      if (stay.scope == index && !ticket.wasNeverWork()) {
        const int left = std::min(stay.until, ticket.closed);
        joined.push_back(stay.from);
        leftOn.push_back(left);
        course.end = std::max(course.end, left);
        lastGivenUp = std::max(lastGivenUp, ticket.delivered && left < stay.until ? 0 : left);
      }
    }
  }
  if (joined.size() >= kLeastTickets) {
    std::ranges::nth_element(joined, joined.begin() + kLeastTickets - 1);
    course.start = joined[kLeastTickets - 1];
  }
  const auto isLast = [&](int day) { return day > course.end - kDaysPerWeek; };
  const double evenShare = kDaysPerWeek / std::max<double>(kDaysPerWeek, course.end - course.start);
  course.rushed =
      std::max(0.0, ratioOrZero(std::ranges::count_if(leftOn, isLast), leftOn.size()) - evenShare);
  course.decided = lastGivenUp > course.end - kLastDays;
  return course;
}

Indexed<Team, double> staleShares(const Tracker& tracker) {
  Indexed<Team, double> open(tracker.teams.size());
  Indexed<Team, double> stale(tracker.teams.size());
  for (const TicketIndex index : tracker.open) {
    const Ticket& ticket = tracker.tickets[index];
    ++open[ticket.team];
    stale[ticket.team] += tracker.today - ticket.created > kStaleDays ? 1 : 0;
  }
  std::ranges::transform(stale, open, stale.begin(), ratioOrZero);
  return stale;
}

/// Empty unless it is an epic that is due after it starts, and was not dropped.
std::optional<EpicDates> datesOf(const Tracker& tracker, const Scope& scope) {
  if (scope.epic == nullptr || !scope.due || scope.epic->state == State::dropped) {
    return std::nullopt;
  }
  const Day start = scope.epic->started ? scope.epic->started->day : Day{scope.born};
  if (*scope.due <= start || scope.closed < start.number) {
    return std::nullopt;
  }
  return EpicDates{
      .id = scope.id,
      .start = start,
      .due = *scope.due,
      .closed = scope.closed < kNotYet ? std::optional(Day{scope.closed}) : std::nullopt,
      .lastSeen = Day{tracker.today}};
}

}  // namespace

ClosingHazard::ClosingHazard(const ClosingFacts& facts, const ClosingParameters& parameters) {
  const bool isEpic = facts.kind == ScopeKind::epic;
  const ClosingEffects& effects = isEpic ? parameters.epic : parameters.version;
  double logScale = 0;
  for (const ClosingFeature& feature : kClosingFeatures) {
    logScale += effects.*feature.effect * feature.valueOf(facts);
  }
  // A team that finishes what it starts closes fewer epics early. An export does not show what was
  // moved out of a version, so there only the rate at which they end can tell.
  const RatePrior& usual = parameters.decidedShare;
  const double ownShare = isEpic ? usual.given(facts.decided, facts.ended) / usual.rate : 1;
  scale_ = parameters.scale * ownShare * std::exp(logScale);
  shape_ = std::exp(effects.logShape);
  frailty_ = std::exp(effects.logFrailty);
}

double ClosingHazard::cumulative(double weeks) const {
  return std::log1p(frailty_ * scale_ * std::pow(weeks / kWeeksPerQuarter, shape_)) / frailty_;
}

ClosingModel::ClosingModel(const Tracker& tracker, const ClosingParameters& parameters)
    : tracker_(&tracker), parameters_(&parameters) {
  const int first = tracker.today - kRecordDays;
  ByKind<ClosingFacts> records;
  std::vector<EpicDates> dated;
  int datedEnded = 0;
  for (const ScopeIndex index : tracker.scopes.indexes()) {
    const Scope& scope = tracker.scopes[index];
    const Course course = courseOf(tracker, index);
    const auto dates = datesOf(tracker, scope);
    if (dates) {
      dated.push_back(*dates);
    }
    datedEnded += dates && dates->closed ? 1 : 0;
    const int days = std::min(course.end, tracker.today) - std::max(course.start, first);
    if (days <= 0) {
      continue;
    }
    const int ended = course.end <= tracker.today ? 1 : 0;
    const int decided = course.decided ? ended : 0;
    records[scope.kind].ended += ended;
    records[scope.kind].decided += decided;
    // An export does not show what was moved out of an epic to keep its date.
    const bool keptDate =
        dates && dates->closed && std::abs(*dates->closed - dates->due) <= kDaysNear;
    records[scope.kind].rushed += ended * (keptDate ? 1 : course.rushed);
    records[scope.kind].yearsOpen += static_cast<double>(days) / kDaysPerYear;
  }
  overruns_.emplace(byLatestDue(std::move(dated)), Day{tracker.today});
  dueShareOfEpics_ = parameters.dueShareOfEpics.given(datedEnded, datedEnded);

  const Indexed<Team, double> stale = staleShares(tracker);
  for (const Scope& scope : tracker.scopes) {
    ClosingFacts facts = records[scope.kind];
    facts.kind = scope.kind;
    facts.unnumbered = scope.kind == ScopeKind::version &&
                       scope.id.find_first_of("0123456789") == std::string::npos;
    for (const TicketIndex ticket : scope.open) {
      const int age = tracker.today - tracker.tickets[ticket].created;
      facts.meanLogAge += std::log(age + kDaysPerWeek) / scope.open.size();
    }
    facts.open = static_cast<int>(scope.open.size());
    facts.recent = static_cast<int>(std::ranges::count_if(scope.tickets, [&](TicketIndex index) {
      const Ticket& ticket = tracker.tickets[index];
      return ticket.inPace && tracker.today - ticket.closed < kRecentDays;
    }));
    facts.staleShare = stale[scope.team];
    facts_.add(facts);
  }
}

std::optional<DueDateHazard> ClosingModel::dueDateHazardOf(ScopeIndex index, Day day) const {
  const Scope& scope = tracker_->scopes[index];
  if (scope.kind == ScopeKind::version && scope.due) {
    // An export keeps no version's planned date once it is released, so there is none to learn
    // from.
    return DueDateHazard{.due = *scope.due,
                         .share = parameters_->dueShareOfVersions,
                         .lateness = Lateness(parameters_->versionLateness, day - *scope.due)};
  }
  return datesOf(*tracker_, scope).transform([&](const EpicDates& epic) {
    return DueDateHazard{
        .due = epic.due, .share = dueShareOfEpics_, .lateness = overruns_->latenessOf(epic, day)};
  });
}

}  // namespace whenabouts::delivery
