#include "api/options.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "core/text.hpp"

namespace whenabouts {
namespace {

/// The error for a value of the wrong sort, which says what came instead.
Error mustBe(const OptionValue& value, const std::string& wanted) {
  const Json& json = value.json();
  std::string got = json.is_array() ? "a list" : "an object";
  if (json.is_string()) {
    got = inQuotes(json.get_ref<const std::string&>());
  } else if (json.is_primitive()) {
    got = json.dump();
  }
  return badOption(value.name(), "must be " + wanted + ", not " + got);
}

std::string describe(Bounds bounds) {
  return "from " + formatNumber(bounds.least) + " to " + formatNumber(bounds.most);
}

bool isWithin(const Json& json, Bounds bounds) {
  return json.is_number() && json.get<double>() >= bounds.least &&
         json.get<double>() <= bounds.most;
}

}  // namespace

double OptionValue::number(Bounds bounds) const {
  if (!isWithin(*json_, bounds)) {
    throw mustBe(*this, "a number " + describe(bounds));
  }
  return json_->get<double>();
}

double OptionValue::above(Bounds bounds) const {
  if (!isWithin(*json_, bounds) || json_->get<double>() == bounds.least) {
    throw mustBe(*this, "a number above " + formatNumber(bounds.least) + " and at most " +
                            formatNumber(bounds.most));
  }
  return json_->get<double>();
}

int OptionValue::integer(int least, int most) const {
  const Bounds bounds{.least = static_cast<double>(least), .most = static_cast<double>(most)};
  if (!isWithin(*json_, bounds) || std::fmod(json_->get<double>(), 1) != 0) {
    throw mustBe(*this, "a whole number " + describe(bounds));
  }
  return static_cast<int>(json_->get<double>());
}

bool OptionValue::flag() const {
  if (!json_->is_boolean()) {
    throw mustBe(*this, "true or false");
  }
  return json_->get<bool>();
}

std::string OptionValue::text() const {
  if (json_->is_number()) {
    return json_->dump();
  }
  if (!json_->is_string()) {
    throw mustBe(*this, "text");
  }
  return json_->get<std::string>();
}

Day OptionValue::day() const {
  const auto day = json_->is_string() ? parseIsoDay(text()) : std::nullopt;
  if (!day) {
    throw mustBe(*this, "a date from 1970 to 2199, written YYYY-MM-DD");
  }
  return *day;
}

std::string OptionValue::choice(const std::vector<std::string>& choices) const {
  constexpr std::size_t kMostListed = 20;
  if (!json_->is_string() || !std::ranges::contains(choices, text())) {
    if (choices.size() > kMostListed) {
      const std::string nearest = nearestWord(text(), choices).value_or("");
      throw badOption(name_,
                      "cannot be " + inQuotes(text()) + ". The nearest is " + inQuotes(nearest));
    }
    throw mustBe(*this, "one of " + listed(choices, choices.size()));
  }
  return text();
}

std::vector<OptionValue> OptionValue::list(std::size_t most) const {
  if (!json_->is_array()) {
    return {*this};
  }
  if (json_->size() > most) {
    throw badOption(name_, "may hold at most " + counted(most, "value"));
  }
  std::vector<OptionValue> values;
  values.reserve(json_->size());
  for (const Json& value : *json_) {
    values.emplace_back(value, name_ + '[' + std::to_string(values.size()) + ']');
  }
  return values;
}

std::vector<std::string> OptionValue::texts(std::size_t most) const {
  std::vector<std::string> texts;
  for (const OptionValue& value : list(most)) {
    texts.push_back(value.text());
  }
  return texts;
}

std::vector<std::pair<std::string, OptionValue>> OptionValue::entries() const {
  if (!json_->is_object()) {
    throw mustBe(*this, "an object");
  }
  std::vector<std::pair<std::string, OptionValue>> entries;
  for (const auto& [key, value] : json_->items()) {
    entries.emplace_back(key, OptionValue(value, name_ + '.' + key));
  }
  return entries;
}

Options::Options(const Json& json, std::string owner) : json_(&json), owner_(std::move(owner)) {
  if (!json.is_object()) {
    throw mustBe(OptionValue(json, owner_.empty() ? "options" : owner_), "an object");
  }
}

std::string Options::fullName(const std::string& name) const {
  return owner_.empty() ? name : owner_ + '.' + name;
}

bool Options::isDeclared(const std::string& name) const { return declared_->contains(name); }

bool Options::wasRead(const std::string& name) const { return std::ranges::contains(known_, name); }

std::optional<OptionValue> Options::find(const std::string& name) {
  known_.push_back(name);
  const auto found = json_->find(name);
  if (found == json_->end() || found->is_null()) {
    return std::nullopt;
  }
  return OptionValue(*found, fullName(name));
}

OptionValue Options::require(const std::string& name) {
  const auto value = find(name);
  if (!value) {
    throw badOption(fullName(name), "is needed");
  }
  return *value;
}

Json Options::findGroup(const std::string& group) {
  Json found = Json::object();
  for (const auto& [name, value] : json_->items()) {
    if (declared_->at(name).at("group") == group) {
      known_.push_back(name);
      found[name] = value;
    }
  }
  return found;
}

void Options::requireAllRead() const {
  for (const auto& [name, value] : json_->items()) {
    if (!wasRead(name)) {
      throw std::logic_error("nothing reads the declared option " + name);
    }
  }
}

void Options::rejectUnknown() const {
  for (const auto& [name, value] : json_->items()) {
    if (!wasRead(name)) {
      const std::string nearest = nearestWord(name, known_).value_or("");
      throw badOption(fullName(name), "is unknown here. The nearest is " + inQuotes(nearest));
    }
  }
}

}  // namespace whenabouts
