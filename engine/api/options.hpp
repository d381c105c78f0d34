#pragma once

#include <optional>
#include <string>
#include <vector>

#include "api/json.hpp"
#include "core/date.hpp"

namespace whenabouts {

/// The values that a number may take, both ends included.
struct Bounds {
  static constexpr double kLargest = 1e12;

  double least = 0;
  double most = kLargest;
};

/// A value of a request, and the name that an error calls it by. A wrong one is `bad-option`.
class OptionValue {
 public:
  OptionValue(const Json& json, std::string name) : json_(&json), name_(std::move(name)) {}

  [[nodiscard]] const Json& json() const { return *json_; }
  [[nodiscard]] const std::string& name() const { return name_; }

  [[nodiscard]] double number(Bounds bounds = {}) const;
  /// A number above `bounds.least`.
  [[nodiscard]] double above(Bounds bounds) const;
  [[nodiscard]] int integer(int least, int most) const;
  [[nodiscard]] bool flag() const;
  /// A number counts as its digits, since ids are often numbers.
  [[nodiscard]] std::string text() const;
  [[nodiscard]] Day day() const;
  [[nodiscard]] std::string choice(const std::vector<std::string>& choices) const;
  /// An array's values. Any other value counts as a list of one.
  [[nodiscard]] std::vector<OptionValue> list(std::size_t most) const;
  [[nodiscard]] std::vector<std::string> texts(std::size_t most) const;
  /// An object's keys and values.
  [[nodiscard]] std::vector<std::pair<std::string, OptionValue>> entries() const;

 private:
  const Json* json_;
  std::string name_;
};

/// An object of options. It notes each name asked for, and so knows which names are unknown.
/// An option that is null counts as not given.
class Options {
 public:
  /// `owner` is empty for the request's own options, and names the option that holds nested ones.
  explicit Options(const Json& json, std::string owner = {});
  explicit Options(const OptionValue& nested) : Options(nested.json(), nested.name()) {}
  /// Options that have passed `checkOptions`.
  Options(const Json& checked, const Json* declared) : json_(&checked), declared_(declared) {}

  [[nodiscard]] bool isDeclared(const std::string& name) const;
  [[nodiscard]] bool wasRead(const std::string& name) const;

  std::optional<OptionValue> find(const std::string& name);
  OptionValue require(const std::string& name);
  /// An object of those that are given and declared in a group, such as "reading".
  Json findGroup(const std::string& group);

  /// Call it after asking for every known name.
  void rejectUnknown() const;
  /// A declared option that the engine never asks for would be passed over in silence.
  void requireAllRead() const;

 private:
  [[nodiscard]] std::string fullName(const std::string& name) const;

  const Json* json_;
  const Json* declared_ = nullptr;
  std::string owner_;
  std::vector<std::string> known_;
};

}  // namespace whenabouts
