#include "delivery/futures.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/text.hpp"
#include "delivery/run.hpp"

namespace whenabouts::delivery {
namespace {

/// A ticket that is excluded is dropped at once.
constexpr float kExcluded = -1e-3F;

void record(ScopeFutures& futures, const Run::ScopeState& state, double daysPerWeek) {
  futures.finish.push_back(daysPerWeek * state.finish);
  futures.most.push_back(daysPerWeek * state.most);
  if (state.ended) {
    futures.leftOver.push_back(state.leftOver);
  }
  futures.closing.push_back(daysPerWeek * state.closingTime);
  futures.unblocked.push_back(daysPerWeek * state.unblocked);
  futures.drawnSize.push_back(state.drawnSize);
  futures.added.push_back(state.added);
  futures.teamDays.push_back(daysPerWeek * state.teamWeeks);
}

}  // namespace

Futures::Futures(std::shared_ptr<const Model> fitted, Work asked, WhatIfs supposed,
                 RunSettings wanted)
    : Scenario(std::move(fitted), std::move(asked), std::move(supposed), std::move(wanted)),
      scopes(agenda.scopes().size()),
      closings_(model->tracker().open.size() * runs(), kExcluded) {
  constexpr std::size_t kSlotsPerReport = 1 << 20;
  // Each ticket's runs lie together, so several are written at a time, to fill whole cache lines.
  constexpr int kRunsPerWrite = 16;
  const Board board(*this, wholeLineup(*this));
  const auto days = static_cast<float>(ahead().calendar->weekdaysPerWeek());
  const std::size_t slots = board.slots.size();
  std::vector<float> batch(kRunsPerWrite * slots);
  Run played(board);
  for (int first = 0; first < runs(); first += kRunsPerWrite) {
    if (first * slots / kSlotsPerReport < (first + kRunsPerWrite) * slots / kSlotsPerReport) {
      settings.progress("simulating", static_cast<double>(first) / runs());
    }
    const int count = std::min(kRunsPerWrite, runs() - first);
    for (int run = 0; run < count; ++run) {
      played.play(first + run);
      std::ranges::copy(played.closings(), batch.data() + (run * slots));
      teamDays.push_back(days * played.teamWeeks());
      for (const BoardScopeIndex scope : board.scopes.indexes()) {
        record(scopes[board.scopes[scope].open], played.scopes()[scope], days);
      }
    }
    for (const SlotIndex slot : board.slots.indexes()) {
      if (const TicketIndex ticket = board.slots[slot].ticket) {
        const std::size_t place = model->tracker().tickets[ticket].place;
        float* const own = &closings_[(place * runs()) + first];
        for (int run = 0; run < count; ++run) {
          own[run] = days * batch[(run * slots) + slot];
        }
      }
    }
  }
}

std::span<const float> Futures::closingsOf(TicketIndex ticket) const {
  const std::size_t place = model->tracker().tickets[ticket].place;
  return std::span(closings_).subspan(place * runs(), runs());
}

Warnings Futures::warnings() const {
  Warnings warnings = whatIfWarnings();
  warnings.append_range(links.warnings());
  for (const Team& team : model->tracker().teams) {
    for (Warning note : notesOn(team.throughput)) {
      note.message = (team.name.empty() ? "" : inQuotes(team.name) + ": ") + note.message;
      warnings.push_back(std::move(note));
    }
  }
  return warnings;
}

std::vector<double> finishIfFirst(const Scenario& scenario, OpenScopeIndex scope) {
  const Board board(scenario, lineupIfFirst(scenario, scope));
  const BoardScopeIndex wanted = board.scopeOf(scope);
  Run played(board);
  // A date that is over a year away is only a rough one, and takes the longest to play.
  constexpr int kRoughRuns = 256;
  constexpr double kFarWeeks = 60;
  const double daysPerWeek = scenario.ahead().calendar->weekdaysPerWeek();
  std::vector<double> finishes;
  for (int run = 0; run < scenario.runs(); ++run) {
    if (run == kRoughRuns && shareAtMost(finishes, kFarWeeks * daysPerWeek) < 0.8) {
      break;
    }
    played.play(run, wanted);
    finishes.push_back(daysPerWeek * played.scopes()[wanted].finish);
  }
  return finishes;
}

std::vector<double> finishIfFirst(const Scenario& scenario, const Tickets& list) {
  const Board board(scenario, lineupIfFirst(scenario, list));
  Run played(board);
  const double daysPerWeek = scenario.ahead().calendar->weekdaysPerWeek();
  std::vector<double> finishes(scenario.runs());
  for (int run = 0; run < scenario.runs(); ++run) {
    played.play(run);
    for (const TicketIndex ticket : list) {
      const double weeks = std::abs(played.closings()[board.slotOf(ticket)]);
      finishes[run] = std::max(finishes[run], daysPerWeek * weeks);
    }
  }
  return finishes;
}

}  // namespace whenabouts::delivery
