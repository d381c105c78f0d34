#pragma once

#include <vector>

#include "papers/epics/design.hpp"
#include "papers/epics/fit.hpp"
#include "papers/epics/prediction.hpp"

/// The method of Kula, Greuter, van Deursen and Gousios (2023).
namespace whenabouts::epics {

/// With fewer finished epics than these the model is not fitted, and not refitted for a test.
inline constexpr std::size_t kLeastToFit = 5;
inline constexpr std::size_t kLeastToRefit = 10;

/// Each use of random numbers has its own stream, so that leaving one out changes no other.
enum class Stream : std::uint8_t { fit, checks, validation, futureOut, replay };

inline Random randomFor(const Context& context, Stream stream) {
  return Random(context.seed, static_cast<std::uint64_t>(stream));
}

/// The regression, fitted to some finished epics.
class Model {
 public:
  Model(Design design, const Epics& training, Fitter& fitter);

  [[nodiscard]] const Design& design() const { return design_; }
  [[nodiscard]] const Fit& fit() const { return fit_; }

  /// For an epic that is still open on that day.
  [[nodiscard]] Prediction predictOn(const Epic& epic, Day day) const;
  [[nodiscard]] Prediction predictAt(const Epic& epic, int milestone) const;

  /// The id, from 1, of an epic's pattern at a milestone.
  [[nodiscard]] std::optional<int> patternAt(const Epic& epic, int milestone) const;

  /// What each column adds to the typical delay, against that column at its mean.
  [[nodiscard]] std::vector<Driver> driversAt(const Epic& epic, int milestone) const;

 private:
  Design design_;
  Fit fit_;
  std::vector<Coefficients> draws_;
  Coefficients means_;
};

}  // namespace whenabouts::epics
