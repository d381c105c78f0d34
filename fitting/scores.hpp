#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <map>
#include <ostream>
#include <string>
#include <vector>

#include "fitting/replays.hpp"

namespace whenabouts::fitting {

enum class Question : std::uint8_t { tickets, amounts, epics, versions, leftOver };
inline constexpr std::array kQuestionNames{"tickets", "amounts", "epics", "versions", "leftOver"};

/// Sums, so that trackers can be added up in any combination.
struct Tally {
  struct Claims {
    double count = 0;
    double said = 0;
    double happened = 0;
    bool canTie = false;  ///< Of a small count, which keeps its promise by equalling it.
  };

  int forecasts = 0;
  double loss = 0;
  double rivalLoss = 0;
  std::vector<double> outcomes;  ///< Of dates, whose rival is made from all of them.
  std::map<std::string, Claims> claims;
};

struct TrackerScores {
  const History* history = nullptr;
  std::array<Tally, kQuestionNames.size()> questions;

  Tally& operator[](Question question) { return questions[static_cast<std::size_t>(question)]; }
};

using Scores = std::vector<TrackerScores>;

Scores score(const Histories& histories, const Parameters& parameters);

/// The loss over the rival's, for each question about real teams and then about orderly ones. A
/// question that no tracker asks often enough is left out.
std::vector<std::pair<std::string, double>> lossRatios(const Scores& scores);

/// What fitting lowers: the sum of the logs of those ratios, and a penalty for odds that are off.
double objective(const Scores& scores);

void print(std::ostream& out, const Scores& scores);

}  // namespace whenabouts::fitting
