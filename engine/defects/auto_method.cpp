#include "defects/auto_method.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <span>

#include "stats/smoother_pool.hpp"
#include "stats/summary.hpp"

namespace whenabouts::defects {
namespace {

/// From a level that takes ten weeks to move to one that takes under two.
constexpr std::array kGains{0.1, 0.2, 0.35, 0.6};

/// Anscombe's 3/8 makes the root of a Poisson count about equally noisy at every level. Its
/// variance is then a quarter. Real projects' levels went about half of the way back.
constexpr PoolSettings kSettings{.offset = 0.375,
                                 .freedom = 8,
                                 .leastVariance = 0.25,
                                 .mostLean = 0.3,
                                 .countingVariance = 0.25,
                                 .returning = 0.5};

/// The largest surprises are bursts, so a quiet week strays less than a busy one.
constexpr double kWidthBelow = 0.9;

/// Most due dates say nothing about defects, so a plan has to earn its place. A reference was
/// given for this purpose, and starts level with the counts alone.
constexpr double kPlanPrior = 0.1;
constexpr double kReferencePrior = 1;

/// Something that the defects may rise and fall with.
struct Guide {
  double priorWeight = 1;
  std::vector<double> roots;  ///< One a week. Empty for the counts alone.
  std::optional<double> GuideShares::* share = nullptr;
};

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

std::vector<Guide> guidesOf(const Project& own, const ReferenceGuide& reference, int known) {
  std::vector<Guide> guides{Guide{}};
  if (const std::vector<double> work = plannedWork(own); !work.empty()) {
    // Defects may be found in the week that work is due, or in the next.
    guides.push_back(planGuide(work, known, 0));
    guides.push_back(planGuide(work, known, 1));
  }
  if (reference) {
    guides.push_back({kReferencePrior, reference(known), &GuideShares::reference});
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

struct GuidedPool {
  GuidedPool(const Project& own, const ReferenceGuide& reference, int known)
      : guides(guidesOf(own, reference, known)),
        pool(own.usualValues(known), smoothersOf(guides), kSettings) {}
  // The pool looks into the guides, which a move leaves in place and a copy would not.
  GuidedPool(GuidedPool&&) = default;

  std::vector<Guide> guides;
  SmootherPool pool;
};

}  // namespace

SeriesModel autoModel(const Project& own, const ReferenceGuide& reference) {
  const auto after = remembered<GuidedPool>(
      [&own, reference](int known) { return GuidedPool(own, reference, known); });
  const auto outlookOf = [after](int known, int ahead) {
    Band band = after(known).pool.band(ahead);
    band.whole = true;
    return Outlook{.point = band.at(0), .band = band};
  };
  return {.series = &own, .outlookOf = outlookOf, .gainAfter = [after](int known) {
            return after(known).pool.gain();
          }};
}

GuideShares guideShares(const Project& own, const ReferenceGuide& reference) {
  const GuidedPool fitted(own, reference, own.known());
  const std::vector<double> weights = fitted.pool.weights();
  GuideShares shares;
  for (std::size_t i = 0; i < weights.size(); ++i) {
    if (const auto share = fitted.guides[i / kGains.size()].share) {
      shares.*share = (shares.*share).value_or(0) + weights[i];
    }
  }
  return shares;
}

}  // namespace whenabouts::defects
