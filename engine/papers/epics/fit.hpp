#pragma once

#include <cstdint>
#include <vector>

#include "papers/epics/design.hpp"
#include "papers/epics/overrun_block.hpp"
#include "stats/posterior.hpp"

/// Fits the zero-inflated Beta regression. Its two blocks share no term, so each is fitted alone.
namespace whenabouts::epics {

enum class Sampler : std::uint8_t { laplace, importance, nuts };

struct Sampling {
  Sampler sampler = Sampler::importance;
  int draws = 1000;
  int nutsDraws =
      2000;  ///< Importance sampling also turns to NUTS where its weights are unreliable.
};

/// The many refits of a validation or a replay take a few plain draws.
inline constexpr Sampling kRefitSampling{.sampler = Sampler::laplace, .draws = 50};

/// One value of every coefficient, each part with its intercept first.
struct Coefficients {
  Vector mu;
  Vector phi;
  Vector alpha;
};

struct OverrunFit {
  Form form;
  OverrunLayout layout;
  Posterior posterior;
};

struct Fit {
  Posterior onTime;
  OverrunFit overrun;

  [[nodiscard]] Coefficients means() const;
  [[nodiscard]] Coefficients standardDeviations() const;
  /// Draws of equal weight from both blocks, paired by index.
  [[nodiscard]] std::vector<Coefficients> draws(std::size_t count) const;
  [[nodiscard]] SamplingChecks checks() const {
    return onTime.checks.with(overrun.posterior.checks);
  }
};

class Fitter {
 public:
  Fitter(Sampling sampling, const Random& random, ShareDone onShare = [](double /*share*/) {});

  Fit fit(const Table& table);
  Posterior fitOnTime(const Table& table);
  /// In the fullest form, up to `fullest`, whose density has a peak.
  OverrunFit fitOverrun(const Table& table, Form fullest = Form::full);

 private:
  Posterior sample(const Density& density, const Peak& peak, double shareBefore);

  Sampling sampling_;
  Random random_;
  ShareDone onShare_;
};

}  // namespace whenabouts::epics
