#include "defects/auto_method.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <span>

#include "stats/summary.hpp"

namespace whenabouts::defects {
namespace {

/// From a level that takes ten weeks to move to one that takes under two.
constexpr std::array kGains{0.1, 0.2, 0.35, 0.6};

/// Anscombe's 3/8 makes the root of a Poisson count about equally noisy at every level. Its
/// variance is then a quarter.
constexpr PoolSettings kSettings{
    .offset = 0.375, .freedom = 8, .leastVariance = 0.25, .mostLean = 0.3};

/// The largest surprises are bursts, so a quiet week strays less than a busy one.
constexpr double kWidthBelow = 0.9;

/// Most due dates say nothing about defects, so a plan has to earn its place. A reference was
/// given for this purpose, and starts level with the counts alone.
constexpr double kPlanPrior = 0.1;
constexpr double kReferencePrior = 1;

/// Design packages until design-ready, and then test packages where there are any.
std::vector<double> plannedWork(const Project& own) {
  if (!own.designReady || own.test.planned.empty()) {
    return own.design.planned;
  }
  std::vector<double> work = own.test.planned;
  for (std::size_t i = 0; i < std::min(work.size(), own.design.planned.size()); ++i) {
    if (!own.isAfterDesign(static_cast<int>(i) + 1)) {
      work[i] = own.design.planned[i];
    }
  }
  return work;
}

/// Some defects come whatever is planned, so the work stands on a base of its usual size.
Guide planGuide(std::span<const double> work, int known, std::size_t lag) {
  const double usual = mean(work.first(static_cast<std::size_t>(known)));
  const double base = std::max(1.0, usual);
  Guide guide{.priorWeight = kPlanPrior,
              .roots = std::vector(lag, std::sqrt(base + usual)),
              .share = &GuideShares::plan};
  for (const double packages : work) {
    guide.roots.push_back(std::sqrt(base + packages));
  }
  return guide;
}

/// The base keeps a rise from a near-empty stretch of the reference from being multiplied up.
Guide referenceGuide(const Profile& profile, int known) {
  constexpr double kBaseShare = 0.25;
  const double base = kBaseShare * mean(profile.curve().blocks) / kWeeksPerBlock;
  Guide guide{.priorWeight = kReferencePrior, .share = &GuideShares::reference};
  for (int week = 1; week <= known + kMostWeeksAhead; ++week) {
    guide.roots.push_back(std::sqrt(base + profile.unscaledInWeek(week)));
  }
  return guide;
}

std::vector<Guide> guidesOf(const Project& own, References& references, int known) {
  std::vector<Guide> guides{Guide{}};
  if (const std::vector<double> work = plannedWork(own); !work.empty()) {
    // Defects may be found in the week that work is due, or in the next.
    guides.push_back(planGuide(work, known, 0));
    guides.push_back(planGuide(work, known, 1));
  }
  if (references.canServe(methodNamed("profile"))) {
    guides.push_back(referenceGuide(references.profileAfter(methodNamed("profile"), known), known));
  }
  return guides;
}

std::vector<Smoother> smoothersOf(const std::vector<Guide>& guides) {
  std::vector<Smoother> smoothers;
  for (const Guide& guide : guides) {
    for (const double gain : kGains) {
      smoothers.push_back({.gain = gain,
                           .priorWeight = guide.priorWeight,
                           .widthBelow = kWidthBelow,
                           .guide = guide.roots});
    }
  }
  return smoothers;
}

}  // namespace

AutoModel::AutoModel(const Project& own, References& references, int known)
    : guides_(guidesOf(own, references, known)),
      pool_(own.usualValues(known), smoothersOf(guides_), kSettings) {}

Outlook AutoModel::outlook(int ahead) const {
  Band band = pool_.band(ahead);
  band.whole = true;
  return {.point = band.at(0), .band = band};
}

GuideShares AutoModel::shares() const {
  const std::vector<double> weights = pool_.weights();
  GuideShares shares;
  for (std::size_t i = 0; i < weights.size(); ++i) {
    if (const auto share = guides_[i / kGains.size()].share) {
      shares.*share = (shares.*share).value_or(0) + weights[i];
    }
  }
  return shares;
}

}  // namespace whenabouts::defects
