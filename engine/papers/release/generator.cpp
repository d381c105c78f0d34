#include "papers/release/generator.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <numbers>

#include "core/calendar.hpp"
#include "core/random.hpp"

namespace whenabouts::release {
namespace {

constexpr double kUsualPace = 11.5;
constexpr double kSprintsPerYear = 26;
constexpr int kStoriesListed = 6;

struct Choice {
  int value = 0;
  double chance = 0;
};

constexpr std::array<Choice, 5> kTeamSizes{{{5, 0.04}, {6, 0.12}, {7, 0.6}, {8, 0.18}, {9, 0.06}}};
constexpr std::array<Choice, 3> kLengths{{{7, 0.03}, {14, 0.95}, {21, 0.02}}};

std::string withDecimals(double value, int decimals) {
  std::array<char, 48> buffer{};
  std::snprintf(buffer.data(), buffer.size(), "%.*f", decimals, value);
  return buffer.data();
}

/// A team whose size holds for some sprints, and whose pace follows its size and the season.
class SyntheticTeam {
 public:
  explicit SyntheticTeam(const GeneratorOptions& options)
      : options_(options), random_(options.seed), start_(options.start) {}

  std::string nextRow(int sprint) {
    if (sprintsAtSize_-- <= 0) {
      size_ = choose(kTeamSizes);
      sprintsAtSize_ = between(6, 12) - 1;
    }
    const int length = options_.sprintDays ? *options_.sprintDays : choose(kLengths);
    const double days = length * 5.0 / kDaysPerWeek;
    const double season = 2 * std::numbers::pi * sprint / kSprintsPerYear;

    const double bugShare = std::clamp(normal(0.085 + 0.02 * std::cos(season), 0.03), 0.01, 0.3);
    const double added = random_.uniform() < 0.06 ? between(4, 9) : random_.poisson(1.1);
    const double aim = kUsualPace + 1.1 * (size_ - 7) + 1.6 * std::sin(season) + 0.005 * sprint;
    pace_ = std::max(0.1, normal(0.45 * pace_ + 0.55 * aim, options_.noise));
    const double planned = (pace_ - 6 * bugShare) * days - 1.9 * added;
    const double done = std::max(0.0, normal(planned, std::max(1.0, 0.08 * std::abs(planned))));
    const double committed = pace_ * days * (0.8 + 0.2 * random_.uniform());
    const double scale = options_.unit == Unit::personDays ? size_ / pace_ : 1;

    const std::array cells{"Synthetic " + std::to_string(sprint),
                           toIso(start_),
                           toIso(start_ + length - 1),
                           withDecimals(scale * (added + done), 1),
                           withDecimals(scale * added, 1),
                           std::to_string(size_),
                           withDecimals(bugShare, 3),
                           withDecimals(scale * committed, 1),
                           storySizes()};
    start_ = start_ + length;
    std::string row;
    for (const std::string& cell : cells) {
      row += cell + (&cell == &cells.back() ? '\n' : ',');
    }
    return row;
  }

 private:
  double normal(double centre, double spread) { return centre + spread * random_.normal(); }

  int between(int least, int most) {
    return least + static_cast<int>(random_.index(most - least + 1));
  }

  int choose(std::span<const Choice> choices) {
    double left = random_.uniform();
    for (const Choice& choice : choices) {
      left -= choice.chance;
      if (left < 0) {
        return choice.value;
      }
    }
    return choices.back().value;
  }

  std::string storySizes() {
    std::string list;
    for (int story = 0; story < kStoriesListed; ++story) {
      list += (story > 0 ? ", " : "") + withDecimals(std::exp(normal(0.5, 0.7)), 1);
    }
    return "\"[" + list + "]\"";
  }

  GeneratorOptions options_;
  Random random_;
  Day start_;
  int size_ = 0;
  int sprintsAtSize_ = 0;
  double pace_ = kUsualPace;
};

}  // namespace

std::string generateSprintSheet(const GeneratorOptions& options) {
  std::string sheet =
      "sprint_id,start_date,end_date,velocity,scope_added,team_size,percent_bug,committed,"
      "story_sizes\n";
  SyntheticTeam team(options);
  for (int sprint = 1; sprint <= options.sprints; ++sprint) {
    sheet += team.nextRow(sprint);
  }
  return sheet;
}

}  // namespace whenabouts::release
