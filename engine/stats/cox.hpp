#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "core/parameters.hpp"
#include "stats/matrix.hpp"

/// Cox's regression (1972): a subject's hazard is exp(effects . covariates) times a baseline that
/// its risk set shares. So it learns who has the events, and nothing from how many there were.
namespace whenabouts {

class RiskSets {
 public:
  struct Covariate {
    std::uint32_t index = 0;
    float value = 0;
  };

  struct Subject {
    std::uint32_t firstCovariate = 0;
    std::uint32_t endCovariate = 0;
    float exposure = 0;
    float events = 0;
  };

  struct Set {
    std::size_t firstSubject = 0;
    std::size_t endSubject = 0;
    double weight = 0;
  };

  /// Later subjects belong to a new set, which counts this much.
  void startSet(double weight);
  /// Its covariates, which follow by rising index, are 0 unless they are added.
  void addSubject(double exposure, double events);
  void addCovariate(std::size_t index, double value);

  [[nodiscard]] std::span<const Set> sets() const { return sets_; }
  [[nodiscard]] std::span<const Subject> subjectsOf(const Set& set) const {
    return std::span(subjects_).subspan(set.firstSubject, set.endSubject - set.firstSubject);
  }
  [[nodiscard]] std::span<const Covariate> covariatesOf(const Subject& subject) const {
    return std::span(covariates_)
        .subspan(subject.firstCovariate, subject.endCovariate - subject.firstCovariate);
  }
  /// Its hazard against the baseline, times its exposure.
  [[nodiscard]] double riskOf(const Subject& subject, std::span<const double> effects) const;

 private:
  std::vector<Covariate> covariates_;
  std::vector<Subject> subjects_;
  std::vector<Set> sets_;
};

/// The posterior of each effect, as its mode and its standard deviation there.
std::vector<Prior> fitCox(std::span<const RiskSets> strata, std::span<const Prior> priors);

Vector meansOf(std::span<const Prior> effects);

}  // namespace whenabouts
