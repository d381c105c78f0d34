#pragma once

#include <ostream>

#include "fitting/parameter_file.hpp"
#include "fitting/scores.hpp"

namespace whenabouts::fitting {

/// The priors of the pick model: the mean and the spread of the trackers' own effects.
Parameters fitPickPriors(const Histories& histories, Parameters parameters,
                         const ParameterFile& file);

/// The closing hazard, as a risk that competes with each scope's simulated finish.
Parameters fitClosingHazard(const Histories& histories, Parameters parameters,
                            const ParameterFile& file);

struct Fitted {
  Parameters parameters;
  Scores leftOut;  ///< Each organisation's, with all the fitting done without it.
};

/// One round of fitting from the file's values. Another round can improve on it.
Fitted fit(const Histories& histories, const ParameterFile& file, std::ostream& log);

}  // namespace whenabouts::fitting
