// Usage: fitter PARAMETER_FILE fit|score FOLDER [MECHANISM... | NAME=VALUE... | each]
#include <format>
#include <iostream>
#include <span>

#include "fitting/fit.hpp"

namespace {

using namespace whenabouts;
using namespace whenabouts::fitting;

constexpr int kOrderlyTeams = 8;

/// How each loss changes with a mechanism switched off. A rise is what the mechanism earns.
void printCosts(const Histories& histories, const ParameterFile& file,
                std::span<const std::string> changes, const Scores& usual) {
  const auto before = lossRatios(usual);
  std::cout << "\nThe change in each loss above, in their order, and in the objective:\n";
  for (const std::string& change : changes) {
    const Scores scores = score(histories, file.changedBy(change));
    const auto after = lossRatios(scores);
    std::cout << std::format("{:<24}", change);
    for (std::size_t question = 0; question < before.size(); ++question) {
      std::cout << std::format("{:>+7.1f}%",
                               100 * ((after[question].second / before[question].second) - 1));
    }
    std::cout << std::format("{:>+9.3f}\n", objective(scores) - objective(usual)) << std::flush;
  }
}

void run(std::span<const std::string> arguments) {
  ParameterFile file(arguments[0]);
  std::vector<History> all = readHistories(arguments[2]);
  for (int number = 1; number <= kOrderlyTeams; ++number) {
    all.push_back(orderlyTeam(number));
  }
  Histories histories;
  for (const History& history : all) {
    histories.push_back(&history);
  }

  if (arguments[1] == "fit") {
    const Fitted fitted = fit(histories, file, std::cerr);
    file.write(fitted.parameters);
    std::cout << "With each organisation left out in turn:\n";
    print(std::cout, fitted.leftOut);
    return;
  }
  std::vector<std::string> mechanisms(arguments.begin() + 3, arguments.end());
  mechanisms = mechanisms == std::vector<std::string>{"each"} ? file.mechanisms() : mechanisms;
  const Scores scores = score(histories, kParameters);
  print(std::cout, scores);
  if (!mechanisms.empty()) {
    printCosts(histories, file, mechanisms, scores);
  }
}

}  // namespace

int main(int argumentCount, char** arguments) {
  try {
    run(std::vector<std::string>(arguments + 1, arguments + argumentCount));
  } catch (const std::exception& problem) {
    std::cerr << problem.what() << '\n';
    return 2;
  }
}
