#include "release/answer.hpp"

#include <algorithm>
#include <map>
#include <ranges>

#include "outlook/cautions.hpp"
#include "outlook/team_pace.hpp"
#include "stats/summary.hpp"

namespace whenabouts::release {
namespace {

constexpr std::size_t kScopesPerField = 8;

ItemCounts countItems(const Inputs& inputs) {
  const Items& open =
      inputs.work.from == WorkFrom::openItems ? inputs.work.items : inputs.scope.open();
  const auto isDelivered = [&](const Item* item) {
    return item->level == inputs.counting().level && item->state == State::delivered;
  };
  const auto isUnestimated = [](const Item* item) { return !item->estimate; };
  return {.delivered = static_cast<int>(std::ranges::count_if(inputs.scope.items(), isDelivered)),
          .open = static_cast<int>(open.size()),
          .unestimated = static_cast<int>(std::ranges::count_if(open, isUnestimated))};
}

Basis basisOf(const Inputs& inputs, const outlook::Outcomes& outcomes) {
  Basis basis{
      .source = inputs.source,
      .work = inputs.work.from,
      .periods = static_cast<int>(inputs.history.sprints.size()),
      .rough = isRough(inputs),
      .runs = static_cast<int>(std::max(outcomes.workingDays.size(), outcomes.amountBy.size())),
      .guessWeight = guessWeight(inputs),
      .teamSize = teamSize(inputs)};
  if (!inputs.team.items().empty()) {
    basis.items = countItems(inputs);
  }
  if (inputs.source == Source::sprints && inputs.subtractsScope) {
    basis.growth = mean(inputs.history.amounts(false)) - mean(inputs.history.amounts(true));
  }
  return basis;
}

std::vector<Scope> suggestScopes(const Inputs& inputs) {
  const Records& records = *inputs.context->records;
  std::vector<Scope> suggested;
  for (const std::string field : {"version", "epic", "label"}) {
    std::map<std::string, Scope> byValue;
    for (const Item* item : inputs.team.open()) {
      const Item* epic = field == "epic" ? epicOf(records, *item) : nullptr;
      for (const std::string& value : scopesOf(records, *item, field)) {
        const auto title = epic != nullptr ? unlessEmpty(epic->title) : std::nullopt;
        ++byValue.try_emplace(value, Scope{field, value, title}).first->second.open;
      }
    }
    auto scopes = std::ranges::to<std::vector>(std::views::values(byValue));
    std::ranges::stable_sort(scopes, std::greater(), &Scope::open);
    suggested.append_range(scopes | std::views::take(kScopesPerField));
  }
  return suggested;
}

}  // namespace

void requireWork(const Inputs& inputs) {
  if (!inputs.work.isKnown()) {
    throw badOption(
        "remaining",
        R"(is needed, as the files do not say how much work is left. Give it, or "totalScope")");
  }
}

Result describe(const Inputs& inputs, const Options& options, const outlook::Outcomes& outcomes) {
  const outlook::PerRun& days = outcomes.workingDays;
  const bool isDone = inputs.work.isKnown() && days.empty();
  Result result{{isDone ? finishedAlready(inputs) : finishOf(inputs, days)}};
  if (!days.empty() && result.finishDate) {
    result.finishDate->curve = inputs.ahead.dates()->curveOfDates(days);
  } else if (!days.empty()) {
    addCurves(result, inputs, days);
  }
  result.method = options.method;
  result.unit = inputs.unit;
  result.basis = basisOf(inputs, outcomes);
  result.scopes = suggestScopes(inputs);
  if (inputs.work.isKnown()) {
    result.remaining = inputs.work.amount.middle();
  }
  if (inputs.deadlineDays) {
    result.deadline = inputs.options.deadline;
    result.amountBy.emplace();
  }
  if (!outcomes.amountBy.empty()) {
    const bool inWholeItems = options.method == Method::automatic &&
                              inputs.source == Source::items && inputs.unit == Unit::items;
    result.amountBy = Distribution::fromSamples(outcomes.amountBy);
    result.amountBy->curve = curveOf(outcomes.amountBy, inWholeItems);
  }
  for (const Sprint& sprint : inputs.history.sprints) {
    result.history.push_back({.id = sprint.id,
                              .start = sprint.start,
                              .end = sprint.end,
                              .velocity = *sprint.velocity,
                              .scopeAdded = sprint.scopeAdded.value_or(0)});
  }
  if (options.samples) {
    result.samples = samplesOf(inputs, days);
  }
  return result;
}

std::vector<SensitivityRow> testSensitivity(
    outlook::Options asked, const std::function<Finish(const outlook::Options&)>& finishWith) {
  std::vector<SensitivityRow> rows;
  for (const int window : {4, 6, 8}) {
    for (const int runs : {1000, 5000, 10'000}) {
      asked.window = window;
      asked.runs = runs;
      const Distribution duration = *finishWith(asked).duration();
      rows.push_back(
          {.window = window, .runs = runs, .p50 = duration.at(50), .p90 = duration.at(90)});
    }
  }
  return rows;
}

}  // namespace whenabouts::release
