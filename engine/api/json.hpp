#pragma once

#include <nlohmann/json.hpp>
#include <optional>

#include "core/date.hpp"
#include "core/problems.hpp"
#include "flow/track_record.hpp"
#include "stats/distribution.hpp"

/// The JSON of the types that all results share. An empty optional, NaN and infinity are null.
namespace whenabouts {

using Json = nlohmann::ordered_json;

void to_json(Json& json, Day day);
void to_json(Json& json, const Stamp& stamp);
void to_json(Json& json, const Warning& warning);
void to_json(Json& json, const Curve& curve);
void to_json(Json& json, const Distribution& distribution);
void to_json(Json& json, const DateDistribution& days);
void to_json(Json& json, const TrackRecord& record);

/// Null for empty text.
Json textOrNull(const std::string& text);

/// An array of `convert(value)`.
template <typename Values, typename Convert>
Json arrayOf(const Values& values, Convert convert) {
  Json array = Json::array();
  for (const auto& value : values) {
    array.push_back(convert(value));
  }
  return array;
}

}  // namespace whenabouts
