#pragma once

#include <filesystem>
#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "core/parameters.hpp"

namespace whenabouts::fitting {

/// The member that has a name in the file, such as "pick.age.mean".
double& memberNamed(Parameters& parameters, const std::string& name);

/// engine/parameters.json. The build has checked it, and its values are `kParameters`.
class ParameterFile {
 public:
  explicit ParameterFile(std::filesystem::path path);

  /// Those that are set in one way: by "likelihood", by "score" or by "judgement".
  [[nodiscard]] std::vector<std::string> namesSetBy(const std::string& way) const;
  /// The most that a parameter may be.
  [[nodiscard]] double mostOf(const std::string& name) const;

  [[nodiscard]] std::vector<std::string> mechanisms() const;
  /// With a mechanism switched off, or with one "name=value". Throws if it is neither.
  [[nodiscard]] Parameters changedBy(const std::string& change) const;

  /// To three significant digits.
  void write(Parameters parameters);

 private:
  std::filesystem::path path_;
  nlohmann::ordered_json json_;
};

}  // namespace whenabouts::fitting
