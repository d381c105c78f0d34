#include "api/json.hpp"

#include <array>
#include <cmath>
#include <utility>

namespace whenabouts {
namespace {

Json dateJson(double dayNumber) {
  return std::isfinite(dayNumber) ? Json(Day{static_cast<int>(dayNumber)}) : Json();
}

template <typename Convert>
Json percentilesJson(const Distribution& distribution, Convert convert) {
  Json::object_t levels;
  levels.reserve(Distribution::kCount);
  for (std::size_t i = 0; i < Distribution::kCount; ++i) {
    levels.emplace_back(std::to_string(Distribution::levelAt(i)),
                        convert(distribution.percentiles[i]));
  }
  return {{"percentiles", std::move(levels)}};
}

Json replayJson(const Replay& replay, bool promisesAtLeast) {
  return {{"asOf", replay.asOf},           {"origin", replay.asOf ? Json() : Json(replay.origin)},
          {"p5", replay.forecast.at(5)},   {"p15", replay.forecast.at(15)},
          {"p50", replay.forecast.at(50)}, {"p85", replay.forecast.at(85)},
          {"p95", replay.forecast.at(95)}, {"rival85", replay.rival.at(promisesAtLeast ? 15 : 85)},
          {"actual", replay.actual},       {"unfinished", replay.unfinished}};
}

}  // namespace

void to_json(Json& json, Day day) { json = toIso(day); }

void to_json(Json& json, const Stamp& stamp) { json = toIso(stamp); }

void to_json(Json& json, const Warning& warning) {
  json = {{"code", warning.code}, {"message", warning.message}};
}

void to_json(Json& json, const Curve& curve) {
  json = {{"start", curve.start}, {"step", curve.step}, {"mass", curve.mass}};
}

void to_json(Json& json, const Distribution& distribution) {
  json = percentilesJson(distribution, [](double value) { return Json(value); });
  if (distribution.curve) {
    json["curve"] = *distribution.curve;
  }
}

void to_json(Json& json, const DateDistribution& days) {
  json = percentilesJson(days, dateJson);
  if (days.curve && !days.curve->mass.empty()) {
    json["curve"] = *days.curve;
    json["curve"]["start"] = dateJson(days.curve->start);
  }
}

void to_json(Json& json, const TrackRecord& record) {
  constexpr std::array kVerdicts{"holds", "optimistic", "cautious", "too-few"};
  const ReplayQuestion& question = record.question;
  const auto replay = [&](const Replay& one) { return replayJson(one, question.promisesAtLeast); };
  json = {{"question",
           {{"name", question.name},
            {"unit", question.unit},
            {"size", question.size},
            {"promisesAtLeast", question.promisesAtLeast},
            {"standIn", question.standIn}}},
          {"replays", arrayOf(record.replays, replay)},
          {"n", record.replays.size()},
          {"unpromised", record.unpromised},
          {"independent", record.independent},
          {"met", {{"50", record.met50}, {"85", record.met85}, {"95", record.met95}}},
          {"held90", record.held90},
          {"rivalMet85", record.rivalMet85},
          {"lossRatio", record.lossRatio},
          {"verdict", kVerdicts.at(static_cast<std::size_t>(record.verdict))}};
}

Json textOrNull(const std::string& text) { return text.empty() ? Json() : Json(text); }

}  // namespace whenabouts
