#include "fitting/parameter_file.hpp"

#include <format>
#include <fstream>
#include <map>
#include <utility>

#include "core/problems.hpp"
#include "core/text.hpp"
#include "stats/distribution.hpp"

namespace whenabouts::fitting {

double& memberNamed(Parameters& parameters, const std::string& name) {
  const std::map<std::string, double*> members{
#define PARAMETER(member, value) {#member, &parameters.member},
#include "parameters.inc"
#undef PARAMETER
  };
  return *members.at(name);
}

ParameterFile::ParameterFile(std::filesystem::path path)
    : path_(std::move(path)), json_(nlohmann::ordered_json::parse(std::ifstream(path_))) {}

std::vector<std::string> ParameterFile::namesSetBy(const std::string& way) const {
  std::vector<std::string> names;
  for (const auto& [name, entry] : json_["parameters"].items()) {
    if (entry["by"] == way) {
      names.push_back(name);
    }
  }
  return names;
}

double ParameterFile::mostOf(const std::string& name) const {
  return json_["parameters"][name].value("most", kNever);
}

std::vector<std::string> ParameterFile::mechanisms() const {
  std::vector<std::string> names;
  for (const auto& entry : json_["switches"].items()) {
    names.push_back(entry.key());
  }
  return names;
}

Parameters ParameterFile::changedBy(const std::string& change) const {
  Parameters parameters = kParameters;
  const std::string named = change.substr(0, change.find('='));
  if (named != change && json_["parameters"].contains(named)) {
    memberNamed(parameters, named) = std::stod(change.substr(named.size() + 1));
    return parameters;
  }
  if (!json_["switches"].contains(change)) {
    const std::vector<std::string> names = mechanisms();
    throw Error("bad-option", "No mechanism is called " + inQuotes(change) + ". They are " +
                                  listed(names, names.size()) + ".");
  }
  for (const auto& [name, value] : json_["switches"][change].items()) {
    memberNamed(parameters, name) = value;
  }
  return parameters;
}

void ParameterFile::write(Parameters parameters) {
  // One line for each entry, so that a new fit reads as a list of changes.
  std::string text;
  for (auto& [section, entries] : json_.items()) {
    text += std::format("{}\n  \"{}\": {{", text.empty() ? "{" : "\n  },", section);
    for (auto& [name, entry] : entries.items()) {
      if (section == "parameters") {
        entry["value"] = std::stod(std::format("{:.3g}", memberNamed(parameters, name)));
      }
      text += std::format("{}\n    \"{}\": {}", text.ends_with('{') ? "" : ",", name, entry.dump());
    }
  }
  std::ofstream(path_) << text << "\n  }\n}\n";
}

}  // namespace whenabouts::fitting
