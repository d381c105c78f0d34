#include "api/records_json.hpp"

#include <algorithm>
#include <boost/describe.hpp>
#include <boost/mp11/algorithm.hpp>
#include <limits>
#include <string_view>
#include <type_traits>

#include "api/described.hpp"
#include "api/options.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "reading/restoring.hpp"
#include "reading/text/dates.hpp"

namespace whenabouts {

// Saved forecasts hold these names, so a member that is listed here can never be renamed.
BOOST_DESCRIBE_STRUCT(WorkLog, (), (day, hours))
BOOST_DESCRIBE_STRUCT(Attribute, (), (column, value))
BOOST_DESCRIBE_STRUCT(Move, (), (day, kind, scope, joined))
BOOST_DESCRIBE_STRUCT(Visit, (), (day, status, state))
BOOST_DESCRIBE_STRUCT(Item, (),
                      (id, type, title, state, level, isBug, estimate, sizeName, created, started,
                       resolved, due, parent, sprints, hours, workLogs, team, assignee, priority,
                       rank, blockedBy, versions, labels, attributes, moves, status, hold, visits))
BOOST_DESCRIBE_STRUCT(Version, (), (name, releaseDate, released))
BOOST_DESCRIBE_STRUCT(Sprint, (),
                      (id, start, end, lengthDays, velocity, scopeAdded, bugShare, teamSize,
                       committed, storySizes, derived, countsItems))
BOOST_DESCRIBE_STRUCT(SeriesRow, (),
                      (measure, project, methodology, file, date, number, value, planned, completed,
                       plannedTest, completedTest, designReady, expert, expertPlan))
BOOST_DESCRIBE_STRUCT(PanelRow, (),
                      (epicId, team, start, planned, actual, milestone, dsp, predictors))
BOOST_DESCRIBE_STRUCT(Records, (),
                      (items, versions, sprints, series, panel, predictorNames, ranked, warnings))

namespace {

constexpr Bounds kAnyNumber{.least = -1e15, .most = 1e15};

template <typename Value>
concept HasFields = boost::describe::has_describe_members<Value>::value;

template <typename Record>
using FieldsOf =
    boost::describe::describe_members<std::remove_const_t<Record>, boost::describe::mod_public>;

/// Calls `field` with each public name and its member. A `day` is a "date" in public.
template <typename Record>
void forEachField(Record& record, auto field) {
  boost::mp11::mp_for_each<FieldsOf<Record>>([&](auto member) {
    constexpr bool kIsDay = std::string_view(decltype(member)::name) == "day";
    field(kIsDay ? "date" : member.name, record.*member.pointer);
  });
}

template <typename Value>
concept List = requires(Value list) { list.emplace_back(); };

/// It holds a text, a list or an optional value in less room.
template <typename Value>
concept Packed = requires { typename Value::Plain; };

/// Unlike `toJson`, it writes empty text as null.
template <typename Value>
Json write(const Value& value) {
  if constexpr (HasFields<Value>) {
    // Straight into the object's vector: its own `emplace` would search the keys each time.
    Json::object_t object;
    object.reserve(boost::mp11::mp_size<FieldsOf<Value>>::value);
    forEachField(value, [&](const char* name, const auto& member) {
      object.emplace_back(name, write(member));
    });
    return Json(std::move(object));
  } else if constexpr (Packed<Value>) {
    return write<typename Value::Plain>(value);
  } else if constexpr (std::is_same_v<Value, std::string>) {
    return textOrNull(value);
  } else if constexpr (List<Value>) {
    return arrayOf(value, [](const auto& element) { return write(element); });
  } else {
    return toJson(value);
  }
}

void read(const OptionValue& from, std::string& text) { text = from.text(); }
void read(const OptionValue& from, bool& flag) { flag = from.flag(); }
void read(const OptionValue& from, double& number) { number = from.number(kAnyNumber); }
void read(const OptionValue& from, Day& day) { day = from.day(); }

void read(const OptionValue& from, int& number) {
  number = from.integer(0, static_cast<int>(limits::kRows));
}

void read(const OptionValue& from, std::uint32_t& number) {
  number = static_cast<std::uint32_t>(from.integer(0, static_cast<int>(limits::kRows)));
}

void read(const OptionValue& from, Stamp& stamp) {
  const std::string text = from.text();
  const auto date = reading::parseDate(text);
  const auto parsed = date ? date->stamp(reading::DateOrder::dayFirst, {}) : std::nullopt;
  if (!parsed || toIso(*parsed) != text) {
    throw badOption(from.name(),
                    "must be YYYY-MM-DD or YYYY-MM-DDTHH:MM:SS, not " + inQuotes(text));
  }
  stamp = *parsed;
}

void read(const OptionValue& from, Warning& warning) {
  Options fields(from);
  warning = {.code = fields.find("code").transform(&OptionValue::text).value_or(""),
             .message = fields.find("message").transform(&OptionValue::text).value_or("")};
}

template <typename Enum>
Enum enumeratorOf(const OptionValue& from) {
  std::vector<std::string> names;
  boost::mp11::mp_for_each<boost::describe::describe_enumerators<Enum>>(
      [&](auto enumerator) { names.push_back(publicNameOf(enumerator.name)); });
  return static_cast<Enum>(std::ranges::find(names, from.choice(names)) - names.begin());
}

/// A field that is null or absent keeps its default. Unknown fields may be a later version's.
template <typename Value>
void read(const OptionValue& from, Value& value) {
  if constexpr (HasFields<Value>) {
    Options fields(from);
    forEachField(value, [&](const char* name, auto& member) {
      if (const auto given = fields.find(name)) {
        read(*given, member);
      }
    });
  } else if constexpr (Packed<Value>) {
    typename Value::Plain plain;
    read(from, plain);
    value = std::move(plain);
  } else if constexpr (std::is_enum_v<Value>) {
    value = enumeratorOf<Value>(from);
  } else if constexpr (std::is_same_v<Value, std::vector<double>>) {
    for (const OptionValue& element : from.list(limits::kRows)) {
      value.push_back(element.json().is_null() ? std::numeric_limits<double>::quiet_NaN()
                                               : element.number(kAnyNumber));
    }
  } else if constexpr (List<Value>) {
    for (const OptionValue& element : from.list(limits::kRows)) {
      read(element, value.emplace_back());
    }
  } else if constexpr (requires { value.emplace(); }) {
    if (!from.json().is_null()) {
      read(from, value.emplace());
    }
  } else {
    std::size_t index = 0;
    for (const OptionValue& element : from.list(value.size())) {
      read(element, value.at(index++));
    }
  }
}

}  // namespace

Json recordsJson(const Records& records) { return write(records); }

reading::Reading restoreRecords(const Json& records) {
  Records restored;
  try {
    read(OptionValue(records, "records"), restored);
  } catch (const Error& error) {
    throw reading::badRecords(error.what());
  }
  return reading::restore(std::move(restored));
}

}  // namespace whenabouts
