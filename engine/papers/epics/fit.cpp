#include "papers/epics/fit.hpp"

#include <algorithm>
#include <utility>

#include "papers/epics/on_time_block.hpp"
#include "stats/psis.hpp"

namespace whenabouts::epics {
namespace {

std::optional<Peak> peakOf(const Density& density, Vector start, const PointTest& hasRunAway) {
  return findPeak([&](auto point) { return density.curvatureAt(point); }, std::move(start),
                  hasRunAway);
}

Error noFit() {
  return {"no-fit",
          "The model could not be fitted to these epics. Check their dates and "
          "predictors, or use the method auto."};
}

Coefficients paired(OverrunCoefficients overrun, Vector alpha) {
  return {.mu = std::move(overrun.mu), .phi = std::move(overrun.phi), .alpha = std::move(alpha)};
}

}  // namespace

Coefficients Fit::means() const {
  return paired(overrun.layout.expand(overrun.posterior.means()), onTime.means());
}

Coefficients Fit::standardDeviations() const {
  return paired(overrun.layout.expand(overrun.posterior.standardDeviations(), 0),
                onTime.standardDeviations());
}

std::vector<Coefficients> Fit::draws(std::size_t count) const {
  const auto alphas = onTime.thinned(count);
  std::vector<Coefficients> result;
  for (const Vector& point : overrun.posterior.thinned(count)) {
    result.push_back(paired(overrun.layout.expand(point), alphas[result.size()]));
  }
  return result;
}

Fitter::Fitter(Sampling sampling, const Random& random, ShareDone onShare)
    : sampling_(sampling), random_(random), onShare_(std::move(onShare)) {}

Fit Fitter::fit(const Table& table) {
  return {.onTime = fitOnTime(table), .overrun = fitOverrun(table)};
}

Posterior Fitter::fitOnTime(const Table& table) {
  const OnTimeBlock block(table);
  const auto peak = peakOf(block, block.start(), [](auto /*point*/) { return false; });
  if (!peak) {
    throw noFit();
  }
  return sample(block, *peak, 0);
}

OverrunFit Fitter::fitOverrun(const Table& table, Form fullest) {
  if (std::ranges::none_of(table.overruns, [](double overrun) { return overrun > 0; })) {
    fullest = Form::constantBeta;
  }
  for (const Form form : {Form::full, Form::constantPhi, Form::constantBeta, Form::fixedPhi}) {
    if (form < fullest) {
      continue;
    }
    const OverrunBlock block(table, form);
    const auto peak =
        peakOf(block, block.start(), [&](auto point) { return block.hasRunAway(point); });
    if (peak) {
      return {.form = form, .layout = block.layout(), .posterior = sample(block, *peak, 0.5)};
    }
  }
  throw noFit();
}

Posterior Fitter::sample(const Density& density, const Peak& peak, double shareBefore) {
  onShare_(shareBefore);
  const ShareDone onShare = [&](double share) { onShare_(shareBefore + (share / 2)); };
  if (sampling_.sampler == Sampler::laplace) {
    return sampleLaplace(peak, sampling_.draws, random_);
  }
  if (sampling_.sampler == Sampler::importance) {
    Posterior weighted = sampleByImportance(density, peak, sampling_.draws, random_);
    if (isReliable(weighted.checks.paretoK.value_or(kMissing))) {
      return weighted;
    }
    Posterior chains = sampleByNuts(density, peak, sampling_.nutsDraws, random_, onShare);
    chains.checks.paretoK = weighted.checks.paretoK;
    return chains;
  }
  return sampleByNuts(density, peak, sampling_.nutsDraws, random_, onShare);
}

}  // namespace whenabouts::epics
