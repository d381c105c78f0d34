#include <algorithm>
#include <limits>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "api/inspect.hpp"
#include "api/options/fill.hpp"
#include "reading/text/words.hpp"

namespace whenabouts::reading {
BOOST_DESCRIBE_ENUM(TypeMeaning, epic, story, subtask, bug)
}  // namespace whenabouts::reading

namespace whenabouts {
namespace {

using reading::Corrections;

constexpr std::size_t kMostZoneOffsets = 5000;
constexpr std::size_t kMostKeptColumns = 100;

/// In the order in which they were given, which a `std::map` would lose.
template <typename Value>
std::vector<std::pair<std::string, Value>> entriesOf(Options& options, const char* name) {
  std::vector<std::pair<std::string, Value>> entries;
  if (const auto map = options.find(name)) {
    for (const auto& [key, entry] : map->json().items()) {
      fillFrom(entry, entries.emplace_back(key, Value{}).second);
    }
  }
  return entries;
}

reading::Role roleNamed(const std::string& name) {
  for (const reading::RoleInfo& info : reading::allRoles()) {
    if (info.name == name) {
      return info.role;
    }
  }
  throw std::logic_error("no role has the declared name " + name);
}

void readStates(Options& options, Corrections& corrections) {
  constexpr std::string_view kStatus = "status:";
  constexpr std::string_view kResolution = "resolution:";
  for (const auto& [word, state] : entriesOf<State>(options, "states")) {
    if (word.starts_with(kStatus)) {
      corrections.statuses[reading::wordKey(word.substr(kStatus.size()))] = state;
    } else if (word.starts_with(kResolution)) {
      corrections.resolutions[reading::wordKey(word.substr(kResolution.size()))] = state;
    } else {
      corrections.statuses.emplace(reading::wordKey(word), state);
      corrections.resolutions.emplace(reading::wordKey(word), state);
    }
  }
}

void readTypes(Options& options, Corrections& corrections) {
  for (const auto& [word, meaning] : entriesOf<reading::TypeMeaning>(options, "types")) {
    if (word == "*") {
      corrections.otherTypes = meaning;
    } else {
      corrections.types[reading::wordKey(word)] = meaning;
    }
  }
}

/// `[start, offset]` pairs, in seconds. The library works them out from `timeZone`.
std::vector<reading::ZoneOffset> readZone(Options& options) {
  constexpr int kDay = 86'400;
  std::vector<reading::ZoneOffset> zone;
  if (const auto offsets = options.find("zoneOffsets")) {
    for (const OptionValue& change : offsets->list(kMostZoneOffsets)) {
      const std::vector<OptionValue> pair = change.list(2);
      if (pair.size() != 2) {
        throw badOption(change.name(), "must be a start and an offset");
      }
      zone.push_back({.start = static_cast<std::int64_t>(pair[0].number()),
                      .offset = pair[1].integer(-kDay, kDay)});
    }
  }
  std::ranges::stable_sort(zone, {}, &reading::ZoneOffset::start);
  return zone;
}

}  // namespace

reading::Reading readRequest(std::vector<reading::InputFile> files, Options& options,
                             const Progress& progress) {
  Corrections corrections{.zone = readZone(options)};
  for (const auto& [column, role] : entriesOf<std::string>(options, "columns")) {
    corrections.columns.push_back({.column = column, .role = roleNamed(role)});
  }
  readStates(options, corrections);
  readTypes(options, corrections);
  if (const auto columns = options.find("keepColumns")) {
    corrections.keepColumns = OptionValue(columns->json(), "filter").texts(kMostKeptColumns);
  }
  if (const auto facts = options.find("fileFacts")) {
    auto file = files.begin();
    for (const OptionValue& one : facts->list(files.size())) {
      Options fields(one);
      (file++)->facts = {
          .encoding = fields.find("encoding").transform(&OptionValue::text).value_or("utf-8"),
          .workbook = fields.find("workbook").transform([](const OptionValue& place) {
            return place.integer(0, std::numeric_limits<int>::max());
          }),
          .countsFrom1904 = fields.find("countsFrom1904").transform(&OptionValue::flag) == true};
    }
  }
  fill(options, corrections);
  return reading::readFiles(std::move(files), corrections, progress);
}

}  // namespace whenabouts
