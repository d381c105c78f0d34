#pragma once

#include <boost/describe.hpp>
#include <boost/mp11/algorithm.hpp>
#include <boost/pfr.hpp>
#include <optional>
#include <ranges>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>

#include "api/described.hpp"
#include "api/options.hpp"
#include "delivery/plan_what_ifs.hpp"

/// Fills a struct from options that have been checked. A member takes the option of its own name,
/// and an enumeration is read by the names in its `BOOST_DESCRIBE_ENUM`.
namespace whenabouts {

template <typename Value>
void fillFrom(const Json& json, Value& value);

delivery::PlanWhatIfs readPlanWhatIfs(Options& options);

namespace filling {

template <typename Value>
concept Struct = std::is_class_v<Value> && std::is_aggregate_v<Value> &&
                 !std::is_same_v<Value, Day> && !std::ranges::range<Value>;

template <typename Value>
concept Interval = requires(Value value) { value.low = value.high; };

template <typename Value>
concept List = requires(Value list) { list.emplace_back(); };

/// A member that is a struct, and has no field of its own, takes its fields from beside it.
template <Struct Value>
void fillMembers(const Json& object, Value& value) {
  boost::pfr::for_each_field_with_name(value, [&]<typename M>(std::string_view name, M& member) {
    if (const auto field = object.find(std::string(name)); field != object.end()) {
      fillFrom(*field, member);
    } else if constexpr (Struct<M>) {
      fillMembers(object, member);
    }
  });
}

template <Struct Value>
void fillStruct(const Json& json, Value& value) {
  if (json.is_object()) {
    fillMembers(json, value);
  } else if constexpr (Interval<Value>) {
    fillFrom(json.front(), value.low);
    fillFrom(json.back(), value.high);
  } else {
    fillFrom(json, boost::pfr::get<0>(value));
  }
}

template <typename Enum>
Enum enumeratorNamed(const Json& name) {
  std::optional<Enum> found;
  boost::mp11::mp_for_each<boost::describe::describe_enumerators<Enum>>([&](auto enumerator) {
    if (name == publicNameOf(enumerator.name)) {
      found = enumerator.value;
    }
  });
  if (!found) {
    throw std::logic_error("no enumerator has the declared name " + name.dump());
  }
  return *found;
}

}  // namespace filling

template <typename Value>
void fillFrom(const Json& json, Value& value) {
  if (json.is_null()) {
    return;
  }
  if constexpr (std::is_same_v<Value, Day>) {
    value = OptionValue(json, "").day();
  } else if constexpr (std::is_same_v<Value, std::string>) {
    value = OptionValue(json, "").text();
  } else if constexpr (std::is_arithmetic_v<Value>) {
    value = json.get<Value>();
  } else if constexpr (boost::describe::has_describe_enumerators<Value>::value) {
    value = filling::enumeratorNamed<Value>(json);
  } else if constexpr (described::Optional<Value>) {
    fillFrom(json, value.emplace());
  } else if constexpr (described::Map<Value>) {
    for (const auto& [key, entry] : json.items()) {
      fillFrom(entry, value[key]);
    }
  } else if constexpr (filling::List<Value>) {
    value.clear();
    for (const Json& entry : json) {
      fillFrom(entry, value.emplace_back());
    }
  } else if constexpr (filling::Struct<Value>) {
    filling::fillStruct(json, value);
  } else {
    throw std::logic_error("an option's member has a type that cannot be filled");
  }
}

/// Fills each member whose option has not been read already, and those of structs within it.
template <filling::Struct Value>
void fill(Options& options, Value& value) {
  boost::pfr::for_each_field_with_name(value, [&]<typename M>(std::string_view name, M& member) {
    const std::string option(name);
    if constexpr (std::is_same_v<M, delivery::PlanWhatIfs>) {
      member = readPlanWhatIfs(options);
    } else {
      // A struct that holds the what-ifs is never one option's value.
      if constexpr (!requires { member.whatIfs; }) {
        if (options.isDeclared(option)) {
          if (const auto given = options.wasRead(option) ? std::nullopt : options.find(option)) {
            fillFrom(given->json(), member);
          }
          return;
        }
      }
      if constexpr (filling::Struct<M>) {
        fill(options, member);
      }
    }
  });
}

template <filling::Struct Value>
Value filled(Options& options) {
  Value value;
  fill(options, value);
  return value;
}

/// One option, for a member that cannot have its name or its shape.
template <typename Value>
std::optional<Value> take(Options& options, const std::string& name) {
  std::optional<Value> value;
  if (const auto given = options.find(name)) {
    fillFrom(given->json(), value);
  }
  return value;
}

}  // namespace whenabouts
