#pragma once

#include <vector>

#include "papers/epics/bayes_method.hpp"

/// Leave-future-out cross-validation (Bürkner, Gabry and Vehtari 2020).
namespace whenabouts::epics {

/// How well one form of the model predicted each next epic to finish.
struct FutureScore {
  Form model = Form::full;
  double elpd = 0;
  double difference = 0;  ///< From the full form's.
  double se = 0;          ///< The standard error of that.
  int refits = 0;
};

/// For the full form and the two simpler ones. Empty under 40 finished epics.
std::vector<FutureScore> leaveFutureOut(const History& history, DesignOptions options,
                                        Fitter fitter, const ShareDone& onShare);

}  // namespace whenabouts::epics
