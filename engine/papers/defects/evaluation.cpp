#include "papers/defects/evaluation.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <string_view>

namespace whenabouts::defects {
namespace {

using Leads = std::array<Backtest, kShortTermWeeks>;

std::optional<double> mistOf(const Backtest& first, const Backtest& later) {
  std::vector<double> firstPoints;
  std::vector<double> laterPoints;
  for (std::size_t i = 0; i < first.periods.size(); ++i) {
    const auto same = std::ranges::find(later.periods, first.periods[i]);
    if (same != later.periods.end()) {
      firstPoints.push_back(first.points[i]);
      laterPoints.push_back(later.points[static_cast<std::size_t>(same - later.periods.begin())]);
    }
  }
  return meanRelativeGap(firstPoints, laterPoints);
}

std::vector<Score> scoresOf(std::string_view method, const Leads& leads,
                            std::optional<double> blockMmre) {
  constexpr double kBinWidth = 0.15;
  std::vector<Score> scores;
  for (const Backtest& test : leads) {
    Score score{test.evaluation(method, static_cast<int>(scores.size()) + 1)};
    const auto lastBin = static_cast<double>(score.mreBins.size() - 1);
    const PointErrors errors = test.errors();
    for (const double error : errors.relative) {
      ++score.mreBins.at(static_cast<std::size_t>(std::min(lastBin, (error / kBinWidth) + 1e-9)));
    }
    score.mist = mistOf(test, leads.front());
    score.blockMmre = blockMmre;
    scores.push_back(score);
  }
  return scores;
}

std::optional<double> blockMmreOf(const Method& curve, const Forecasters& forecasters) {
  const std::vector<double> blocks = blocksOf(forecasters.own().values);
  std::vector<double> points;
  points.reserve(blocks.size());
  for (int had = 0; had < std::ssize(blocks); ++had) {
    points.push_back(
        forecasters.references().profileAfter(curve, had * kWeeksPerBlock).inBlock(had + 1));
  }
  return meanRelativeGap(blocks, points);
}

std::vector<Score> scoreMethod(const Method& method, const Forecasters& forecasters) {
  const SeriesModel model = forecasters.of(method);
  Leads leads;
  for (int ahead = 1; ahead <= kShortTermWeeks; ++ahead) {
    leads.at(ahead - 1) = backtest(model, forecasters.own(), kLeastRegressionWeeks, ahead);
  }
  return scoresOf(method.name, leads,
                  method.isCurve() ? blockMmreOf(method, forecasters) : std::nullopt);
}

/// Over the blocks that have an estimate for each of their weeks.
std::optional<double> expertBlockMmre(const Project& own) {
  std::vector<double> actuals;
  std::vector<double> estimates;
  for (std::size_t week = 0; week + kWeeksPerBlock <= own.expertPlan.size();
       week += kWeeksPerBlock) {
    const auto block = std::span(own.expertPlan).subspan(week, kWeeksPerBlock);
    if (!std::ranges::contains(block, std::optional<double>())) {
      for (std::size_t i = 0; i < block.size(); ++i) {
        actuals.push_back(own.values[week + i]);
        estimates.push_back(*block[i]);
      }
    }
  }
  return meanRelativeGap(blocksOf(actuals), blocksOf(estimates));
}

std::vector<Score> scoreExpert(const Project& own) {
  if (own.source != Series::Source::table) {
    return {};
  }
  Leads leads;
  for (int ahead = 1; ahead <= kShortTermWeeks; ++ahead) {
    Backtest& test = leads.at(ahead - 1);
    for (const int origin : originsOf(own, kLeastRegressionWeeks, ahead)) {
      const int week = origin + ahead;
      if (const std::optional<double> estimate = own.expert.at(ahead - 1).at(week - 1)) {
        test.periods.push_back(week);
        test.actuals.push_back(own.valueIn(week));
        test.points.push_back(*estimate);
      }
    }
  }
  const std::optional<double> blockMmre = expertBlockMmre(own);
  const bool silent = !blockMmre && std::ranges::all_of(leads, [](const Backtest& test) {
    return test.points.empty();
  });
  return silent ? std::vector<Score>() : scoresOf("expert", leads, blockMmre);
}

}  // namespace

std::vector<Score> evaluate(const Forecasters& forecasters, const Progress& progress) {
  if (forecasters.own().known() <= kLeastRegressionWeeks) {
    return {};
  }
  std::vector<Score> scores;
  double done = 0;
  for (const Method& method : methods()) {
    progress("evaluating", done++ / static_cast<double>(methods().size()));
    if (forecasters.canRun(method)) {
      scores.append_range(scoreMethod(method, forecasters));
    }
  }
  scores.append_range(scoreExpert(forecasters.own()));
  return scores;
}

std::vector<std::optional<double>> stabilityOf(const Method& curve,
                                               const Forecasters& forecasters) {
  References& references = forecasters.references();
  const int known = forecasters.own().known();
  const auto length = std::ssize(references.profileAfter(curve, known).curve().blocks);
  const auto drawnAfter = [&](int weeks) {
    const Profile& profile = references.profileAfter(curve, weeks);
    std::vector<double> blocks;
    for (int block = 1; block <= length; ++block) {
      blocks.push_back(profile.inBlock(block));
    }
    return blocks;
  };
  const std::vector<double> first = drawnAfter(0);
  std::vector<std::optional<double>> stability;
  for (int weeks = kWeeksPerBlock; weeks <= known; weeks += kWeeksPerBlock) {
    stability.push_back(meanRelativeGap(first, drawnAfter(weeks)));
  }
  return stability;
}

}  // namespace whenabouts::defects
